#include "formats/mission/checks/walk.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "formats/common/projection.hpp"
#include "formats/mission/items/held_state.hpp"

namespace dubins_bounds {
namespace {

/// Over all the walks of one mission. The longest mission without jumps takes a fifteenth.
constexpr std::size_t kMostWalkedItems = 1'000'000;
/// Metres. A height that we work out is rounded to millimetres.
constexpr double kHeightTolerance = 0.01;

/// What must stay the same about a step, in the order in which a difference is reported.
enum Aspect : std::size_t { kWhat, kMode, kHeight, kCamera, kSettings, kWay, kAspectCount };

constexpr std::array<std::string_view, kAspectCount> kComplaints = {
    " would be left out, or flown less often",
    " would come on the other side of a change of mode, a jump or an unknown command",
    " would be flown at another height",
    " would be flown with the camera switched or aimed otherwise",
    " would be flown with another speed, or another setting of its payload",
    " would be approached or left by another way"};

/// A waypoint that is reached, a command that is run, or a stretch of a survey line.
struct Step {
  const MissionItem* item = nullptr;
  std::optional<GeoPosition> place{};
  std::array<Fingerprint, kAspectCount> aspects{};
  /// Whether the next waypoint is reached before this command's turn has come.
  bool is_dropped = false;
};

struct Flight {
  std::vector<Step> steps{};
  /// The first waypoint that is flown to.
  Fingerprint first_place = 0;
  /// A shaping waypoint that lies above or below both ends of its leg.
  const MissionItem* stray = nullptr;
};

Fingerprint place_print(std::optional<GeoPosition> place) {
  // To a centimetre, as MAVLink has it.
  const auto print = [](double degrees) { return fingerprint_of(std::round(degrees * 1e7)); };
  return place ? combined(print(place->latitude), print(place->longitude)) : 0;
}

Fingerprint level_print(std::optional<FlightLevel> level) {
  return level ? combined(fingerprint_of(level->metres), static_cast<Fingerprint>(level->frame))
               : 0;
}

/// On a sphere that is a little too large, so that no leg seems shorter than it is.
double metres_between(GeoPosition from, GeoPosition to) {
  constexpr double kMetresPerDegree = 111'700;
  const double east = std::remainder(to.longitude - from.longitude, 360);
  return kMetresPerDegree *
         std::hypot(to.latitude - from.latitude, east * std::cos(to_radians(from.latitude)));
}

double acceptance_of(const MissionItem& item) {
  return item.command == kCommandWaypoint ? item.parameter(kAcceptanceParameter) : 0;
}

/// Takes down what happens as the items are run one after the other.
class FlightRecorder {
 public:
  explicit FlightRecorder(double speed) : speed_(speed) {}

  void run(const MissionItem& item) {
    const bool leaves = is_failsafe_entry(item) || item.command == kCommandReturnToLaunch;
    if (item.begins_ending || is_jump(item) || leaves) owner_ = nullptr;
    const bool is_station_gate = item.command == kCommandGate && item.transect > 0;
    if (is_navigation(item) || is_station_gate) {
      navigate(item);
    } else {
      command(item);
    }
    if (!is_station_gate) state_.apply(item);
  }

  Flight take() { return std::move(flight_); }

 private:
  Step& add_step(const MissionItem& item, Fingerprint what, std::optional<GeoPosition> place) {
    Step& step = flight_.steps.emplace_back(Step{&item, place});
    step.aspects[kWhat] = combined(what, place_print(place));
    step.aspects[kMode] = static_cast<Fingerprint>(state_.mode());
    step.aspects[kSettings] = state_.settings();
    return step;
  }

  [[nodiscard]] std::optional<GeoPosition> place_of_commands(const MissionItem& item) const {
    // What follows a line was meant for its end, whichever that now is.
    const bool is_owned = owner_ != nullptr && (owner_->transect == 0 || item.transect > 0);
    return is_owned ? owner_->place() : std::nullopt;
  }

  void command(const MissionItem& item) {
    queue_.push_back(item);
    // A line's start and stop may change places. Its stretches say whether the camera ran.
    if (item.command == kCommandTriggerDistance && item.transect > 0) return;
    last_command_ = flight_.steps.size();
    Step& step = add_step(item, fingerprint_of(item), place_of_commands(item));
    if (effect_of(item) == Effect::kPhoto) step.aspects[kCamera] = state_.aim();
    const bool depends_on_next = item.command == kCommandGate || is_failsafe_entry(item) ||
                                 item.command == kCommandWaitForDistance;
    if (depends_on_next) awaiting_next_.push_back(flight_.steps.size() - 1);
  }

  void navigate(const MissionItem& item) {
    const bool is_placed = is_fly_through(item) || is_take_off(item) || is_touchdown(item) ||
                           item.command == kCommandGate;
    const auto place = is_placed && item.place() ? item.place() : place_of_commands(item);
    end_commands(item);
    const auto level_before = level_;
    if (const auto level = level_set_by(item)) level_ = level;
    if (item.command == kCommandReturnToLaunch) {  // It flies home at a height of its own.
      level_.reset();
      previous_ = nullptr;
    }
    if (is_shaping(item)) {
      shaping_.emplace_back(&item, level_);
    } else {
      check_shaping(item);
      add_stretch(item);
      add_waypoint(item, place, level_before);
      if (is_placed && item.place()) owner_ = &item;
    }
    if (active_ == nullptr) flight_.first_place = combined(item.command, place_print(item.place()));
    if (is_placed && item.place()) previous_ = &item;
    active_ = &item;
  }

  void add_waypoint(const MissionItem& item, std::optional<GeoPosition> place,
                    std::optional<FlightLevel> level_before) {
    MissionItem bare{.command = item.command, .parameters = item.parameters};
    if (item.command == kCommandWaypoint) bare.parameters[kAcceptanceParameter].reset();
    if (is_fly_through(item) || item.command == kCommandGate) {
      std::fill(bare.parameters.begin() + kLatitudeParameter, bare.parameters.end(), std::nullopt);
    }
    Step& step = add_step(item, fingerprint_of(bare), place);
    if (is_fly_through(item)) step.aspects[kHeight] = level_print(level_);
    if (is_fly_through(item) && item.transect == 0) {
      const Fingerprint aim = state_.is_camera_running() ? state_.aim() : 0;
      step.aspects[kCamera] = combined(state_.trigger(), aim);
    }
    if ((is_touchdown(item) || item.command == kCommandArc) && previous_ != nullptr) {
      step.aspects[kWay] = combined(place_print(previous_->place()), level_print(level_before));
    }
  }

  /// The stretch is the same whichever way its line is flown.
  void add_stretch(const MissionItem& item) {
    if (item.transect == 0 || previous_ == nullptr || previous_->transect != item.transect) return;
    const bool is_lit = state_.trigger() != 0;
    Step& step = add_step(item, place_print(item.place()) + place_print(previous_->place()), {});
    step.place = item.place();
    step.aspects[kCamera] = is_lit ? combined(1, state_.aim()) : 0;
  }

  void end_commands(const MissionItem& next) {
    for (const std::size_t index : std::exchange(awaiting_next_, {})) {
      flight_.steps[index].aspects[kWay] = place_print(next.place());
    }
    const double seconds = seconds_for_commands(queue_);
    const auto from =
        active_ != nullptr && is_fly_through(*active_) ? active_->place() : std::nullopt;
    const auto to = next.command == kCommandWaypoint ? next.place() : std::nullopt;
    if (seconds * speed_ > 0 && from && to && last_command_) {
      const double flown =
          metres_between(*from, *to) + acceptance_of(*active_) - acceptance_of(next);
      flight_.steps[*last_command_].is_dropped = flown < seconds * speed_;
    }
    queue_.clear();
    last_command_.reset();
  }

  void check_shaping(const MissionItem& end) {
    const auto first = std::exchange(leg_start_, level_);
    const auto last = level_set_by(end);
    for (const auto& [item, level] : std::exchange(shaping_, {})) {
      if (!first || !last || !level || first->frame != last->frame || level->frame != last->frame) {
        continue;
      }
      if (level->metres < std::min(first->metres, last->metres) - kHeightTolerance ||
          level->metres > std::max(first->metres, last->metres) + kHeightTolerance) {
        flight_.stray = item;
      }
    }
  }

  double speed_;
  Flight flight_;
  HeldState state_;
  std::optional<FlightLevel> level_;
  std::optional<FlightLevel> leg_start_;
  /// The last navigation item, the last with a position, and the last that commands belong to.
  const MissionItem* active_ = nullptr;
  const MissionItem* previous_ = nullptr;
  const MissionItem* owner_ = nullptr;
  MissionItems queue_;
  std::optional<std::size_t> last_command_;
  std::vector<std::size_t> awaiting_next_;
  std::vector<std::pair<const MissionItem*, std::optional<FlightLevel>>> shaping_;
};

class Walker {
 public:
  Walker(const MissionItems& items, double speed) : items_(items), speed_(speed) {
    for (std::size_t index = 0; index < items.size(); ++index) {
      const MissionItem& item = items[index];
      if (item.id) numbered_.emplace(*item.id, index);
      if (item.command == kCommandJumpTag) tagged_.emplace(item.parameter(0), index);
    }
  }

  /// Where a failsafe enters, and where each item that names another leads.
  [[nodiscard]] std::vector<std::size_t> entries() const {
    std::vector<std::size_t> entries;
    for (std::size_t index = 0; index < items_.size(); ++index) {
      const MissionItem& item = items_[index];
      if (is_failsafe_entry(item)) entries.push_back(index);
      if (item.command == kCommandSetCurrent) {
        entries.push_back(destination_of(item).value_or(items_.size()));
      }
    }
    return entries;
  }

  /// Each loop is flown again once, which shows all that further rounds would.
  Flight flight_from(std::size_t index) {
    FlightRecorder recorder(speed_);
    std::set<std::size_t> taken;
    while (index < items_.size()) {
      if (++walked_ > kMostWalkedItems) {
        throw InputError("the mission has too many jumps and landing sequences to be checked");
      }
      const MissionItem& item = items_[index];
      if (!is_safety_item(item)) recorder.run(item);
      const bool jumps = is_jump(item) && item.parameter(1) != 0;
      const auto destination = jumps ? destination_of(item) : std::nullopt;
      const bool is_first_time = destination && taken.insert(index).second;
      const bool is_for_ever = destination && item.parameter(1) < 0;
      if (is_for_ever && !is_first_time && *destination <= index) break;
      index = destination && (is_first_time || is_for_ever) ? *destination : index + 1;
    }
    return recorder.take();
  }

 private:
  [[nodiscard]] std::optional<std::size_t> destination_of(const MissionItem& item) const {
    const auto& indices = item.command == kCommandJumpToTag ? tagged_ : numbered_;
    const auto found = indices.find(item.parameter(0));
    return found == indices.end() ? std::nullopt : std::optional(found->second);
  }

  const MissionItems& items_;
  double speed_;
  std::map<double, std::size_t> numbered_;
  std::map<double, std::size_t> tagged_;
  std::size_t walked_ = 0;
};

FlightDifference complaint(const Step& step, std::string_view what) {
  return {step.place, "the " + kinds_of({*step.item}) + std::string(what)};
}

/// Of all the step's aspects up to `last`.
Fingerprint print_up_to(const Step& step, std::size_t last) {
  Fingerprint print = 0;
  for (std::size_t aspect = 0; aspect <= last; ++aspect)
    print = combined(print, step.aspects[aspect]);
  return print;
}

std::optional<FlightDifference> difference_of(const Flight& before, const Flight& after) {
  std::map<Fingerprint, int> spare;
  for (std::size_t aspect = 0; aspect < kAspectCount; ++aspect) {
    spare.clear();
    for (const Step& step : after.steps) ++spare[print_up_to(step, aspect)];
    for (const Step& step : before.steps) {
      if (--spare[print_up_to(step, aspect)] < 0) return complaint(step, kComplaints[aspect]);
    }
  }
  std::set<Fingerprint> dropped_before;
  for (const Step& step : before.steps) {
    if (step.is_dropped) dropped_before.insert(step.aspects[kWhat]);
  }
  for (const Step& step : after.steps) {
    if (step.item->command != kCommandWaypoint && spare[print_up_to(step, kWay)] > 0) {
      return complaint(step, " would be run more often");
    }
    if (step.is_dropped && dropped_before.count(step.aspects[kWhat]) == 0) {
      return complaint(step, " would be dropped by ArduPilot, since the next waypoint is too near");
    }
  }
  if (after.stray == nullptr) return std::nullopt;
  return FlightDifference{after.stray->place(), "a turn would leave the heights of its leg"};
}

}  // namespace

std::optional<FlightDifference> flight_difference(const MissionItems& before,
                                                  const MissionItems& after, double speed) {
  Walker old_walker(before, speed);
  Walker new_walker(after, speed);
  if (auto found = difference_of(old_walker.flight_from(0), new_walker.flight_from(0)))
    return found;

  const std::vector<std::size_t> old_entries = old_walker.entries();
  const std::vector<std::size_t> new_entries = new_walker.entries();
  if (old_entries.size() != new_entries.size()) {
    return FlightDifference{{}, "a failsafe would not find the same landing sequences"};
  }
  for (std::size_t entry = 0; entry < old_entries.size(); ++entry) {
    const Flight old_flight = old_walker.flight_from(old_entries[entry]);
    const Flight new_flight = new_walker.flight_from(new_entries[entry]);
    auto found = difference_of(old_flight, new_flight);
    if (!found && old_flight.first_place != 0 && old_flight.first_place != new_flight.first_place) {
      found = FlightDifference{{}, "another waypoint would come first"};
    }
    if (found) {
      found->what = "after a failsafe or a change of the current item, " + found->what;
      return found;
    }
  }
  return std::nullopt;
}

}  // namespace dubins_bounds
