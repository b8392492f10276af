#include "formats/mission/files/qgc_waypoints.hpp"

#include <utility>

#include "formats/common/places.hpp"
#include "formats/common/projection.hpp"
#include "formats/mission/reading/mission_reader.hpp"
#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

enum Position : std::size_t {
  kIndex = 0,
  kFrame = 2,
  kCommand = 3,
  kParameters = 4,
  kContinues = 11,
  kFieldCount = 12
};

bool is_blank(std::string_view line) {
  return trimmed(line).empty() || trimmed(line).starts_with('#');
}

std::vector<std::string_view> fields_of(std::string_view line) {
  std::vector<std::string_view> fields;
  std::string_view rest = line.substr(0, line.find('#'));
  for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
    fields.push_back(word);
  }
  for (const char delimiter : {';', ','}) {
    if (fields.size() != kFieldCount && split(line, delimiter).size() == kFieldCount) {
      fields = split(line, delimiter);
    }
  }
  if (fields.size() != kFieldCount) {
    throw InputError("a mission item has 12 fields, but this has " + std::to_string(fields.size()));
  }
  return fields;
}

/// NaN stands for "unchanged". Some ground stations write their locale's decimal comma.
std::optional<double> parameter(std::string_view field) {
  if (lower_case(trimmed(field)) == "nan") {
    return std::nullopt;
  }
  return require_number(replaced(field, ",", "."));
}

MissionItem read_item(std::string_view line) {
  const auto fields = fields_of(line);
  MissionItem item{.command = require_integer(fields[kCommand]),
                   .frame = require_integer(fields[kFrame]),
                   .continues = !is_one_of(lower_case(trimmed(fields[kContinues])), "0 false"),
                   .id = require_integer(fields[kIndex])};
  for (std::size_t index = 0; index < item.parameters.size(); ++index) {
    item.parameters[index] = parameter(fields[kParameters + index]);
  }
  return item;
}

bool is_home(const MissionItem& item) {
  return item.id == 0 && (item.command == kCommandWaypoint || item.command == 0);
}

/// Returns whether item 0 is the home position.
bool read_version(std::string_view line) {
  take_word(line);
  take_word(line);
  const std::string_view word = take_word(line);
  const std::string_view version = word.substr(0, word.find_first_of(",;"));
  if (version != "110" && version != "120") {
    throw InputError("QGC WPL version " + in_quotes(version) + " is not known: only 110 and 120");
  }
  return version == "110";
}

/// A plan's "unchanged" is written as 0, since not every ground station reads "nan".
std::string item_line(std::size_t number, const MissionItem& item, bool keeps_nan) {
  std::vector<std::string> fields = {std::to_string(number), number == 0 ? "1" : "0",
                                     std::to_string(item.frame), std::to_string(item.command)};
  for (const std::optional<double>& value : item.parameters) {
    fields.push_back(value ? degrees_text(*value) : keeps_nan ? "nan" : "0");
  }
  fields.emplace_back(item.continues ? "1\n" : "0\n");
  return joined(fields, "\t");
}

}  // namespace

bool looks_like_waypoints(std::string_view text) {
  std::string_view line;
  while (!text.empty() && is_blank(line)) {
    line = take_line(text);
  }
  return lower_case(take_word(line)) == "qgc" && lower_case(take_word(line)) == "wpl";
}

Input read_waypoints(std::string_view text) {
  ImportedMission mission;
  MissionItems items;
  std::optional<bool> has_home;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = take_line(text);
    if (is_blank(line)) continue;
    at_line(number, [&] {
      if (!has_home) {
        has_home = read_version(line);
      } else if (const MissionItem item = read_item(line);
                 *has_home && is_home(item) && items.empty()) {
        validate(item.place().value_or(GeoPosition{}));
        mission.home = item;
      } else {
        validate(item);
        items.push_back(item);
        check_item_count(items.size());
      }
    });
  }
  return mission_input(std::move(items), std::move(mission), "QGC WPL");
}

std::string write_waypoints(const WrittenMission& mission) {
  const bool keeps_nan = !mission.imported.is_plan;
  std::string text = "QGC WPL 110\n" + item_line(0, mission.home, keeps_nan);
  for (std::size_t index = 0; index < mission.items.size(); ++index) {
    text += item_line(index + 1, mission.items[index], keeps_nan);
  }
  return text;
}

}  // namespace dubins_bounds
