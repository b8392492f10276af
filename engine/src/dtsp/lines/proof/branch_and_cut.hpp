#pragma once

#include <memory>
#include <optional>
#include <queue>
#include <vector>

#include "dtsp/lines/model/end_costs.hpp"
#include "dtsp/lines/model/route_tour.hpp"
#include "dtsp/lines/proof/relaxation.hpp"

namespace dubins_bounds::lines {

/// Multipliers that hold for every tour and leave no reduced cost negative, with their ports.
struct RootDual {
  Ports ports;
  Multipliers multipliers;
};

/// Proves a lower bound on the turns by branch and cut (Padberg and Rinaldi 1991), and offers the
/// tours that it meets. solve/survey_solver.hpp gives the reason for each step.
class BranchAndCut {
 public:
  /// It drops a branch once that cannot beat the cutoff.
  BranchAndCut(const Survey& survey, TurnCosts& costs, Incumbent& incumbent,
               std::size_t most_bytes);

  /// Ends when no branch is left, or the memory is used up.
  Task run(const Neighbours& neighbours);

  /// No tour's turns cost less. It holds between any two steps.
  [[nodiscard]] Cost bound() const;
  [[nodiscard]] bool is_short_of_memory() const { return is_short_of_memory_; }
  /// The best so far, if any.
  [[nodiscard]] const std::shared_ptr<const RootDual>& root_dual() const { return root_; }
  [[nodiscard]] bool has_branched() const { return branch_count_ > 0; }
  /// A bound that reaches this meets the gap.
  [[nodiscard]] Cost cutoff() const;

 private:
  static constexpr int kRoot = -1;
  struct Branch {
    Crossings crossings;
    int parent;
  };
  /// The tours that obey a branch and all its ancestors.
  struct Node {
    Cost bound;
    int branch;
    /// For a queue that gives the least bound first, and then the latest branch.
    bool operator<(const Node& other) const {
      return bound != other.bound ? bound > other.bound : branch < other.branch;
    }
  };

  [[nodiscard]] double program_cutoff() const;
  [[nodiscard]] double widest_passage() const;
  [[nodiscard]] bool has_room();
  [[nodiscard]] bool is_pruned() const { return current_.bound >= cutoff(); }
  void enter(Node node);
  Task tighten();
  Task cut(bool& has_changed);
  Task scan();
  Task settle_or_fork();

  const Survey& survey_;
  TurnCosts& costs_;
  Incumbent& incumbent_;
  double line_length_;
  std::size_t most_bytes_;
  Relaxation relaxation_;
  std::vector<Branch> branches_;
  std::size_t branch_bytes_ = 0;
  int branch_count_ = 0;
  std::priority_queue<Node> open_;
  Node current_{0, kRoot};
  /// The least bound of the nodes that were dropped.
  Cost closed_bound_ = kNoTour;
  std::shared_ptr<const RootDual> root_;
  bool is_short_of_memory_ = false;
};

}  // namespace dubins_bounds::lines
