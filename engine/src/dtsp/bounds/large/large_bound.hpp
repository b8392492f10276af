#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "dtsp/model/instance.hpp"

// Rounding: table cells are never above the exact cost, and opposite potentials are exact
// negatives. Sums are doubles. A 1-tree's value is lowered by 1e-11 of its terms' magnitudes, and
// the final bound by 1e-9 of itself.
//
// The Euclidean stage needs 800 bytes a stop, and the heading rounds at least 2 kB more. With less,
// the bound of the stage before stands.

namespace dubins_bounds {

/// An anytime lower bound for an instance of any size (docs/large-instances.md). It relaxes
/// windows, precedence and a fixed order away. The same calls always give the same bounds.
class LargeBound {
 public:
  /// Quick, and already gives a weak bound. Keeps no reference to `instance`.
  LargeBound(const Instance& instance, std::size_t memory_bytes);
  LargeBound(LargeBound&&) noexcept;
  LargeBound& operator=(LargeBound&&) noexcept;
  ~LargeBound();

  /// Works for a millisecond or two. `upper_bound` is a known tour's length, or infinity.
  void step(double upper_bound);
  /// Whether more steps cannot help.
  [[nodiscard]] bool done() const;
  /// No tour of the instance is shorter. It never falls.
  [[nodiscard]] double lower_bound() const;
  /// No tour is shorter even with a turning radius of 0.
  [[nodiscard]] double euclidean_bound() const;

  /// The effort so far, counted in roughly nanoseconds.
  [[nodiscard]] std::uint64_t work() const;
  [[nodiscard]] std::size_t bytes() const;

 private:
  class Stages;
  std::unique_ptr<Stages> stages_;
};

}  // namespace dubins_bounds
