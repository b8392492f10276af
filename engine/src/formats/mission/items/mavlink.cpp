#include "formats/mission/items/mavlink.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "formats/common/projection.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

struct CommandKind {
  int command;
  std::string_view name;
  Effect effect = Effect::kMode;
};

/// A command that is not listed counts as a change of mode, so that nothing is moved across it.
constexpr auto kCommandKinds = std::to_array<CommandKind>({
    {kCommandPattern, "pattern", Effect::kLeg},
    {kCommandWaypoint, "waypoint", Effect::kHere},
    {kCommandLoiterForever, "endless loiter", Effect::kMode},
    {18, "loiter by turns", Effect::kHere},
    {19, "loiter", Effect::kHere},
    {kCommandReturnToLaunch, "return to launch", Effect::kLandingStart},
    {kCommandLand, "landing", Effect::kTouchdown},
    {22, "take-off", Effect::kTakeOff},
    {23, "landing", Effect::kTouchdown},
    {24, "take-off", Effect::kTakeOff},
    {30, "change of altitude", Effect::kLeg},
    {kCommandLoiterToAltitude, "loiter", Effect::kHere},
    {kCommandArc, "arc", Effect::kMode},
    {80, "region of interest", Effect::kSetting},
    {82, "spline waypoint", Effect::kHere},
    {84, "take-off", Effect::kTakeOff},
    {kCommandVtolLand, "landing", Effect::kTouchdown},
    {93, "delay", Effect::kHere},
    {kCommandWait, "delay", Effect::kHere},
    {113, "change of altitude", Effect::kLeg},
    {kCommandWaitForDistance, "distance condition", Effect::kLeg},
    {115, "yaw", Effect::kAim},
    {kCommandJump, "jump", Effect::kLeg},
    {kCommandChangeSpeed, "speed change", Effect::kSetting},
    {179, "change of home", Effect::kMode},
    {181, "relay", Effect::kSetting},
    {182, "relay", Effect::kHere},
    {183, "servo", Effect::kSetting},
    {184, "servo", Effect::kHere},
    {186, "change of altitude", Effect::kLeg},
    {187, "actuator", Effect::kMode},
    {188, "return path", Effect::kLandingStart},
    {kCommandLandStart, "landing sequence", Effect::kLandingStart},
    {194, "reverse", Effect::kMode},
    {195, "region of interest", Effect::kSetting},
    {196, "region of interest", Effect::kSetting},
    {197, "region of interest", Effect::kSetting},
    {201, "region of interest", Effect::kSetting},
    {202, "camera setting", Effect::kAim},
    {203, "photo", Effect::kPhoto},
    {205, "gimbal", Effect::kAim},
    {kCommandTriggerDistance, "camera trigger", Effect::kCamera},
    {207, "fence switch", Effect::kMode},
    {208, "parachute", Effect::kMode},
    {210, "inverted flight", Effect::kMode},
    {211, "gripper", Effect::kMode},
    {214, "camera trigger", Effect::kCamera},
    {216, "sprayer", Effect::kSetting},
    {223, "engine", Effect::kMode},
    {kCommandSetCurrent, "change of the current item", Effect::kLeg},
    {530, "camera mode", Effect::kAim},
    {531, "zoom", Effect::kAim},
    {532, "focus", Effect::kAim},
    {kCommandJumpTag, "jump tag", Effect::kLeg},
    {kCommandJumpToTag, "jump", Effect::kLeg},
    {1000, "gimbal", Effect::kAim},
    {kCommandStartPhotos, "photo", Effect::kPhoto},
    {kCommandStopPhotos, "end of photos", Effect::kCamera},
    {2500, "video", Effect::kCamera},
    {kCommandStopVideo, "end of video", Effect::kCamera},
    {kCommandTransition, "VTOL transition", Effect::kMode},
    {kCommandGate, "gate", Effect::kLeg},
    {5000, "fence point", Effect::kSafety},
    {kCommandFenceVertexIn, "fence point", Effect::kSafety},
    {kCommandFenceVertexOut, "fence point", Effect::kSafety},
    {kCommandFenceCircleIn, "fence circle", Effect::kSafety},
    {kCommandFenceCircleOut, "fence circle", Effect::kSafety},
    {5100, "rally point", Effect::kSafety},
});

CommandKind kind_of(const MissionItem& item) {
  for (const CommandKind& kind : kCommandKinds) {
    if (kind.command == item.command) return kind;
  }
  return {item.command, ""};
}

constexpr int kLastNavigation = 94;

/// MAVLink numbers the commands that move the vehicle from 16 to 94, so one that is newer than
/// this list is still a place to fly through.
bool navigates_to_position(const MissionItem& item) {
  constexpr int kFirstUserWaypoint = 31000;
  constexpr int kLastUserWaypoint = 31004;
  // Follow, change altitude, region of interest, altitude wait, guided, delay.
  constexpr std::array kWithoutPosition = {kCommandReturnToLaunch, 25, 30, 80, 83, 92, 93};
  const int command = item.command;
  return ((command >= kCommandWaypoint && command <= kLastNavigation) ||
          (command >= kFirstUserWaypoint && command <= kLastUserWaypoint)) &&
         std::count(kWithoutPosition.begin(), kWithoutPosition.end(), command) == 0 && item.place();
}

}  // namespace

std::optional<GeoPosition> MissionItem::place() const {
  const GeoPosition position{parameter(kLatitudeParameter), parameter(kLongitudeParameter)};
  const bool is_given = parameters[kLatitudeParameter] && parameters[kLongitudeParameter];
  return is_given && position != GeoPosition{} ? std::optional(position) : std::nullopt;
}

void MissionItem::set_place(GeoPosition place) {
  parameters[kLatitudeParameter] = place.latitude;
  parameters[kLongitudeParameter] = place.longitude;
}

MissionItem plain_command(int command, std::array<std::optional<double>, 7> parameters) {
  for (std::optional<double>& parameter : parameters) parameter = parameter.value_or(0);
  return {command, kFrameNoPosition, parameters};
}

Effect effect_of(const MissionItem& item) {
  const bool photographs_until_stopped =
      item.command == kCommandStartPhotos && item.parameter(1) > 0 && item.parameter(2) == 0;
  if (photographs_until_stopped) return Effect::kCamera;
  const Effect effect = kind_of(item).effect;
  // An item that waits for the operator ends a stage of the mission.
  return !item.continues && effect < Effect::kMode ? Effect::kMode : effect;
}

bool is_take_off(const MissionItem& item) {
  return kind_of(item).effect == Effect::kTakeOff;
}

bool is_touchdown(const MissionItem& item) {
  return kind_of(item).effect == Effect::kTouchdown;
}

bool begins_landing(const MissionItem& item) {
  return is_touchdown(item) || kind_of(item).effect == Effect::kLandingStart;
}

bool is_failsafe_entry(const MissionItem& item) {
  return kind_of(item).effect == Effect::kLandingStart && item.command != kCommandReturnToLaunch;
}

bool is_navigation(const MissionItem& item) {
  return (item.command >= kCommandWaypoint && item.command <= kLastNavigation) ||
         navigates_to_position(item);
}

bool is_fly_through(const MissionItem& item) {
  return navigates_to_position(item) && !is_take_off(item) && !is_touchdown(item);
}

bool is_shaping(const MissionItem& item) {
  return item.command == kCommandWaypoint && item.parameters[kYawParameter] == kShapingMark;
}

bool is_jump(const MissionItem& item) {
  return item.command == kCommandJump || item.command == kCommandJumpToTag;
}

bool is_safety_item(const MissionItem& item) {
  return kind_of(item).effect == Effect::kSafety;
}

bool is_entry(const MissionItem& item) {
  return item.label > 0 || item.command == kCommandJumpTag || is_failsafe_entry(item);
}

bool fixes_next_leg(const MissionItem& command) {
  return effect_of(command) == Effect::kLeg || is_entry(command);
}

std::optional<std::size_t> numbering_parameter(const MissionItem& item) {
  constexpr double kLookAtItem = 2;  // MAV_ROI_WPINDEX
  if (item.command == kCommandJump || item.command == kCommandSetCurrent) return 0;
  if ((item.command == 80 || item.command == 201) && item.parameter(0) == kLookAtItem) return 1;
  return std::nullopt;
}

std::optional<FlightLevel> level_set_by(const MissionItem& item) {
  // A waypoint, a loiter and "continue and change altitude" need no position to have a height.
  constexpr std::array kInPlace = {kCommandWaypoint, 17, 18, 19, 30, kCommandLoiterToAltitude};
  constexpr std::array kGlobalFrames = {kFrameSeaLevel, kFrameHome, 5, 6, kFrameTerrain, 11};
  const bool has_height = is_fly_through(item) || is_take_off(item) ||
                          std::count(kInPlace.begin(), kInPlace.end(), item.command) > 0;
  if (!has_height || !item.parameters[kAltitudeParameter] ||
      std::count(kGlobalFrames.begin(), kGlobalFrames.end(), item.frame) == 0) {
    return std::nullopt;
  }
  const FlightLevel level{item.parameter(kAltitudeParameter), altitude_frame_of(item.frame)};
  return level.keeps_height() ? std::nullopt : std::optional(level);
}

double seconds_for_commands(std::span<const MissionItem> items) {
  // It starts a command in one tick of its 10 Hz, and sees in the next that it is done.
  constexpr double kSecondsEach = 0.2;
  double seconds = 0;
  bool has_last = false;
  for (auto item = items.rbegin(); item != items.rend() && !is_navigation(*item); ++item) {
    if (is_jump(*item) || is_safety_item(*item)) continue;
    const double wait = item->command == kCommandWait ? std::max(item->parameter(0), 0.0) : 0;
    seconds += has_last ? kSecondsEach + wait : 0;
    has_last = true;
  }
  return seconds;
}

/// Each global frame has a twin for coordinates sent as integers.
AltitudeFrame altitude_frame_of(int frame) {
  switch (frame) {
    case kFrameSeaLevel:
    case 5:
      return AltitudeFrame::kSeaLevel;
    case kFrameHome:
    case 6:
      return AltitudeFrame::kHome;
    case kFrameTerrain:
    case 11:
      return AltitudeFrame::kTerrain;
    default:
      throw InputError("frame " + std::to_string(frame) + " is not latitude and longitude");
  }
}

int mavlink_frame(AltitudeFrame frame) {
  return frame == AltitudeFrame::kSeaLevel  ? kFrameSeaLevel
         : frame == AltitudeFrame::kTerrain ? kFrameTerrain
                                            : kFrameHome;
}

void validate(const MissionItem& item) {
  const auto place = item.place();
  if (place && (navigates_to_position(item) || item.command == kCommandGate)) {
    if (item.command != kCommandGate || item.frame != kFrameNoPosition)
      altitude_frame_of(item.frame);
    validate(*place);
  }
}

std::string kinds_of(const MissionItems& items) {
  constexpr std::size_t kMostKinds = 20;
  std::vector<std::pair<std::string, int>> counts;
  for (const MissionItem& item : items) {
    std::string name(kind_of(item).name);
    if (name.empty()) name = "command " + std::to_string(item.command);
    if (counts.size() >= kMostKinds) name = "others";
    const auto known = std::find_if(counts.begin(), counts.end(),
                                    [&name](const auto& entry) { return entry.first == name; });
    ++(known == counts.end() ? counts.emplace_back(name, 0) : *known).second;
  }
  std::vector<std::string> kinds;
  kinds.reserve(counts.size());
  for (const auto& [name, count] : counts) {
    kinds.push_back(name + (count > 1 ? " ×" + std::to_string(count) : ""));
  }
  return joined(kinds, ", ");
}

}  // namespace dubins_bounds
