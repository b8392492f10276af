#include "formats/mission/items/landing_pattern.hpp"

#include "formats/mission/items/imported_mission.hpp"

namespace dubins_bounds {
namespace {

bool pattern_flag(const JsonValue& pattern, std::string_view key, bool otherwise = false) {
  const auto flag = pattern.find(key);
  return flag ? flag->boolean() : otherwise;
}

MissionItem item_at(const JsonValue& coordinate, int command, bool is_relative) {
  const std::vector<JsonValue> numbers = coordinate.items();
  if (numbers.size() < 3) coordinate.fail("is too short to hold a position and an altitude");
  MissionItem item{command, is_relative ? kFrameHome : kFrameSeaLevel};
  item.set_place({numbers[0].number(), numbers[1].number()});
  item.parameters[kAltitudeParameter] = numbers[2].number();
  validate(item);
  return item;
}

void add_approach(const JsonValue& pattern, bool is_relative, MissionItems& items) {
  auto coordinate = pattern.find("landingApproachCoordinate");
  if (!coordinate) coordinate = pattern.find("loiterCoordinate");
  if (!coordinate) return;
  MissionItem& approach = items.emplace_back(item_at(
      *coordinate, kCommandWaypoint, pattern_flag(pattern, "loiterAltitudeRelative", is_relative)));
  if (pattern_flag(pattern, "useLoiterToAlt", true)) {
    const double side = pattern_flag(pattern, "loiterClockwise", true) ? 1 : -1;
    approach.command = kCommandLoiterToAltitude;
    // Leave the circle only when heading for the touchdown, and along its tangent.
    approach.parameters[0] = approach.parameters[3] = 1;
    approach.parameters[1] = side * pattern.at("loiterRadius").number();
  }
}

void add_landing(const JsonValue& pattern, MissionItems& items) {
  items.push_back(plain_command(kCommandLandStart));
  if (pattern_flag(pattern, "useDoChangeSpeed")) {
    const double airspeed = pattern.at("finalApproachSpeed").number();
    items.push_back(plain_command(kCommandChangeSpeed, {0.0, airspeed, -1.0}));
  }
  if (pattern_flag(pattern, "stopTakingPhotos")) {
    items.push_back(plain_command(kCommandTriggerDistance));
    items.push_back(plain_command(kCommandStopPhotos));
  }
  if (pattern_flag(pattern, "stopVideoPhotos")) items.push_back(plain_command(kCommandStopVideo));
  const bool is_relative = pattern_flag(pattern, "altitudesAreRelative", true);
  add_approach(pattern, is_relative, items);
  const bool is_vtol = pattern.text_of("complexItemType") == "vtolLandingPattern";
  items.push_back(item_at(pattern.at("landCoordinate"), is_vtol ? kCommandVtolLand : kCommandLand,
                          pattern_flag(pattern, "landAltitudeRelative", is_relative)));
}

}  // namespace

MissionItems with_landings_expanded(const MissionItems& items) {
  MissionItems expanded;
  for (const MissionItem& item : items) {
    if (item.is_pattern && item.command == kCommandLandStart) {
      add_landing(object_of(item.members).root(), expanded);
    } else {
      expanded.push_back(item);
    }
  }
  return expanded;
}

}  // namespace dubins_bounds
