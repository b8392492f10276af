#include "dtsp/lines/sweep/sweep.hpp"

#include <catch2/catch.hpp>

#include "dtsp/lines/proof/branch_and_cut.hpp"
#include "dtsp/lines/surveys.hpp"
#include "dtsp/tours/first_order.hpp"

namespace dubins_bounds::testing {
namespace {

using lines::Cost;

/// Each set of multipliers that the root of a branch and cut passes through.
std::vector<std::shared_ptr<const lines::RootDual>> root_duals_of(SurveyParts& parts) {
  lines::Neighbours neighbours;
  finish(find_neighbours(parts.survey, lines::EndCosts(parts.survey, parts.costs), 3, neighbours));
  Incumbent best(parts.instance, first_tour(parts.instance), 1e-3);
  lines::BranchAndCut proof(parts.survey, parts.costs, best, kSurveyBytes);
  std::vector<std::shared_ptr<const lines::RootDual>> duals;
  for (Task task = proof.run(neighbours); !task.done() && !proof.has_branched();) {
    task.step();
    if (proof.root_dual() && (duals.empty() || duals.back() != proof.root_dual())) {
      duals.push_back(proof.root_dual());
    }
  }
  return duals;
}

TEST_CASE("a sweep's bound holds at any width, and a wide one finds the optimum", "[lines]") {
  int exact_count = 0;
  int narrow_count = 0;
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const int points = seed % 6 == 0 ? 1 : 0;
    SurveyParts parts(random_survey(2000 + seed, points > 0 ? 6 : 9, points));
    const double lines_length = parts.instance.line_length();
    const Cost optimum = parts.costs.cost_of(brute_force_length(parts.instance) - lines_length);
    for (const auto& dual : root_duals_of(parts)) {
      const Cost cutoff = optimum + optimum / 20 + 1000;
      const Cost whole_gap = cutoff - dual->multipliers.constant;
      for (const Cost limit : {whole_gap / 30, whole_gap}) {
        lines::SweepPlan plan;
        finish(plan_sweep(parts.survey, parts.costs, dual->ports, dual->multipliers, limit, plan));
        for (const std::size_t width : {1, 5, 2000}) {
          lines::Sweep sweep(parts.survey, plan, width, cutoff);
          finish(sweep.run());
          REQUIRE(sweep.bound() <= optimum);
          narrow_count += sweep.was_too_narrow() ? 1 : 0;
          if (sweep.was_too_narrow() || limit < whole_gap || dual->ports.passage_count() > 0)
            continue;
          const lines::Route route = sweep.route();
          REQUIRE_FALSE(route.empty());
          CHECK(lines::EndCosts(parts.survey, parts.costs).of(route) <= optimum);
          CHECK(sweep.bound() >= optimum - optimum / 10'000 - 1000);
          ++exact_count;
        }
      }
    }
  }
  CHECK(exact_count > 40);
  CHECK(narrow_count > 40);
}

}  // namespace
}  // namespace dubins_bounds::testing
