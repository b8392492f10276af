#pragma once

#include <vector>

#include "formats/mission/writing/tour_waypoints.hpp"
#include "formats/mission/writing/written_mission.hpp"

namespace dubins_bounds {

/// The beginning, the waypoints and the ending as one list. Each item has its number as its `id`,
/// and each that names another has that other's. Throws `InputError` if the other is gone.
MissionItems numbered_items(const ImportedMission& mission,
                            const std::vector<TourWaypoint>& waypoints, MissionFile file);

}  // namespace dubins_bounds
