#pragma once

#include <vector>

#include "dtsp/bounds/branching/pricing/pricing.hpp"

namespace dubins_bounds::branching {

/// The bound that a node's multipliers prove (docs/branching.md). With r the reduced cost of a
/// pair, its least net cost less its credits, no tour of the node is shorter than
///
///     2 Σ multipliers + 2 Σ moats + Σ cuts + Σ r over forced pairs + Σ min(r, 0) over free pairs.
class DualBound {
 public:
  DualBound() = default;
  /// For the potentials and cuts that `pricing` has priced, and any multipliers and moats.
  DualBound(const Pricing& pricing, const std::vector<double>& multipliers,
            const std::vector<Moat>& moats);

  /// All rounding included.
  [[nodiscard]] double value() const { return value_; }

  /// Reduced-cost fixing: bans each pair that no tour below `cutoff` uses, and forces each that
  /// all of them use.
  void fix_pairs(double cutoff, std::vector<PairState>& pairs) const;

 private:
  double value_ = 0;
  std::vector<std::pair<int, double>> reduced_costs_;  ///< Of the free pairs.
};

}  // namespace dubins_bounds::branching
