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
  /// Here a jump's first parameter counts items from the jump itself.
  MissionItems ending{};
  /// How often a jump at the tour's end flies it again; -1 is for ever.
  std::optional<double> repeats{};
  /// The kinds of the items that could not be kept.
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
};

std::string mission_text(const ImportedMission& mission);
/// Empty for a plain waypoint.
std::string mission_text(const TargetItems& items);

/// These throw `InputError` for text that has been damaged.
ImportedMission imported_mission(const Problem& problem);
TargetItems target_items(const Target& target);

/// In m/s: the last speed change before the first target, or else the plan's cruise speed.
std::optional<double> mission_speed(const Problem& problem);

/// An object's members as JSON without the braces, except those in the list of words `except`.
std::string members_of(const JsonValue& object, std::string_view except = "");
JsonDocument object_of(const std::string& members);

}  // namespace dubins_bounds
