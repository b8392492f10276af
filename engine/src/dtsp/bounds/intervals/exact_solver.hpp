#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "dtsp/bounds/intervals/interval_model.hpp"
#include "gtsp/prover/prover.hpp"

namespace dubins_bounds {

/// The shortest relaxed tour over given partitions, exactly. Where their cells are single headings,
/// that is the shortest sampled tour.
class ExactSolver : public IntervalModel {
 public:
  /// `known` is any tour whose headings lie in the cells.
  ExactSolver(const Instance& instance, const std::vector<Partition>& partitions, bool is_symmetric,
              const Tour& known, Budget budget);

  /// The next steps find the best cells for this order of the stops.
  void suggest(std::span<const int> order);
  void step();

  [[nodiscard]] bool is_solved() const;
  /// It is solved, or too large to take further.
  [[nodiscard]] bool done() const { return is_solved() || (!prover_ && is_idle()); }
  [[nodiscard]] bool is_short_of_memory() const;
  [[nodiscard]] double lower_bound() const;
  [[nodiscard]] const std::optional<RelaxedTour>& best() const { return best_; }
  [[nodiscard]] std::vector<std::vector<HeadingInterval>> alive_headings() const;
  [[nodiscard]] Work work() const { return work_ + (prover_ ? prover_->work() : 0); }

  [[nodiscard]] gtsp::Total cutoff() const override { return best_cost_; }
  Task add_arcs(gtsp::Graph& graph, const gtsp::Legs& legs) override;
  Task offer(gtsp::Walk tour, gtsp::Total cost) override;

 private:
  [[nodiscard]] bool is_idle() const { return trial_.done() && suggestions_.empty(); }
  Task try_order(std::vector<int> sets);
  Task tabulate_cells();
  [[nodiscard]] gtsp::Block least_of_cells(const gtsp::NodeLists& tags, int from, int to) const;

  bool has_one_order_;
  bool is_reversible_;
  bool fits_;
  /// Every cell's cost, where the problem is small enough to work them all out first.
  std::optional<gtsp::Graph> cells_;
  gtsp::Total best_cost_ = gtsp::kMaxTourCost;
  std::optional<RelaxedTour> best_;
  std::vector<int> last_tried_;
  std::deque<std::vector<int>> suggestions_;
  Task trial_;
  Work work_ = 0;
  std::optional<gtsp::Prover> prover_;
};

}  // namespace dubins_bounds
