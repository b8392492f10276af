#include "formats/mission/writing/numbered_items.hpp"

#include <algorithm>
#include <map>

#include "formats/mission/items/landing_pattern.hpp"

namespace dubins_bounds {
namespace {

MissionItems whole_mission(const ImportedMission& mission,
                           const std::vector<TourWaypoint>& waypoints) {
  MissionItems items = mission.beginning;
  for (const TourWaypoint& waypoint : waypoints) {
    items.push_back(waypoint.item);
    items.insert(items.end(), waypoint.commands.begin(), waypoint.commands.end());
  }
  if (mission.repeats && !mission.ending_repeats && !waypoints.empty()) {
    constexpr int kLoopLabel = kMostMissionItems + 2;  // No item of a file has it.
    int& label = items[mission.beginning.size()].label;
    if (label == 0) label = kLoopLabel;
    MissionItem jump = plain_command(kCommandJump, {0.0, mission.repeats});
    jump.destination = label;
    items.push_back(jump);
  }
  const std::size_t ending = items.size();
  items.insert(items.end(), mission.ending.begin(), mission.ending.end());
  if (ending < items.size()) items[ending].begins_ending = true;
  return items;
}

}  // namespace

MissionItems numbered_items(const ImportedMission& mission,
                            const std::vector<TourWaypoint>& waypoints, MissionFile file) {
  MissionItems items = whole_mission(mission, waypoints);
  if (file == MissionFile::kWaypoints) {
    items = with_landings_expanded(items);
    std::erase_if(items, [](const MissionItem& item) { return item.is_pattern; });
  }
  // An autopilot counts the items that a landing pattern stands for.
  std::map<int, int> numbers;
  int next = 1;
  for (MissionItem& item : items) {
    item.id = next;
    if (item.label > 0) numbers.emplace(item.label, next);
    next += item.is_pattern ? static_cast<int>(with_landings_expanded({item}).size()) : 1;
  }
  for (MissionItem& item : items) {
    const auto parameter = numbering_parameter(item);
    if (!parameter) continue;
    if (item.destination == kNowhere) {
      // It must not come to name an item now.
      const double number = item.parameter(*parameter);
      if (number >= 1) item.parameters[*parameter] = std::max<double>(number, next);
    } else if (const auto found = numbers.find(item.destination); found != numbers.end()) {
      item.parameters[*parameter] = found->second;
    } else {
      throw InputError("the " + kinds_of({item}) +
                       " names an item that was deleted, or whose number was not saved: open the "
                       "mission's own file again");
    }
  }
  return items;
}

}  // namespace dubins_bounds
