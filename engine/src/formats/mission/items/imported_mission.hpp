#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/mission/items/mavlink.hpp"
#include "formats/text/json_value.hpp"

// What `Problem::mission` and `Target::mission` hold. Both are JSON, which saved files and links
// carry: whatever a release has written must stay readable.

namespace dubins_bounds {

/// All of a mission that belongs to no target.
struct ImportedMission {
  bool is_plan = false;
  /// A plan's own members, as JSON without the braces: the fence and the rally points, and of its
  /// "mission" the firmware, the vehicle and the speeds.
  std::string plan_members{};
  std::string settings{};
  std::optional<MissionItem> home{};
  /// What is flown before the first target, and after the last.
  MissionItems beginning{};
  MissionItems ending{};
  /// How often a jump at the tour's end flies it again; -1 is for ever.
  std::optional<double> repeats{};
  /// Whether the ending begins with that jump. Otherwise it is made anew, and leads to the tour's
  /// first waypoint.
  bool ending_repeats = false;
  /// How many of the targets' items change the vehicle's mode, so that a deleted one is missed.
  int mode_changes = 0;
  /// The kinds of the items that the release which read the mission did not keep.
  std::string left_out{};
};

/// A waypoint of a survey line.
struct Station {
  double along = 0;  ///< From 0 at the target's position to 1 at its other end.
  double rise = 0;   ///< Metres above the target's altitude.
  MissionItem item{};
  MissionItems commands{};  ///< Such as a photo while hovering. No camera trigger.
};

/// A survey line. Its camera trigger is kept apart from its waypoints, since start and stop change
/// places when the line is flown backwards.
struct Transect {
  std::vector<Station> stations{};
  std::optional<MissionItem> trigger{};
  /// The stations between which the camera runs.
  std::size_t first_photo = 0;
  std::size_t last_photo = 0;
  bool photographs_turns = false;
};

/// A target that only marks where the tour meets the mission's beginning or ending.
enum class StandIn { kNone, kHome, kTakeOff, kApproach, kTouchdown };

/// All of a mission that moves with one target.
struct TargetItems {
  /// Without its position. None for a plain waypoint.
  std::optional<MissionItem> own{};
  MissionItems commands{};
  std::optional<Transect> transect{};
  StandIn stand_in = StandIn::kNone;
  GeoPosition stands_at{};
  /// It is part of a descent to the landing.
  bool descends = false;
  /// The mission's last target: plain ones after it were added later. Only a mission that has
  /// barriers marks it.
  bool is_last = false;

  /// The waypoints and commands in the order of flight, without a line's camera trigger.
  [[nodiscard]] MissionItems in_order() const;
};

/// Whether the first target must follow the beginning at once, since a jump or a gate is there.
bool fixes_first_leg(const ImportedMission& mission);

/// Its items that change the mode or are tied to a leg, such as a transition or a jump.
int count_mode_changes(const TargetItems& items);

std::string mission_text(const ImportedMission& mission);
/// Empty for a plain waypoint.
std::string mission_text(const TargetItems& items);

/// These throw `InputError` for text that has been damaged.
ImportedMission imported_mission(const Problem& problem);
TargetItems target_items(const Target& target);

/// The targets that came with the mission, in its order. No stand-in is among them.
std::vector<int> own_targets(const Problem& problem);

/// "target 3 (Pier)", or "target 3 (Pier) and 4 more".
std::string first_and_more(const Problem& problem, const std::vector<int>& targets);

/// A whole number among a plan's settings, such as "firmwareType". 0 if it has none.
int plan_setting(const ImportedMission& mission, std::string_view key);

/// In m/s: the speeds that the items command, apart from those for a landing.
std::vector<double> commanded_speeds(const MissionItems& items);

/// In m/s: the last speed change before the first target, or else the plan's cruise speed.
std::optional<double> mission_speed(const Problem& problem);

/// An object's members as JSON without the braces, except those in the list of words `except`.
std::string members_of(const JsonValue& object, std::string_view except = "");
JsonDocument object_of(const std::string& members);

}  // namespace dubins_bounds
