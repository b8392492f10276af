#pragma once

#include <cstddef>
#include <vector>

#include "gtsp/model.hpp"
#include "gtsp/prices.hpp"
#include "gtsp/walk_bound.hpp"
#include "gtsp/walk_memory.hpp"

namespace dubins_bounds::gtsp {

/// What is left of a model's graph below its cutoff, with the prices and the memory that make the
/// walk bound on it as high as the effort so far allows.
class Relaxation {
 public:
  /// `bytes` limits the graph and the walk bound together.
  Relaxation(Model& model, int set_count, std::size_t bytes);

  Task begin();
  /// Tunes the prices, and grows the memory to about `states_per_set`.
  Task tighten(int rounds, double states_per_set);
  /// Splits the `share` of the nodes that hold the bound down, if it can and they fit.
  Task refine(double share);
  

  /// A lower bound on every tour below the cutoff.
  [[nodiscard]] Total bound() const { return bound_; }
  [[nodiscard]] bool is_proven() const { return bound_ >= model_.cutoff(); }
  [[nodiscard]] bool was_refined() const { return was_refined_; }
  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] const WalkBound& walks() const { return walks_; }
  [[nodiscard]] std::size_t state_count() const { return memory_.state_count(); }
  [[nodiscard]] std::size_t bytes() const { return graph_.bytes() + walks_.bytes(); }

 private:
  Task solve_walks();
Task tune();
  [[nodiscard]] std::size_t affordable_states(int widest, std::size_t graph_bytes) const;

  Model& model_;
  std::size_t byte_limit_;
  Ordering ordering_;
  Graph graph_;
  WalkBound walks_;
  WalkMemory memory_;
  Prices prices_;
  double step_ = 0;
  
  std::vector<Repeat> repeats_;
double slack_ = 0;
  Total bound_ = 0;
  bool was_refined_ = false;
  
};

}  // namespace dubins_bounds::gtsp
