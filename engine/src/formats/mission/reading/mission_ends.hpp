#pragma once

#include "dubins_bounds/input.hpp"
#include "formats/common/places.hpp"
#include "formats/mission/items/imported_mission.hpp"

// Where a tour meets a mission's take-off and landing. `add_home_and_landing` is defined here too.

namespace dubins_bounds {

/// The item's position, name, altitude and frame.
Place place_of(const MissionItem& item);

/// Makes the input's problem a path from the take-off to the landing, as far as the mission has
/// them, and offers its home and touchdown. Throws `InputError`.
void join_mission_ends(const ImportedMission& mission, bool ends_at_home, Input& input);

}  // namespace dubins_bounds
