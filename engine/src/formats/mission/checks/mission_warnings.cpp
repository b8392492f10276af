#include "formats/mission/checks/mission_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "formats/mission/checks/rejections.hpp"
#include "formats/mission/fence.hpp"
#include "formats/mission/items/autopilots.hpp"
#include "formats/mission/items/heights.hpp"
#include "formats/mission/items/held_state.hpp"
#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

using Warnings = std::vector<std::string>;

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

void warn_of_shapes(const MissionDraft& draft, Warnings& warnings) {
  bool follows_terrain = false;
  const MissionItem* previous = nullptr;
  for (const TourWaypoint& waypoint : draft.waypoints) {
    const MissionItem& item = waypoint.item;
    follows_terrain |=
        previous != nullptr && item.transect > 0 && previous->transect == item.transect &&
        previous->parameter(kAltitudeParameter) != item.parameter(kAltitudeParameter);
    previous = &item;
  }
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

/// A camera or a sprayer that runs over several legs covers other ground in a new order.
void warn_of_running_legs(const MissionDraft& draft, const ImportedMission& mission,
                          Warnings& warnings) {
  if (draft.problem.keep_order) return;
  constexpr int kCommandSprayer = 216;
  HeldState state;
  bool sprays = false;
  const auto follow = [&](const MissionItems& items) {
    for (const MissionItem& item : items) {
      if (item.transect == 0) state.apply(item);
      if (item.command == kCommandSprayer) sprays = item.parameter(0) != 0;
    }
  };
  follow(mission.beginning);
  int legs = 0;
  for (const TourWaypoint& waypoint : draft.waypoints) {
    if (is_shaping(waypoint.item) || waypoint.item.transect > 0) continue;
    legs = state.is_camera_running() || sprays ? legs + 1 : 0;
    // With fewer, the targets between the start and the stop have only one order.
    if (legs > 2) {
      warnings.emplace_back(
          "A camera or a sprayer runs over several legs. It still does at each target, but in a "
          "new order the legs cover other ground.");
      return;
    }
    follow(waypoint.commands);
  }
}

void warn_of_heights(const MissionDraft& draft, const ImportedMission& mission,
                     Warnings& warnings) {
  constexpr std::array kSurfaceVehicles = {10, 11, 12};  // Rover, boat and submarine, in MAV_TYPE.
  const int vehicle = plan_setting(mission, "vehicleType");
  if (std::count(kSurfaceVehicles.begin(), kSurfaceVehicles.end(), vehicle) > 0) return;
  const double home = mission.home ? mission.home->parameter(kAltitudeParameter) : 0;
  std::vector<int> low;
  std::vector<int> above_sea;
  for (int index = 0; index < std::ssize(draft.problem.targets); ++index) {
    const Target& target = draft.problem.targets[index];
    const TargetItems items = target_items(target);
    auto level = level_of(target);
    if (!level || items.stand_in != StandIn::kNone) continue;
    const double base = level->metres;
    for (const Station& station : items.transect.value_or(Transect{}).stations) {
      level->metres = std::min(level->metres, base + station.rise);
    }
    const bool is_above_sea = level->frame == AltitudeFrame::kSeaLevel;
    if (level->metres <= (is_above_sea ? home : 0)) low.push_back(index);
    if (is_above_sea && draft.problem.mission.empty()) above_sea.push_back(index);
  }
  if (!low.empty()) {
    warnings.push_back("The height is at or below home, or the ground, at " +
                       first_and_more(draft.problem, low) +
                       ": an aircraft needs an altitude there.");
  }
  if (!above_sea.empty()) {
    const double metres = draft.problem.targets[above_sea.front()].altitude.value_or(0);
    warnings.push_back(
        rounded_text(metres, 1) + " m above the sea is written as the flight height at " +
        describe_target(draft.problem, above_sea.front()) +
        ". A file's elevations are often the ground's: if these are, the aircraft flies into it. "
        "Set a height with --altitude, or on the page.");
  }
}

/// The turns fit one speed. Only a speed change sets it in flight.
void warn_of_speed(const MissionDraft& draft, const WrittenMission& written, Warnings& warnings) {
  constexpr double kSameSpeedShare = 0.03;
  const bool is_shaped = draft.settings.autopilot != Autopilot::kNone;
  if (draft.settings.speed == 0 && !is_shaped) return;
  const auto differs = [&](double speed) {
    return std::abs(speed - draft.speed) > kSameSpeedShare * draft.speed;
  };
  const std::string planned =
      "The turns are planned for " + rounded_text(draft.speed, 1) + " m/s, but ";
  const std::vector<double> speeds = commanded_speeds(written.items);
  if (const auto other = std::find_if(speeds.begin(), speeds.end(), differs);
      other != speeds.end()) {
    warnings.push_back(planned + "the mission commands a speed of " + rounded_text(*other, 1) +
                       " m/s.");
  } else if (speeds.empty() &&
             (is_shaped || differs(mission_speed(draft.problem).value_or(draft.speed)))) {
    warnings.push_back(
        planned +
        "no item of the mission commands that speed: check the autopilot's own cruise speed.");
  }
}

void warn_of_autopilot(const MissionDraft& draft, const WrittenMission& written,
                       Warnings& warnings) {
  const ImportedMission& mission = written.imported;
  const int firmware = plan_setting(mission, "firmwareType");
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
  const int vehicle = plan_setting(mission, "vehicleType");
  if (std::count(kRotorcraft.begin(), kRotorcraft.end(), vehicle) > 0) {
    warnings.emplace_back(
        "The plan is for a rotorcraft, but its turns are shaped for a fixed wing.");
  }
  if (draft.has_coarse_turns) {
    warnings.emplace_back("To fit the item limit, the turns have fewer waypoints than usual.");
  }
  if (chosen->autopilot == Autopilot::kPx4) {
    warnings.emplace_back("The waypoints for PX4 are untested, even in a model.");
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
  warn_of_shapes(draft, written.warnings);
  warn_of_running_legs(draft, written.imported, written.warnings);
  warn_of_heights(draft, written.imported, written.warnings);
  warn_of_speed(draft, written, written.warnings);
  warn_of_rejections(draft, written, written.warnings);
  warn_of_autopilot(draft, written, written.warnings);
}

}  // namespace dubins_bounds
