#pragma once

#include <string>
#include <utility>
#include <vector>

#include "formats/text/json_value.hpp"
#include "formats/titles/altitudes.hpp"

namespace dubins_bounds {

/// A feature's properties, as names and values. The names are read like a table's titles.
using Properties = std::vector<std::pair<std::string, std::string>>;

/// An object's members that are numbers, texts or truth values.
Properties properties_of(const JsonValue& object);

class PropertyReader {
 public:
  /// Gives `target` the name, altitude, frame, reach and direction that it lacks so far. Throws
  /// `InputError`.
  void read(const Properties& properties, Target& target);
  /// Those that give an altitude or its frame, which is all that a corner takes from its feature.
  Properties heights_in(Properties properties);
  std::string name_in(Properties properties);
  /// Names the properties that might have changed an altitude or a position, and were not used.
  void add_notices(Input& input) const;

  /// Whether a property gave an altitude or its frame, so that a 0 is more than a filler.
  [[nodiscard]] bool saw_altitudes() const { return saw_altitudes_; }

 private:
  const Title& title_of(const std::string& name);
  bool read_altitude(const Title& title, const std::string& value, Target& target);
  void note_unused(const std::string& name);

  AltitudeReader altitudes_;
  /// Every feature has much the same names, and parsing them is most of the work.
  std::vector<std::pair<std::string, Title>> titles_;
  std::vector<std::string> unused_;
  bool saw_altitudes_ = false;
};

/// Spreadsheets and statistics packages have their own words for an empty cell.
bool is_missing(std::string_view value);

/// "1", "yes" and "true", or their opposites. Throws `InputError`.
bool read_truth(std::string_view value);

/// `"a", "b" and 3 more`.
std::string listed_titles(const std::vector<std::string>& titles);

/// With a decimal point or comma. None for "1,234", which has two readings.
std::optional<double> number_in(const Measure& measure);

}  // namespace dubins_bounds
