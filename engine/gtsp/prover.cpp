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

Task Prover::close(Survivors survivors, Total goal) {
  Graph graph;
  co_yield relaxation_.graph().extract(survivors.selection, graph);
  while (true) {
    OrderBound orders(graph, survivors.orders);
    co_yield orders.solve(std::min(goal, model_.cutoff()));
    searched_ =
        std::max(searched_, std::min({orders.best_cost(), survivors.ceiling, model_.cutoff()}));
    if (P(V, 0) > 1)
      LOG("      close %.4f%% edges %zu nodes %d arcs %d at %.1f\n", PCT(orders.best_cost()),
          survivors.orders.edges.size(), graph.node_count(), graph.arc_count(), NOW);
    if (orders.best_cost() >= model_.cutoff()) co_return;
    const Walk tour = graph.tagged(orders.best_tour());
    co_yield model_.offer(tour, orders.best_cost());
    const Total ceiling = std::min(goal, model_.cutoff());
    if (orders.best_cost() >= ceiling) co_return;

    const bool can_split = std::any_of(tour.begin(), tour.end(), [this](const Visit& visit) {
      return !model_.split(visit.set, visit.node).empty();
    });
    if (!can_split) {
      is_exact_ = orders.best_cost() <= survivors.ceiling;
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
    if (!is_beam) forecast_.record(survivors.ceiling, search.work());
    was_cut_short_ = survivors.ceiling < asked;
  }
  if (survivors.orders.edges.empty()) {
    searched_ = std::max(searched_, survivors.ceiling);
  } else {
    const Total goal = is_beam ? asked : survivors.ceiling;
    co_yield close(std::move(survivors), goal);
  }
}

Task Prover::search_rising(double level_work) {
  const Total root = relaxation_.walks().bound();
  const double leg = static_cast<double>(model_.cutoff()) / relaxation_.graph().set_count();
  forecast_ = SearchForecast(root, leg);
  Total ceiling = root + 1 + static_cast<Total>(P(FIRST, 0.2) * leg);
  const Work end = work_ + static_cast<Work>(P(HARD, 3) * P(REACH, 4) * level_work);
  while (!is_finished()) {
    SearchLimits limits = limits_below(ceiling);
    limits.work_left = [this, end] { return end - work_; };
    co_yield search_once(std::move(limits));
    if (was_cut_short_) break;
    const double last = forecast_.last_work();
    const double to_cutoff = forecast_.work_for(model_.cutoff());
    if (to_cutoff < P(REACH, 4) * level_work) {
      ceiling = to_cutoff < P(JUMP, 100) * last ? model_.cutoff()
                                                : forecast_.ceiling_for(P(RATIO, 6) * last);
    } else if (2 * last < P(SEARCH, 0.3) * level_work) {
      ceiling = forecast_.ceiling_for(std::min(P(SEARCH, 0.3) * level_work, P(RATIO, 6) * last));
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
    if (left < 1.5 * forecast_.last_work()) co_return;
    const double work = left > 30 * forecast_.last_work()
                            ? std::min(left / 12, 10 * forecast_.last_work())
                            : P(LAST, 0.9) * left;
    SearchLimits limits = limits_below(forecast_.ceiling_for(work));

    limits.work_left = work_left;
    co_yield search_once(std::move(limits));
    if (was_cut_short_) co_return;
  }
}

Task Prover::run() {
  co_yield relaxation_.begin();
  double states_per_set = P(S0, 3);
  for (int level = 0; !is_finished(); ++level) {
    const Work before = work_;
    if (level > 0)
      co_yield relaxation_.refine(relaxation_.graph().widest() < P(FULLSPLIT, 16) ? 1
                                                                                  : P(SHARE, 0.2));
    for (int extra = 0; level > 0 && extra < P(EXTRA, 1) && !is_finished(); ++extra) {
      co_yield relaxation_.tighten(1, 0);
      if (!is_finished()) co_yield relaxation_.refine(P(XSHARE, 0.15));
    }
    if (is_finished()) break;
    co_yield relaxation_.tighten(P(ROUNDS, 3) + (work_ > P(DEEP, 5e7) ? P(MORE, 1) : 0),
                                 states_per_set);
    states_per_set *= P(SGROW, 2.3);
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
    if (work_ > P(BEAMFROM, 1e8)) co_yield search_once(std::move(beam));
    co_yield search_rising(std::max(level_work, work_ / 4));

    const double left = budget_.seconds_left() / budget_.stopwatch.seconds() * static_cast<double>(work_);
if ( left < P(STOP, 6) * level_work && forecast_.work_for(model_.cutoff()) > left)
      co_yield search_to_the_end();
  }
}

}  // namespace dubins_bounds::gtsp
