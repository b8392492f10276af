#include "formats/mission/checks/rejections.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>

#include "formats/common/projection.hpp"
#include "formats/mission/fence.hpp"
#include "formats/mission/items/autopilots.hpp"
#include "formats/mission/items/landing_pattern.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

using Sentences = std::vector<std::string>;

constexpr int kCommandSpline = 82;

/// The commands that PX4 takes in a mission, and those of them that may have a position.
constexpr std::array kPx4Commands = {
    16,  17,  19,  20,   21,   22,   31,   80,   84,   85,   93,   177,  178,  179, 183,
    187, 189, 195, 196,  197,  200,  201,  203,  204,  205,  206,  211,  214,  260, 530,
    531, 532, 534, 1000, 1001, 2000, 2001, 2003, 2500, 2501, 3000, 4501, 42600};
constexpr std::array kPx4PlacedCommands = {16, 17, 19, 21, 22, 31, 80, 84, 85, 179, 195, 201, 4501};

template <typename List>
bool is_among(int number, const List& list) {
  return std::find(list.begin(), list.end(), number) != list.end();
}

template <typename Test>
MissionItems items_where(const MissionItems& items, Test test) {
  MissionItems found;
  std::copy_if(items.begin(), items.end(), std::back_inserter(found), test);
  return found;
}

void name_items(const std::string& opening, const MissionItems& items, Sentences& warnings) {
  if (!items.empty()) warnings.push_back(opening + ": " + kinds_of(items) + ".");
}

void warn_for_ardupilot(const MissionDraft& draft, const ImportedMission& mission,
                        const MissionItems& items, Sentences& warnings) {
  constexpr std::array kWinged = {1,  19, 20, 21,
                                  22, 23, 24, 25};  // Fixed wing and VTOL, in MAV_TYPE.
  const bool is_plane = draft.settings.autopilot == Autopilot::kArduPilot ||
                        is_among(plan_setting(mission, "vehicleType"), kWinged);
  name_items(std::string(is_plane ? "ArduPlane" : "ArduPilot") + " rejects these in a mission",
             items_where(items,
                         [&](const MissionItem& item) {
                           return (is_plane && item.command == kCommandSpline) ||
                                  item.command == kCommandGate ||
                                  item.command == kCommandSetCurrent;
                         }),
             warnings);
  if (!is_plane) return;
  if (std::any_of(items.begin(), items.end(), is_failsafe_entry)) {
    warnings.emplace_back(
        "ArduPlane does not arm with a landing sequence (DO_LAND_START) or a return path while "
        "RTL_AUTOLAND is 0, its default.");
  }
  const auto take_off = std::find_if(items.begin(), items.end(), is_take_off);
  if (take_off != items.end() && take_off->place() &&
      draft.settings.autopilot != Autopilot::kNone) {
    warnings.emplace_back(
        "ArduPlane ignores the take-off's position and climbs on its launch heading, so it joins "
        "the first leg from wherever that ends.");
  }
}

void warn_for_mission_planner(const WrittenMission& written, Sentences& warnings) {
  Sentences obstacles;
  if (std::any_of(written.items.begin(), written.items.end(),
                  [](const MissionItem& item) { return item.is_pattern; })) {
    obstacles.emplace_back("a landing or scan pattern");
  }
  const JsonDocument settings = object_of(written.imported.settings);
  for (const std::string key : {"cruiseSpeed", "hoverSpeed"}) {
    const auto speed = settings.root().find(key);
    if (speed && speed->is_number() && speed->number() != std::round(speed->number())) {
      obstacles.push_back("a fractional " + key);
    }
  }
  if (!obstacles.empty()) {
    warnings.push_back("Mission Planner cannot load a plan with " + joined(obstacles, " or ") +
                       ": write a .waypoints file for it.");
  }
}

void warn_of_px4_ends(const MissionDraft& draft, const ImportedMission& mission,
                      const MissionItems& items, Sentences& warnings) {
  constexpr int kFixedWing = 1;
  const bool is_fixed_wing = draft.settings.autopilot == Autopilot::kPx4 ||
                             plan_setting(mission, "vehicleType") == kFixedWing;
  if (is_fixed_wing && std::none_of(items.begin(), items.end(), is_touchdown)) {
    warnings.emplace_back(
        "By default PX4 refuses a fixed wing's mission without a landing, and a return to launch "
        "does not count as one.");
  }
  const auto first_place = std::find_if(items.begin(), items.end(), is_fly_through);
  if (std::any_of(first_place, items.end(), is_take_off)) {
    warnings.emplace_back("PX4 rejects a take-off that comes after a waypoint.");
  }
  const auto start = std::find_if(items.begin(), items.end(), is_failsafe_entry);
  if (start != items.end() && std::any_of(start + 1, items.end(), [](const MissionItem& item) {
        return item.command == kCommandLandStart || item.command == kCommandReturnToLaunch;
      })) {
    warnings.emplace_back(
        "PX4 rejects a second landing sequence, and a return to launch after the first.");
  }
}

void warn_for_px4(const MissionDraft& draft, const MissionItems& items, Sentences& warnings) {
  name_items("PX4 rejects these in a mission",
             items_where(items,
                         [](const MissionItem& item) {
                           return !item.is_pattern && !is_safety_item(item) &&
                                  !is_among(item.command, kPx4Commands);
                         }),
             warnings);
  name_items("PX4 rejects a height above the terrain",
             items_where(items,
                         [](const MissionItem& item) {
                           return item.frame == kFrameTerrain || item.frame == kFrameTerrain + 1;
                         }),
             warnings);
  name_items("PX4 rejects these unless their frame is 2, which has no position",
             items_where(items,
                         [](const MissionItem& item) {
                           return is_among(item.command, kPx4Commands) &&
                                  item.frame != kFrameNoPosition &&
                                  !is_among(item.command, kPx4PlacedCommands);
                         }),
             warnings);
  const std::vector<FenceZone> zones = fence_zones(draft.problem);
  const Projection projection(draft.problem.origin.value_or(GeoPosition{}));
  name_items(
      "PX4 rejects a mission with any waypoint on the wrong side of the fence, one that shapes a "
      "turn included",
      items_where(items,
                  [&](const MissionItem& item) {
                    const auto place = item.place();
                    if (zones.empty() || !place ||
                        !(is_fly_through(item) || is_take_off(item) || is_touchdown(item)))
                      return false;
                    const Point point = projection.to_plane(*place);
                    return breaks_fence(zones, point, point);
                  }),
      warnings);
}

}  // namespace

void warn_of_rejections(const MissionDraft& draft, const WrittenMission& written,
                        std::vector<std::string>& warnings) {
  const ImportedMission& mission = written.imported;
  const MissionItems items = with_landings_expanded(written.items);
  const Autopilot autopilot =
      flying_autopilot(draft.settings.autopilot, plan_setting(mission, "firmwareType"));
  const bool is_plan = draft.file == MissionFile::kPlan;
  if (is_plan || autopilot != Autopilot::kNone) {
    name_items(
        "An autopilot rejects these among a mission's items. They belong in a plan's geoFence "
        "or rallyPoints, or in a file of their own",
        items_where(items, is_safety_item), warnings);
  }
  if (autopilot == Autopilot::kArduPilot) {
    warn_for_ardupilot(draft, mission, items, warnings);
    if (is_plan) warn_for_mission_planner(written, warnings);
  } else if (autopilot == Autopilot::kPx4) {
    warn_for_px4(draft, items, warnings);
    warn_of_px4_ends(draft, mission, items, warnings);
    if (!is_plan)
      warnings.emplace_back("QGroundControl may not load a .waypoints file: write a .plan for it.");
  }
}

}  // namespace dubins_bounds
