#include "formats/mission/items/imported_mission.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "dubins_bounds/json_writer.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

constexpr std::array<std::string_view, 5> kStandInNames = {"", "home", "take-off", "approach",
                                                           "touchdown"};

void store_members(JsonWriter& json, std::string_view key, const std::string& members) {
  if (!members.empty()) json.key(key).raw('{' + members + '}');
}

/// A list, since links carry it: the command, the frame, seven parameters, and perhaps the rest.
void store_item(JsonWriter& json, const MissionItem& item) {
  json.begin_array().number(item.command).number(item.frame);
  for (const std::optional<double>& parameter : item.parameters) {
    parameter ? json.number(*parameter) : json.null();
  }
  if (!item.continues || !item.name.empty() || !item.members.empty() || item.label != 0 ||
      item.destination != 0) {
    json.begin_object();
    if (item.label != 0) json.key("label").number(item.label);
    if (item.destination != 0) json.key("to").number(item.destination);
    if (!item.continues) json.key("waits").boolean(true);
    if (!item.name.empty()) json.key("name").string(item.name);
    store_members(json, item.is_pattern ? "pattern" : "members", item.members);
    json.end_object();
  }
  json.end_array();
}

void store_item(JsonWriter& json, std::string_view key, const std::optional<MissionItem>& item) {
  if (item) store_item(json.key(key), *item);
}

void store_items(JsonWriter& json, std::string_view key, const MissionItems& items) {
  if (items.empty()) return;
  json.key(key).begin_array();
  for (const MissionItem& item : items) store_item(json, item);
  json.end_array();
}

void store_transect(JsonWriter& json, const Transect& transect) {
  json.begin_object().key("stations").begin_array();
  for (const Station& station : transect.stations) {
    json.begin_object().key("along").number(station.along).key("rise").number(station.rise);
    store_item(json, "item", station.item);
    store_items(json, "commands", station.commands);
    json.end_object();
  }
  json.end_array().key("first_photo").whole_number(transect.first_photo);
  json.key("last_photo").whole_number(transect.last_photo);
  if (transect.photographs_turns) json.key("turns").boolean(true);
  store_item(json, "trigger", transect.trigger);
  json.end_object();
}

std::string stored_members(const JsonValue& object, std::string_view key) {
  const auto member = object.find(key);
  return member ? members_of(*member) : "";
}

int stored_integer(const JsonValue& object, std::string_view key) {
  const auto member = object.find(key);
  return member ? member->integer() : 0;
}

MissionItem stored_item(const JsonValue& value) {
  const std::vector<JsonValue> fields = value.items();
  MissionItem item;
  const std::size_t count = 2 + item.parameters.size();
  if (fields.size() < count) value.fail("is too short");
  item.command = fields[0].integer();
  item.frame = fields[1].integer();
  for (std::size_t index = 0; index < item.parameters.size(); ++index) {
    const JsonValue& field = fields[2 + index];
    item.parameters[index] = field.is_null() ? std::nullopt : std::optional(field.number());
  }
  if (fields.size() > count) {
    const JsonValue& rest = fields[count];
    item.continues = !rest.has("waits");
    item.label = stored_integer(rest, "label");
    item.destination = stored_integer(rest, "to");
    item.name = rest.text_of("name");
    item.is_pattern = rest.has("pattern");
    item.members = stored_members(rest, item.is_pattern ? "pattern" : "members");
  }
  return item;
}

std::optional<MissionItem> stored_item(const JsonValue& object, std::string_view key) {
  const auto member = object.find(key);
  return member ? std::optional(stored_item(*member)) : std::nullopt;
}

MissionItems stored_items(const JsonValue& object, std::string_view key) {
  MissionItems items;
  for (const JsonValue& item : object.items_of(key)) items.push_back(stored_item(item));
  return items;
}

Transect stored_transect(const JsonValue& value) {
  Transect transect{.trigger = stored_item(value, "trigger"),
                    .first_photo = static_cast<std::size_t>(value.at("first_photo").integer()),
                    .last_photo = static_cast<std::size_t>(value.at("last_photo").integer()),
                    .photographs_turns = value.has("turns")};
  for (const JsonValue& station : value.at("stations").items()) {
    transect.stations.push_back({std::clamp(station.at("along").number(), 0.0, 1.0),
                                 station.at("rise").number(), stored_item(station.at("item")),
                                 stored_items(station, "commands")});
  }
  if (transect.first_photo >= transect.last_photo ||
      transect.last_photo >= transect.stations.size()) {
    value.fail("has too few stations");
  }
  return transect;
}

/// A stored jump without a destination counts items from itself, as the first format had it.
MissionItems with_counted_jumps_labelled(MissionItems ending) {
  for (std::size_t index = 0; index < ending.size(); ++index) {
    MissionItem& jump = ending[index];
    if (jump.command != kCommandJump || jump.destination != 0) continue;
    const double place = static_cast<double>(index) + jump.parameter(0);
    if (place < 0 || place >= static_cast<double>(ending.size())) {
      throw InputError("a jump leads nowhere");
    }
    jump.destination = static_cast<int>(place) + 1;
    ending[static_cast<std::size_t>(place)].label = jump.destination;
  }
  return ending;
}

template <typename Read>
auto read_stored(const std::string& text, Read read) {
  try {
    return read(JsonDocument(text.empty() ? "{}" : text).root());
  } catch (const InputError& error) {
    throw InputError(std::string("the saved mission is damaged: ") + error.what());
  }
}

}  // namespace

std::string mission_text(const ImportedMission& mission) {
  JsonWriter json;
  json.begin_object().key("from").string(mission.is_plan ? "plan" : "waypoints");
  store_members(json, "plan", mission.plan_members);
  store_members(json, "settings", mission.settings);
  store_item(json, "home", mission.home);
  store_items(json, "beginning", mission.beginning);
  store_items(json, "ending", mission.ending);
  if (mission.repeats) json.key("repeats").number(*mission.repeats);
  if (mission.ending_repeats) json.key("ending_repeats").boolean(true);
  if (mission.mode_changes > 0) json.key("mode_changes").number(mission.mode_changes);
  if (!mission.left_out.empty()) json.key("left_out").string(mission.left_out);
  return json.end_object().text();
}

std::string mission_text(const TargetItems& items) {
  JsonWriter json;
  json.begin_object();
  store_item(json, "own", items.own);
  store_items(json, "commands", items.commands);
  if (items.transect) store_transect(json.key("transect"), *items.transect);
  if (items.stand_in != StandIn::kNone) {
    json.key("stands_for").string(kStandInNames.at(static_cast<std::size_t>(items.stand_in)));
    json.key("latitude").number(items.stands_at.latitude);
    json.key("longitude").number(items.stands_at.longitude);
  }
  if (items.descends) json.key("descends").boolean(true);
  if (items.is_last) json.key("last").boolean(true);
  return json.end_object().text() == "{}" ? "" : json.text();
}

ImportedMission imported_mission(const Problem& problem) {
  return read_stored(problem.mission, [](const JsonValue& root) {
    const auto repeats = root.find("repeats");
    return ImportedMission{.is_plan = root.text_of("from") == "plan",
                           .plan_members = stored_members(root, "plan"),
                           .settings = stored_members(root, "settings"),
                           .home = stored_item(root, "home"),
                           .beginning = stored_items(root, "beginning"),
                           .ending = with_counted_jumps_labelled(stored_items(root, "ending")),
                           .repeats = repeats ? std::optional(repeats->number()) : std::nullopt,
                           .ending_repeats = root.has("ending_repeats"),
                           .mode_changes = stored_integer(root, "mode_changes"),
                           .left_out = printable(root.text_of("left_out"))};
  });
}

TargetItems target_items(const Target& target) {
  if (target.mission.empty()) return {};
  return read_stored(target.mission, [](const JsonValue& root) {
    TargetItems items{stored_item(root, "own"), stored_items(root, "commands")};
    if (const auto transect = root.find("transect")) items.transect = stored_transect(*transect);
    if (const auto role = root.find("stands_for")) {
      const auto* name = std::find(kStandInNames.begin(), kStandInNames.end(), role->string());
      if (name == kStandInNames.end()) role->fail("is not known");
      items.stand_in = static_cast<StandIn>(name - kStandInNames.begin());
      items.stands_at = {root.at("latitude").number(), root.at("longitude").number()};
    }
    items.descends = root.has("descends");
    items.is_last = root.has("last");
    return items;
  });
}

MissionItems TargetItems::in_order() const {
  MissionItems items;
  if (own) items.push_back(*own);
  for (std::size_t index = 0; transect && index < transect->stations.size(); ++index) {
    const Station& station = transect->stations[index];
    // On a line a gate is one more station, which is tied to no other target.
    if (station.item.command != kCommandGate) items.push_back(station.item);
    items.insert(items.end(), station.commands.begin(), station.commands.end());
  }
  items.insert(items.end(), commands.begin(), commands.end());
  return items;
}

bool fixes_first_leg(const ImportedMission& mission) {
  const MissionItems& items = mission.beginning;
  return std::any_of(items.rbegin(), std::find_if(items.rbegin(), items.rend(), is_take_off),
                     fixes_next_leg);
}

int count_mode_changes(const TargetItems& items) {
  int count = 0;
  for (const MissionItem& item : items.in_order()) {
    count += effect_of(item) == Effect::kMode || effect_of(item) == Effect::kLeg ? 1 : 0;
  }
  return count;
}

std::vector<int> own_targets(const Problem& problem) {
  std::vector<int> own;
  bool is_past_last = false;
  for (int index = 0; index < std::ssize(problem.targets); ++index) {
    const TargetItems items = target_items(problem.targets[index]);
    const bool is_added = is_past_last && problem.targets[index].mission.empty();
    if (items.stand_in == StandIn::kNone && !is_added) own.push_back(index);
    is_past_last |= items.is_last || items.stand_in == StandIn::kApproach;
  }
  return own;
}

std::string first_and_more(const Problem& problem, const std::vector<int>& targets) {
  return describe_target(problem, targets.front()) +
         (targets.size() > 1 ? " and " + std::to_string(targets.size() - 1) + " more" : "");
}

int plan_setting(const ImportedMission& mission, std::string_view key) {
  const JsonDocument settings = object_of(mission.settings);
  const auto value = settings.root().find(key);
  const bool is_usable = value && value->is_number() && std::abs(value->number()) < 1e6;
  return is_usable ? static_cast<int>(value->number()) : 0;
}

std::vector<double> commanded_speeds(const MissionItems& items) {
  constexpr double kGroundSpeed = 1;  // The kinds of speed above it are climb and descent.
  std::vector<double> speeds;
  bool is_landing = false;
  for (const MissionItem& item : items) {
    is_landing = begins_landing(item) || (is_landing && !is_entry(item));
    if (!is_landing && item.command == kCommandChangeSpeed && item.parameter(0) <= kGroundSpeed &&
        item.parameter(1) > 0) {
      speeds.push_back(item.parameter(1));
    }
  }
  return speeds;
}

std::optional<double> mission_speed(const Problem& problem) {
  try {
    const ImportedMission mission = imported_mission(problem);
    const std::vector<double> speeds = commanded_speeds(mission.beginning);
    if (!speeds.empty()) return speeds.back();
    const JsonDocument settings = object_of(mission.settings);
    const auto cruise = settings.root().find("cruiseSpeed");
    return cruise && cruise->number() > 0 ? std::optional(cruise->number()) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;  // Writing the mission names the damage.
  }
}

std::string members_of(const JsonValue& object, std::string_view except) {
  JsonWriter json;
  if (!object.is_object()) object.fail("is not an object");
  for (const std::string& key : object.keys()) {
    if (is_one_of(key, except)) continue;
    const auto member = object.find(key);
    json.key(key);
    if (member && member->is_number()) {
      json.number(member->number());  // Mission Planner refuses a speed of 18.0, and takes 18.
    } else {
      json.raw(member ? member->dump() : "null");
    }
  }
  return json.text();
}

JsonDocument object_of(const std::string& members) {
  return JsonDocument('{' + members + '}');
}

}  // namespace dubins_bounds
