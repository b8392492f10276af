#pragma once

#include <vector>

#include "gtsp/prices.hpp"
#include "gtsp/walk_bound.hpp"
#include "gtsp/walk_memory.hpp"

namespace dubins_bounds::gtsp {

/// Raises a walk bound by the volume algorithm (Barahona and Anbil 2000): it steps from the best
/// prices so far along what a running mixture of recent walks does too seldom or too often, and
/// adds the subtour cuts that this mixture violates. Any prices give a valid bound, so nothing
/// here needs to be exact.
class PriceTuner {
 public:
  /// `prices` always holds the best found. `step` carries the step length from one run to the next.
  PriceTuner(WalkBound& walks, Prices& prices, double& step)
      : walks_(walks), graph_(walks.graph()), best_(prices), step_(step) {}

  /// Ends early once the bound reaches `target`.
  Task run(int rounds, Total target);

  [[nodiscard]] Total bound() const { return best_bound_; }
  [[nodiscard]] const Offences& offences() const { return offences_; }
  /// How often the mixture uses each arc, and each node.
  [[nodiscard]] const std::vector<double>& arc_flows() const { return arc_flows_; }
  [[nodiscard]] const std::vector<std::vector<double>>& node_flows() const { return node_flows_; }

 private:
  /// One entry per price: the visits, then the start nodes, then the cuts.
  using Direction = std::vector<double>;

  [[nodiscard]] Direction shortfall_of(const Walk& walk) const;
  /// The mixture's shortfall, without the parts that would make a cut's price negative.
  [[nodiscard]] Direction ascent() const;
  [[nodiscard]] Prices stepped(const Direction& direction) const;
  void mix_in(const Walk& walk, const Direction& shortfall, double share);
  Work renew_cuts();

  WalkBound& walks_;
  const Graph& graph_;
  Prices& best_;
  double& step_;
  Total best_bound_ = 0;
  Direction shortfall_;
  std::vector<double> arc_flows_;
  std::vector<std::vector<double>> node_flows_;
  Offences offences_;
};

}  // namespace dubins_bounds::gtsp
