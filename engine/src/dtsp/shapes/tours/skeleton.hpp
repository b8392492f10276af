#pragma once

#include <span>
#include <vector>

#include "dtsp/shapes/tours/route.hpp"
#include "support/task.hpp"

// Most discs are crossed on the way to others. A route through the others, its skeleton, has fewer
// poses to choose, and none of them is pinned between two close neighbours.

namespace dubins_bounds::shapes {

struct Threaded {
  /// Every stop. One that the skeleton misses is visited where it comes nearest.
  Route route;
  /// Per stop, how far the skeleton misses it. 0 only if it serves it.
  std::vector<double> miss;

  [[nodiscard]] bool is_complete() const;
};

/// Visits each stop that `skeleton` lacks where its legs cross it. `order` has the skeleton's stops
/// in their order, and any others. Those that a rule holds in place keep their place in it.
Task thread_discs(const Instance& instance, const Route& skeleton, std::span<const int> order,
                  Threaded& threaded);

/// Removes the discs that the route would cross anyway.
Task drop_crossed_discs(const Instance& instance, Route& route);

}  // namespace dubins_bounds::shapes
