#include "dtsp/bounds/intervals/exact_solver.hpp"

#include <algorithm>
#include <utility>

#include "gtsp/graph/order_graph.hpp"

namespace dubins_bounds {
namespace {

/// Up to this many pairs of cells, working out each cost once is quicker than working out those of
/// the nodes anew at every split. It matters most in WebAssembly, where costs are dear.
constexpr double kMostTabulatedPairs = 1e6;
/// A cost is stored for both directions of reading, in rows that are padded.
constexpr double kBytesPerTabulatedPair = 4 * sizeof(gtsp::Cost);

double pairs_of_cells(const std::vector<Partition>& partitions) {
  double cells = 0;
  for (const Partition& partition : partitions) {
    cells += gtsp::padded(static_cast<int>(partition.cells.size()));
  }
  return cells * cells;
}

/// What the tables along one order take.
double chain_bytes(const std::vector<Partition>& partitions) {
  double bytes = 0;
  for (const Partition& partition : partitions) {
    const double width = gtsp::padded(static_cast<int>(partition.cells.size())) + 4;
    bytes += 2 * sizeof(gtsp::Cost) * width * width;
  }
  return bytes;
}

}  // namespace

ExactSolver::ExactSolver(const Instance& instance, const std::vector<Partition>& partitions,
                         bool is_symmetric, const Tour& known, Budget budget)
    : IntervalModel(instance, partitions, is_symmetric, known.length),
      has_one_order_(instance.fixed_order || instance.size() <= 2),
      is_reversible_(circuit().start_heading().has_value()),
      fits_(chain_bytes(partitions) < static_cast<double>(budget.bytes) / 2) {
  if (!has_one_order_ && fits_ && is_provable(instance, budget.bytes)) {
    budget.bytes -= static_cast<std::size_t>(chain_bytes(partitions));
    const double pairs = pairs_of_cells(partitions);
    const auto table_bytes = static_cast<std::size_t>(pairs * kBytesPerTabulatedPair);
    if (pairs <= kMostTabulatedPairs && table_bytes < budget.bytes / 4) {
      budget.bytes -= table_bytes;
      trial_ = tabulate_cells();
    }
    prover_.emplace(*this, circuit().set_count(), budget);
  }
  suggest(known.order);
}

Task ExactSolver::tabulate_cells() {
  gtsp::Graph cells(nodes_within(-1));
  const gtsp::Legs all = legs();
  co_yield IntervalModel::add_arcs(cells, all);
  cells_ = std::move(cells);
}

/// A node stands for a run of cells, so it costs what the cheapest of them does.
gtsp::Block ExactSolver::least_of_cells(const gtsp::NodeLists& tags, int from, int to) const {
  const gtsp::Block& cells = cells_->arcs().at(cells_->find_arc(from, to)).forward;
  gtsp::Block costs(static_cast<int>(tags[from].size()), static_cast<int>(tags[to].size()));
  std::vector<std::pair<int, int>> columns;
  columns.reserve(tags[to].size());
  for (const int tag : tags[to]) columns.push_back(cells_of({to, tag}));
  for (int row = 0; row < costs.rows(); ++row) {
    const auto [first, count] = cells_of({from, tags[from][row]});
    for (int cell = first; cell < first + count; ++cell) {
      gtsp::Cost* least = costs.row(row);
      for (const auto& [begin, size] : columns) {
        const gtsp::Cost* run = cells.row(cell) + begin;
        *least = std::min(*least, *std::min_element(run, run + size));
        ++least;
      }
    }
  }
  return costs;
}

Task ExactSolver::add_arcs(gtsp::Graph& graph, const gtsp::Legs& legs) {
  if (!cells_) {
    co_yield IntervalModel::add_arcs(graph, legs);
    co_return;
  }
  Meter meter;
  for (const auto& leg : legs) {
    gtsp::Block costs = least_of_cells(graph.tags(), leg.first, leg.second);
    meter.add(1000 + Work{4} * costs.rows() * costs.width());
    if (meter.add(graph.add_arc(leg.first, leg.second, std::move(costs)))) co_yield meter.take();
  }
  co_yield meter.take();
}

void ExactSolver::suggest(std::span<const int> order) {
  // No order can improve on an optimum, and a solved problem gets no more steps to try one.
  if (fits_ && !is_solved()) suggestions_.push_back(circuit().sets_of(order));
}

Task ExactSolver::try_order(std::vector<int> sets) {
  if (sets == last_tried_) co_return;
  last_tried_ = sets;
  // Half the start's headings may have been left out, on the grounds that the reverse is tried too.
  for (int direction = 0; direction < (is_reversible_ ? 2 : 1); ++direction) {
    if (direction == 1) std::reverse(sets.begin() + 1, sets.end());
    const auto order = gtsp::OrderGraph::of_order(sets);
    gtsp::Legs legs;
    for (const auto& edge : order.edges)
      legs.emplace_back(order.sets[edge.from], order.sets[edge.to]);
    gtsp::Graph graph(nodes_within(-1));  // None is that narrow, so these are the cells.
    co_yield add_arcs(graph, legs);
    gtsp::OrderBound tours(graph, order);
    co_yield tours.solve(0);
    if (tours.best_cost() >= best_cost_) continue;
    best_cost_ = tours.best_cost();
    best_ = relaxed_tour(graph.tagged(tours.best_tour()));
  }
}

Task ExactSolver::offer(gtsp::Walk tour, gtsp::Total /*cost*/) {
  std::vector<int> sets(tour.size() - 1);
  std::transform(tour.begin(), tour.end() - 1, sets.begin(),
                 [](gtsp::Visit visit) { return visit.set; });
  co_yield try_order(std::move(sets));
}

void ExactSolver::step() {
  if (trial_.done() && !suggestions_.empty()) {
    trial_ = try_order(std::move(suggestions_.front()));
    suggestions_.pop_front();
  }
  if (!trial_.done()) {
    work_ += trial_.step() + 1;
  } else if (prover_ && !prover_->done()) {
    prover_->step();
  }
}

bool ExactSolver::is_solved() const {
  return best_ && is_idle() && (has_one_order_ || (prover_ && prover_->done()));
}

bool ExactSolver::is_short_of_memory() const {
  return !fits_ || (prover_ && prover_->ran_out_of_memory());
}

double ExactSolver::lower_bound() const {
  if (prover_) return length_of(prover_->bound());
  return is_solved() ? length_of(best_cost_) : 0;
}

std::vector<std::vector<HeadingInterval>> ExactSolver::alive_headings() const {
  if (!prover_ || prover_->alive().empty()) return {};
  return headings_of(prover_->alive());
}

}  // namespace dubins_bounds
