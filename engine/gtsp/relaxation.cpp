#include "gtsp/relaxation.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "gtsp/price_tuner.hpp"
#include "gtsp/refinement.hpp"
#include "gtsp/tuning.hpp"
#include "gtsp/walk_sweep.hpp"

namespace dubins_bounds::gtsp {
namespace {

template <typename Value>
std::vector<Value> picked(const std::vector<Value>& values, const std::vector<int>& positions) {
  std::vector<Value> result;
  result.reserve(positions.size());
  for (const int position : positions) result.push_back(values[position]);
  return result;
}

/// Those of `candidates` that are in use, and the `extra` others with the lowest bounds.
std::vector<int> used_and_promising(std::vector<int> candidates, const std::vector<double>& use,
                                    const std::vector<Total>& bounds, int extra, int least,
                                    int multiple) {
  const auto unused =
      std::stable_partition(candidates.begin(), candidates.end(),
                            [&use](int index) { return use[index] > P(USED, 0.01); });
  std::stable_sort(unused, candidates.end(),
                   [&bounds](int first, int second) { return bounds[first] < bounds[second]; });
  const auto count =
      (std::max<std::ptrdiff_t>(unused - candidates.begin() + extra, least) + multiple - 1) /
      multiple * multiple;
  candidates.resize(std::min<std::size_t>(count, candidates.size()));
  return candidates;
}

}  // namespace

Relaxation::Relaxation(Model& model, int set_count, std::size_t bytes)
    : model_(model),
      byte_limit_(bytes),
      ordering_(set_count, model.precedences()),
      walks_(graph_, ordering_),
      memory_(set_count) {}

Task Relaxation::begin() {
  Legs legs = model_.legs();
  std::erase_if(legs, [this](auto leg) { return !ordering_.allows_leg(leg.first, leg.second); });
  graph_ = Graph(model_.first_nodes());
  co_yield model_.add_arcs(graph_, legs);
  prices_ = Prices::first_guess(graph_);
  step_ = P(STEP0, 0.1) * static_cast<double>(model_.cutoff()) / graph_.set_count();
  arc_use_.assign(graph_.arc_count(), 0);
  for (int set = 0; set < graph_.set_count(); ++set) node_use_.emplace_back(graph_.size(set), 0);
  co_yield evaluate();
}

Task Relaxation::evaluate() {
  co_yield walks_.prepare(memory_, WalkStates::Scope::kAll);
  co_yield walks_.solve(prices_);
  walks_are_ready_ = true;
  bound_ = std::max(bound_, walks_.bound());
  if (is_proven()) co_return;
  WalkSweep sweep(walks_, model_.cutoff());
  co_yield sweep.run();
  sweep.balance_starts(prices_);
  through_ = sweep.through();
  if (P(V, 0) > 1)
    LOG("    full %.3f%% nodes %d arcs %d\n", 100.0 * walks_.bound() / model_.cutoff() - 100,
        graph_.node_count(), graph_.arc_count());
  co_yield prune();
}

Task Relaxation::prune() {
  const Total cutoff = model_.cutoff();
  const Selection alive = through_.below(cutoff);
  // A tour passes a node of every set.
  for (const std::vector<Total>& bounds : through_.nodes) {
    bound_ = std::max(bound_, std::min(cutoff, *std::min_element(bounds.begin(), bounds.end())));
  }
  if (is_proven()) co_return;
  std::size_t cells = 0;
  std::size_t kept_cells = 0;
  for (const Arc& arc : graph_.arcs())
    cells += std::size_t{1} * graph_.size(arc.from) * graph_.size(arc.to);
  for (const int arc : alive.arcs) {
    kept_cells +=
        alive.nodes[graph_.arcs()[arc].from].size() * alive.nodes[graph_.arcs()[arc].to].size();
  }
  if (static_cast<double>(kept_cells) > P(PRUNE, 0.7) * static_cast<double>(cells)) co_return;

  walks_.release();
  walks_are_ready_ = false;
  Graph pruned;
  co_yield graph_.extract(alive, pruned);
  graph_ = std::move(pruned);
  through_.arcs = picked(through_.arcs, alive.arcs);
  arc_use_ = picked(arc_use_, alive.arcs);
  for (int set = 0; set < graph_.set_count(); ++set) {
    through_.nodes[set] = picked(through_.nodes[set], alive.nodes[set]);
    node_use_[set] = picked(node_use_[set], alive.nodes[set]);
  }
}

Selection Relaxation::choose_core() const {
  Selection core;
  NodeLists entering(graph_.set_count());
  for (int arc = 0; arc < graph_.arc_count(); ++arc) entering[graph_.arcs()[arc].to].push_back(arc);
  for (int set = 0; set < graph_.set_count(); ++set) {
    std::vector<int> nodes(graph_.size(set));
    std::iota(nodes.begin(), nodes.end(), 0);
    nodes = used_and_promising(std::move(nodes), node_use_[set], through_.nodes[set], P(XNODES, 6),
                               P(CNODES, 16), kLanes);
    std::sort(nodes.begin(), nodes.end());
    core.nodes.push_back(std::move(nodes));
    for (const auto& arcs : {graph_.arcs_from(set), entering[set]}) {
      const std::vector<int> chosen =
          used_and_promising(arcs, arc_use_, through_.arcs, P(XARCS, 2), P(CARCS, 7), 1);
      core.arcs.insert(core.arcs.end(), chosen.begin(), chosen.end());
    }
  }
  std::sort(core.arcs.begin(), core.arcs.end());
  core.arcs.erase(std::unique(core.arcs.begin(), core.arcs.end()), core.arcs.end());
  return core;
}

Task Relaxation::tune_on_core(std::size_t state_limit) {
  const Selection selection = choose_core();
  Graph core;
  co_yield graph_.extract(selection, core);
  WalkBound walks(core, ordering_);
  PriceTuner tuner(walks, prices_, step_);
  const int sets = graph_.set_count();
  for (int spell = 0; spell < P(SPELLS, 3); ++spell) {
    if (spell > 0) memory_.grow(tuner.offences(), state_limit, 1 + sets / P(GROW, 3));
    co_yield walks.prepare(memory_, WalkStates::Scope::kReachable);
    step_ =
        std::max(step_, P(STEPMIN, 0.05) * static_cast<double>(model_.cutoff() - bound_) / sets);
    co_yield tuner.run(P(ITS, 20) + P(ITSN, 0.5) * sets, model_.cutoff());
    if (P(V, 0) > 1)
      LOG("      core %.3f%% nodes %d arcs %d states %zu cuts %zu step %.4f\n",
          100.0 * tuner.bound() / model_.cutoff() - 100, core.node_count(), core.arc_count(),
          memory_.state_count(), prices_.cuts.size(), step_ * sets / model_.cutoff());
    if (tuner.bound() >= model_.cutoff()) break;
  }

  const auto note_use = [](std::vector<double>& use, const std::vector<int>& positions,
                           const std::vector<double>& flows) {
    for (double& share : use) share *= P(DECAY, 0.5);
    for (std::size_t index = 0; index < positions.size(); ++index)
      use[positions[index]] += flows[index];
  };
  note_use(arc_use_, selection.arcs, tuner.arc_flows());
  for (int set = 0; set < sets; ++set)
    note_use(node_use_[set], selection.nodes[set], tuner.node_flows()[set]);
}

std::size_t Relaxation::affordable_states(int widest, std::size_t graph_bytes) const {
  const std::size_t per_state = (graph_.set_count() + 8) * (widest + 16) * sizeof(Cost);
  return (byte_limit_ - std::min(byte_limit_, graph_bytes)) / per_state;
}

Task Relaxation::tighten(int rounds, double states_per_set) {
  for (int round = 0; round < rounds && !is_proven(); ++round) {
    const auto wanted = static_cast<std::size_t>(states_per_set * graph_.set_count());
    co_yield tune_on_core(std::min(wanted, affordable_states(graph_.widest(), graph_.bytes())));
    co_yield evaluate();
  }
}

Task Relaxation::refine(double share) {
  const Refinement plan = plan_refinement(graph_, through_, model_, model_.cutoff(), share, 8);
  int widest = 0;
  for (const std::vector<int>& tags : plan.tags)
    widest = std::max(widest, padded(static_cast<int>(tags.size())));
  was_refined_ = plan.split_count > 0 && 2 * plan.bytes() <= byte_limit_ &&
                 affordable_states(widest, plan.bytes()) >= memory_.state_count();
  if (!was_refined_) co_return;

  for (std::size_t node = 0; node < plan.tags[0].size(); ++node) {
    prices_.starts[plan.tags[0][node]] = prices_.starts[graph_.tags()[0][plan.parents[0][node]]];
  }
  arc_use_ = picked(arc_use_, through_.below(model_.cutoff()).arcs);
  for (int set = 0; set < graph_.set_count(); ++set)
    node_use_[set].assign(plan.tags[set].size(), 0);
  walks_.release();
  graph_ = Graph(plan.tags);
  co_yield model_.add_arcs(graph_, plan.legs);
  co_yield evaluate();
}

Task Relaxation::ready_walks() {
  if (std::exchange(walks_are_ready_, true)) co_return;
  co_yield walks_.prepare(memory_, WalkStates::Scope::kAll);
  co_yield walks_.solve(prices_);
  bound_ = std::max(bound_, walks_.bound());
}

}  // namespace dubins_bounds::gtsp
