#include "formats/mission/writing/tour_stops.hpp"

#include <algorithm>

#include "formats/common/projection.hpp"
#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// A mission must give altitudes. This is QGroundControl's own default, in metres above home.
constexpr double kDefaultAltitude = 50;
/// Metres by which a stand-in may be off its place before it counts as moved.
constexpr double kStandInTolerance = 0.5;

bool is_in_place(const Problem& problem, const TourStop& stop) {
  const Projection projection(problem.origin.value_or(GeoPosition{}));
  const Target& target = problem.targets[stop.visit.target];
  return !target.is_line() &&
         distance(projection.to_plane(stop.items.stands_at), target.position) < kStandInTolerance;
}

void leave_ends_to_mission(const Problem& problem, const ImportedMission& mission,
                           std::vector<TourStop>& stops, std::vector<std::string>& warnings) {
  const bool takes_off =
      std::any_of(mission.beginning.begin(), mission.beginning.end(), is_take_off);
  const bool lands = std::any_of(mission.ending.begin(), mission.ending.end(), begins_landing);
  const auto stands_for = [&](const TourStop& stop, StandIn one, StandIn other) {
    const StandIn role = stop.items.stand_in;
    return (role == StandIn::kHome || role == one || role == other) && is_in_place(problem, stop);
  };
  // A loop that is flown again needs every one of its points.
  for (auto stop = stops.begin(); takes_off && !mission.repeats && stop != stops.end(); ++stop) {
    if (!stands_for(*stop, StandIn::kTakeOff, StandIn::kTakeOff)) break;
    stop->is_written = false;
  }
  for (auto stop = stops.rbegin(); lands && !mission.repeats && stop != stops.rend(); ++stop) {
    if (!stands_for(*stop, StandIn::kApproach, StandIn::kTouchdown)) break;
    stop->is_written = false;
  }
  for (std::size_t index = 0; index + 1 < stops.size(); ++index) {
    const TourStop& next = stops[index + 1];
    stops[index].shapes_next_leg =
        next.is_written || (stops[index].is_written && next.items.stand_in != StandIn::kTouchdown);
  }
  if (stops.back().closes_loop && stops.back().is_written && (lands || mission.repeats)) {
    stops.back().is_written = false;
    if (!mission.repeats) {
      stops[stops.size() - 2].shapes_next_leg = false;
      warnings.emplace_back("The tour is a loop, but the landing takes the place of its last leg.");
    }
  }
  for (const TourStop& stop : stops) {
    const StandIn role = stop.items.stand_in;
    if (stop.is_written && !stop.closes_loop && role != StandIn::kNone && role != StandIn::kHome) {
      warnings.push_back("The take-off and the landing are written as they were read. Since " +
                         describe_target(problem, stop.visit.target) +
                         " was moved, or is not at its end of the tour, it is a further waypoint.");
    }
  }
}

void add_sharers(const Problem& problem, std::vector<TourStop>& stops) {
  std::vector<bool> is_named(problem.targets.size());
  for (const TourStop& stop : stops) is_named[stop.visit.target] = true;
  for (int index = 0; index < std::ssize(problem.targets); ++index) {
    if (is_named[index]) continue;
    const Point place = problem.targets[index].position;
    TourStop sharer{{index, place, place}, target_items(problem.targets[index])};
    if (sharer.items.stand_in != StandIn::kNone) continue;
    // A kept order may come to one place several times.
    TourStop* host = nullptr;
    for (TourStop& stop : stops) {
      const int target = stop.visit.target;
      if (problem.targets[target].is_point() && stop.visit.entry == place &&
          (host == nullptr || std::abs(target - index) < std::abs(host->visit.target - index))) {
        host = &stop;
      }
    }
    if (host == nullptr) {
      throw InputError("the tour does not visit " + describe_target(problem, index));
    }
    host->sharers.push_back(sharer);
  }
}

/// "target 3 (Pier)", or "target 3 (Pier) and 4 more".
std::string first_and_more(const Problem& problem, const std::vector<int>& targets) {
  return describe_target(problem, targets.front()) +
         (targets.size() > 1 ? " and " + std::to_string(targets.size() - 1) + " more" : "");
}

std::optional<FlightLevel> own_level(const Target& target) {
  if (!target.altitude) return std::nullopt;
  const bool is_stated = target.altitude_frame != AltitudeFrame::kUnstated;
  return FlightLevel{*target.altitude, is_stated ? target.altitude_frame : AltitudeFrame::kHome};
}

/// A target without an altitude keeps that of the one before it, or else of the first with one.
/// A take-off or an approach is lower than the flight, and its height is given to no waypoint.
void choose_levels(const Problem& problem, std::vector<TourStop>& stops,
                   std::vector<std::string>& warnings) {
  const auto gives_level = [&problem](const TourStop& stop) {
    return stop.items.stand_in == StandIn::kNone && problem.targets[stop.visit.target].altitude;
  };
  const auto first = std::find_if(stops.begin(), stops.end(), gives_level);
  FlightLevel level{kDefaultAltitude};
  if (first != stops.end()) level = own_level(problem.targets[first->visit.target]).value_or(level);
  std::vector<int> without_height;
  std::vector<int> without_frame;
  const auto choose = [&](TourStop& stop) {
    const Target& target = problem.targets[stop.visit.target];
    const bool is_stray = stop.is_written && stop.items.stand_in != StandIn::kNone;
    stop.level = is_stray ? level : own_level(target).value_or(level);
    if (gives_level(stop)) level = stop.level;
    if (!stop.is_written || (stop.closes_loop && stops.front().is_written)) return;
    if (!target.altitude) {
      without_height.push_back(stop.visit.target);
    } else if (target.altitude_frame == AltitudeFrame::kUnstated) {
      without_frame.push_back(stop.visit.target);
    }
  };
  for (TourStop& stop : stops) {
    choose(stop);
    std::for_each(stop.sharers.begin(), stop.sharers.end(), choose);
  }

  if (first == stops.end()) {
    warnings.push_back("No target has an altitude, so all are written at " +
                       exact_text(kDefaultAltitude) +
                       " m above home. Set one with --altitude, or on the page.");
  } else if (!without_height.empty()) {
    warnings.push_back("There is no altitude for " + first_and_more(problem, without_height) +
                       ": that of a neighbour in the tour is written.");
  }
  if (!without_frame.empty()) {
    const double metres = problem.targets[without_frame.front()].altitude.value_or(0);
    warnings.push_back("The altitude has no frame at " + first_and_more(problem, without_frame) +
                       ": " + rounded_text(metres, 1) +
                       " m is written as a height above home, not above the sea or the terrain. "
                       "State its frame with --altitude, or on the page.");
  }
}

}  // namespace

std::vector<TourStop> tour_stops(const Problem& problem, const ImportedMission& mission,
                                 const std::vector<FlownVisit>& visits,
                                 std::vector<std::string>& warnings) {
  std::vector<TourStop> stops;
  stops.reserve(visits.size());
  for (const FlownVisit& visit : visits) {
    stops.push_back({visit, target_items(problem.targets[visit.target])});
  }
  stops.back().closes_loop = stops.size() > 1 && visits.back().target == visits.front().target;
  if (!problem.mission.empty()) {
    leave_ends_to_mission(problem, mission, stops, warnings);
    add_sharers(problem, stops);
  }
  choose_levels(problem, stops, warnings);
  return stops;
}

}  // namespace dubins_bounds
