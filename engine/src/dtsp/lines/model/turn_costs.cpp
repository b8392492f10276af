#include "dtsp/lines/model/turn_costs.hpp"

#include <algorithm>
#include <cmath>

#include "support/work_units.hpp"

namespace dubins_bounds::lines {
namespace {

/// No Dubins path is longer than the distance plus this many radii.
constexpr double kMostDetourInRadii = 9;
/// A point has a gate for each interval of headings.
constexpr std::size_t kCachedPerLine = 512;
constexpr std::size_t kCachedPerPoint = 65'536;
constexpr std::size_t kMostCached = 1 << 20;
constexpr Work kWorkPerIntervalPath = 2000;

double extent_of(const Instance& instance) {
  Point low = instance.stops.front().position;
  Point high = low;
  for (const Stop& stop : instance.stops) {
    for (const Point end : {stop.position, stop.to.value_or(stop.position)}) {
      low = {std::min(low.x, end.x), std::min(low.y, end.y)};
      high = {std::max(high.x, end.x), std::max(high.y, end.y)};
    }
  }
  return distance(low, high);
}

std::size_t cached_turns_for(const Instance& instance) {
  std::size_t count = 0;
  for (const Stop& stop : instance.stops)
    count += stop.is_line() ? kCachedPerLine : kCachedPerPoint;
  return std::min(count, kMostCached);
}

std::size_t power_of_two_below(std::size_t count) {
  std::size_t power = 1;
  while (2 * power <= count) power *= 2;
  return power;
}

}  // namespace

TurnCosts::TurnCosts(const Instance& instance, std::size_t most_bytes)
    : legs_(instance.legs()),
      unit_((extent_of(instance) + kMostDetourInRadii * legs_.radius()) / kLongestTurn),
      cache_(
          power_of_two_below(std::min(cached_turns_for(instance), most_bytes / sizeof(Cached)))) {}

Gate TurnCosts::make_gate(Point position, HeadingInterval outward) {
  const Point direction =
      outward.width == 0 ? Point{std::cos(outward.start), std::sin(outward.start)} : Point{};
  return {position, outward, direction, false, ++gate_count_};
}

Gate TurnCosts::make_gate_anywhere() {
  return {{}, {}, {}, true, ++gate_count_};
}

Cost TurnCosts::cost_of(double length) const {
  return static_cast<Cost>(std::ceil(length / unit_));
}

Cost TurnCosts::between(const Gate& from, const Gate& to) {
  const Gate& first = from.id < to.id ? from : to;
  const Gate& second = from.id < to.id ? to : from;
  const std::uint64_t gates = std::uint64_t{first.id} << 32 | second.id;
  // The turns of one gate lie side by side, from a scattered start.
  const std::uint64_t slot = (first.id * std::uint64_t{0x9E3779B97F4A7C15} >> 40) + second.id;
  Cached& cached = cache_[slot & (cache_.size() - 1)];
  if (cached.gates != gates) cached = {gates, measure(first, second)};
  return cached.cost;
}

Cost TurnCosts::measure(const Gate& from, const Gate& to) {
  if (from.is_anywhere || to.is_anywhere) return 0;
  const bool has_poses = from.outward.width == 0 && to.outward.width == 0;
  work_ += has_poses ? static_cast<Work>(kWorkPerDubinsPath) : kWorkPerIntervalPath;
  const HeadingInterval arrival{to.outward.start + kPi, to.outward.width};
  return static_cast<Cost>(legs_.bound(from.position, from.outward, to.position, arrival) / unit_);
}

/// A path that leaves at an angle α to its chord needs α radii to turn onto it, and gains only
/// sin α radii meanwhile. So it loses α − sin α radii, which is at least π/2 − 1 − cos α. The same
/// holds at its end, and the two stretches are apart if the chord is a full circle long.
double TurnCosts::least_far_turn(const Gate& from, const Gate& to, Point offset,
                                 double square) const {
  const double circle = kTwoPi * legs_.radius();
  if (square <= circle * circle) return 0;
  const double chord = std::sqrt(square);
  const auto loss = [&](const Gate& gate, double sign) {
    const double cosine =
        sign * (gate.direction.x * offset.x + gate.direction.y * offset.y) / chord;
    return gate.outward.width == 0 ? std::max(kPi / 2 - 1 - cosine, 0.0) : 0;
  };
  return chord + legs_.radius() * (loss(from, 1) + loss(to, -1));
}

}  // namespace dubins_bounds::lines
