#include "formats/mission/reading/mission_parts.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace dubins_bounds {
namespace {

/// Downwind, base and final legs need no more.
constexpr std::size_t kMostApproachPoints = 4;

bool is_free_place(const MissionItem& item) {
  return is_fly_through(item) || item.transect > 0;
}

/// Follows a mission from its first item, as an autopilot would, but flies no item twice.
class Walk {
 public:
  explicit Walk(const MissionItems& items) : items_(items), is_used_(items.size()) {
    for (std::size_t index = 0; index < items.size(); ++index) {
      const MissionItem& item = items[index];
      if (item.id) numbered_.emplace(*item.id, index);
      if (item.command == kCommandJumpTag) tagged_.emplace(item.parameter(0), index);
    }
  }

  MissionParts parts() && {
    const std::size_t stop = fly_until_landing();
    cut_after_take_off();
    keep_repeat();
    keep_ending(stop);
    for (std::size_t index = 0; index < items_.size(); ++index) {
      if (is_used_[index]) continue;
      (is_safety_item(items_[index]) ? parts_.ending : parts_.never_flown).push_back(items_[index]);
    }
    return std::move(parts_);
  }

 private:
  [[nodiscard]] std::optional<std::size_t> destination_of(const MissionItem& jump) const {
    const auto& indices = jump.command == kCommandJump ? numbered_ : tagged_;
    const auto found = indices.find(jump.parameter(0));
    return found == indices.end() ? std::nullopt : std::optional(found->second);
  }

  /// Returns the index at which the ending begins.
  std::size_t fly_until_landing() {
    std::size_t index = 0;
    while (index < items_.size() && !is_used_[index] && !begins_landing(items_[index])) {
      const MissionItem& item = items_[index];
      is_used_[index] = !is_safety_item(item);
      if (is_jump(item)) {
        parts_.dropped_jumps.push_back(item);
        const auto destination = item.parameter(1) == 0 ? std::nullopt : destination_of(item);
        if (destination && !is_used_[*destination]) {
          index = *destination;
          continue;
        }
        last_loop_ = destination;
        if (destination && item.parameter(1) < 0) return index + 1;
      } else if (is_used_[index]) {
        flown_.push_back(index);
        last_loop_.reset();
      }
      ++index;
    }
    return index;
  }

  void cut_after_take_off() {
    const auto take_off = std::find_if(flown_.rbegin(), flown_.rend(),
                                       [this](auto index) { return is_take_off(items_[index]); });
    const auto first = std::find_if(take_off.base(), flown_.end(),
                                    [this](auto index) { return is_free_place(items_[index]); });
    for (auto index = flown_.begin(); index != flown_.end(); ++index) {
      (index < first ? parts_.beginning : parts_.middle).push_back(items_[*index]);
    }
  }

  void keep_repeat() {
    if (parts_.middle.empty() || last_loop_ != flown_[parts_.beginning.size()]) return;
    parts_.repeats = parts_.dropped_jumps.back().parameter(1);
    parts_.dropped_jumps.pop_back();
  }

  void keep_ending(std::size_t stop) {
    std::vector<std::size_t> kept;
    const auto keep = [&](std::size_t index) {
      kept.push_back(index);
      is_used_[index] = true;
    };
    for (std::size_t index = stop; index < items_.size() && !is_used_[index]; ++index) keep(index);
    // A landing sequence that is jumped over is there for emergencies. It may follow only an
    // ending that never goes on to it.
    const bool has_last_word = parts_.repeats.value_or(0) < 0 ||
                               std::any_of(kept.begin(), kept.end(), [this](std::size_t index) {
                                 return begins_landing(items_[index]);
                               });
    bool is_in_sequence = false;
    for (std::size_t index = 0; has_last_word && index < items_.size(); ++index) {
      is_in_sequence =
          !is_used_[index] && (is_in_sequence || items_[index].command == kCommandLandStart);
      if (is_in_sequence) keep(index);
    }
    add_with_relative_jumps(std::move(kept));
  }

  void add_with_relative_jumps(std::vector<std::size_t> kept) {
    std::vector<bool> is_landing_point(items_.size());
    for (const std::size_t index : kept) is_landing_point[index] = !is_jump(items_[index]);
    std::erase_if(kept, [&](std::size_t index) {
      if (!is_jump(items_[index])) return false;
      const auto destination = destination_of(items_[index]);
      if (destination && is_landing_point[*destination]) return false;
      parts_.dropped_jumps.push_back(items_[index]);
      return true;
    });
    std::vector<double> place_of(items_.size());
    for (std::size_t place = 0; place < kept.size(); ++place) place_of[kept[place]] = place;
    for (const std::size_t index : kept) {
      MissionItem& item = parts_.ending.emplace_back(items_[index]);
      if (item.command == kCommandJump) {
        item.parameters[0] = place_of[destination_of(item).value_or(index)] - place_of[index];
      }
    }
  }

  const MissionItems& items_;
  std::vector<bool> is_used_;
  std::map<double, std::size_t> numbered_;
  std::map<double, std::size_t> tagged_;
  std::vector<std::size_t> flown_;
  /// Where a jump back led, if nothing has been flown since.
  std::optional<std::size_t> last_loop_;
  MissionParts parts_;
};

/// Without a landing sequence, nothing marks the approach. It is taken to be the last waypoint,
/// and before that any that descend to it from below all others. The first of them stays a target.
void move_descent_to_ending(MissionParts& parts) {
  if (parts.ending.empty() || !is_touchdown(parts.ending.front()) || parts.repeats) return;
  std::vector<MissionItems::iterator> places;
  for (auto item = parts.middle.begin(); item != parts.middle.end(); ++item) {
    if (is_fly_through(*item) && !is_shaping(*item)) places.push_back(item);
  }
  const auto is_above = [](MissionItems::iterator first, MissionItems::iterator second) {
    return first->frame == second->frame &&
           first->parameter(kAltitudeParameter) > second->parameter(kAltitudeParameter);
  };
  std::size_t free_count = places.size();
  while (free_count > 2 && places.size() - free_count + 1 < kMostApproachPoints) {
    const auto last = places[free_count - 1];
    const auto before = places[free_count - 2];
    const bool is_lowest = std::all_of(places.begin(), places.begin() + free_count - 2,
                                       [&](auto earlier) { return is_above(earlier, before); });
    if (last->transect > 0 || before->transect > 0 || !is_above(before, last) || !is_lowest) break;
    --free_count;
  }
  if (free_count == places.size()) return;
  parts.ending.insert(parts.ending.begin(), places[free_count], parts.middle.end());
  parts.middle.erase(places[free_count], parts.middle.end());
}

/// What follows a last survey was meant for the end of the survey, not for its last line.
void move_survey_end_to_ending(MissionParts& parts) {
  const auto last = std::find_if(parts.middle.rbegin(), parts.middle.rend(), is_free_place);
  if (last == parts.middle.rend() || last->transect == 0) return;
  parts.ending.insert(parts.ending.begin(), last.base(), parts.middle.end());
  parts.middle.erase(last.base(), parts.middle.end());
}

}  // namespace

MissionParts parts_of(const MissionItems& items) {
  MissionParts parts = Walk(items).parts();
  move_descent_to_ending(parts);
  move_survey_end_to_ending(parts);
  return parts;
}

}  // namespace dubins_bounds
