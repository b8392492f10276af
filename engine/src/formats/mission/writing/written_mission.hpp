#pragma once

#include <string>
#include <vector>

#include "dubins_bounds/output.hpp"
#include "formats/mission/items/imported_mission.hpp"

namespace dubins_bounds {

enum class MissionFile { kPlan, kWaypoints };

/// A tour as a whole mission, ready for either file.
struct WrittenMission {
  ImportedMission imported{};
  MissionItem home{};
  /// Numbered from 1, which is how a jump's first parameter counts them.
  MissionItems items{};
  std::vector<std::string> warnings{};
};

/// Throws `InputError` if no tour of this problem can be written as a mission.
void check_mission(const Problem& problem, const OutputSettings& settings);

/// Throws `InputError`.
WrittenMission written_mission(const Problem& problem, const std::vector<Leg>& tour,
                               const OutputSettings& settings, MissionFile file);

}  // namespace dubins_bounds
