#pragma once

#include <cstdint>
#include <optional>
#include <unordered_set>
#include <vector>

#include "dtsp/bounds/branching/balancing/balance.hpp"

namespace dubins_bounds::branching {

/// The orders that the instance allows along a cycle of forced pairs: one, or both ways round where
/// the direction matters.
std::vector<std::vector<int>> orders_of(const PairGraph& graph,
                                        const std::vector<PairState>& pairs);

/// Turns the flows of nodes into orders that are worth a polish, and collects the search's tours.
class Rounding {
 public:
  explicit Rounding(const PairGraph& graph) : graph_(graph) {}

  /// Along the pairs with the most flow.
  [[nodiscard]] std::vector<std::vector<int>> likely_orders(const Balance& balance) const;
  /// Keeps those for `take_orders`, if they are new and follow the flow better than the last.
  void round(const Balance& balance);
  void add_tour(const Tour& tour);

  /// Whether an order waits that nearly all of a node's flow follows.
  [[nodiscard]] bool has_sure_order() const;
  /// The new order that follows its node's flow best, since the last was taken.
  std::vector<std::vector<int>> take_orders();
  /// Those of the last flow that was rounded, once.
  std::vector<std::vector<int>> take_latest_orders();
  std::optional<Tour> take_tour() { return std::exchange(tour_, std::nullopt); }

 private:
  const PairGraph& graph_;
  std::vector<int> latest_;
  std::vector<int> cycle_;
  double stray_flow_ = 0;  ///< What the cycle's pairs lack of a flow of 1.
  std::unordered_set<std::uint64_t> taken_;
  std::optional<Tour> tour_;
};

}  // namespace dubins_bounds::branching
