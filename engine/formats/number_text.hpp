#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "geometry/pose.hpp"

// Numbers to text and back, the same under every locale.

namespace dubins_bounds {

constexpr double to_radians(double degrees) {
  return degrees / 180 * kPi;
}

constexpr double to_degrees(double radians) {
  return radians / kPi * 180;
}

/// Short text that reads back as exactly `value`: "100", "0.1", "1e-07", "inf".
std::string exact_text(double value);

/// Rounded to at most `decimals` places, without trailing zeros.
std::string rounded_text(double value, int decimals);

/// The whole of `text` as a finite number with a decimal point, such as "+1.5e3".
std::optional<double> parse_number(std::string_view text);

/// The whole of `text` as a whole number that fits an `int`.
std::optional<int> parse_integer(std::string_view text);

}  // namespace dubins_bounds
