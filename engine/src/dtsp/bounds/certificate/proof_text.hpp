#pragma once

#include <string>

#include "dtsp/bounds/branching/nodes/proof.hpp"

namespace dubins_bounds {

/// A certificate's `proof` (docs/certificates.md), for a bound that needs no tree.
std::string proof_text(const Instance& instance);

/// The same with as much of the recorded tree as it takes to show `lower_bound`.
std::string proof_text(const branching::PairGraph& graph, const branching::Proof& proof,
                       double lower_bound);

}  // namespace dubins_bounds
