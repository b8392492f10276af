#include "formats/mission/writing/written_mission.hpp"

#include <algorithm>
#include <cmath>

#include "formats/common/projection.hpp"
#include "formats/mission/fence.hpp"
#include "formats/mission/items/autopilots.hpp"
#include "formats/mission/items/landing_pattern.hpp"
#include "formats/mission/writing/mission_warnings.hpp"
#include "formats/mission/writing/tour_waypoints.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

std::size_t item_limit_of(const OutputSettings& settings) {
  const AutopilotKind* kind = kind_of(settings.autopilot);
  if (settings.item_limit > 0) return static_cast<std::size_t>(settings.item_limit);
  return kind != nullptr ? kind->item_limit : kMostMissionItems;
}

[[noreturn]] void refuse_item_count(const std::string& count, const OutputSettings& settings) {
  const AutopilotKind* kind = kind_of(settings.autopilot);
  const std::string limit = settings.item_limit > 0 ? "the limit is "
                            : kind != nullptr       ? std::string(kind->label) + "'s limit is "
                                                    : "MAVLink's limit is ";
  throw InputError("the mission needs " + count + " items, and " + limit +
                   std::to_string(item_limit_of(settings)) +
                   ": split it into several flights, or raise the item limit if yours holds more");
}

/// Only a plain waypoint's second parameter is that radius, and the planner's own stays.
void set_acceptance_radii(const TurnShaper& shaper, std::vector<TourWaypoint>& waypoints) {
  for (TourWaypoint& waypoint : waypoints) {
    MissionItem& item = waypoint.item;
    if (item.command != kCommandWaypoint || item.parameter(kAcceptanceParameter) > 0) continue;
    item.parameters[kAcceptanceParameter] = waypoint.commands.empty()
                                                ? shaper.acceptance_radius(waypoint.point.distance)
                                                : shaper.close_acceptance_radius();
  }
}

MissionItems whole_mission(const ImportedMission& mission,
                           const std::vector<TourWaypoint>& waypoints) {
  MissionItems items = mission.beginning;
  for (const TourWaypoint& waypoint : waypoints) {
    items.push_back(waypoint.item);
    items.insert(items.end(), waypoint.commands.begin(), waypoint.commands.end());
  }
  if (mission.repeats) {
    const double back = static_cast<double>(items.size() - mission.beginning.size());
    items.push_back(plain_command(kCommandJump, {-back, mission.repeats}));
  }
  items.insert(items.end(), mission.ending.begin(), mission.ending.end());
  return items;
}

/// Gives each jump the number of its destination. A `.waypoints` file has no patterns, so there
/// the numbers shift.
MissionItems items_for(MissionFile file, const MissionItems& items) {
  MissionItems written;
  std::vector<double> numbers;
  for (const MissionItem& item : items) {
    numbers.push_back(static_cast<double>(written.size() + 1));
    for (const MissionItem& part :
         file == MissionFile::kPlan ? MissionItems{item} : with_landings_expanded({item})) {
      if (file == MissionFile::kPlan || !part.is_pattern) written.push_back(part);
    }
  }
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (items[index].command != kCommandJump || items[index].is_pattern) continue;
    const double destination = static_cast<double>(index) + items[index].parameter(0);
    if (destination < 0 || destination >= static_cast<double>(items.size())) {
      throw InputError("the saved mission is damaged: a jump leads nowhere");
    }
    written[static_cast<std::size_t>(numbers[index]) - 1].parameters[0] =
        numbers[static_cast<std::size_t>(destination)];
  }
  return written;
}

/// An autopilot sets its own home when it is armed, so a mission without one needs only a place.
MissionItem home_of(const Problem& problem, const ImportedMission& mission,
                    const FlownVisit& first) {
  if (mission.home) return *mission.home;
  MissionItem home{kCommandWaypoint, kFrameSeaLevel, {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0}};
  home.set_place(Projection(problem.origin.value_or(GeoPosition{})).to_globe(first.entry));
  return home;
}

}  // namespace

void check_mission(const Problem& problem, const OutputSettings& settings) {
  if (!(settings.speed >= 0 && std::isfinite(settings.speed))) {
    throw InputError("the speed must be a positive number");
  }
  checked_fence_zones(problem);
  // Targets in one place may share a waypoint.
  std::vector<std::pair<double, double>> places;
  for (const Target& target : problem.targets) {
    if (target_items(target).stand_in != StandIn::kNone) continue;
    places.emplace_back(target.position.x, target.position.y);
    if (target.to) places.emplace_back(target.to->x, target.to->y);
  }
  std::sort(places.begin(), places.end());
  places.erase(std::unique(places.begin(), places.end()), places.end());
  if (places.size() > item_limit_of(settings)) {
    refuse_item_count("at least " + std::to_string(places.size()), settings);
  }
}

WrittenMission written_mission(const Problem& problem, const std::vector<Leg>& tour,
                               const OutputSettings& settings, MissionFile file) {
  WrittenMission written{imported_mission(problem)};
  const ImportedMission& mission = written.imported;
  const std::vector<FlownVisit> visits = flown_visits(problem, tour);
  std::vector<TourStop> stops = tour_stops(problem, mission, visits, written.warnings);
  const bool shapes_turns = settings.autopilot != Autopilot::kNone;
  // The circle through one point is no flight, unless an autopilot is to follow it.
  if (tour.size() == 1 && stops.back().closes_loop && !shapes_turns)
    stops.back().is_written = false;
  written.home = home_of(problem, mission, visits.front());

  const double speed = settings.speed > 0
                           ? settings.speed
                           : mission_speed(problem).value_or(usual_speed(problem.radius));
  const TurnShaper shaper(tour, visits, problem.radius, speed);
  MissionItem plain;
  if (file == MissionFile::kWaypoints) plain.parameters[kYawParameter] = 0;

  std::vector<TourWaypoint> waypoints;
  std::size_t count = 0;
  for (const double cut_degrees : {kFineCutDegrees, kCoarseCutDegrees}) {
    waypoints = tour_waypoints(problem, stops, shaper, shapes_turns ? cut_degrees : 0, plain);
    if (settings.autopilot == Autopilot::kArduPilot) set_acceptance_radii(shaper, waypoints);
    written.items = items_for(file, whole_mission(mission, waypoints));
    // ArduPilot stores its home as an item.
    count = with_landings_expanded(written.items).size() +
            (settings.autopilot == Autopilot::kArduPilot ? 1 : 0);
    if (count <= item_limit_of(settings)) {
      add_mission_warnings({problem, tour, settings, file, waypoints, speed,
                            cut_degrees == kCoarseCutDegrees, count},
                           written);
      return written;
    }
  }
  refuse_item_count(std::to_string(count), settings);
}

}  // namespace dubins_bounds
