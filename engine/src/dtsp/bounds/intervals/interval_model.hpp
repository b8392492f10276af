#pragma once

#include <cstddef>
#include <vector>

#include "dtsp/bounds/intervals/circuit.hpp"
#include "dtsp/model/partition.hpp"
#include "dtsp/model/relaxed_tour.hpp"
#include "gtsp/graph/model.hpp"

namespace dubins_bounds {

/// An instance as a one-in-a-set TSP: a set for each stop, a node for each interval of its
/// headings, and interval costs rounded down to whole units.
class IntervalModel : public gtsp::Model {
 public:
  /// `partitions` has one for each stop. `is_symmetric` says that each is uniform and maps onto
  /// itself under a half turn. No tour longer than `upper_bound` is of interest.
  IntervalModel(const Instance& instance, std::vector<Partition> partitions, bool is_symmetric,
                double upper_bound);

  gtsp::NodeLists first_nodes() override;
  [[nodiscard]] gtsp::Legs legs() const override { return circuit_.legs(); }
  [[nodiscard]] std::vector<std::pair<int, int>> precedences() const override {
    return circuit_.precedences();
  }
  std::vector<int> split(int set, int tag) override { return trees_[set].split(tag); }
  [[nodiscard]] double breadth(int set, int tag) const override {
    return interval({set, tag}).width;
  }
  Task add_arcs(gtsp::Graph& graph, const gtsp::Legs& legs) override;

  [[nodiscard]] const Circuit& circuit() const { return circuit_; }
  /// Whether the prover can start on the instance within `bytes`.
  static bool is_provable(const Instance& instance, std::size_t bytes);
  /// Rounded down.
  [[nodiscard]] double length_of(gtsp::Total cost) const;
  /// The least cost whose `length_of` reaches `length`.
  [[nodiscard]] gtsp::Total cost_of(double length) const;

  [[nodiscard]] RelaxedTour relaxed_tour(const gtsp::Walk& tour) const;
  /// Per stop, with neighbours joined.
  [[nodiscard]] std::vector<std::vector<HeadingInterval>> headings_of(
      const gtsp::NodeLists& tags) const;

 protected:
  [[nodiscard]] HeadingInterval interval(gtsp::Visit tagged) const {
    return trees_[tagged.set].interval(tagged.node);
  }

  [[nodiscard]] std::pair<int, int> cells_of(gtsp::Visit tagged) const {
    return trees_[tagged.set].cells_of(tagged.node);
  }

  /// Each set's nodes, no wider than `width` unless they cannot be split.
  gtsp::NodeLists nodes_within(double width);

 private:
  const Instance& instance_;
  Circuit circuit_;
  std::vector<IntervalTree> trees_;
  double units_per_length_;
};

}  // namespace dubins_bounds
