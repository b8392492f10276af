#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "dtsp/bounds/branching/balancing/balance.hpp"
#include "dtsp/bounds/branching/balancing/refinement.hpp"
#include "dtsp/bounds/branching/nodes/proof.hpp"
#include "dtsp/bounds/branching/pricing/dual_bound.hpp"
#include "dtsp/bounds/branching/search/branching_rule.hpp"
#include "dtsp/bounds/branching/search/rounding.hpp"
#include "support/random.hpp"

namespace dubins_bounds::branching {

/// What the search is after, in the graph's unit. Both may fall at any time.
struct Goal {
  double upper = 0;   ///< The best tour's length.
  double cutoff = 0;  ///< Tours from this length on are of no interest.
};

/// Turns a node into its children, each with its bound.
class NodeSolver {
 public:
  /// All that it is given outlives it. With a `proof`, it records there, and takes no step that
  /// the record cannot show.
  NodeSolver(const PairGraph& graph, const Goal& goal, Rounding& rounding, std::size_t cache_bytes,
             Proof* proof = nullptr, VectorWidth width = widest_vector_width());

  /// Adds nodes to `children` that hold all of the node's tours below `ceiling` and the cutoff.
  /// The root gets its first bound instead.
  Task expand(Node node, double ceiling, std::vector<Node>& children);

  /// What the root has proven so far, long before it is solved.
  [[nodiscard]] double root_bound() const { return root_bound_; }
  [[nodiscard]] std::int64_t solved_count() const { return solved_count_; }
  [[nodiscard]] std::size_t bytes() const { return cache_.bytes(); }

 private:
  Task warm_up_root(Node& root);
  /// Cools the root slowly, and adds parity cuts all the while.
  Task cut_root(Node& root);
  /// Looks for parity cuts that the flow of the last round breaks.
  Task add_cuts(Node& node, int attempts, double most_per_vertex);
  /// Raises the node's bound, and keeps it as a child unless that closes it.
  Task solve(Node node, std::vector<Node>& children);
  Task settle(Node& node);
  Task cool(Node& node, DualBound& best);
  /// Finds the order's best tour, and lowers `least` to its bound.
  Task solve_order(std::vector<int> order, double& least);
  Task solve_one_order(Node& node);
  /// Prices the node, and balances it at one temperature. `balance_` stays open.
  Task round(Node& node, double temperature, int sweeps);
  Task sweep(int sweeps);
  void prove(Node& node, double temperature, int retunings, DualBound& best);

  [[nodiscard]] double cutoff() const { return std::min(goal_.cutoff, ceiling_); }
  /// How far it lies below the best tour, within limits.
  [[nodiscard]] double room(const Node& node) const;
  /// The length that sets how finely a node is solved.
  [[nodiscard]] double precision(const Node& node) const;
  [[nodiscard]] double warm_temperature(const Node& node) const;

  const PairGraph& graph_;
  const Goal& goal_;
  Rounding& rounding_;
  std::size_t cache_bytes_;
  Proof* proof_;
  TileCache cache_;
  Pricing pricing_;
  Pricing parent_pricing_;
  Balance balance_;
  PairFlows retuned_;
  BranchingRule rule_;
  Random random_{1};
  double root_bound_ = 0;
  double ceiling_ = 0;
  double round_gain_ = 0;  ///< Of the smoothed bound, in the last round.
  Work work_ = 0;
  std::int64_t solved_count_ = 0;
};

}  // namespace dubins_bounds::branching
