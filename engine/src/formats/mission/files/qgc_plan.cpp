#include "formats/mission/files/qgc_plan.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dubins_bounds/json_writer.hpp"
#include "formats/common/places.hpp"
#include "formats/common/projection.hpp"
#include "formats/mission/items/autopilots.hpp"
#include "formats/mission/items/landing_pattern.hpp"
#include "formats/mission/items/transects.hpp"
#include "formats/mission/reading/mission_reader.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

constexpr int kGenericAutopilot = 0;  // MAV_AUTOPILOT_GENERIC
constexpr int kFixedWing = 1;         // MAV_TYPE_FIXED_WING

/// Null stands for "unchanged".
void read_parameters(const JsonValue& list, std::size_t first, MissionItem& item) {
  const std::vector<JsonValue> numbers = list.items();
  for (std::size_t index = 0; index < numbers.size() && first + index < item.parameters.size();
       ++index) {
    item.parameters[first + index] =
        numbers[index].is_null() ? std::nullopt : std::optional(numbers[index].number());
  }
}

/// A list that ends with a latitude, a longitude and perhaps an altitude.
void read_position(const JsonValue& list, std::size_t first, MissionItem& item) {
  if (first + list.items().size() <= kLongitudeParameter) {
    list.fail("is too short to hold a position");
  }
  read_parameters(list, first, item);
}

MissionItem read_simple_item(const JsonValue& value) {
  MissionItem item{value.at("command").integer(), value.at("frame").integer()};
  // Early plans keep the position apart from the parameters, and the earliest name each of those.
  if (const auto coordinate = value.find("coordinate")) {
    if (const auto parameters = value.find("params")) read_parameters(*parameters, 0, item);
    for (std::size_t index = 0; index < kLatitudeParameter; ++index) {
      const auto parameter = value.find("param" + std::to_string(index + 1));
      if (parameter) item.parameters[index] = parameter->number();
    }
    read_position(*coordinate, kLatitudeParameter, item);
  } else {
    read_position(value.at("params"), 0, item);
  }
  if (const auto continues = value.find("autoContinue")) item.continues = continues->boolean();
  if (const auto id = value.has("doJumpId") ? value.find("doJumpId") : value.find("id")) {
    item.id = id->integer();
  }
  item.name = value.text_of("name");
  item.members = members_of(value,
                            "type command frame params coordinate param1 param2 param3 param4 "
                            "autoContinue doJumpId id name transect");
  value.blaming([&item] { validate(item); });
  return item;
}

class PlanItems {
 public:
  explicit PlanItems(bool as_lines) : as_lines_(as_lines) {}

  void add(const JsonValue& value) {
    check_item_count(items_.size());
    if (value.text_of("type") != "ComplexItem") {
      add_simple_item(value);
      return;
    }
    const auto style = value.find("TransectStyleComplexItem");
    if (style && !style->items_of("Items").empty()) {
      add_survey(value, *style);
      return;
    }
    const int command = value.has("landCoordinate") ? kCommandLandStart : kCommandPattern;
    items_.push_back({.command = command, .members = members_of(value), .is_pattern = true});
    value.blaming([this] { with_landings_expanded({items_.back()}); });
  }

  Input to_input(ImportedMission mission) && {
    if (as_lines_ && line_count_ == 0) {
      throw InputError("the plan has no survey or corridor scan whose transects could be lines");
    }
    Input input = mission_input(std::move(items_), std::move(mission), "QGroundControl plan");
    input.offers_lines = has_lines_;
    note_skipped(input, terrain_points_, "waypoint",
                 "each followed the terrain in a turn that a new order does not fly");
    if (has_lines_ && !as_lines_) {
      add_notice(
          input, NoticeCode::kMissionOrder,
          "Each waypoint of the survey is a target of its own, so a new order either keeps "
          "its transects in place or tears them apart. Read it as lines to move them whole.");
    }
    return input;
  }

 private:
  /// A plan that we wrote numbers the items of each line.
  void add_simple_item(const JsonValue& value) {
    MissionItem& item = items_.emplace_back(read_simple_item(value));
    const std::string mark = value.text_of("transect");
    has_lines_ |= !mark.empty();
    if (as_lines_ && !mark.empty())
      item.transect = mark == last_mark_ ? line_count_ : ++line_count_;
    last_mark_ = mark;
  }

  void add_survey(const JsonValue& pattern, const JsonValue& style) {
    MissionItems items;
    for (const JsonValue& item : style.items_of("Items")) items.push_back(read_simple_item(item));
    if (as_lines_) terrain_points_ += mark_transects(pattern, items, line_count_);
    items_.insert(items_.end(), items.begin(), items.end());
    has_lines_ = true;
    last_mark_.clear();
  }

  bool as_lines_;
  MissionItems items_;
  bool has_lines_ = false;
  int line_count_ = 0;
  std::string last_mark_;
  std::size_t terrain_points_ = 0;
};

[[noreturn]] void refuse_without_items(const JsonValue& root) {
  std::vector<std::string> held;
  const auto holds = [&root](std::string_view part, std::string_view list) {
    const auto found = root.find(part);
    return found && found->is_object() && !found->items_of(list).empty();
  };
  if (holds("geoFence", "polygons") || holds("geoFence", "polygon") ||
      holds("geoFence", "circles")) {
    held.emplace_back("a fence");
  }
  if (holds("rallyPoints", "points")) held.emplace_back("rally points");
  throw InputError("there are no targets" +
                   (held.empty() ? "" : ": the plan holds only " + joined(held, " and ")));
}

void write_item(JsonWriter& json, const MissionItem& item) {
  json.begin_object();
  if (!item.is_pattern) {
    json.key("type").string("SimpleItem").key("autoContinue").boolean(item.continues);
    json.key("command").number(item.command).key("doJumpId").number(item.id.value_or(0));
    json.key("frame").number(item.frame).key("params").begin_array();
    for (const std::optional<double>& parameter : item.parameters) {
      parameter ? json.number(*parameter) : json.null();
    }
    json.end_array();
    if (!item.name.empty()) json.key("name").string(item.name);
    if (item.transect > 0) json.key("transect").number(item.transect);
  }
  if (!item.members.empty()) json.raw(item.members);
  json.end_object();
}

void write_settings(JsonWriter& json, const ImportedMission& mission,
                    const OutputSettings& settings) {
  const JsonDocument document = object_of(mission.settings);
  const JsonValue kept = document.root();
  const auto firmware = kept.find("firmwareType");
  const AutopilotKind* chosen = kind_of(settings.autopilot);
  const int stated = firmware ? firmware->integer() : kGenericAutopilot;
  json.key("firmwareType");
  json.number(stated == kGenericAutopilot && chosen != nullptr ? chosen->firmware_type : stated);
  if (!kept.has("vehicleType")) json.key("vehicleType").number(kFixedWing);
  if (!mission.is_plan && settings.speed > 0) {
    json.key("cruiseSpeed").number(std::round(settings.speed));
  }
  if (const std::string rest = members_of(kept, "firmwareType"); !rest.empty()) json.raw(rest);
}

}  // namespace

Input read_plan(const JsonValue& root, bool as_lines) {
  const JsonValue plan = root.at("mission");
  ImportedMission mission{
      .is_plan = true,
      .plan_members = members_of(root, "fileType version groundStation mission"),
      .settings = members_of(plan, "version items plannedHomePosition")};
  if (const auto position = plan.find("plannedHomePosition")) {
    MissionItem home{kCommandWaypoint, kFrameSeaLevel, {0.0, 0.0, 0.0, 0.0}};
    read_position(*position, kLatitudeParameter, home);
    position->blaming([&home] { validate(home); });
    mission.home = home;
  }
  PlanItems items(as_lines);
  for (const JsonValue& item : plan.at("items").items()) items.add(item);
  if (plan.at("items").items().empty()) refuse_without_items(root);
  return std::move(items).to_input(std::move(mission));
}

std::string write_plan(const WrittenMission& mission, const OutputSettings& settings) {
  const std::string& members = mission.imported.plan_members;
  const JsonDocument kept = object_of(members);
  JsonWriter json;
  json.begin_object().key("fileType").string("Plan").key("version").number(1);
  json.key("groundStation").string("Dubins Bounds");
  if (!members.empty()) json.raw(members);
  if (!kept.root().has("geoFence")) {
    json.key("geoFence").raw(R"({"circles":[],"polygons":[],"version":2})");
  }
  if (!kept.root().has("rallyPoints")) json.key("rallyPoints").raw(R"({"points":[],"version":2})");

  json.key("mission").begin_object().key("version").number(2);
  write_settings(json, mission.imported, settings);
  const MissionItem& home = mission.home;
  json.key("plannedHomePosition")
      .numbers(std::array{home.parameter(kLatitudeParameter), home.parameter(kLongitudeParameter),
                          home.parameter(kAltitudeParameter)});
  json.key("items").begin_array();
  for (const MissionItem& item : mission.items) write_item(json, item);
  return json.end_array().end_object().end_object().text() + '\n';
}

}  // namespace dubins_bounds
