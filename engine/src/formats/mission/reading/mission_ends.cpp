#include "formats/mission/reading/mission_ends.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "formats/common/projection.hpp"
#include "formats/mission/items/landing_pattern.hpp"
#include "formats/mission/reading/barriers.hpp"

namespace dubins_bounds {
namespace {

Target stand_in_target(const Problem& problem, Place place, StandIn role, const char* name) {
  Target target = std::move(place.target);
  if (target.name.empty()) target.name = name;
  target.position = Projection(problem.origin.value_or(GeoPosition{})).to_plane(place.position);
  target.mission = mission_text(TargetItems{.stand_in = role, .stands_at = place.position});
  return target;
}

/// Their altitude is the ground's, and must never become a waypoint's.
void offer_home_and_touchdown(const ImportedMission& mission, const MissionItems& ending,
                              bool ends_at_home, Input& input) {
  if (const auto home = mission.home ? mission.home->place() : std::nullopt) {
    try {
      input.home = stand_in_target(input.problem, {*home}, StandIn::kHome, "Home");
    } catch (const InputError&) {
      // A simulator's or an earlier flight's home must not cost the whole mission.
      add_notice(input, NoticeCode::kSkipped,
                 "Skipped 1 home position: it lies on the far side of the globe.");
    }
  }
  const auto landing = std::find_if(ending.begin(), ending.end(), [](const MissionItem& item) {
    return is_touchdown(item) || item.command == kCommandReturnToLaunch;
  });
  if (landing == ending.end() ? ends_at_home : !is_touchdown(*landing)) {
    input.landing = input.home;
  } else if (const auto place = landing == ending.end() ? std::nullopt : landing->place()) {
    input.landing = stand_in_target(input.problem, {*place}, StandIn::kTouchdown, "Landing");
  }
}

/// Returns whether the mission's own first target had to be the start.
bool join_take_off(const ImportedMission& mission, Input& input) {
  Problem& problem = input.problem;
  const MissionItems& items = mission.beginning;
  const auto take_off = std::find_if(items.rbegin(), items.rend(), is_take_off);
  if (take_off == items.rend()) return false;
  problem.start = 0;
  if (take_off->place()) {
    problem.targets.insert(problem.targets.begin(), stand_in_target(problem, place_of(*take_off),
                                                                    StandIn::kTakeOff, "Take-off"));
  } else if (problem.targets.front().is_line() && input.home) {
    problem.targets.insert(problem.targets.begin(), *input.home);
  } else {
    return true;
  }
  return false;
}

/// Returns whether the mission's own last target had to be the end.
bool join_landing(const MissionItems& ending, Input& input) {
  Problem& problem = input.problem;
  const auto landing = std::find_if(ending.begin(), ending.end(), begins_landing);
  const auto next_place = std::find_if(ending.begin(), ending.end(), [](const MissionItem& item) {
    return is_fly_through(item) || is_touchdown(item) || item.command == kCommandReturnToLaunch;
  });
  Target& last = problem.targets.back();
  const bool loiters_for_good =
      target_items(last).own.value_or(MissionItem{}).command == kCommandLoiterForever;
  const bool leaves_by_jump = std::any_of(ending.begin(), std::min(landing, next_place), is_jump);
  const bool comes_back = (problem.start || (problem.targets.size() > 1 && !last.is_line())) &&
                          last.position == problem.targets.front().position;
  if (landing == ending.end()) {
    const MissionItems commands = target_items(last).commands;
    const bool has_last_word = std::any_of(commands.begin(), commands.end(), fixes_next_leg);
    if (!loiters_for_good && !comes_back && !leaves_by_jump && !has_last_word) return false;
    if (comes_back) problem.start = 0;
  }

  const std::size_t count = problem.targets.size();
  const bool goes_on = next_place != ending.end() && !loiters_for_good && !leaves_by_jump;
  if (goes_on && landing < next_place && is_fly_through(*next_place)) {
    Place approach = place_of(*next_place);
    // The aircraft comes to such a loiter at its present height, and descends there.
    if (next_place->command == kCommandLoiterToAltitude || !level_set_by(*next_place)) {
      approach.target = {};
    }
    problem.targets.push_back(stand_in_target(problem, approach, StandIn::kApproach, "Approach"));
  } else if (goes_on && last.is_line() && next_place->command != kCommandReturnToLaunch) {
    last.one_way = true;  // Its far end is where the glide begins.
  } else if (goes_on && last.is_line() && input.home) {
    problem.targets.push_back(*input.home);
  }
  const int end = static_cast<int>(problem.targets.size()) - 1;
  if (problem.start != end) problem.end = end;
  return problem.targets.size() == count;
}

bool stands_for(const Problem& problem, std::optional<int> target, StandIn role) {
  return target && *target >= 0 && *target < std::ssize(problem.targets) &&
         target_items(problem.targets[*target]).stand_in == role;
}

}  // namespace

Place place_of(const MissionItem& item) {
  const std::optional<double> altitude = item.parameters[kAltitudeParameter];
  return {item.place().value_or(GeoPosition{}),
          {.name = item.name,
           .altitude = altitude,
           .altitude_frame = altitude ? altitude_frame_of(item.frame) : AltitudeFrame::kUnstated}};
}

void join_mission_ends(const ImportedMission& mission, bool ends_at_home, Input& input) {
  Problem& problem = input.problem;
  const MissionItems ending = with_landings_expanded(mission.ending);
  offer_home_and_touchdown(mission, ending, ends_at_home, input);
  if (mission.repeats) {
    problem.start = problem.end = 0;
  } else {
    const bool keeps_first = join_take_off(mission, input);
    const bool keeps_last = join_landing(ending, input);
    if (keeps_first) {
      add_notice(input, NoticeCode::kAssumed,
                 "The take-off has no position, so the first target after it stays first.");
    }
    if (keeps_last) {
      add_notice(input, NoticeCode::kAssumed,
                 "The last target stays last, since the mission's ending is flown from there.");
    }
  }
  const bool has_own_start = stands_for(problem, problem.start, StandIn::kHome) ||
                             stands_for(problem, problem.start, StandIn::kTakeOff);
  if (input.home && !has_own_start && !stands_for(problem, problem.end, StandIn::kHome)) {
    add_notice(input, NoticeCode::kHomeUnused,
               "The mission's home is a target only if it is chosen as the start.");
  }
}

void add_home_and_landing(Problem& problem, const std::optional<Target>& home,
                          const std::optional<Target>& landing) {
  if (!home && !landing) {
    throw InputError("the file has no home or landing point");
  }
  const bool adds_home = home && !stands_for(problem, problem.start, StandIn::kHome);
  // A tour that is flown again stays a loop.
  const bool adds_landing = landing && !imported_mission(problem).repeats &&
                            !stands_for(problem, problem.end, StandIn::kApproach) &&
                            !stands_for(problem, problem.end, StandIn::kHome);
  // A take-off that is the start no longer must still not be shuffled into the tour.
  const int count = static_cast<int>(problem.targets.size());
  const int first = problem.start.value_or(-1);
  const bool keeps_first = adds_home && stands_for(problem, first, StandIn::kTakeOff);
  for (int other = 0; other < count; ++other) {
    if (keeps_first && other != first) problem.precedences.push_back({first, other});
  }

  // Each goes at its end of the user's own order, so that the mission can still be graded.
  if (problem.given_order.empty()) {
    problem.given_order.resize(problem.targets.size());
    std::iota(problem.given_order.begin(), problem.given_order.end(), 0);
  }
  const bool was_loop = problem.start && problem.is_closed();
  if (adds_home) {
    problem.start = count;
    problem.given_order.insert(problem.given_order.begin(), count);
    problem.targets.push_back(*home);
    if (was_loop && !problem.mission.empty()) problem.end = count;
  }
  if (adds_landing && home && home->position == landing->position) {
    problem.end = problem.start;
  } else if (adds_landing) {
    problem.end = static_cast<int>(problem.targets.size());
    problem.given_order.push_back(*problem.end);
    problem.targets.push_back(*landing);
  }
  add_barrier_rules(problem);
}

}  // namespace dubins_bounds
