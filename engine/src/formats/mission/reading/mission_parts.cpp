#include "formats/mission/reading/mission_parts.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

namespace dubins_bounds {
namespace {

/// Downwind, base and final legs need no more.
constexpr std::size_t kMostApproachPoints = 4;

bool is_free_place(const MissionItem& item) {
  return is_fly_through(item) || item.transect > 0;
}

/// Finds the parts by following a mission forwards, without flying any loop again.
class PartFinder {
 public:
  explicit PartFinder(MissionItems items) : items_(std::move(items)), is_flown_(items_.size()) {
    for (std::size_t index = 0; index < items_.size(); ++index) {
      const MissionItem& item = items_[index];
      if (item.label > 0) labelled_.emplace(item.label, index);
      if (item.command == kCommandJumpTag) tagged_.emplace(item.parameter(0), index);
    }
  }

  MissionParts parts() && {
    fly_until_ending();
    find_first_place();
    find_repeat();
    for (std::size_t index = 0; index < items_.size(); ++index) {
      MissionItem& item = items_[index];
      const bool is_passed_over = index < ending_ && !is_flown_[index];
      if (is_passed_over) parts_.passed_over.push_back(item);
      if (is_passed_over || index >= ending_) item.transect = 0;
      if (index < first_) {
        parts_.beginning.push_back(item);
      } else if (index < ending_) {
        parts_.middle.push_back(item);
        parts_.is_passed_over.push_back(is_passed_over);
      } else if (index > ending_ || !parts_.repeats || parts_.ending_repeats) {
        parts_.ending.push_back(item);
      }
    }
    return std::move(parts_);
  }

 private:
  /// None unless it is a jump that is taken.
  [[nodiscard]] std::optional<std::size_t> destination_of(const MissionItem& item) const {
    if (!is_jump(item) || item.parameter(1) == 0) return std::nullopt;
    const bool is_by_tag = item.command == kCommandJumpToTag;
    const auto& indices = is_by_tag ? tagged_ : labelled_;
    const auto found = indices.find(is_by_tag ? item.parameter(0) : item.destination);
    return found == indices.end() ? std::nullopt : std::optional(found->second);
  }

  void fly_until_ending() {
    while (ending_ < items_.size() && !begins_landing(items_[ending_])) {
      const std::size_t next = destination_of(items_[ending_]).value_or(ending_ + 1);
      if (next <= ending_ && items_[ending_].parameter(1) < 0) return;
      is_flown_[ending_] = true;
      ending_ = std::max(next, ending_ + 1);
    }
  }

  void find_first_place() {
    first_ = ending_;
    for (std::size_t index = ending_; index-- > 0;) {
      if (!is_flown_[index]) continue;
      if (is_take_off(items_[index])) return;
      if (is_free_place(items_[index])) first_ = index;
    }
  }

  /// The tour is a loop if the first jump after its last place leads to its first place.
  void find_repeat() {
    std::optional<std::size_t> jump;
    if (ending_ < items_.size() && is_jump(items_[ending_])) jump = ending_;
    for (std::size_t index = ending_; index-- > first_;) {
      if (is_flown_[index] && is_free_place(items_[index])) break;
      if (is_flown_[index] && is_jump(items_[index])) jump = index;
    }
    const auto back = jump && first_ < ending_ ? destination_of(items_[*jump]) : std::nullopt;
    const auto leads_elsewhere = [](const MissionItem& item) {
      return is_navigation(item) || is_jump(item);
    };
    if (!back || *back > first_ ||
        std::any_of(items_.begin() + *back, items_.begin() + first_, leads_elsewhere)) {
      return;
    }
    ending_ = *jump;
    const MissionItem& repeat = items_[ending_];
    parts_.repeats = repeat.parameter(1);
    const auto namings = std::count_if(items_.begin(), items_.end(), [&](const MissionItem& item) {
      return item.destination == repeat.destination;
    });
    parts_.ending_repeats = *back < first_ || namings > 1 || repeat.label > 0;
    if (!parts_.ending_repeats) items_[first_].label = 0;
  }

  MissionItems items_;
  std::vector<bool> is_flown_;
  std::map<double, std::size_t> labelled_;
  std::map<double, std::size_t> tagged_;
  /// The indices at which the middle and the ending begin.
  std::size_t first_ = 0;
  std::size_t ending_ = 0;
  MissionParts parts_;
};

void move_to_ending(MissionParts& parts, std::size_t first) {
  parts.ending.insert(parts.ending.begin(), parts.middle.begin() + first, parts.middle.end());
  parts.middle.resize(first);
  parts.is_passed_over.resize(first);
}

/// Without a landing sequence, nothing marks the approach. It is taken to be the last waypoint,
/// and before that any that descend to it from below all others. The first of them stays a target.
void keep_descent(MissionParts& parts) {
  const auto next = std::find_if(parts.ending.begin(), parts.ending.end(), is_navigation);
  if (next == parts.ending.end() || !is_touchdown(*next) || parts.repeats.value_or(0) < 0) return;
  std::vector<const MissionItem*> places;
  for (std::size_t index = 0; index < parts.middle.size(); ++index) {
    const MissionItem& item = parts.middle[index];
    if (is_fly_through(item) && !parts.is_passed_over[index]) places.push_back(&item);
  }
  const auto is_above = [](const MissionItem* first, const MissionItem* second) {
    return first->frame == second->frame &&
           first->parameter(kAltitudeParameter) > second->parameter(kAltitudeParameter);
  };
  std::size_t free_count = places.size();
  while (free_count > 2 && places.size() - free_count + 1 < kMostApproachPoints) {
    const MissionItem* last = places[free_count - 1];
    const MissionItem* before = places[free_count - 2];
    const bool is_lowest = std::all_of(
        places.begin(), places.begin() + free_count - 2,
        [&](auto earlier) { return !level_set_by(*earlier) || is_above(earlier, before); });
    if (last->transect > 0 || before->transect > 0 || !is_above(before, last) || !is_lowest) break;
    --free_count;
  }
  if (free_count == places.size()) return;
  if (parts.repeats) {
    parts.descent_in_loop = places.size() - free_count + 1;
  } else {
    move_to_ending(parts, static_cast<std::size_t>(places[free_count] - parts.middle.data()));
  }
}

/// What follows a last survey was meant for the end of the survey, not for its last line.
void move_survey_end_to_ending(MissionParts& parts) {
  const auto last = std::find_if(parts.middle.rbegin(), parts.middle.rend(), is_free_place);
  if (last == parts.middle.rend() || last->transect == 0 || parts.repeats) return;
  move_to_ending(parts, static_cast<std::size_t>(last.base() - parts.middle.begin()));
}

}  // namespace

void label_destinations(MissionItems& items) {
  // A number that names a shaping waypoint or a part of a fence leads on to the next item.
  std::map<double, std::size_t> numbered;
  std::optional<std::size_t> next;
  for (std::size_t index = items.size(); index-- > 0;) {
    const MissionItem& item = items[index];
    if (!is_shaping(item) && !is_safety_item(item)) next = index;
    if (next && item.id) numbered[*item.id] = *next;
  }
  for (MissionItem& item : items) {
    const auto parameter = numbering_parameter(item);
    if (!parameter) continue;
    const auto found = numbered.find(item.parameter(*parameter));
    item.destination = found == numbered.end() ? kNowhere : static_cast<int>(found->second) + 1;
    if (found != numbered.end()) items[found->second].label = item.destination;
  }
}

MissionParts parts_of(const MissionItems& items) {
  MissionItems flown = items;
  std::erase_if(flown, is_safety_item);
  MissionParts parts = PartFinder(std::move(flown)).parts();
  keep_descent(parts);
  move_survey_end_to_ending(parts);
  std::copy_if(items.begin(), items.end(), std::back_inserter(parts.ending), is_safety_item);
  return parts;
}

}  // namespace dubins_bounds
