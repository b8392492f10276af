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
  /// Each has its number as its `id`.
  MissionItems items{};
  std::vector<std::string> warnings{};
};

/// Throws `InputError` if no tour of this problem can be written as a mission.
void check_mission(const Problem& problem, const OutputSettings& settings);

/// Throws `InputError`, also if the mission would not do all that the one which was read does.
WrittenMission written_mission(const Problem& given, const std::vector<Leg>& tour,
                               const OutputSettings& settings, MissionFile file);

}  // namespace dubins_bounds
