#include "formats/common/summary.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "dtsp/model/instance_plan.hpp"
#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// Significant digits of a length: enough for a 0.1% gap, and at most what a reader can compare.
constexpr int kFewestDigits = 5;
constexpr int kMostDigits = 7;
/// Beyond these powers of ten, a length is written with an exponent.
constexpr int kSmallestPlainPower = -6;
constexpr int kLargestPlainPower = 14;
/// Smaller percentages are rounding noise.
constexpr int kMostPercentDecimals = 6;

/// Less would be shown as 0%.
constexpr double kLeastSavingPercent = 0.05;

enum class Rounding { kDown, kUp };

int power_of_ten(double value) {
  return value > 0 && std::isfinite(value) ? static_cast<int>(std::floor(std::log10(value))) : 0;
}

/// `value` in whole units of 10^`power`. The decimal number itself is compared with `value`, so
/// that no error of the division can carry it to the wrong side.
std::int64_t rounded_units(double value, int power, Rounding rounding) {
  const std::int64_t units = std::llround(value / std::pow(10.0, power));
  const double shown =
      parse_number(std::to_string(units) + 'e' + std::to_string(power)).value_or(value);
  if (rounding == Rounding::kUp) {
    return shown < value ? units + 1 : units;
  }
  return shown > value ? units - 1 : units;
}

std::string with_thousands(std::string digits) {
  const std::size_t sign = digits.starts_with('-') ? 1 : 0;
  for (std::size_t at = std::min(digits.find('.'), digits.size()); at > sign + 3; at -= 3) {
    digits.insert(at - 3, 1, ',');
  }
  return digits;
}

std::string length_text(double length, int digits, double largest, Rounding rounding) {
  if (!std::isfinite(length)) {
    return "∞";
  }
  if (length == 0) {
    return "0";
  }
  const int power = power_of_ten(std::isfinite(largest) ? largest : length);
  if (power < std::numeric_limits<double>::min_exponent10 + digits) {
    return exact_text(length);
  }
  if (power < kSmallestPlainPower || power > kLargestPlainPower) {
    return decimal_text(rounded_units(length, power - digits + 1, rounding), digits - 1) + 'e' +
           std::to_string(power);
  }
  const int decimals = std::max(0, digits - 1 - power);
  return with_thousands(decimal_text(rounded_units(length, -decimals, rounding), decimals));
}

std::string percent_text(double percent, Rounding rounding) {
  if (!std::isfinite(percent)) {
    return "∞";
  }
  if (power_of_ten(percent) > kLargestPlainPower) {
    return length_text(percent, kFewestDigits, percent, rounding) + '%';
  }
  int decimals = std::clamp(1 - power_of_ten(percent), 1, kMostPercentDecimals);
  std::int64_t units = rounded_units(std::max(percent, 0.0), -decimals, rounding);
  for (; decimals > 0 && units % 10 == 0; --decimals) {
    units /= 10;
  }
  return with_thousands(decimal_text(units, decimals)) + '%';
}

std::string route_noun(const Problem& problem) {
  return problem.is_closed() ? "tour" : "path";
}

/// The routes that the lower bound speaks of.
std::string rivals(const Problem& problem) {
  const bool has_rules =
      !problem.precedences.empty() ||
      std::any_of(problem.targets.begin(), problem.targets.end(),
                  [](const Target& target) { return target.window || target.one_way; });
  return route_noun(problem) + (problem.keep_order ? " in this order" : "") +
         (has_rules ? " that keeps the rules" : "");
}

std::string with_unit(const std::string& length, std::string_view unit) {
  return unit.empty() ? length : length + ' ' + std::string(unit);
}

std::string duration_text(double seconds) {
  constexpr double kMostSeconds = 90;
  const bool in_minutes = seconds >= kMostSeconds;
  const std::string count = rounded_text(in_minutes ? seconds / 60 : seconds, 0);
  return count + (in_minutes ? " minutes" : count == "1" ? " second" : " seconds");
}

std::string_view early_stop(Status status) {
  switch (status) {
    case Status::kTimeLimit:
      return " The time limit was reached.";
    case Status::kMemoryLimit:
      return " The memory limit was reached.";
    case Status::kCancelled:
      return " The search was stopped.";
    default:
      return "";
  }
}

/// The bounds, then those of `details` that are not empty, then why the solve stopped early.
std::string sentence_with(const Problem& problem, const Result& result, std::string_view unit,
                          std::initializer_list<std::string> details) {
  if (result.status == Status::kInfeasible) {
    return "No " + route_noun(problem) + " keeps all the rules." +
           (result.notices.empty() ? "" : ' ' + joined(result.notices, " "));
  }
  const ShownBounds shown = shown_bounds(result.lower_bound, result.upper_bound);
  std::string sentence = "This " + route_noun(problem) + " is " + with_unit(shown.upper, unit) +
                         " long. No " + rivals(problem) + " is shorter than " +
                         with_unit(shown.lower, unit);
  if (result.upper_bound <= result.lower_bound) {
    sentence += ": it is the best.";
  } else if (std::isfinite(result.gap_percent())) {
    sentence += ": it is within " + shown.gap + " of the best.";
  } else {
    sentence += '.';
  }
  for (const std::string& detail : details) {
    sentence += detail.empty() ? "" : ' ' + detail;
  }
  return sentence.append(early_stop(result.status));
}

}  // namespace

std::string percent_at_most(double percent) {
  return percent_text(percent, Rounding::kUp);
}

std::string percent_at_least(double percent) {
  return percent_text(percent, Rounding::kDown);
}

std::string gap_text(double percent) {
  return percent_text(percent > 0 ? std::max(percent, kFinestGapPercent) : percent, Rounding::kUp);
}

ShownBounds shown_bounds(double lower_bound, double upper_bound) {
  const double difference = upper_bound - lower_bound;
  const bool differ = difference > 0 && std::isfinite(difference);
  // Two digits of the difference stay visible.
  const int wanted = differ ? power_of_ten(upper_bound) - power_of_ten(difference) + 2 : 0;
  const int digits = std::clamp(wanted, kFewestDigits, kMostDigits);
  Result bounds;
  bounds.lower_bound = lower_bound;
  bounds.upper_bound = upper_bound;
  return {length_text(lower_bound, digits, upper_bound, Rounding::kDown),
          length_text(upper_bound, digits, upper_bound, Rounding::kUp),
          gap_text(bounds.gap_percent())};
}

std::string result_sentence(const Problem& problem, const Result& result, double speed,
                            std::string_view unit) {
  return sentence_with(problem, result, unit,
                       {turns_sentence(result, unit),
                        result.grade ? grade_sentence(problem, *result.grade, unit) : "",
                        saving_sentence(result, speed, unit)});
}

std::string brief_sentence(const Problem& problem, const Result& result, double speed,
                           std::string_view unit) {
  return sentence_with(problem, result, unit, {saving_sentence(result, speed, unit)});
}

std::string turns_sentence(const Result& result, std::string_view unit) {
  if (!(result.line_length > 0) || !std::isfinite(result.upper_bound)) {
    return "";
  }
  const ShownBounds turns = shown_bounds(std::max(result.lower_bound - result.line_length, 0.0),
                                         std::max(result.turn_length(), 0.0));
  const bool has_gap = result.upper_bound > result.lower_bound && turns.gap != "∞";
  return "Its turns are " + with_unit(turns.upper, unit) + " long" +
         (has_gap ? ", within " + turns.gap + " of the best." : ".");
}

std::string saving_sentence(const Result& result, double speed, std::string_view unit) {
  if (!(result.line_length > 0) || !result.grade) {
    return "";
  }
  const double saved = result.grade->given_length - result.upper_bound;
  const double percent = 100 * saved / (result.grade->given_length - result.line_length);
  if (!(percent >= kLeastSavingPercent && std::isfinite(saved))) {
    return "";
  }
  return "Against your order, flown exactly on its lines: turns " +
         rounded_text(percent, percent < 10 ? 1 : 0) + "% shorter, " +
         (speed > 0 ? duration_text(saved / speed)
                    : with_unit(length_text(saved, kFewestDigits, saved, Rounding::kDown), unit)) +
         " saved.";
}

std::string grade_sentence(const Problem& problem, const Grade& grade, std::string_view unit) {
  const std::string yours = "Your " + route_noun(problem);
  if (!std::isfinite(grade.given_length)) {
    return yours + " breaks the rules.";
  }
  const std::string opening =
      yours + " is " + with_unit(shown_bounds(grade.given_length, grade.given_length).upper, unit) +
      " long: ";
  const std::string least = percent_at_least(grade.least_excess_percent);
  const std::string most = percent_at_most(grade.most_excess_percent);
  if (grade.most_excess_percent <= 0) {
    return opening + "none is shorter.";
  }
  if (!std::isfinite(grade.most_excess_percent)) {
    return opening + "at least " + least + " longer than the best.";
  }
  return opening + (least == "0%" ? "at most " + most : "between " + least + " and " + most) +
         " longer than the best.";
}

std::string target_label(const Problem& problem, int target) {
  const std::string& name = problem.targets.at(static_cast<std::size_t>(target)).name;
  return name.empty() ? std::to_string(target) : printable(name);
}

std::vector<int> visiting_order(const Problem& problem, const std::vector<Leg>& tour) {
  if (tour.empty()) {
    // An open path through one place has no legs to name its target.
    const std::vector<Stop> stops = plan_instance(problem).instance.stops;
    const bool is_one_place = stops.size() == 1 && !problem.is_closed();
    return is_one_place ? std::vector{stops[0].targets[0]} : std::vector<int>();
  }
  std::vector<int> order;
  order.reserve(tour.size() + 1);
  for (const Leg& leg : tour) {
    order.push_back(leg.from);
  }
  if (tour.back().to != tour.front().from) {
    order.push_back(tour.back().to);
  }
  return order;
}

std::string order_text(const Problem& problem, const Result& result) {
  if (result.tour.empty()) {
    return "";
  }
  std::string text = target_label(problem, result.tour.front().from);
  for (const Leg& leg : result.tour) {
    text += " → " + target_label(problem, leg.to);
  }
  return text;
}

}  // namespace dubins_bounds
