#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "support/task.hpp"

namespace dubins_bounds::lines {

/// A length in whole units, so that sums are exact.
using Cost = std::int64_t;
/// About the longest turn of an instance.
inline constexpr Cost kLongestTurn = Cost{1} << 32;
/// More than any tour costs, yet safe to add to another.
inline constexpr Cost kNoTour = Cost{1} << 60;

/// Where a turn begins or ends. Its headings point away from the stop: a turn that ends here
/// arrives against them. A Dubins path is as long backwards as forwards, so the cost of a turn does
/// not depend on which of its two gates it leaves.
struct Gate {
  Point position;
  HeadingInterval outward;
  /// The unit vector of a gate with one heading. Otherwise zero.
  Point direction;
  /// The free end of an open path, which every turn reaches at no cost.
  bool is_anywhere = false;
  std::uint32_t id = 0;
};

/// The costs of turns, rounded down, with a cache.
class TurnCosts {
 public:
  TurnCosts(const Instance& instance, std::size_t most_bytes);

  [[nodiscard]] Gate make_gate(Point position, HeadingInterval outward);
  [[nodiscard]] Gate make_gate_anywhere();

  /// No Dubins path between the gates, in either direction, is shorter.
  [[nodiscard]] Cost between(const Gate& from, const Gate& to);
  /// A quick test without trigonometry. If it holds, no such path is shorter than `limit`.
  [[nodiscard]] bool is_at_least(const Gate& from, const Gate& to, Cost limit) const {
    if (limit <= 0) return true;
    if (from.is_anywhere || to.is_anywhere) return false;
    const double length = static_cast<double>(limit) * unit_ * kQuickMargin;
    const Point offset{to.position.x - from.position.x, to.position.y - from.position.y};
    const double square = offset.x * offset.x + offset.y * offset.y;
    return square >= length * length || least_far_turn(from, to, offset, square) >= length;
  }

  [[nodiscard]] double length_of(Cost cost) const { return static_cast<double>(cost) * unit_; }
  /// Rounded up.
  [[nodiscard]] Cost cost_of(double length) const;
  /// The effort spent on paths since the last call.
  [[nodiscard]] Work take_work() { return std::exchange(work_, 0); }

 private:
  /// Far above the rounding of the quick test.
  static constexpr double kQuickMargin = 1 + 1e-7;
  struct Cached {
    std::uint64_t gates = 0;
    Cost cost = 0;
  };

  [[nodiscard]] double least_far_turn(const Gate& from, const Gate& to, Point offset,
                                      double square) const;
  [[nodiscard]] Cost measure(const Gate& from, const Gate& to);

  LegModel legs_;
  double unit_;
  std::vector<Cached> cache_;
  std::uint32_t gate_count_ = 0;
  Work work_ = 0;
};

}  // namespace dubins_bounds::lines
