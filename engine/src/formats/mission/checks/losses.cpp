#include "formats/mission/checks/losses.hpp"

#include <algorithm>

#include "formats/mission/items/imported_mission.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {

void check_whole(const Problem& problem) {
  const ImportedMission mission = imported_mission(problem);
  const std::string& lost = mission.left_out;
  // A jump was dropped together with what it passed over, which changed no usual flight. On its
  // own it was a loop, unless it passed over a landing sequence that was put after the ending.
  const MissionItems& ending = mission.ending;
  const auto landing = std::find_if(ending.begin(), ending.end(), [](const MissionItem& item) {
    return is_touchdown(item) || item.command == kCommandReturnToLaunch;
  });
  const bool lost_loop = lost.starts_with("jump") && !contains(lost, ",") &&
                         std::none_of(landing, ending.end(), is_failsafe_entry);
  if (lost_loop || contains(lost, "landing") || contains(lost, "return path")) {
    throw InputError("this problem was saved without a part of its mission (" + lost +
                     "): open the mission's own file again");
  }
  int mode_changes = 0;
  for (const Target& target : problem.targets)
    mode_changes += count_mode_changes(target_items(target));
  if (mode_changes < mission.mode_changes) {
    throw InputError(
        "a target was deleted that held a change of mode, a jump or an unknown command, and the "
        "rest of the mission depends on it: undo that, or edit the mission in its ground station");
  }
}

Problem with_corridors_lit(Problem problem) {
  for (std::size_t index = problem.targets.size(); index-- > 1;) {
    Target& piece = problem.targets[index - 1];
    if (piece.to != problem.targets[index].position) continue;
    TargetItems items = target_items(piece);
    const auto next = target_items(problem.targets[index]).transect;
    if (!items.transect || items.transect->trigger || !next || !next->photographs_turns) continue;
    items.transect->trigger = next->trigger;
    items.transect->photographs_turns = true;
    piece.mission = mission_text(items);
  }
  return problem;
}

}  // namespace dubins_bounds
