#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "dubins_bounds/problem.hpp"

// MAVLink mission items, which `.plan` and `.waypoints` files both hold. The numbers are those of
// MAV_CMD and MAV_FRAME in MAVLink's common message set.

namespace dubins_bounds {

inline constexpr int kCommandWaypoint = 16;
inline constexpr int kCommandLoiterForever = 17;
inline constexpr int kCommandReturnToLaunch = 20;
inline constexpr int kCommandLand = 21;
inline constexpr int kCommandLoiterToAltitude = 31;
inline constexpr int kCommandArc = 36;
inline constexpr int kCommandVtolLand = 85;
inline constexpr int kCommandWait = 112;
inline constexpr int kCommandWaitForDistance = 114;
inline constexpr int kCommandJump = 177;
inline constexpr int kCommandChangeSpeed = 178;
inline constexpr int kCommandLandStart = 189;
inline constexpr int kCommandTriggerDistance = 206;
inline constexpr int kCommandSetCurrent = 224;
inline constexpr int kCommandJumpTag = 600;
inline constexpr int kCommandJumpToTag = 601;
inline constexpr int kCommandStartPhotos = 2000;
inline constexpr int kCommandStopPhotos = 2001;
inline constexpr int kCommandStopVideo = 2501;
inline constexpr int kCommandTransition = 3000;
inline constexpr int kCommandGate = 4501;
inline constexpr int kCommandFenceVertexIn = 5001;
inline constexpr int kCommandFenceVertexOut = 5002;
inline constexpr int kCommandFenceCircleIn = 5003;
inline constexpr int kCommandFenceCircleOut = 5004;
/// Ours, for a QGroundControl pattern that stores no items.
inline constexpr int kCommandPattern = -1;

inline constexpr int kFrameSeaLevel = 0;
inline constexpr int kFrameNoPosition = 2;
inline constexpr int kFrameHome = 3;
inline constexpr int kFrameTerrain = 10;

/// Places among an item's parameters.
inline constexpr std::size_t kAcceptanceParameter = 1;
inline constexpr std::size_t kYawParameter = 3;
inline constexpr std::size_t kLatitudeParameter = 4;
inline constexpr std::size_t kLongitudeParameter = 5;
inline constexpr std::size_t kAltitudeParameter = 6;

/// The yaw, which a fixed wing ignores, of a waypoint that only shapes a turn.
inline constexpr double kShapingMark = 0.125;

/// MAVLink numbers a mission's items with 16 bits.
inline constexpr std::size_t kMostMissionItems = 65535;

inline void check_item_count(std::size_t count) {
  if (count > kMostMissionItems) throw InputError("a mission has at most 65,535 items");
}

/// The `destination` of an item that names a number which its mission does not have.
inline constexpr int kNowhere = -1;

struct MissionItem {
  int command = kCommandWaypoint;
  int frame = kFrameHome;
  /// None is the files' NaN or null: "unchanged".
  std::array<std::optional<double>, 7> parameters{0.0, 0.0, 0.0};
  bool continues = true;
  std::string name{};
  /// A plan's other members for this item, as JSON without the braces. All of a pattern's.
  std::string members{};
  /// The number by which a jump in the file names it.
  std::optional<int> id{};
  /// The survey line that it belongs to, counted from 1. Otherwise 0.
  int transect = 0;
  /// A QGroundControl complex item, which is written back whole from `members`.
  bool is_pattern = false;
  /// Above 0 if another item names this one. Unlike its number, a label survives a new order.
  int label = 0;
  /// The label of the item that this one names by number, as a jump does. Otherwise 0.
  int destination = 0;
  /// In a whole mission: the commands from here on do not belong to the waypoint before them.
  bool begins_ending = false;

  /// None for 0, 0 too, which means "wherever the vehicle is".
  [[nodiscard]] std::optional<GeoPosition> place() const;
  void set_place(GeoPosition place);
  [[nodiscard]] double parameter(std::size_t index) const { return parameters[index].value_or(0); }
  friend bool operator==(const MissionItem&, const MissionItem&) = default;
};

using MissionItems = std::vector<MissionItem>;

/// A command without a position, such as a camera's.
MissionItem plain_command(int command, std::array<std::optional<double>, 7> parameters = {});

/// What an item does, and so what a new order may do with it.
enum class Effect {
  kHere,     ///< It is over when the next waypoint is reached.
  kPhoto,    ///< Likewise, but it depends on how the camera is aimed.
  kAim,      ///< It points or sets up the camera, until another of its kind does.
  kCamera,   ///< It starts or stops a camera that keeps running.
  kSetting,  ///< It holds until another of its kind, as a speed or a servo's position does.
  kMode,     ///< It changes how the vehicle moves, or we do not know what it does.
  kLeg,      ///< It is tied to the way from one waypoint to the next, as a jump or a gate is.
  kTakeOff,
  kTouchdown,
  kLandingStart,
  kSafety,
};

Effect effect_of(const MissionItem& item);

bool is_take_off(const MissionItem& item);
bool is_touchdown(const MissionItem& item);
/// A touchdown, a return to launch, or the mark at which a landing sequence starts.
bool begins_landing(const MissionItem& item);
/// Where a failsafe may enter the mission.
bool is_failsafe_entry(const MissionItem& item);
/// Whether the autopilot waits for it to be done, as for a waypoint, before it goes on.
bool is_navigation(const MissionItem& item);
/// Whether the vehicle flies through the item's position, as it does for a waypoint or a loiter.
bool is_fly_through(const MissionItem& item);
bool is_shaping(const MissionItem& item);
bool is_jump(const MissionItem& item);
/// A part of a fence, or a rally point. These are never flown.
bool is_safety_item(const MissionItem& item);
/// Whether the vehicle may come to it by a jump or a failsafe, as well as from the item before.
bool is_entry(const MissionItem& item);
/// Whether the waypoint after this command must stay the same, with none added on the way.
bool fixes_next_leg(const MissionItem& command);
/// The parameter that holds another item's number, if there is one.
std::optional<std::size_t> numbering_parameter(const MissionItem& item);

struct FlightLevel {
  double metres = 0;
  AltitudeFrame frame = AltitudeFrame::kHome;

  /// ArduPilot reads 0 above the home or the terrain as "stay at the present height".
  [[nodiscard]] bool keeps_height() const {
    return metres == 0 && frame != AltitudeFrame::kSeaLevel;
  }
};

/// The height to which the item takes the vehicle. None for a command, a landing, or an item that
/// keeps the present height.
std::optional<FlightLevel> level_set_by(const MissionItem& item);

/// ArduPilot runs a waypoint's commands one at a time, and drops the rest when it reaches the next
/// waypoint. This is how long it needs until it starts the last of those that end `items`.
double seconds_for_commands(std::span<const MissionItem> items);

/// Throws `InputError` for a frame that is not latitude and longitude.
AltitudeFrame altitude_frame_of(int frame);
int mavlink_frame(AltitudeFrame frame);
/// Throws `InputError` if the vehicle would fly to a position that is not on the globe.
void validate(const MissionItem& item);

/// "take-off, speed change ×2".
std::string kinds_of(const MissionItems& items);

}  // namespace dubins_bounds
