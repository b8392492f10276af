#include "gtsp/prover.hpp"

#include <algorithm>
#include <cmath>
#include <ctime>
#include <utility>

#include "gtsp/refinement.hpp"
#include "gtsp/tuning.hpp"

namespace dubins_bounds::gtsp {
#define PCT(x) (100.0 * (x) / model_.cutoff() - 100)
#define NOW (clock() / 1e3)

Prover::Prover(Model& model, int set_count, Budget budget)
    : model_(model),
      budget_(budget),
      relaxation_(model, set_count, budget_.bytes / 2),
      task_(run()) {}

// What was struck out is known only to reach the cutoff.
Total Prover::bound() const {
  return std::min(std::max(searched_, relaxation_.bound()), model_.cutoff());
}

Task Prover::close(Survivors survivors) {
  Graph graph;
  co_yield relaxation_.graph().extract(survivors.selection, graph);
  while (true) {
    OrderBound orders(graph, survivors.orders);
    co_yield orders.solve(std::min(survivors.ceiling, model_.cutoff()));
    searched_ =
        std::max(searched_, std::min({orders.best_cost(), survivors.ceiling, model_.cutoff()}));
    if (P(V, 0) > 1)
      LOG("      close %.4f%% edges %zu nodes %d arcs %d at %.1f\n", PCT(orders.best_cost()),
          survivors.orders.edges.size(), graph.node_count(), graph.arc_count(), NOW);
    if (orders.best_cost() >= model_.cutoff()) co_return;
    const Walk tour = graph.tagged(orders.best_tour());
    co_yield model_.offer(tour, orders.best_cost());
    const Total ceiling = std::min(survivors.ceiling, model_.cutoff());
    if (orders.best_cost() >= ceiling) co_return;

    const bool can_split = std::any_of(tour.begin(), tour.end(), [this](const Visit& visit) {
      return !model_.split(visit.set, visit.node).empty();
    });
    if (!can_split) {
      is_exact_ = true;
      co_return;
    }
    const Refinement plan =
        plan_refinement(graph, orders.through(), model_, ceiling, P(ESHARE, 0.3), P(ELEAST, 12));
    if (plan.bytes() + relaxation_.bytes() > budget_.bytes * 3 / 4) {
      ran_out_of_memory_ = true;
      co_return;
    }
    if (survivors.ceiling >= model_.cutoff()) alive_ = plan.tags;
    survivors.orders = orders.orders_below(ceiling);
    graph = Graph(plan.tags);
    co_yield model_.add_arcs(graph, plan.legs);
  }
}

SearchLimits Prover::limits_below(Total ceiling) const {
  return {.ceiling = std::min(ceiling, model_.cutoff()),
          .bytes = (budget_.bytes - std::min(budget_.bytes, relaxation_.bytes())) / 10 * 8,
          .work_left = {}};
}

Task Prover::search_once(SearchLimits limits) {
  const bool is_beam = limits.beam > 0;
  const Total asked = limits.ceiling;
  Survivors survivors;
  {
    Search search(relaxation_.walks(), std::move(limits));
    co_yield search.run();
    survivors = std::move(search.survivors());
    ran_out_of_memory_ = ran_out_of_memory_ || search.ran_out_of_memory();
    LOG("  %s asked %.3f%% got %.3f%% states %zu work %.1f edges %zu at %.1f\n",
        is_beam ? "beam" : "search", PCT(asked), PCT(survivors.ceiling), search.state_count(),
        search.work() / 1e6, survivors.orders.edges.size(), NOW);
    if (!is_beam) {
      const auto work = static_cast<double>(search.work() + 1);
      if (last_work_ > 0 && survivors.ceiling > last_ceiling_ && work > 1.1 * last_work_) {
        growth_ =
            std::log(work / last_work_) / static_cast<double>(survivors.ceiling - last_ceiling_);
      } else {
        growth_ /= 1.5;
      }
      last_ceiling_ = survivors.ceiling;
      last_work_ = work;
    }
  }
  if (survivors.orders.edges.empty()) {
    searched_ = std::max(searched_, survivors.ceiling);
  } else {
    co_yield close(std::move(survivors));
  }
}

double Prover::work_for(Total ceiling) const {
  return last_work_ * std::exp(growth_ * static_cast<double>(ceiling - last_ceiling_));
}

Total Prover::ceiling_for(double work) const {
  return last_ceiling_ + 1 +
         static_cast<Total>(
             std::clamp(std::log(work / last_work_) / growth_, 0.0, 1.0 * kMaxTourCost));
}

Task Prover::search_rising(Work budget) {
  const Work end = work_ + budget;
  const Total root = relaxation_.walks().bound();
  const double leg = static_cast<double>(model_.cutoff()) / relaxation_.graph().set_count();
  last_work_ = 0;
  growth_ = P(G0, 12) / leg;
  Total ceiling = root + 1 + static_cast<Total>(P(FIRST, 0.2) * leg);
  while (!is_finished()) {
    SearchLimits limits = limits_below(ceiling);
    limits.work_left = [this, end, budget] { return end + 2 * budget - work_; };
    co_yield search_once(std::move(limits));
    if (last_ceiling_ < std::min(ceiling, model_.cutoff())) break;
    const auto left = static_cast<double>(end - work_);
    if (work_for(model_.cutoff()) < std::min(P(REACH, 2) * budget, P(JUMP, 50) * last_work_)) {
      ceiling = model_.cutoff();
    } else if (left > 2 * last_work_) {
      ceiling = ceiling_for(std::min(left, P(RATIO, 6) * last_work_));
    } else {
      break;
    }
  }
}

Task Prover::search_to_the_end() {
  const double seconds_before = budget_.seconds_left();
  const Work work_before = work_;
  const auto work_left = [this, seconds_before, work_before] {
    const double seconds = budget_.seconds_left();
    const double pace =
        (static_cast<double>(work_ - work_before) + 1e8) / (seconds_before - seconds + 0.1);
    return static_cast<Work>(std::min(0.95 * seconds * pace, 1e18));
  };
  while (!is_finished()) {
    const auto left = static_cast<double>(work_left());
    if (left < 1.5 * last_work_) co_return;
    const double work =
        left > 30 * last_work_ ? std::min(left / 12, 10 * last_work_) : P(LAST, 0.9) * left;
    SearchLimits limits = limits_below(ceiling_for(work));
    const Total ceiling = limits.ceiling;
    limits.work_left = work_left;
    co_yield search_once(std::move(limits));
    if (last_ceiling_ < std::min(ceiling, model_.cutoff())) co_return;
  }
}

Task Prover::run() {
  co_yield relaxation_.begin();
  double states_per_set = P(S0, 2);
  for (int level = 0; !is_finished(); ++level) {
    const Work before = work_;
    if (level > 0)
      co_yield relaxation_.refine(relaxation_.graph().widest() < P(FULLSPLIT, 32) ? 1
                                                                                  : P(SHARE, 0.4));
    if (is_finished()) break;
co_yield relaxation_.tighten(P(ROUNDS, 3) + (work_ > P(DEEP, 5e7) ? P(MORE, 1) : 0), states_per_set);
    states_per_set *= P(SGROW, 2);
    LOG("level %d bound %.3f%% nodes %d arcs %d states %zu work %.1f at %.1f\n", level,
        PCT(relaxation_.bound()), relaxation_.graph().node_count(), relaxation_.graph().arc_count(),
        relaxation_.state_count(), work_ / 1e6, NOW);
    if (is_finished()) break;
    alive_ = relaxation_.graph().tags();
    if (level < P(FIRSTSEARCH, 1)) continue;
    
    const Work level_work = work_ - before;
    SearchLimits beam = limits_below(model_.cutoff());
    beam.beam = 10 + static_cast<std::size_t>(P(BEAM, 0.1) * level_work / 3000 /
                                              relaxation_.graph().set_count());
    co_yield search_once(std::move(beam));
    co_yield search_rising(P(SEARCH, 0.5) * std::max(level_work, work_ / 4));

    const Work left = budget_.work - work_;
    if (left > 0 && left < P(STOP, 6) * level_work && work_for(model_.cutoff()) > left)
      co_yield search_to_the_end();
  }
}

}  // namespace dubins_bounds::gtsp
