#include "formats/geo/polygon_file.hpp"

#include <optional>
#include <utility>

#include "formats/common/map_features.hpp"
#include "formats/common/projection.hpp"
#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// The lines that hold something other than a comment.
class PolygonLines {
 public:
  explicit PolygonLines(std::string_view text) : rest_(text) {}

  /// Empty at the end.
  std::string_view next() {
    while (!rest_.empty()) {
      ++number_;
      const std::string_view line = trimmed(take_line(rest_));
      if (!line.empty() && !line.starts_with('#')) return line;
    }
    return {};
  }
  [[nodiscard]] std::size_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::size_t number_ = 0;
};

/// Older releases of Mission Planner write the decimal mark of their computer's language.
std::optional<std::pair<double, double>> two_numbers_in(std::string_view line) {
  const std::string plain =
      replaced(replaced(line, ",", contains(line, ".") ? " " : "."), ";", " ");
  std::string_view rest = plain;
  const auto first = parse_number(take_word(rest));
  const auto second = parse_number(take_word(rest));
  if (!first || !second || !trimmed(rest).empty()) return std::nullopt;
  return std::pair(*first, *second);
}

Place polygon_corner(std::string_view line, std::size_t number, bool is_latitude_first) {
  return at_line(number, [&] {
    const auto numbers = two_numbers_in(line);
    if (!numbers) throw InputError(in_quotes(line) + " is not a corner of the polygon");
    const auto [first, second] = *numbers;
    Place corner{is_latitude_first ? GeoPosition{first, second} : GeoPosition{second, first}};
    validate(corner.position);
    return corner;
  });
}

bool is_rally_point(std::string_view line) {
  return lower_case(take_word(line)) == "rally";
}

bool is_end_mark(std::string_view line) {
  return lower_case(trimmed(line)) == "end";
}

}  // namespace

bool looks_like_planner_polygon(std::string_view text) {
  text = trimmed(text);
  const std::string heading = lower_case(take_line(text));
  if (!heading.starts_with('#') || !contains(heading, "saved") || !contains(heading, "planner")) {
    return false;
  }
  const std::string_view first = PolygonLines(text).next();
  return two_numbers_in(first) || is_rally_point(first);
}

Input read_planner_polygon(std::string_view text, const InputSettings& settings) {
  MapFeatures features;
  MapFeatures::Corners corners;
  PolygonLines lines(text);
  for (auto line = lines.next(); !line.empty() && corners.size() <= features.room(true);
       line = lines.next()) {
    if (is_rally_point(line)) {
      fail_at_line(lines.number(), "these are rally points, which are no targets of a tour");
    }
    corners.push_back(polygon_corner(line, lines.number(), true));
  }
  // A fence begins with the point to return to, and so it closes on its second line.
  const bool is_fence = corners.size() > 4 && corners.back().position == corners[1].position &&
                        corners.back().position != corners[0].position;
  if (is_fence) corners.erase(corners.begin());
  features.add_polygon({std::move(corners)}, "");
  Input input = features.to_input("Mission Planner polygon", "line", settings);
  note_skipped(input, is_fence ? 1 : 0, "return point",
               "the file is a fence, and a tour of its corners or its lines will cross it");
  return input;
}

bool looks_like_osmosis_polygon(std::string_view text) {
  for (int mark = 0; mark < 2; ++mark) {
    text = trimmed(text);
    const std::size_t last_break = text.rfind('\n');
    if (last_break == std::string_view::npos || !is_end_mark(text.substr(last_break))) return false;
    text = text.substr(0, last_break);
  }
  return true;
}

Input read_osmosis_polygon(std::string_view text, const InputSettings& settings) {
  MapFeatures features;
  PolygonLines lines(text);
  const std::string name(lines.next());
  std::vector<MapFeatures::Corners> rings;
  std::size_t corner_count = 0;
  const std::size_t room = features.room(true);
  for (auto title = lines.next(); !title.empty() && !is_end_mark(title); title = lines.next()) {
    // A hole's title begins with "!", and it belongs to the ring before it.
    if (two_numbers_in(title) || (title.starts_with('!') && rings.empty())) {
      fail_at_line(lines.number(), "the title of a polygon's outer ring must stand here");
    }
    if (!title.starts_with('!') && !rings.empty()) {
      features.add_polygon(std::exchange(rings, {}), name);
    }
    MapFeatures::Corners& ring = rings.emplace_back();
    for (auto line = lines.next(); !is_end_mark(line); line = lines.next()) {
      ring.push_back(polygon_corner(line, lines.number(), false));
      if (++corner_count == room) MapFeatures::refuse_too_many_corners();
    }
  }
  features.add_polygon(std::move(rings), name);
  return features.to_input("Osmosis polygon", "line", settings);
}

}  // namespace dubins_bounds
