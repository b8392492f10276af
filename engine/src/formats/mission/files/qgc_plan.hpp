#pragma once

#include <string>

#include "dubins_bounds/input.hpp"
#include "formats/mission/writing/written_mission.hpp"
#include "formats/text/json_value.hpp"

namespace dubins_bounds {

/// A QGroundControl `.plan`. Its surveys and corridor scans give their waypoints, or `as_lines`
/// their transects.
Input read_plan(const JsonValue& root, bool as_lines = false);

std::string write_plan(const WrittenMission& mission, const OutputSettings& settings);

}  // namespace dubins_bounds
