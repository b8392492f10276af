#pragma once

#include <vector>

#include "dtsp/model/instance_plan.hpp"
#include "dtsp/model/relaxed_tour.hpp"

namespace dubins_bounds {

/// The legs of the last tour and the last relaxed tour asked for. Progress is reported at a steady
/// rate, and far more often than either changes. Working them out each time would take a share of
/// the solve that grows with the stops.
class LegCache {
 public:
  /// `instance` must outlive it.
  explicit LegCache(const Instance& instance) : instance_(instance) {}

  const std::vector<Leg>& of(const Tour& tour) {
    if (tour != tour_) {
      legs_ = legs_of(instance_, tour);
      tour_ = tour;
    }
    return legs_;
  }

  const std::vector<RelaxedLeg>& of(const RelaxedTour& tour) {
    if (tour != relaxed_tour_) {
      relaxed_legs_ = relaxed_legs_of(instance_, tour);
      relaxed_tour_ = tour;
    }
    return relaxed_legs_;
  }

 private:
  const Instance& instance_;
  Tour tour_;
  std::vector<Leg> legs_;
  RelaxedTour relaxed_tour_;
  std::vector<RelaxedLeg> relaxed_legs_;
};

}  // namespace dubins_bounds
