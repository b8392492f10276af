#include "dtsp/methods/reductions.hpp"

#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dtsp/methods/reduced_part.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dtsp/model/precedence_groups.hpp"
#include "dtsp/portfolios.hpp"
#include "dtsp/shapes/shape_cases.hpp"
#include "dtsp/shapes/tours/mend_order.hpp"
#include "dtsp/tours/first_order.hpp"

namespace dubins_bounds::testing {
namespace {

/// Rules that a random order obeys, each present with the chance `density`.
void add_rules(Problem& problem, Random& random, double density) {
  const auto count = static_cast<int>(problem.targets.size());
  problem.precedences.clear();
  std::vector<int> order = shuffled(random, count);
  std::erase_if(order, [&](int target) { return target == 0 || target == problem.end; });
  for (std::size_t one = 0; one < order.size(); ++one) {
    for (std::size_t other = one + 1; other < order.size(); ++other) {
      if (random.unit() < density) problem.precedences.push_back({order[one], order[other]});
    }
  }
}

TEST_CASE("no relaxation's bound passes the best of all tours", "[reductions]") {
  using Relax = Reduction (*)(const Instance&);
  const int which = GENERATE(range(0, 5));
  const Relax relax = std::array<Relax, 5>{without_precedence, in_stages, without_discs,
                                           to_line_ends, to_spaced_centres}[which];
  Random random(which);
  int cases = 0;
  int close_cases = 0;
  for (int trial = 0; cases < 12 && trial < 400; ++trial) {
    CAPTURE(which, trial);
    Problem problem = random_shapes(random, 4 + trial % 2);
    for (Target& target : problem.targets) {
      // Small discs keep the bounds close, where an error would show.
      target.reach *= which == 3 ? 0 : 0.1;
    }
    add_rules(problem, random, which < 2 ? 0.7 : 0.3 * (trial % 3));
    const Instance instance = plan_instance(problem).instance;
    Reduction reduction = relax(instance);
    if (reduction.pieces.empty()) continue;
    ++cases;
    for (const Instance& piece : reduction.pieces) {
      CHECK((piece.precedences.empty() || !piece.closed || piece.first));
    }
    Incumbent incumbent(instance, first_tour(instance), 0.01);
    ReducedPart part(std::move(reduction), incumbent, untimed({.gap_percent = 1}), Lane::kBounds,
                     false);
    while (!part.done() && part.work() < 40'000'000) part.step();
    const double known = SampledTours(instance).shortest();
    REQUIRE(part.lower_bound() <= known * (1 + 1e-12));
    close_cases += part.lower_bound() > 0.7 * known ? 1 : 0;
  }
  CHECK(cases == 12);
  CHECK(close_cases >= 3);
}

TEST_CASE("stages divide the stops exactly where all allowed orders agree", "[reductions]") {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    CAPTURE(trial);
    Problem problem = random_problem(random, 6, 50, {.ends = true, .precedences = true});
    const Instance instance = plan_instance(problem).instance;
    if (instance.precedences.empty()) continue;
    const std::vector<int> order = first_order(instance);
    std::vector<int> stage_of(order.size());
    int number = 0;
    for (const std::vector<int>& stage : stages_of(instance, order)) {
      for (const int stop : stage) stage_of[stop] = number;
      ++number;
    }
    const auto orders = allowed_orders(problem);
    for (int place = 1; place < 6; ++place) {
      const auto begins_alike = [&](const std::vector<int>& other) {
        return std::is_permutation(order.begin(), order.begin() + place, other.begin());
      };
      CHECK((stage_of[order[place]] > stage_of[order[place - 1]]) ==
            std::all_of(orders.begin(), orders.end(), begins_alike));
    }
  }
}

TEST_CASE("any order is mended into a legal tour", "[reductions]") {
  Random random(2);
  for (int trial = 0; trial < 100; ++trial) {
    CAPTURE(trial);
    Problem problem = random_shapes(random, 9);
    add_rules(problem, random, 0.3);
    const Instance instance = plan_instance(problem).instance;
    Instance relaxed = instance;
    relaxed.precedences.clear();
    Incumbent incumbent(instance, first_tour(instance), 0);
    run_to_end(shapes::mend_order(first_tour(relaxed), incumbent));
    // The gate counts only the offers that it admits.
    CHECK(std::isfinite(incumbent.take_shortest_offer()));
  }
}

}  // namespace
}  // namespace dubins_bounds::testing
