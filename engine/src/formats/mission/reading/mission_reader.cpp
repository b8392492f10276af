#include "formats/mission/reading/mission_reader.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "formats/common/places.hpp"
#include "formats/common/projection.hpp"
#include "formats/mission/fence.hpp"
#include "formats/mission/items/autopilots.hpp"
#include "formats/mission/items/heights.hpp"
#include "formats/mission/items/transects.hpp"
#include "formats/mission/reading/barriers.hpp"
#include "formats/mission/reading/mission_ends.hpp"
#include "formats/mission/reading/mission_parts.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// A target that is still gathering its commands.
struct ReadTarget {
  Place place{};
  std::optional<GeoPosition> to{};
  TargetItems items{};
};

/// Whether the writer would come up with the same item from the target alone.
bool is_plain_waypoint(const MissionItem& item, bool is_plan) {
  const auto no_yaw = is_plan ? std::nullopt : std::optional(0.0);
  return item.command == kCommandWaypoint && item.continues && item.members.empty() &&
         item.label == 0 && item.parameters[kAltitudeParameter] &&
         item.frame == mavlink_frame(altitude_frame_of(item.frame)) && item.parameters[0] == 0 &&
         item.parameters[1] == 0 && item.parameters[2] == 0 &&
         item.parameters[kYawParameter] == no_yaw;
}

ReadTarget point_target(MissionItem item, bool is_plan) {
  ReadTarget target{place_of(item)};
  if (!is_plain_waypoint(item, is_plan)) {
    item.parameters[kLatitudeParameter] = item.parameters[kLongitudeParameter] = std::nullopt;
    item.name.clear();
    target.items.own = std::move(item);
  }
  return target;
}

/// A survey may inherit a camera that was started before it.
void follow_trigger(const MissionItem& item, std::optional<MissionItem>& trigger) {
  if (item.command != kCommandTriggerDistance) return;
  trigger = item.parameter(0) > 0 ? std::optional(item) : std::nullopt;
  if (trigger) trigger->label = 0;
}

std::vector<ReadTarget> targets_of(const MissionParts& parts, bool is_plan, Input& input) {
  std::vector<ReadTarget> targets;
  std::optional<MissionItem> trigger;
  for (const MissionItem& item : parts.beginning) follow_trigger(item, trigger);
  std::size_t bent_count = 0;
  for (auto item = parts.middle.begin(); item != parts.middle.end();) {
    const auto next = item->transect == 0 ? item + 1
                                          : std::find_if(item, parts.middle.end(),
                                                         [item](const MissionItem& later) {
                                                           return later.transect != item->transect;
                                                         });
    if (item->transect > 0) {
      const auto count = static_cast<std::size_t>(next - item);
      const std::vector<TransectLine> lines = lines_of({&*item, count}, trigger);
      bent_count += lines.size() > 1 ? 1 : 0;
      for (const TransectLine& line : lines) {
        targets.push_back({place_of(line.first), line.to, {.transect = line.transect}});
      }
    } else if (is_fly_through(*item) && !parts.is_passed_over[item - parts.middle.begin()]) {
      // A written line stops its camera, but this survey has left it running.
      if (trigger && !targets.empty() && targets.back().to) {
        targets.back().items.commands.push_back(*trigger);
      }
      targets.push_back(point_target(*item, is_plan));
    } else {
      targets.back().items.commands.push_back(*item);
      follow_trigger(*item, trigger);
    }
    check_target_count(targets.size() - 1);  // The last may only close a loop.
    item = next;
  }
  for (std::size_t back = 1; back <= std::min(parts.descent_in_loop, targets.size()); ++back) {
    targets[targets.size() - back].items.descends = true;
  }
  if (bent_count > 0) {
    add_notice(input, NoticeCode::kAssumed,
               "The scan has " + counted(bent_count, "bent transect") +
                   ": each straight piece is a line of its own, flown in full. A bend therefore "
                   "costs a loop, in a grade too.");
  }
  return targets;
}

/// A mission in the air that ends on its first point is a loop, and that point counts once.
void drop_closing_point(std::vector<ReadTarget>& targets, MissionParts& parts) {
  const ReadTarget& last = targets.back();
  const Place& first = targets.front().place;
  const MissionItem own = last.items.own.value_or(MissionItem{});
  if (targets.size() < 2 || last.to || last.place.position != first.position ||
      last.place.target.altitude != first.target.altitude ||
      last.place.target.altitude_frame != first.target.altitude_frame ||
      own.command != kCommandWaypoint || own.label > 0 || !own.continues || parts.repeats ||
      std::any_of(parts.ending.begin(), parts.ending.end(), is_jump) ||
      std::any_of(last.items.commands.begin(), last.items.commands.end(), fixes_next_leg) ||
      std::any_of(parts.beginning.begin(), parts.beginning.end(), is_take_off) ||
      std::any_of(parts.ending.begin(), parts.ending.end(), begins_landing)) {
    return;
  }
  parts.ending.insert(parts.ending.begin(), last.items.commands.begin(), last.items.commands.end());
  targets.pop_back();
}

Problem problem_of(const std::vector<ReadTarget>& targets) {
  std::vector<Place> places;
  for (const ReadTarget& target : targets) add_place(places, target.place);
  Problem problem = problem_of_places(places);
  const Projection projection(problem.origin.value_or(GeoPosition{}));
  for (std::size_t index = 0; index < targets.size(); ++index) {
    Target& target = problem.targets[index];
    target.mission = mission_text(targets[index].items);
    if (const auto& to = targets[index].to) {
      const Point end = projection.to_plane(*to);
      target.to = end;
      target.given_heading = bearing(target.position, end);
    }
  }
  return problem;
}

[[noreturn]] void refuse_without_targets(const MissionItems& items) {
  const bool has_pattern = std::any_of(items.begin(), items.end(), [](const MissionItem& item) {
    return item.command == kCommandPattern;
  });
  throw InputError(
      "there are no targets" +
      (items.empty() ? "" : " between take-off and landing: the mission holds " + kinds_of(items)) +
      (has_pattern ? ". The file stores no waypoints for a pattern such as a structure scan" : ""));
}

void note_kept_items(const MissionParts& parts, Input& input) {
  MissionItems kept = parts.beginning;
  for (const MissionItem& item : parts.middle) {
    if (item.transect > 0) continue;
    if (!is_fly_through(item)) kept.push_back(item);
  }
  kept.insert(kept.end(), parts.ending.begin(), parts.ending.end());
  if (parts.repeats && !parts.ending_repeats) kept.push_back(plain_command(kCommandJump));
  if (!kept.empty()) {
    add_notice(input, NoticeCode::kSkipped,
               "Not in the tour, but kept in a written mission: " + kinds_of(kept) + ".");
  }
  const auto patterns = std::count_if(kept.begin(), kept.end(), [](const MissionItem& item) {
    return item.command == kCommandPattern;
  });
  note_skipped(input, static_cast<std::size_t>(patterns), "pattern",
               "the file stores no waypoints for it, so the tour does not count its flight");
  if (!parts.passed_over.empty()) {
    add_notice(input, NoticeCode::kSkipped,
               "A jump passes over these, so they are no targets. A written mission keeps them "
               "where they are: " +
                   kinds_of(parts.passed_over) + ".");
  }
}

}  // namespace

Input mission_input(MissionItems items, ImportedMission mission, std::string format) {
  Input input{.format = std::move(format)};
  label_destinations(items);
  note_skipped(input, std::erase_if(items, is_shaping), "shaping waypoint",
               "each was written only to make an autopilot follow a turn");
  MissionParts parts = parts_of(items);
  if (parts.middle.empty()) refuse_without_targets(items);

  std::vector<ReadTarget> targets = targets_of(parts, mission.is_plan, input);
  const GeoPosition last_place = targets.back().place.position;
  const bool has_several = targets.size() > 1;
  note_kept_items(parts, input);
  drop_closing_point(targets, parts);
  mission.beginning = std::move(parts.beginning);
  mission.ending = std::move(parts.ending);
  mission.repeats = parts.repeats;
  mission.ending_repeats = parts.ending_repeats;
  for (const ReadTarget& target : targets) mission.mode_changes += count_mode_changes(target.items);

  input.problem = problem_of(targets);
  input.problem.mission = mission_text(mission);
  const bool ends_at_home = has_several && mission.home && mission.home->place() == last_place;
  join_mission_ends(mission, ends_at_home, input);
  const Autopilot autopilot =
      flying_autopilot(Autopilot::kNone, plan_setting(mission, "firmwareType"));
  if (const auto notice = settle_heights(input.problem, autopilot)) {
    add_notice(input, NoticeCode::kAltitude, *notice);
  }
  add_barriers(input);
  checked_fence_zones(input.problem);
  return input;
}

}  // namespace dubins_bounds
