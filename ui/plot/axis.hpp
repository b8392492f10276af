#pragma once

#include <optional>
#include <string>
#include <vector>

namespace dubins_bounds::ui {

struct Axis {
  std::string title{};
  std::string unit{};  ///< Such as "s" or "°". It follows the title and every value shown.
  /// An end left open fits the data.
  std::optional<double> min{};
  std::optional<double> max{};
  bool log = false;
  std::vector<double> ticks{};  ///< Empty chooses round ones.
  int decimals = 1;             ///< Of a value under the pointer.
};

/// The least and greatest of some values. Empty until it has taken one.
struct DataRange {
  std::optional<double> min{};
  std::optional<double> max{};

  /// Ignores a value that `axis` cannot show.
  void take(double value, const Axis& axis);
};

[[nodiscard]] bool can_show(const Axis& axis, double value);

/// Maps an axis's values to [0, 1]. Its range is never empty, whatever the data.
class Scale {
 public:
  Scale(const Axis& axis, const DataRange& data);

  [[nodiscard]] double min() const { return min_; }
  [[nodiscard]] double max() const { return max_; }
  [[nodiscard]] double fraction(double value) const;
  [[nodiscard]] double value(double fraction) const;
  /// At most `most` values within the range, ascending.
  [[nodiscard]] std::vector<double> ticks(int most) const;

 private:
  [[nodiscard]] double stretch(double value) const;
  [[nodiscard]] double unstretch(double stretched) const;

  bool log_;
  double min_ = 0;
  double max_ = 1;
  std::vector<double> given_ticks_;
};

/// Labels with the fewest decimals that tell the truth about each tick.
std::vector<std::string> tick_labels(const std::vector<double>& ticks, bool log);

/// "Length (m)", or the bare title.
std::string axis_caption(const Axis& axis);

/// "4,704.8 m" or "90.0°".
std::string axis_value(const Axis& axis, double value);

}  // namespace dubins_bounds::ui
