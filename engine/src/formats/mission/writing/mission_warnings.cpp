#include "formats/mission/writing/mission_warnings.hpp"

#include <algorithm>
#include <iterator>

#include "formats/mission/fence.hpp"
#include "formats/mission/items/autopilots.hpp"
#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

using Warnings = std::vector<std::string>;

std::optional<int> plan_setting(const ImportedMission& mission, std::string_view key) {
  const JsonDocument settings = object_of(mission.settings);
  const auto value = settings.root().find(key);
  return value ? std::optional(value->integer()) : std::nullopt;
}

/// The autopilot flies from waypoint to waypoint, which may cut through what the tour flies round.
void warn_of_fence(const MissionDraft& draft, Warnings& warnings) {
  if (const auto notice = fence_notice(draft.problem, draft.tour)) warnings.push_back(*notice);
  const std::vector<FenceZone> zones = fence_zones(draft.problem);
  const std::vector<int> known = fence_crossings(draft.problem, draft.tour);
  std::vector<int> legs;
  if (draft.settings.autopilot == Autopilot::kNone && !zones.empty()) {
    const std::vector<FlownVisit> visits = flown_visits(draft.problem, draft.tour);
    for (int leg = 0; leg < std::ssize(draft.tour); ++leg) {
      if (!std::binary_search(known.begin(), known.end(), leg) &&
          breaks_fence(zones, visits[leg].exit, visits[leg + 1].entry)) {
        legs.push_back(leg);
      }
    }
  }
  if (!legs.empty()) {
    warnings.push_back("The straight line between two waypoints crosses the fence on " +
                       describe_legs(draft.problem, draft.tour, legs) + ".");
  }
}

void warn_of_losses(const MissionDraft& draft, const ImportedMission& mission, Warnings& warnings) {
  if (!mission.left_out.empty()) {
    warnings.push_back("Left out of the mission that was read: " + mission.left_out + ".");
  }
  if (draft.file == MissionFile::kPlan || !mission.is_plan) return;
  const JsonDocument plan = object_of(mission.plan_members);
  const auto rally = plan.root().find("rallyPoints");
  std::vector<std::string> lost;
  if (!fence_zones(draft.problem).empty()) lost.emplace_back("the fence");
  if (rally && !rally->items_of("points").empty()) lost.emplace_back("the rally points");
  const auto has_pattern = [](const MissionItems& items) {
    return std::any_of(items.begin(), items.end(),
                       [](const MissionItem& item) { return item.command == kCommandPattern; });
  };
  if (has_pattern(mission.beginning) || has_pattern(mission.ending) ||
      std::any_of(draft.waypoints.begin(), draft.waypoints.end(),
                  [&](const TourWaypoint& waypoint) { return has_pattern(waypoint.commands); })) {
    lost.emplace_back("a pattern without waypoints");
  }
  if (!lost.empty()) {
    warnings.push_back("A .waypoints file has no place for " + joined(lost, " or ") +
                       ": write a .plan to keep everything.");
  }
}

void warn_of_order(const MissionDraft& draft, Warnings& warnings) {
  MissionItems lasting;
  bool follows_terrain = false;
  const MissionItem* previous = nullptr;
  for (const TourWaypoint& waypoint : draft.waypoints) {
    const MissionItem& item = waypoint.item;
    const bool is_last = &waypoint == &draft.waypoints.back();
    if (item.transect == 0 && depends_on_order(item) &&
        !(is_last && item.command == kCommandLoiterForever)) {
      lasting.push_back(item);
    }
    std::copy_if(
        waypoint.commands.begin(), waypoint.commands.end(), std::back_inserter(lasting),
        [](const MissionItem& each) { return each.transect == 0 && depends_on_order(each); });
    follows_terrain |=
        previous != nullptr && item.transect > 0 && previous->transect == item.transect &&
        previous->parameter(kAltitudeParameter) != item.parameter(kAltitudeParameter);
    previous = &item;
  }
  if (!lasting.empty() && !draft.problem.keep_order) warnings.push_back(order_warning(lasting));
  if (follows_terrain) {
    warnings.emplace_back(
        "The lines follow the terrain, but the turns between them do not: check their clearance.");
  }
  if (draft.problem.has_discs()) {
    warnings.emplace_back(
        "A disc's waypoint is where the tour touches it, often on its rim, so any error of the "
        "aircraft may miss it: plan with less reach than you have.");
  }
}

void warn_of_autopilot(const MissionDraft& draft, const WrittenMission& written,
                       Warnings& warnings) {
  const ImportedMission& mission = written.imported;
  const int firmware = plan_setting(mission, "firmwareType").value_or(0);
  const AutopilotKind* chosen = kind_of(draft.settings.autopilot);
  for (const AutopilotKind& kind : kAutopilots) {
    const std::string label(kind.label);
    if (chosen != nullptr && chosen != &kind && firmware == kind.firmware_type) {
      warnings.push_back("The plan is for " + label + ", but its turns are shaped for " +
                         std::string(chosen->label) + ".");
    } else if (chosen == nullptr && draft.settings.item_limit == 0 &&
               (firmware == kind.firmware_type || firmware == 0) &&
               draft.item_count > kind.item_limit) {
      warnings.push_back("The mission has " + counted(draft.item_count, "item") + ", and " + label +
                         " usually holds " + std::to_string(kind.item_limit) + ".");
    }
  }
  if (chosen == nullptr) return;

  // Quadrotor, coaxial, helicopter, hexarotor, octorotor and tricopter, in MAV_TYPE.
  constexpr std::array kRotorcraft = {2, 3, 4, 13, 14, 15};
  const int vehicle = plan_setting(mission, "vehicleType").value_or(0);
  if (std::count(kRotorcraft.begin(), kRotorcraft.end(), vehicle) > 0) {
    warnings.emplace_back(
        "The plan is for a rotorcraft, but its turns are shaped for a fixed wing.");
  }
  if (draft.has_coarse_turns) {
    warnings.emplace_back("To fit the item limit, the turns have fewer waypoints than usual.");
  }
  if (chosen->autopilot == Autopilot::kPx4) {
    warnings.emplace_back("The waypoints for PX4 are untested, even in a model.");
    if (std::none_of(written.items.begin(), written.items.end(), begins_landing)) {
      warnings.emplace_back("By default PX4 refuses a fixed wing's mission without a landing.");
    }
    return;
  }
  warnings.emplace_back("The waypoints for ArduPilot were checked in a model, never in flight.");
  if (draft.settings.speed == 0 && !mission_speed(draft.problem)) {
    warnings.push_back("No speed is given, so the turns are timed for " +
                       rounded_text(draft.speed, 1) +
                       " m/s, at which this radius takes 30° of bank.");
  }
}

}  // namespace

void add_mission_warnings(const MissionDraft& draft, WrittenMission& written) {
  warn_of_fence(draft, written.warnings);
  warn_of_losses(draft, written.imported, written.warnings);
  warn_of_order(draft, written.warnings);
  warn_of_autopilot(draft, written, written.warnings);
}

}  // namespace dubins_bounds
