#include "formats/mission/reading/barriers.hpp"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "formats/common/places.hpp"
#include "formats/mission/items/heights.hpp"
#include "formats/mission/items/held_state.hpp"
#include "formats/mission/items/imported_mission.hpp"
#include "formats/mission/items/landing_pattern.hpp"

namespace dubins_bounds {
namespace {

/// Whether the ending depends on where it is flown from, as a glide to the touchdown does.
bool ending_needs_last(const ImportedMission& mission) {
  if (mission.repeats.value_or(0) < 0) return false;
  const MissionItems ending = with_landings_expanded(mission.ending);
  bool is_marked = false;
  for (std::size_t index = mission.ending_repeats ? 1 : 0; index < ending.size(); ++index) {
    const MissionItem& item = ending[index];
    if (is_touchdown(item) || effect_of(item) == Effect::kLeg) return true;
    if (item.command == kCommandReturnToLaunch) return false;
    if (is_fly_through(item)) {
      return !is_marked || !level_set_by(item) || item.command == kCommandArc;
    }
    is_marked |= is_failsafe_entry(item);
  }
  return false;
}

/// Whether each photo is aimed at its own waypoint, and nothing else depends on the aim.
bool aims_are_private(const ImportedMission& mission, const std::vector<TargetItems>& targets) {
  const auto runs_camera = [](const MissionItem& item) {
    HeldState state;
    state.apply(item);
    return state.is_camera_running();
  };
  const auto uses_aim = [&](const MissionItem& item) {
    return runs_camera(item) || effect_of(item) == Effect::kPhoto;
  };
  if (std::any_of(mission.beginning.begin(), mission.beginning.end(), uses_aim) ||
      std::any_of(mission.ending.begin(), mission.ending.end(), uses_aim)) {
    return false;
  }
  std::set<int> all_aims;
  std::vector<std::size_t> aims_of_photos;
  for (const TargetItems& target : targets) {
    if (target.transect && target.transect->trigger) return false;
    std::set<int> aims;
    bool is_used = true;
    for (const MissionItem& item : target.in_order()) {
      if (runs_camera(item) || effect_of(item) == Effect::kLeg || is_entry(item)) return false;
      if (effect_of(item) == Effect::kAim) {
        if (aims.insert(item.command).second) is_used = false;
      } else if (effect_of(item) == Effect::kPhoto) {
        aims_of_photos.push_back(aims.size());
        is_used = true;
      }
    }
    if (!is_used) return false;
    all_aims.insert(aims.begin(), aims.end());
  }
  return std::all_of(aims_of_photos.begin(), aims_of_photos.end(),
                     [&](std::size_t count) { return count == all_aims.size(); });
}

class Barriers {
 public:
  explicit Barriers(const Problem& problem)
      : mission_(imported_mission(problem)),
        own_(own_targets(problem)),
        is_barrier_(own_.size()),
        needs_last_(ending_needs_last(mission_)),
        is_loop_(mission_.repeats ||
                 (problem.is_closed() &&
                  std::none_of(mission_.ending.begin(), mission_.ending.end(), begins_landing))) {
    if (own_.empty()) return;
    for (const int target : own_) items_.push_back(target_items(problem.targets[target]));
    aims_count_ = !aims_are_private(mission_, items_);
    follow_beginning();
    for (std::size_t place = 0; place < own_.size(); ++place) follow_target(place);
    keep_heights(problem);
    if (needs_last_) is_barrier_.back() = true;
  }

  /// None if the tour's ends see to it all.
  [[nodiscard]] std::vector<Precedence> rules(const Problem& problem) const {
    std::vector<Precedence> rules;
    std::optional<int> barrier;
    std::vector<int> group;
    for (std::size_t place = 0; place < own_.size(); ++place) {
      const int target = own_[place];
      if (barrier && (!is_barrier_[place] || group.empty())) rules.push_back({*barrier, target});
      if (is_barrier_[place]) {
        for (const int earlier : std::exchange(group, {})) rules.push_back({earlier, target});
        barrier = target;
      } else {
        group.push_back(target);
      }
    }
    const bool is_implied = std::all_of(rules.begin(), rules.end(), [&](Precedence rule) {
      return rule.before == problem.start || (!problem.is_closed() && rule.after == problem.end);
    });
    return is_implied ? std::vector<Precedence>() : rules;
  }

  /// What barriers ask of the targets themselves.
  void mark_targets(Problem& problem) {
    if (std::find(is_barrier_.begin(), is_barrier_.end(), true) == is_barrier_.end() &&
        directed_.empty()) {
      return;
    }
    Target& last = problem.targets[own_.back()];
    if (needs_last_) {
      last.reach = stated_reach(last.reach);
      directed_.push_back(own_.back());
    }
    for (const int index : directed_) {
      problem.targets[index].one_way = problem.targets[index].is_line();
    }
    items_.back().is_last = true;
    last.mission = mission_text(items_.back());
  }

  [[nodiscard]] const MissionItems& causes() const { return causes_; }
  [[nodiscard]] bool has_height_barrier() const { return has_height_barrier_; }

 private:
  [[nodiscard]] auto in_force() const {
    return std::tuple(state_.mode(), state_.settings(), state_.trigger(),
                      aims_count_ ? state_.aim() : 0);
  }

  void follow(const MissionItem& item) {
    if (is_entry(item)) state_.forget();
    state_.apply(item);
  }

  void follow_beginning() {
    for (const MissionItem& item : mission_.beginning) follow(item);
    is_barrier_[0] = fixes_first_leg(mission_);
    if (mission_.repeats) state_.forget();
  }

  void follow_target(std::size_t place) {
    const TargetItems& target = items_[place];
    const MissionItems items = target.in_order();
    const auto before = in_force();
    // A line leaves its camera off.
    if (target.transect && target.transect->trigger) follow(plain_command(kCommandTriggerDistance));
    MissionItems lasting;
    bool is_entered = false;
    for (const MissionItem& item : items) {
      follow(item);
      is_entered |= is_entry(item);
      const Effect effect = effect_of(item);
      if (effect != Effect::kHere && effect != Effect::kPhoto) lasting.push_back(item);
    }
    if (target.transect && (is_entered || !lasting.empty())) directed_.push_back(own_[place]);
    if (is_entered || in_force() != before) {
      is_barrier_[place] = true;
      causes_.insert(causes_.end(), lasting.begin(), lasting.end());
    }
    if (target.descends) is_barrier_[place] = true;
    if ((place > 0 || is_loop_) && target.own && target.own->command == kCommandArc) {
      is_barrier_[(place + own_.size() - 1) % own_.size()] = true;
    }
    if ((place + 1 < own_.size() || is_loop_) &&
        std::any_of(target.commands.begin(), target.commands.end(), fixes_next_leg)) {
      is_barrier_[(place + 1) % own_.size()] = true;
    }
  }

  /// Targets that keep a height which is not known stay between the same targets that set one.
  void keep_heights(Problem problem) {
    settle_heights(problem, Autopilot::kArduPilot);
    const auto keeps_height = [&](std::size_t place) {
      const auto level = level_of(problem.targets[own_[place]]);
      return level ? level->keeps_height() : items_[place].own.has_value();
    };
    const std::size_t count = own_.size();
    for (std::size_t place = 0; place + (is_loop_ ? 0 : 1) < count; ++place) {
      const std::size_t next = (place + 1) % count;
      if (keeps_height(place) == keeps_height(next)) continue;
      is_barrier_[keeps_height(place) ? next : place] = true;
      has_height_barrier_ = true;
    }
  }

  ImportedMission mission_;
  /// These three are in the mission's own order.
  std::vector<int> own_;
  std::vector<TargetItems> items_;
  std::vector<bool> is_barrier_;
  bool needs_last_;
  /// Whether the last target leads to the first.
  bool is_loop_;
  bool aims_count_ = true;
  bool has_height_barrier_ = false;
  HeldState state_;
  /// Lines whose commands would be given elsewhere, were they flown backwards.
  std::vector<int> directed_;
  MissionItems causes_;
};

void add_missing(const std::vector<Precedence>& rules, Problem& problem) {
  std::set<std::pair<int, int>> known;
  for (const Precedence rule : problem.precedences) known.emplace(rule.before, rule.after);
  for (const Precedence rule : rules) {
    if (known.emplace(rule.before, rule.after).second) problem.precedences.push_back(rule);
  }
}

}  // namespace

void add_barriers(Input& input) {
  Problem& problem = input.problem;
  Barriers barriers(problem);
  const std::vector<Precedence> rules = barriers.rules(problem);
  add_missing(rules, problem);
  barriers.mark_targets(problem);
  if (!barriers.causes().empty()) {
    add_notice(input, NoticeCode::kMissionOrder,
               "These are barriers, which no target crosses in a new order, since what follows "
               "depends on them: " +
                   kinds_of(barriers.causes()) + ".");
  } else if (!rules.empty() && !barriers.has_height_barrier()) {
    add_notice(input, NoticeCode::kMissionOrder,
               "A target that a jump leads to or from, or that leads to the landing, is a "
               "barrier: no other crosses it in a new order.");
  }
  if (barriers.has_height_barrier()) {
    add_notice(input, NoticeCode::kMissionOrder,
               "Targets with an altitude of 0 keep whatever height the vehicle has there, so they "
               "stay between the same targets that set one.");
  }
}

void add_barriers_to_saved(Input& input) {
  const Problem& problem = input.problem;
  if (problem.mission.empty()) return;
  try {
    const auto is_marked = [](const Target& target) { return target_items(target).is_last; };
    if (std::none_of(problem.targets.begin(), problem.targets.end(), is_marked))
      add_barriers(input);
  } catch (const InputError&) {
    return;
  }
}

void add_barrier_rules(Problem& problem) {
  if (!problem.mission.empty()) add_missing(Barriers(problem).rules(problem), problem);
}

}  // namespace dubins_bounds
