#pragma once

#include <vector>

#include "dtsp/bounds/branching/balancing/balance.hpp"

namespace dubins_bounds::branching {

/// Chooses how to divide a node, by strong branching: it tries the most promising decisions with a
/// few sweeps each. What they gained before, their pseudo-cost, says which are promising.
class BranchingRule {
 public:
  explicit BranchingRule(const PairGraph& graph);

  /// Sets `decision`. `balance` is open on `node`, and is left as it was.
  Task choose(const Node& node, const Pricing& pricing, Balance& balance, Decision& decision);

 private:
  struct Candidate {
    Decision decision;
    int link = 0;
    double spread = 0;   ///< How evenly and how far apart it divides the flow.
    double promise = 0;  ///< Its spread times its pseudo-cost.
  };
  /// The gain for each unit of spread.
  struct PseudoCost {
    double mean = 0;
    int count = 0;
  };

  [[nodiscard]] std::vector<Candidate> pair_candidates(const Pricing& pricing,
                                                       const Balance& balance) const;
  [[nodiscard]] std::vector<Candidate> heading_candidates(const Node& node,
                                                          const Balance& balance) const;
  PseudoCost& pseudo_cost(const Decision& decision);

  const PairGraph& graph_;
  std::vector<PseudoCost> pseudo_costs_;  ///< Of the pairs, then of the vertices.
};

}  // namespace dubins_bounds::branching
