#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "dtsp/model/incumbent.hpp"
#include "dtsp/model/part.hpp"
#include "dtsp/shapes/cells/cell_space.hpp"
#include "dtsp/shapes/cells/polygon_bound.hpp"

// Each step of the bounds on shapes that discards tours, and why no better one is lost. The tests
// in tests/dtsp/shapes compare them with brute force, which tries every order with poses all round
// each disc.
//
// - Splitting a cell, and shrinking its box: its halves cover its poses.
// - Keeping only poses that have the centre abeam: the visit can slide there (cell_space.hpp).
// - The bounds on a leg and on a polygon: leg_bound.cpp and polygon_bound.cpp derive them.
// - Leaving stops out of an order or a chain: a tour without a visit is no longer.
// - Dropping a cell, a pair of cells or an order: the best path through it reaches the cutoff.
// - Skipping places under precedence, start and end: no order that obeys the rules has them.
// - Half of the first orders, or of the start's headings: a loop and its reverse are equally long.

namespace dubins_bounds::shapes {

/// A best-first branch and bound on the order. A node orders some of the stops, and its children
/// put one more in each possible place. Discs that are crossed anyway are never put in (Coutinho,
/// do Nascimento, Pessoa and Subramanian 2016, INFORMS J. Comput. 28(4), for straight legs).
class InsertionSearch : public TaskPart {
 public:
  /// The order is free. It is done at the cutoff, or where memory or rounding allow no more.
  InsertionSearch(Incumbent& incumbent, std::size_t bytes);

  [[nodiscard]] double lower_bound() const override;
  void describe(Findings& findings) const override {
    findings.is_short_of_memory |= ran_out_of_memory_;
  }

 private:
  /// What a node adds to its parent's order. The root is node 0, and has no step.
  struct Node {
    std::uint32_t parent = 0;
    std::uint16_t stop = 0;
    std::uint16_t place : 15 = 0;
    std::uint16_t is_backwards : 1 = 0;
  };
  struct Open {
    double bound = 0;
    std::uint32_t node = 0;
    /// How often its proof has been put off. Each time it gets more work.
    int delays = 0;
    /// The lowest bound is the greatest, and of equals the newest.
    bool operator<(const Open& other) const {
      return bound != other.bound ? bound > other.bound : node < other.node;
    }
  };

  Task run();
  void restore(std::uint32_t node);
  /// The stop whose insertion promises the highest bounds. None if the polygon serves all.
  Task choose_stop(std::optional<int>& chosen);
  /// Takes the curvature of the present order fully into account. It may name a stop to insert.
  Task prove(std::optional<int>& missed);
  Task branch(int stop);
  /// The first and the last place where the rules allow `stop`.
  [[nodiscard]] std::pair<std::size_t, std::size_t> places_for(int stop) const;

  CellSpace space_;
  const Instance& instance_;
  Incumbent& incumbent_;
  std::size_t bytes_;
  bool is_reversible_;
  std::vector<bool> is_ordered_;
  /// Per stop, those that a rule puts right before it, and right after it.
  std::vector<std::vector<int>> earlier_;
  std::vector<std::vector<int>> later_;

  std::deque<Node> nodes_;
  std::priority_queue<Open, std::deque<Open>> open_;
  /// The node in hand, its order and its polygon.
  Open present_;
  std::vector<int> order_;
  PolygonBound polygon_;
  /// The least bound of the nodes that could be neither proven nor divided.
  double least_stuck_ = kInfinite;
  bool ran_out_of_memory_ = false;
};

}  // namespace dubins_bounds::shapes
