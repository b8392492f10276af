#pragma once

#include <string>

#include "dubins_bounds/input.hpp"
#include "formats/mission/items/imported_mission.hpp"

namespace dubins_bounds {

/// Makes targets of a file's places to fly through, and keeps everything else with them.
/// `mission` holds what the file says apart from its items. Throws `InputError`.
Input mission_input(MissionItems items, ImportedMission mission, std::string format);

}  // namespace dubins_bounds
