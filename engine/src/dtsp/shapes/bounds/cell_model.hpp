#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "dtsp/bounds/intervals/circuit.hpp"
#include "dtsp/model/incumbent.hpp"
#include "dtsp/shapes/cells/cell_space.hpp"
#include "gtsp/graph/model.hpp"
#include "support/random.hpp"

namespace dubins_bounds::shapes {

/// An instance with shapes as a one-in-a-set TSP: a set for each stop, a node for each cell, and
/// the bounds on legs rounded down to whole units. The lines' own length is left out.
class CellModel : public gtsp::Model {
 public:
  explicit CellModel(Incumbent& incumbent);

  gtsp::NodeLists first_nodes() override;
  [[nodiscard]] gtsp::Legs legs() const override { return circuit_.legs(); }
  [[nodiscard]] std::vector<std::pair<int, int>> precedences() const override {
    return circuit_.precedences();
  }
  std::vector<int> split(int set, int tag) override;
  [[nodiscard]] double breadth(int set, int tag) const override;
  Task add_arcs(gtsp::Graph& graph, const gtsp::Legs& legs) override;
  [[nodiscard]] gtsp::Total cutoff() const override;
  Task offer(gtsp::Walk tour, gtsp::Total cost) override;

  [[nodiscard]] int set_count() const { return circuit_.set_count(); }
  /// Whether the prover can start on the instance within `bytes`.
  static bool is_provable(const Instance& instance, std::size_t bytes);
  /// The length, lines included, that no tour of this cost or more falls below.
  [[nodiscard]] double length_of(gtsp::Total cost) const;

 private:
  struct Node {
    Cell cell;
    std::vector<int> pieces{};
  };
  /// The bounds from each of the graph's nodes in one set to each in another, row after row.
  Task fill_lengths(const gtsp::Graph& graph, int from, int to, std::vector<double>& lengths) const;
  /// The most that a cell's multipliers can take off one of its legs.
  [[nodiscard]] double refund_of(int set) const;

  CellSpace space_;
  const Instance& instance_;
  Incumbent& incumbent_;
  Random random_{1};
  Circuit circuit_;
  std::vector<std::vector<Node>> nodes_;  ///< Per set, by tag.
  /// A tour's length less what its legs cost.
  double uncounted_ = 0;
  double units_per_length_ = 1;
  /// Per order that was offered, the size of cells below which it is polished again.
  std::map<std::vector<int>, double> polish_below_;
};

}  // namespace dubins_bounds::shapes
