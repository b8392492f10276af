#include "gtsp/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "gtsp/price_tuner.hpp"
#include "gtsp/refinement.hpp"
#include "gtsp/tuning.hpp"
#include "gtsp/walk_sweep.hpp"

namespace dubins_bounds::gtsp {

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
  prices_ = model_.first_prices().value_or(Prices::first_guess(graph_));
  step_ = P(STEP0, 0.1) * static_cast<double>(model_.cutoff()) / graph_.set_count();
  slack_ = P(SLACK0, 0.5) * static_cast<double>(model_.cutoff()) / graph_.set_count();
  co_yield walks_.prepare(memory_);
  co_yield solve_walks();
}

Task Relaxation::solve_walks() {
  co_yield walks_.solve(prices_);
  bound_ = std::max(bound_, walks_.bound());
  if (P(V, 0) > 1)
    LOG("    full %.3f%% nodes %d arcs %d states %zu pass %.2f\n",
        100.0 * walks_.bound() / model_.cutoff() - 100, graph_.node_count(), graph_.arc_count(),
        memory_.state_count(), walks_.pass_work() / 1e6);
}

Task Relaxation::tune() {
  const int sets = graph_.set_count();
  const double leg = static_cast<double>(model_.cutoff()) / sets;
  const int rounds = P(ITS, 30) + P(ITSN, 1) * sets;
  const double edges = std::min(P(CORE, 1.5) * walks_.pass_work() / rounds + P(COREMIN, 100) * sets,
                                byte_limit_ / 8.0 / WalkCore::kBytesPerEdge);
  WalkCore core;
  co_yield core.build(walks_, static_cast<Cost>(slack_), static_cast<std::size_t>(2 * edges));
  const double slack = slack_;
  slack_ = std::clamp(slack_ * std::clamp(std::pow(edges / core.edge_count(), 0.25), 0.7, 1.5),
                      P(MINSLACK, 0.1) * leg, 3 * leg);
  step_ = std::max(step_, P(STEPMIN, 0.02) * leg);
  PriceTuner tuner(walks_, core, prices_, step_);
  co_yield tuner.run(rounds,
                     std::min<double>(model_.cutoff(), walks_.bound() + P(TRUST, 2) * slack));
  repeats_ = tuner.repeats();
  if (P(V, 0) > 1)
    LOG("      core %.3f%% edges %zu/%.0f slack %.3f cuts %zu step %.4f\n",
        100.0 * tuner.value() / model_.cutoff() - 100, core.edge_count(), edges, slack / leg,
        prices_.cuts.size(), step_ / leg);
}

std::size_t Relaxation::affordable_states(int widest, std::size_t graph_bytes) const {
  const std::size_t per_state = (graph_.set_count() + 8) * (widest + 16) * sizeof(Cost);
  return (byte_limit_ - std::min(byte_limit_, graph_bytes)) / per_state;
}

Task Relaxation::tighten(int rounds, double states_per_set) {
  const auto wanted = static_cast<std::size_t>(states_per_set * graph_.set_count());
  const std::size_t limit = std::min(wanted, affordable_states(graph_.widest(), graph_.bytes()));
  for (int round = 0; !is_proven(); ++round) {
    const Total before = walks_.bound();
    const Prices old_prices = prices_;
    co_yield tune();
    const std::size_t states = memory_.state_count();
    if (round + 1 < rounds && states < limit) {
      const std::size_t allowed = states + (limit - states) / (rounds - 1 - round);
      const std::size_t enough = P(ENOUGH, 0.2) * repeats_.size();
      while (repeats_.size() > enough && memory_.grow(repeats_, allowed))
        co_yield Work{300} * std::ssize(repeats_);
    }
    if (memory_.state_count() > states) {
      co_yield walks_.prepare(memory_);
    }
    co_yield solve_walks();
    // The prices have gone where the core no longer stands for all walks.
    for (int retreat = 0;
         retreat < P(RETREATS, 2) &&
         walks_.bound() < before - P(TOL, 0.02) * model_.cutoff() / graph_.set_count() &&
         !is_proven();
         ++retreat) {
      prices_.move_towards(old_prices, P(BACK, 0.6));
      step_ /= 2;
      co_yield solve_walks();
    }
    if (round + 1 >= rounds &&
        (round > P(MAXROUNDS, 20) ||
         walks_.bound() - before < P(SETTLED, 0.04) * (model_.cutoff() - bound_)))
      break;
  }
}

Task Relaxation::refine(double share) {
  const Total cutoff = model_.cutoff();
  WalkSweep sweep(walks_, cutoff);
  co_yield sweep.run();
  // A tour passes a node of every set.
  for (const std::vector<Total>& bounds : sweep.through().nodes) {
    bound_ = std::max(bound_, std::min(cutoff, *std::min_element(bounds.begin(), bounds.end())));
  }
  if (is_proven()) co_return;
  sweep.balance_starts(prices_);

  Refinement plan = plan_refinement(graph_, sweep.through(), model_, cutoff, share, P(LEAST, 2));
  int widest = 0;
  for (const std::vector<int>& tags : plan.tags)
    widest = std::max(widest, padded(static_cast<int>(tags.size())));
  was_refined_ = plan.split_count > 0 && 3 * plan.bytes() <= 2 * byte_limit_ &&
                 affordable_states(widest, plan.bytes()) >= memory_.state_count();
  if (!was_refined_) plan = plan_refinement(graph_, sweep.through(), model_, cutoff, 0, 0);

  for (std::size_t node = 0; node < plan.tags[0].size(); ++node) {
    prices_.starts[plan.tags[0][node]] = prices_.starts[graph_.tags()[0][plan.parents[0][node]]];
  }
  walks_.release();
  graph_ = Graph(plan.tags);
  co_yield model_.add_arcs(graph_, plan.legs);
  co_yield walks_.prepare(memory_);
  co_yield solve_walks();
}

}  // namespace dubins_bounds::gtsp
