#pragma once

#include <vector>

#include "gtsp/graph.hpp"
#include "gtsp/set_mask.hpp"

namespace dubins_bounds::gtsp {

/// Groups of sets, without set 0, that a mixture of walks enters less than `threshold` times.
/// `flows` gives how often the mixture uses each arc. The least entered come first.
std::vector<SetMask> find_subtours(const Graph& graph, const std::vector<double>& flows,
                                   double threshold);

}  // namespace dubins_bounds::gtsp
