#pragma once

#include <vector>

#include "dubins_bounds/result.hpp"
#include "formats/common/flown_visits.hpp"

// An autopilot flies straight lines between waypoints. Extra waypoints along the arcs, each left
// early by the right distance, make it follow a tour's turns. See docs/autopilots.md.

namespace dubins_bounds {

/// The most that an arc turns between two waypoints, in degrees. The coarse one saves a sixth of
/// the items.
inline constexpr double kFineCutDegrees = 23.5;
inline constexpr double kCoarseCutDegrees = 35;

/// The speed in m/s at which a usual bank of 30° gives the radius.
double usual_speed(double radius);

/// A point of the tour, at `distance` from its beginning.
struct TourPoint {
  Point position{};
  double distance = 0;
};

class TurnShaper {
 public:
  /// The tour and the visits must outlive it.
  TurnShaper(const std::vector<Leg>& tour, const std::vector<FlownVisit>& visits, double radius,
             double speed);

  /// The distance at which the visit is entered.
  [[nodiscard]] double distance_of(std::size_t visit) const { return entries_[visit]; }

  /// The waypoints strictly inside a leg.
  [[nodiscard]] std::vector<TourPoint> shaping_points(std::size_t leg, double cut_degrees) const;

  /// In whole metres: how far before a waypoint at `distance` ArduPlane should go on to the next.
  [[nodiscard]] double acceptance_radius(double distance) const;
  /// For a waypoint with commands, which are given as soon as it is accepted.
  [[nodiscard]] double close_acceptance_radius() const;

 private:
  struct Stretch {
    double start = 0;
    double turned = 0;  ///< Up to `start`: the length of the left arcs less that of the right ones.
    double side = 0;    ///< 1 to the left, -1 to the right, 0 straight on.
  };

  [[nodiscard]] double turned_at(double distance) const;
  /// From -1 for a usual bank to the right all the way, to 1 for one to the left.
  [[nodiscard]] double mean_bank(double from, double to) const;

  const std::vector<Leg>& tour_;
  const std::vector<FlownVisit>& visits_;
  double radius_;
  double speed_;
  std::vector<double> entries_;
  std::vector<Stretch> stretches_;
};

}  // namespace dubins_bounds
