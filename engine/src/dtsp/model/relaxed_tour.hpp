#pragma once

#include <vector>

#include "dtsp/model/instance.hpp"
#include "dubins_bounds/result.hpp"

namespace dubins_bounds {

/// An order of an instance's stops, with an interval of headings at each position.
struct RelaxedTour {
  std::vector<int> order;
  std::vector<HeadingInterval> intervals;
  friend bool operator==(const RelaxedTour&, const RelaxedTour&) = default;
};

/// Its shortest legs, between the problem's targets.
std::vector<RelaxedLeg> relaxed_legs_of(const Instance& instance, const RelaxedTour& tour);

/// The real tour through the middle of each interval.
Tour through_middles(const Instance& instance, const RelaxedTour& tour);

}  // namespace dubins_bounds
