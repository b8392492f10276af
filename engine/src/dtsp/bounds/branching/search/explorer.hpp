#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "dtsp/bounds/branching/nodes/packing.hpp"
#include "dtsp/bounds/branching/search/node_solver.hpp"
#include "dtsp/model/incumbent.hpp"

namespace dubins_bounds::branching {

/// What became of a node. Each of its tours is in a child, or no shorter than `floor`.
struct Outcome {
  std::vector<PackedNode> children;
  /// The cutoff, or less if a node could be neither closed nor divided.
  double floor = std::numeric_limits<double>::infinity();
  std::int64_t solved_count = 0;
};

/// What is left of `bytes` beside the exploring of one node, with its tiles.
std::size_t spare_bytes(const Instance& instance, std::size_t bytes);

/// One processor's part of the search. It works on the nodes that it is given, and polishes the
/// orders that their flows suggest.
class Explorer {
 public:
  /// The incumbent and the proof outlive it.
  Explorer(Incumbent& incumbent, std::size_t cache_bytes, Proof* proof = nullptr);
  Explorer(const Explorer&) = delete;
  Explorer& operator=(const Explorer&) = delete;
  ~Explorer() = default;

  /// Divides the node. Or, where `dives`, raises its bound by a search below it, depth first, of
  /// which nothing is kept.
  void begin(const PackedNode& node, bool dives);
  [[nodiscard]] bool is_busy() const { return !task_.done(); }
  void step();
  /// Of the last node, once it is no longer busy.
  Outcome take_outcome() { return std::exchange(outcome_, {}); }

  [[nodiscard]] const PairGraph& graph() const { return graph_; }
  /// In the graph's unit, as of the best tour now.
  [[nodiscard]] double cutoff() const { return goal_now().cutoff; }
  [[nodiscard]] double root_bound() const { return solver_.root_bound(); }
  [[nodiscard]] Work work() const { return work_; }

 private:
  [[nodiscard]] Goal goal_now() const;
  Task explore(Node node, bool dives);
  Task expand(Node node, double ceiling, std::vector<Node>& children);
  Task dive(Node node);
  Task suggest_tours();

  PairGraph graph_;
  Incumbent& incumbent_;
  Goal goal_;
  Rounding rounding_;
  NodeSolver solver_;
  Outcome outcome_;
  Work work_ = 0;
  Work polishing_work_ = 0;
  Task task_;
};

}  // namespace dubins_bounds::branching
