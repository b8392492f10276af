#include "formats/mission/writing/written_mission.hpp"

#include <algorithm>
#include <cmath>

#include "formats/common/places.hpp"
#include "formats/common/projection.hpp"
#include "formats/mission/checks/losses.hpp"
#include "formats/mission/checks/mission_warnings.hpp"
#include "formats/mission/checks/walk.hpp"
#include "formats/mission/fence.hpp"
#include "formats/mission/items/autopilots.hpp"
#include "formats/mission/items/heights.hpp"
#include "formats/mission/items/landing_pattern.hpp"
#include "formats/mission/items/segments.hpp"
#include "formats/mission/writing/numbered_items.hpp"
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
bool takes_radius(const TourWaypoint& waypoint) {
  return waypoint.item.command == kCommandWaypoint && waypoint.arrives_forwards &&
         !(waypoint.item.parameter(kAcceptanceParameter) > 0);
}

/// The ending's first commands follow the last waypoint. The approach is accepted as far off as the
/// autopilot sees fit, so shaping waypoints that are too near it would leave them no time.
void make_room_before_ending(const Problem& problem, const ImportedMission& mission, double speed,
                             std::vector<TourWaypoint>& waypoints) {
  constexpr double kLookAheadSeconds = 4.1;  // ArduPlane's longest, at its default settings.
  const MissionItems ending = with_landings_expanded(mission.ending);
  const auto next = std::find_if(ending.begin(), ending.end(), is_navigation);
  const double seconds =
      seconds_for_commands({ending.data(), static_cast<std::size_t>(next - ending.begin())});
  if (seconds == 0 || next == ending.end() || next->command != kCommandWaypoint || !next->place()) {
    return;
  }
  const Point approach = Projection(problem.origin.value_or(GeoPosition{}))
                             .to_plane(next->place().value_or(GeoPosition{}));
  const double room =
      seconds * speed + std::max(kLookAheadSeconds * speed, next->parameter(kAcceptanceParameter));
  while (!waypoints.empty() && is_shaping(waypoints.back().item) &&
         distance(waypoints.back().point.position, approach) < room) {
    waypoints.pop_back();
  }
}

/// ArduPilot drops the commands that it has not started when it accepts the next waypoint. So after
/// several commands the next radius is smaller, and shaping waypoints that are too near go.
/// `start` is where the beginning's last commands are given.
std::vector<TourWaypoint> with_acceptance_radii(const std::vector<TourWaypoint>& waypoints,
                                                const TurnShaper& shaper, double speed, Point start,
                                                const MissionItems& beginning) {
  std::vector<TourWaypoint> kept;
  double needed = speed * seconds_for_commands(beginning);
  for (TourWaypoint waypoint : waypoints) {
    const Point from = kept.empty() ? start : kept.back().point.position;
    const double spare = std::floor(distance(from, waypoint.point.position) - needed);
    if (needed > 0 && spare < 1 && is_shaping(waypoint.item)) continue;
    if (takes_radius(waypoint)) {
      const double radius = waypoint.commands.empty()
                                ? shaper.acceptance_radius(waypoint.point.distance)
                                : shaper.close_acceptance_radius();
      waypoint.item.parameters[kAcceptanceParameter] =
          needed > 0 ? std::clamp(spare, 1.0, radius) : radius;
    }
    needed = speed * seconds_for_commands(waypoint.commands);
    kept.push_back(std::move(waypoint));
  }
  return kept;
}

/// An autopilot sets its own home when it is armed, so a mission without one needs only a place.
MissionItem home_of(const Problem& problem, const ImportedMission& mission,
                    const FlownVisit& first) {
  if (mission.home) return *mission.home;
  MissionItem home{kCommandWaypoint, kFrameSeaLevel, {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0}};
  home.set_place(Projection(problem.origin.value_or(GeoPosition{})).to_globe(first.entry));
  return home;
}

/// Throws `InputError` unless `items` do all that the mission did as it was read.
void compare_with_read(const Problem& problem, const MissionItems& read, const MissionItems& items,
                       double speed) {
  const auto difference =
      flight_difference(with_landings_expanded(read), with_landings_expanded(items), speed);
  if (!difference) return;
  std::string where;
  if (const auto place = difference->place) {
    constexpr double kSamePlaceMetres = 1;
    const Point point = Projection(problem.origin.value_or(GeoPosition{})).to_plane(*place);
    where = "at " + degrees_text(place->latitude) + ", " + degrees_text(place->longitude) + ", ";
    for (int index = 0; index < std::ssize(problem.targets); ++index) {
      const Target& target = problem.targets[index];
      if (distance_to_segment(point, target.position, target.to.value_or(target.position)) <
          kSamePlaceMetres + target.reach) {
        where = "at " + describe_target(problem, index) + ", ";
        break;
      }
    }
  }
  throw InputError(
      "this tour would change what the mission does: " + where + difference->what +
      ". Keep the order, or open the mission's own file again for the rules that it needs");
}

}  // namespace

void check_mission(const Problem& problem, const OutputSettings& settings) {
  if (!(settings.speed >= 0 && std::isfinite(settings.speed))) {
    throw InputError("the speed must be a positive number");
  }
  checked_fence_zones(problem);
  check_whole(problem);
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

WrittenMission written_mission(const Problem& given, const std::vector<Leg>& tour,
                               const OutputSettings& settings, MissionFile file) {
  WrittenMission written{imported_mission(given)};
  const ImportedMission& mission = written.imported;
  const Autopilot autopilot =
      flying_autopilot(settings.autopilot, plan_setting(mission, "firmwareType"));
  Problem problem = with_corridors_lit(given);
  if (const auto warning = settle_heights(problem, autopilot)) written.warnings.push_back(*warning);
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
    if (settings.autopilot == Autopilot::kArduPilot) {
      waypoints =
          with_acceptance_radii(waypoints, shaper, speed, visits.front().exit, mission.beginning);
      make_room_before_ending(problem, mission, speed, waypoints);
    }
    written.items = numbered_items(mission, waypoints, file);
    // ArduPilot stores its home as an item.
    count = with_landings_expanded(written.items).size() +
            (settings.autopilot == Autopilot::kArduPilot ? 1 : 0);
    if (count <= item_limit_of(settings)) {
      if (!problem.mission.empty()) {
        const auto as_read = tour_waypoints(problem, stops_as_read(problem, stops), plain);
        compare_with_read(problem, numbered_items(mission, as_read, file), written.items,
                          autopilot == Autopilot::kPx4 ? 0 : speed);
      }
      add_mission_warnings({problem, tour, settings, file, waypoints, speed,
                            cut_degrees == kCoarseCutDegrees, count},
                           written);
      return written;
    }
  }
  refuse_item_count(std::to_string(count), settings);
}

}  // namespace dubins_bounds
