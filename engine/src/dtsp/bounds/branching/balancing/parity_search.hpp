#pragma once

#include <vector>

#include "dtsp/bounds/branching/balancing/balance.hpp"
#include "support/random.hpp"

namespace dubins_bounds::branching {

/// Adds to `cuts` up to `most` new parity cuts, of width 0, that `flows` break. It
/// makes `attempts` tries. `groups` are those that the flows' slots count.
Task find_parity_cuts(const PairGraph& graph, const std::vector<std::vector<Group>>& groups,
                      std::vector<Balance::TileFlow> flows, int attempts, std::size_t most,
                      Random& random, std::vector<ParityCut>& cuts);

}  // namespace dubins_bounds::branching
