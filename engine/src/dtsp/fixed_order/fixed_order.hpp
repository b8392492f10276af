#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <vector>

#include "dtsp/model/instance.hpp"

namespace dubins_bounds {

/// The best headings for one visiting order, with a proven gap. Both bounds hold from construction
/// on. It reads no clock.
class FixedOrderSolver {
 public:
  /// It also ends once it has proved that the order has no tour shorter than `cutoff`.
  FixedOrderSolver(const Instance& instance, const std::vector<int>& order, double gap_percent,
                   double cutoff = std::numeric_limits<double>::infinity());
  FixedOrderSolver(FixedOrderSolver&&) noexcept;
  FixedOrderSolver& operator=(FixedOrderSolver&&) noexcept;
  ~FixedOrderSolver();

  /// Works for a millisecond or two at most, whatever the size.
  void step();
  /// The gap or the cutoff is met, or the precision of the tables allows no better bound.
  [[nodiscard]] bool done() const;

  /// No tour in this order is shorter.
  [[nodiscard]] double lower_bound() const;
  [[nodiscard]] const Tour& best() const;
  /// The interval at each position of the best relaxed tour known.
  [[nodiscard]] const std::vector<HeadingInterval>& relaxed_intervals() const;
  /// Per stop, not per position: the headings that a tour better by more than the gap could use.
  [[nodiscard]] std::vector<std::vector<HeadingInterval>> alive_intervals() const;

  [[nodiscard]] std::uint64_t work() const;
  [[nodiscard]] std::size_t bytes() const;

 private:
  class Run;
  std::unique_ptr<Run> run_;
};

}  // namespace dubins_bounds
