#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "notice.hpp"
#include "problem.hpp"

namespace dubins_bounds {

inline constexpr std::size_t kMaxFileBytes = 20'000'000;
/// Of JSON's brackets and XML's elements.
inline constexpr int kMaxNesting = 64;

/// Lets a reader give up as soon as it has met more targets than can be solved.
inline void check_target_count(std::size_t count) {
  if (count > kMaxTargets) {
    throw InputError("there are more than 5,000 targets, which is the limit");
  }
}
static_assert(kMaxTargets == 5000, "the message above states the limit");

/// What a file held.
struct Input {
  Problem problem{};
  /// Otherwise `problem.radius` is 0, and the caller supplies one.
  bool has_radius = false;
  /// Such as "table" or "GPX".
  std::string format{};
  /// What was skipped or assumed, a sentence each.
  std::vector<std::string> notices{};
  /// A mission's home and landing points. They are not among the targets.
  std::optional<Target> home{};
  std::optional<Target> landing{};
  std::vector<NoticeCode> notice_codes{};
  /// Whether `InputSettings::lines` would find survey lines in the file.
  bool offers_lines = false;
  /// A map's polygons, in the problem's plane. Each is its outline, and then its holes.
  std::vector<std::vector<std::vector<Point>>> polygons{};
  /// For each polygon, its name, and the altitude of the lines that would fill it.
  std::vector<Target> polygon_details{};
};

/// What a file leaves to its user. Columns, lines or polygons that it does not have are refused.
struct InputSettings {
  /// Which column of a table holds what: a title for each column in turn, with `-` for one that is
  /// not used ("name,-,lat,lon"), or a column's title or number from 1 for each role
  /// ("lat=Nord,lon=3"). Empty leaves it to the table's header.
  std::string columns{};
  /// Reads a map's two-point lines, and a plan's transects, as survey lines.
  bool lines = false;
  /// Makes a disc of this radius of each point that has no reach of its own.
  double reach = 0;
  /// If above 0, a map's polygons are filled with survey lines this many metres apart.
  double fill_spacing = 0;
  /// Their direction, in radians counter-clockwise from east. By default, each outline's longest
  /// edge's.
  std::optional<double> fill_angle{};
  friend bool operator==(const InputSettings&, const InputSettings&) = default;
};

/// A table that can be read once `InputSettings::columns` says which column is which.
class ColumnsError : public InputError {
 public:
  using InputError::InputError;
};

/// The top of a table, for asking its user which column is which.
struct TablePreview {
  std::vector<std::string> titles{};  ///< One for each column. They are empty without a header.
  std::vector<std::vector<std::string>> rows{};
  /// What each column was taken to hold, as a `ColumnRole::word`. Joined by commas, they make an
  /// `InputSettings::columns`.
  std::vector<std::string> roles{};
};

/// None unless the file is a table, a workbook or an array.
std::optional<TablePreview> preview_table(std::string_view bytes);

struct ColumnRole {
  std::string_view word;   ///< "lat", or "-" for a column that is not used.
  std::string_view label;  ///< For a menu: "Latitude".
};

std::span<const ColumnRole> column_roles();

struct InputFormat {
  std::string_view label;       ///< "GPX", "a table".
  std::string_view extensions;  ///< The usual ones, with spaces between them: ".csv .tsv".
};

std::span<const InputFormat> input_formats();

/// Reads any supported format, going by the content. Throws `InputError`, whose message starts
/// with "line N: " where a line is at fault.
Input read_input(std::string_view bytes);
Input read_input(std::string_view bytes, const InputSettings& settings);

/// Adds a mission's home and landing points to the targets, as the start and the end. A landing at
/// home makes a closed loop. Throws `InputError` if there is neither.
void add_home_and_landing(Problem& problem, const std::optional<Target>& home,
                          const std::optional<Target>& landing);

}  // namespace dubins_bounds
