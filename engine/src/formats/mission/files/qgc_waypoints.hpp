#pragma once

#include <string>
#include <string_view>

#include "dubins_bounds/input.hpp"
#include "formats/mission/writing/written_mission.hpp"

// MAVLink's plain-text mission file, which starts with "QGC WPL 110".

namespace dubins_bounds {

bool looks_like_waypoints(std::string_view text);
Input read_waypoints(std::string_view text);

/// The format has no place for names: QGroundControl refuses a comment or a thirteenth field.
std::string write_waypoints(const WrittenMission& mission);

}  // namespace dubins_bounds
