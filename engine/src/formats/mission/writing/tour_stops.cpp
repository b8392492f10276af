#include "formats/mission/writing/tour_stops.hpp"

#include <algorithm>

#include "formats/common/projection.hpp"
#include "formats/mission/items/heights.hpp"
#include "formats/mission/items/landing_pattern.hpp"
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

bool fixes_leg(const TourStop& stop) {
  return std::any_of(stop.items.commands.begin(), stop.items.commands.end(), fixes_next_leg);
}

bool is_arc(const TourStop& stop) {
  return stop.items.own && stop.items.own->command == kCommandArc;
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
  // Nor may the home come between a jump, a gate or an arc and the waypoint that it depends on.
  if (stops.size() > 1 && stands_for(stops[0], StandIn::kHome, StandIn::kHome) &&
      (fixes_first_leg(mission) || is_arc(stops[1]) ||
       (mission.repeats && fixes_leg(stops[stops.size() - 2])))) {
    stops[0].is_written = false;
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

/// Whether a VTOL hovers, or a rover reverses, after `item`.
bool is_manoeuvring(const MissionItem& item, bool was_manoeuvring) {
  constexpr int kCommandReverse = 194;
  constexpr double kHover = 3;  // MAV_VTOL_STATE_MC
  if (item.command == kCommandTransition) return item.parameter(0) == kHover;
  return item.command == kCommandReverse ? item.parameter(0) != 0 : was_manoeuvring;
}

/// Only the wings' flight is shaped. A VTOL hovers until its first transition to them.
void leave_manoeuvres_unshaped(const ImportedMission& mission, std::vector<TourStop>& stops) {
  MissionItems items = mission.beginning;
  std::vector<std::size_t> arrivals;
  for (const TourStop& stop : stops) {
    arrivals.push_back(items.size());
    for (const TourStop* each : stop.with_sharers()) {
      const MissionItems own = each->items.in_order();
      items.insert(items.end(), own.begin(), own.end());
    }
  }
  const auto first = std::find_if(items.begin(), items.end(), [](const MissionItem& item) {
    return item.command == kCommandTransition;
  });
  bool manoeuvres = first != items.end() && !is_manoeuvring(*first, false);
  std::size_t next = 0;
  for (std::size_t index = 0; index < stops.size(); ++index) {
    while (next < arrivals[index]) manoeuvres = is_manoeuvring(items[next++], manoeuvres);
    stops[index].arrives_forwards = !manoeuvres;
    if (manoeuvres && index > 0) stops[index - 1].shapes_next_leg = false;
  }
}

/// A shaping waypoint would take the place of the one that a jump, a gate or an arc depends on.
void leave_fixed_legs_unshaped(const ImportedMission& mission, std::vector<TourStop>& stops) {
  for (std::size_t index = 0; index + 1 < stops.size(); ++index) {
    TourStop& stop = stops[index];
    bool is_fixed = !stop.is_written && fixes_first_leg(mission);
    for (const TourStop* each : stop.with_sharers()) {
      is_fixed |= fixes_leg(*each);
    }
    for (const TourStop* each : stops[index + 1].with_sharers()) {
      is_fixed |= is_arc(*each);
    }
    if (is_fixed) stop.shapes_next_leg = false;
  }
  if (stops.size() < 2 || stops.back().is_written) return;
  // The last leg leads into the ending. After a loop's last round it is not flown at all.
  const MissionItems ending = with_landings_expanded(mission.ending);
  const auto next = std::find_if(ending.begin(), ending.end(), is_navigation);
  bool is_fixed = false;
  if (mission.repeats) {
    is_fixed = *mission.repeats >= 0 || !stops.front().is_written ||
               (mission.ending_repeats && (stops.front().items.stand_in != StandIn::kNone ||
                                           seconds_for_commands(mission.beginning) > 0));
  } else {
    is_fixed =
        std::any_of(ending.begin(), next,
                    [](const MissionItem& item) { return effect_of(item) == Effect::kLeg; }) ||
        (next != ending.end() && next->command != kCommandReturnToLaunch &&
         (next->command == kCommandArc || !is_fly_through(*next)));
  }
  if (is_fixed) stops[stops.size() - 2].shapes_next_leg = false;
}

void note_heights_of_commands(const ImportedMission& mission, std::vector<TourStop>& stops) {
  const auto note = [](const MissionItems& items, TourStop& stop) {
    for (const MissionItem& item : items) {
      if (const auto level = level_set_by(item)) stop.leaves_at = level;
    }
  };
  for (TourStop& stop : stops) {
    note(stop.items.stand_in == StandIn::kTakeOff && !stop.is_written ? mission.beginning
                                                                      : stop.items.commands,
         stop);
    for (TourStop& sharer : stop.sharers) note(sharer.items.commands, sharer);
  }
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
  if (first != stops.end()) level = level_of(problem.targets[first->visit.target]).value_or(level);
  std::vector<int> without_height;
  std::vector<int> without_frame;
  const auto choose = [&](TourStop& stop) {
    const Target& target = problem.targets[stop.visit.target];
    const bool is_stray = stop.is_written && stop.items.stand_in != StandIn::kNone;
    stop.level = is_stray ? level : level_of(target).value_or(level);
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
    warnings.push_back(
        "The altitude has no frame at " + first_and_more(problem, without_frame) + ": " +
        rounded_text(metres, 1) +
        " m is written as a height above home, not above the sea or the terrain. "
        "If it is the ground's elevation, give a height instead; otherwise state its "
        "frame. Use --altitude, or the page.");
  }
}

}  // namespace

std::vector<const TourStop*> TourStop::with_sharers() const {
  std::vector<const TourStop*> all;
  all.reserve(sharers.size() + 1);
  for (const TourStop& sharer : sharers) all.push_back(&sharer);
  // The home is added last, but the tour starts there.
  const auto place = std::find_if(all.begin(), all.end(), [this](const TourStop* sharer) {
    return items.stand_in == StandIn::kHome || sharer->visit.target > visit.target;
  });
  all.insert(place, this);
  return all;
}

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
    leave_manoeuvres_unshaped(mission, stops);
    leave_fixed_legs_unshaped(mission, stops);
    note_heights_of_commands(mission, stops);
  }
  choose_levels(problem, stops, warnings);
  return stops;
}

std::vector<TourStop> stops_as_read(const Problem& problem, const std::vector<TourStop>& stops) {
  std::vector<const TourStop*> stop_of(problem.targets.size());
  for (const TourStop& stop : stops) {
    for (const TourStop* each : stop.with_sharers()) {
      if (!each->closes_loop) stop_of[each->visit.target] = each;
    }
  }
  std::vector<TourStop> read;
  for (const int index : own_targets(problem)) {
    const Target& target = problem.targets[index];
    TourStop& stop = read.emplace_back(*stop_of[index]);
    stop.sharers.clear();
    if (target.to) stop.visit = {index, target.position, *target.to};
  }
  if (stops.back().closes_loop) read.push_back(stops.back());
  return read;
}

}  // namespace dubins_bounds
