#pragma once

#include <vector>

#include "dtsp/bounds/branching/nodes/node.hpp"

namespace dubins_bounds::branching {

struct FlowEdge {
  int first = 0;
  int second = 0;
  float flow = 0;
};

/// Sets of vertices whose border less than `crossings` of the flow crosses, each as its smaller
/// side. It merges the two most tightly bound sets again and again, so it may miss some.
std::vector<VertexSet> find_subtours(int size, const std::vector<FlowEdge>& edges,
                                     double crossings);

}  // namespace dubins_bounds::branching
