#include "state/numbers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

namespace dubins_bounds::ui {
namespace {

std::string printed(const char* format, int precision, double value) {
  std::array<char, 64> buffer{};
  std::snprintf(buffer.data(), buffer.size(), format, precision, value);
  return buffer.data();
}

}  // namespace

std::string fixed_text(double value, int decimals) {
  constexpr double kLargestInFull = 1e15;
  if (!(std::abs(value) < kLargestInFull)) return short_text(value);
  std::string text = printed("%.*f", std::clamp(decimals, 0, 20), std::abs(value));
  for (int place = static_cast<int>(std::min(text.find('.'), text.size())) - 3; place > 0;
       place -= 3) {
    text.insert(place, ",");
  }
  const bool is_zero = text.find_first_of("123456789") == std::string::npos;
  return value < 0 && !is_zero ? "-" + text : text;
}

std::string short_text(double value, int digits) {
  if (std::isinf(value)) return value > 0 ? "∞" : "-∞";
  if (value == 0) return "0";
  // Printed a second time, so that 1200 to two digits is not "1.2e+03".
  const double rounded = parse_number(printed("%.*g", digits, value)).value_or(value);
  return printed("%.*g", std::max(digits, 12), rounded);
}

double round_step(double least) {
  const double power = std::pow(10.0, std::floor(std::log10(least)));
  for (const double factor : {1.0, 2.0, 5.0}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

double snapped(double value, double step) {
  const double multiple = std::round(value / step) * step + 0.0;  // Adding 0 turns −0 into 0.
  return parse_number(printed("%.*g", 15, multiple)).value_or(value);
}

std::string_view length_unit(const Problem& problem) {
  return problem.origin ? "m" : "";
}

}  // namespace dubins_bounds::ui
