#pragma once

#include <cstddef>
#include <vector>

#include "gtsp/graph.hpp"
#include "gtsp/model.hpp"

namespace dubins_bounds::gtsp {

/// A graph to be: what is left of one below a cutoff, with its most promising nodes split.
struct Refinement {
  NodeLists tags;
  NodeLists parents;  ///< For each tag, the position of the node that it came from.
  Legs legs;

  /// The size that the graph will have.
  [[nodiscard]] std::size_t bytes() const;
  [[nodiscard]] int widest() const;
};

/// In each set, splits the `share` of nodes with the lowest bounds, but at least `least` of them.
Refinement plan_refinement(const Graph& graph, const Through& through, Model& model, Total cutoff,
                           double share, int least);

}  // namespace dubins_bounds::gtsp
