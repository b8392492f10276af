#include "formats/mission/items/mavlink.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "formats/common/projection.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

enum class Effect {
  kHere,     ///< It is over, or begun for good, wherever it stands in the order.
  kLasting,  ///< It holds until another command ends it, or depends on the way there.
  kTakeOff,
  kTouchdown,
  kLandingStart,
  kSafety,
};

struct CommandKind {
  int command;
  std::string_view name;
  Effect effect = Effect::kHere;
};

constexpr auto kCommandKinds = std::to_array<CommandKind>({
    {kCommandPattern, "pattern", Effect::kLasting},
    {kCommandWaypoint, "waypoint"},
    {kCommandLoiterForever, "endless loiter", Effect::kLasting},
    {18, "loiter"},
    {19, "loiter"},
    {kCommandReturnToLaunch, "return to launch", Effect::kLandingStart},
    {kCommandLand, "landing", Effect::kTouchdown},
    {22, "take-off", Effect::kTakeOff},
    {23, "landing", Effect::kTouchdown},
    {24, "take-off", Effect::kTakeOff},
    {30, "change of altitude", Effect::kLasting},
    {kCommandLoiterToAltitude, "loiter"},
    {36, "arc", Effect::kLasting},
    {80, "region of interest", Effect::kLasting},
    {82, "spline waypoint"},
    {84, "take-off", Effect::kTakeOff},
    {kCommandVtolLand, "landing", Effect::kTouchdown},
    {93, "delay"},
    {112, "delay"},
    {114, "distance condition", Effect::kLasting},
    {115, "yaw", Effect::kLasting},
    {kCommandJump, "jump"},
    {kCommandChangeSpeed, "speed change", Effect::kLasting},
    {179, "change of home", Effect::kLasting},
    {181, "relay", Effect::kLasting},
    {182, "relay"},
    {183, "servo", Effect::kLasting},
    {184, "servo"},
    {187, "actuator", Effect::kLasting},
    {188, "return path", Effect::kLandingStart},
    {kCommandLandStart, "landing sequence", Effect::kLandingStart},
    {195, "region of interest", Effect::kLasting},
    {196, "region of interest", Effect::kLasting},
    {197, "region of interest", Effect::kLasting},
    {201, "region of interest", Effect::kLasting},
    {203, "photo"},
    {205, "gimbal", Effect::kLasting},
    {kCommandTriggerDistance, "camera trigger", Effect::kLasting},
    {207, "fence switch", Effect::kLasting},
    {214, "camera trigger", Effect::kLasting},
    {216, "sprayer", Effect::kLasting},
    {530, "camera mode", Effect::kLasting},
    {531, "zoom", Effect::kLasting},
    {kCommandJumpTag, "jump tag"},
    {kCommandJumpToTag, "jump"},
    {1000, "gimbal", Effect::kLasting},
    {2000, "photo"},
    {kCommandStopPhotos, "end of photos", Effect::kLasting},
    {2500, "video", Effect::kLasting},
    {kCommandStopVideo, "end of video", Effect::kLasting},
    {3000, "VTOL transition", Effect::kLasting},
    {kCommandGate, "gate", Effect::kLasting},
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

/// MAVLink numbers the commands that move the vehicle from 16 to 94, so one that is newer than
/// this list is still a place to fly through.
bool navigates_to_position(const MissionItem& item) {
  constexpr int kLastNavigation = 94;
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

bool is_take_off(const MissionItem& item) {
  return kind_of(item).effect == Effect::kTakeOff;
}

bool is_touchdown(const MissionItem& item) {
  return kind_of(item).effect == Effect::kTouchdown;
}

bool begins_landing(const MissionItem& item) {
  return is_touchdown(item) || kind_of(item).effect == Effect::kLandingStart;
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

bool depends_on_order(const MissionItem& item) {
  constexpr int kCommandStartPhotos = 2000;
  const bool photographs_until_stopped =
      item.command == kCommandStartPhotos && item.parameter(1) > 0 && item.parameter(2) == 0;
  return kind_of(item).effect == Effect::kLasting || photographs_until_stopped;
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

std::string order_warning(const MissionItems& items) {
  return "These move with their waypoint, and in a new order act on other legs: " +
         kinds_of(items) + ".";
}

}  // namespace dubins_bounds
