#pragma once

#include <string>
#include <vector>

#include "formats/mission/checks/mission_warnings.hpp"

namespace dubins_bounds {

/// What the autopilot, or its usual ground station, would refuse or not do as it is written. The
/// autopilot is the chosen one, or else the one that a plan names. docs/autopilots.md has the
/// sources.
void warn_of_rejections(const MissionDraft& draft, const WrittenMission& written,
                        std::vector<std::string>& warnings);

}  // namespace dubins_bounds
