#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "dtsp/bounds/branching/nodes/node.hpp"

namespace dubins_bounds::branching {

/// The record of a search, from which its bound can be checked without it. Node 0 is the root: all
/// tours, with the required pairs forced. Every node is taken after the degree rules. Lengths are
/// in the graph's unit.
struct Proof {
  struct Entry {
    /// The best multipliers found for it. Their live intervals cover all headings that the
    /// decisions above it leave.
    std::optional<Duals> duals;
    double bound = 0;  ///< What they prove. Infinite if the degree rules leave it no tour.
    Decision decision;
    std::array<int, 2> children{};
  };

  /// The bound that the tree under `node` shows: its own, or the lesser of its children's.
  [[nodiscard]] double bound_under(int node = 0) const {  // NOLINT(misc-no-recursion)
    const Entry& entry = nodes[node];
    if (entry.decision.kind == Decision::Kind::kNone) return entry.bound;
    return std::max(entry.bound,
                    std::min(bound_under(entry.children[0]), bound_under(entry.children[1])));
  }

  /// To show a bound up to `bound_under()`, take as leaves the first nodes whose own bound does.
  std::vector<Entry> nodes = std::vector<Entry>(1);
};

}  // namespace dubins_bounds::branching
