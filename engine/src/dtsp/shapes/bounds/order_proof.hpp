#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "dtsp/model/incumbent.hpp"
#include "dtsp/shapes/bounds/cell_chain.hpp"
#include "dtsp/shapes/tours/skeleton.hpp"
#include "support/random.hpp"

namespace dubins_bounds::shapes {

/// Bounds the tours that visit some or all stops in one order, and finds the best of them. It
/// refines a chain of only the stops that bind, and adds those that the chain's route misses.
class OrderProof {
 public:
  /// `binding` is a part of `order`, not empty, with every stop of it that is not crossable.
  /// `space` and `incumbent` must outlive it.
  OrderProof(const CellSpace& space, Incumbent& incumbent, std::vector<int> order,
             std::span<const int> binding, std::size_t bytes);

  /// Ends at the cutoff, with a `missed_stop`, or where memory or rounding allow no more.
  Task run();

  [[nodiscard]] double lower_bound() const { return chain_.lower_bound(); }
  /// A stop outside the order that a route below the cutoff misses. Without it nothing is proven.
  [[nodiscard]] std::optional<int> missed_stop() const { return missed_stop_; }
  [[nodiscard]] bool ran_out_of_memory() const { return ran_out_of_memory_; }

 private:
  /// Makes a real route from the chain's best cells, and sees what it misses.
  Task try_route(const PoseChoices& samples, bool must_polish);
  /// Adds the stops of the order that the last route missed, and returns whether there were any.
  bool add_missed_stops();

  const Instance& instance_;
  Incumbent& incumbent_;
  std::vector<int> order_;
  CellChain chain_;
  std::size_t bytes_;
  Random random_{1};
  std::optional<Threaded> threaded_;
  double polished_length_ = kInfinite;
  std::optional<int> missed_stop_;
  bool ran_out_of_memory_ = false;
};

}  // namespace dubins_bounds::shapes
