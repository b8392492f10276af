#pragma once

#include <vector>

#include "formats/mission/writing/tour_stops.hpp"
#include "formats/mission/writing/turn_shaping.hpp"

namespace dubins_bounds {

struct TourWaypoint {
  MissionItem item{};
  MissionItems commands{};
  TourPoint point{};
  bool arrives_forwards = true;
};

/// The waypoints between a mission's beginning and its ending. With `cut_degrees` above 0, those
/// that shape the turns are among them. `plain` is the item for a target that has none of its own.
std::vector<TourWaypoint> tour_waypoints(const Problem& problem, const std::vector<TourStop>& stops,
                                         const TurnShaper& shaper, double cut_degrees,
                                         const MissionItem& plain);

/// The stops' own waypoints alone, which need no tour.
std::vector<TourWaypoint> tour_waypoints(const Problem& problem, const std::vector<TourStop>& stops,
                                         const MissionItem& plain);

}  // namespace dubins_bounds
