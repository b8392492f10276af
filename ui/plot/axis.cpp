#include "plot/axis.hpp"

#include <algorithm>
#include <cmath>

#include "state/numbers.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr double kOpenEndPadding = 0.06;  // Keeps markers off the frame.
constexpr double kRounding = 1e-9;
constexpr int kMostDecimals = 9;

int decimals_needed(double value) {
  int decimals = 0;
  for (; decimals < kMostDecimals; ++decimals) {
    const double shifted = value * std::pow(10, decimals);
    if (std::abs(shifted - std::round(shifted)) <= 1e-12 * std::abs(shifted)) break;
  }
  return decimals;
}

std::vector<double> linear_ticks(double min, double max, int most) {
  for (double step = round_step((max - min) / (most + 1));; step = round_step(step * 1.5)) {
    const double first = std::ceil(min / step - kRounding);
    const double count = std::floor(max / step + kRounding) - first + 1;
    if (count > most) continue;
    std::vector<double> ticks;
    ticks.reserve(most);
    for (int index = 0; index < count; ++index) ticks.push_back((first + index) * step);
    return ticks;
  }
}

std::vector<double> log_ticks(double min, double max, const std::vector<double>& multiples) {
  std::vector<double> ticks;
  for (int power = static_cast<int>(std::floor(std::log10(min))); power <= std::log10(max);
       ++power) {
    for (const double multiple : multiples) {
      const double tick = multiple * std::pow(10, power);
      if (tick >= min * (1 - kRounding) && tick <= max * (1 + kRounding)) ticks.push_back(tick);
    }
  }
  return ticks;
}

std::vector<double> thinned(const std::vector<double>& ticks, std::size_t most) {
  const std::size_t stride = (ticks.size() + most - 1) / most;
  std::vector<double> kept;
  for (std::size_t index = 0; index < ticks.size(); index += stride) kept.push_back(ticks[index]);
  return kept;
}

}  // namespace

bool can_show(const Axis& axis, double value) {
  return std::isfinite(value) && (!axis.log || value > 0);
}

void DataRange::take(double value, const Axis& axis) {
  if (!can_show(axis, value)) return;
  min = std::min(min.value_or(value), value);
  max = std::max(max.value_or(value), value);
}

Scale::Scale(const Axis& axis, const DataRange& data) : log_(axis.log), given_ticks_(axis.ticks) {
  const bool fixed_min = axis.min && can_show(axis, *axis.min);
  const bool fixed_max = axis.max && can_show(axis, *axis.max);
  DataRange shown = data;
  if (fixed_min) shown.take(*axis.min, axis);
  if (fixed_max) shown.take(*axis.max, axis);
  double low = stretch(fixed_min ? *axis.min : shown.min.value_or(unstretch(0)));
  double high = stretch(fixed_max ? *axis.max : shown.max.value_or(unstretch(1)));

  const bool flat = high - low <= kRounding * std::abs(low);
  const double room = low == 0 || log_ ? 0.5 : 0.01 * std::abs(low);
  const double padding = flat ? room : kOpenEndPadding * (high - low);
  if (!fixed_min) low -= padding;
  if (!fixed_max || flat) high = std::max(high, low) + padding;
  min_ = unstretch(low);
  max_ = unstretch(high);
}

double Scale::stretch(double value) const {
  return log_ ? std::log10(value) : value;
}

double Scale::unstretch(double stretched) const {
  return log_ ? std::pow(10, stretched) : stretched;
}

double Scale::fraction(double value) const {
  return (stretch(value) - stretch(min_)) / (stretch(max_) - stretch(min_));
}

double Scale::value(double fraction) const {
  return unstretch(stretch(min_) + fraction * (stretch(max_) - stretch(min_)));
}

std::vector<double> Scale::ticks(int most) const {
  most = std::max(most, 2);
  const auto limit = static_cast<std::size_t>(most);
  if (!std::isfinite(max_ - min_)) return {};
  if (!given_ticks_.empty()) {
    std::vector<double> inside = given_ticks_;
    std::erase_if(inside,
                  [&](double tick) { return std::abs(fraction(tick) - 0.5) > 0.5 + kRounding; });
    return thinned(inside, limit);
  }
  // Within one decade a log axis is nearly even, and has too few round values of its own.
  if (!log_ || max_ < 10 * min_) return linear_ticks(min_, max_, most);
  const std::vector<double> fine = log_ticks(min_, max_, {1, 2, 5});
  return fine.size() <= limit ? fine : thinned(log_ticks(min_, max_, {1}), limit);
}

std::vector<std::string> tick_labels(const std::vector<double>& ticks, bool log) {
  int common = 0;
  for (const double tick : ticks) common = std::max(common, decimals_needed(tick));
  std::vector<std::string> labels;
  labels.reserve(ticks.size());
  for (const double tick : ticks) {
    labels.push_back(fixed_text(tick, log ? decimals_needed(tick) : common));
  }
  return labels;
}

std::string axis_caption(const Axis& axis) {
  return axis.unit.empty() ? axis.title : axis.title + " (" + axis.unit + ")";
}

std::string axis_value(const Axis& axis, double value) {
  const bool attached = axis.unit.empty() || axis.unit == "°" || axis.unit == "%";
  return fixed_text(value, axis.decimals) + (attached ? "" : " ") + axis.unit;
}

}  // namespace dubins_bounds::ui
