#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dubins_bounds/solver.hpp"
#include "helpers/csv.hpp"
#include "helpers/drive.hpp"

namespace dubins_bounds::testing {
namespace {

constexpr double kGapPercent = 0.2;
constexpr double kRounding = 1e-9;
// Generous, so that only a solver that cannot close the gap runs into it.
const Options kOptions{.gap_percent = kGapPercent, .time_limit_seconds = 1e6};

void check_against_every_order(const Problem& problem) {
  const Result result = solve(problem, kOptions);
  const double real =
      GridOracle(problem, GridOracle::Choices::kHeadings, 24).shortest_of_all_orders();
  const double relaxed =
      GridOracle(problem, GridOracle::Choices::kIntervals, 12).shortest_of_all_orders();
  REQUIRE(real < kNoTour);
  CHECK_THAT(tour_fault(problem, result), Catch::Equals(""));
  CHECK(result.lower_bound <= real * (1 + kRounding));
  CHECK(result.upper_bound >= relaxed * (1 - kRounding));
  CHECK(result.gap_percent() <= kGapPercent);
}

void check_mixture(Mixture mixture, int trials, std::uint64_t seed) {
  Random random(seed);
  for (int trial = 0; trial < trials; ++trial) {
    const double radius = trial % 10 == 9 ? 0 : random.between(30, 300);
    const Problem problem = random_problem(random, 2 + trial % 5, radius, mixture);
    CAPTURE(trial);
    check_against_every_order(problem);
  }
}

TEST_CASE("heading windows agree with brute force") {
  check_mixture({.windows = true}, 15, 1);
}

TEST_CASE("open paths agree with brute force") {
  check_mixture({.ends = true}, 15, 2);
}

TEST_CASE("precedences agree with brute force") {
  check_mixture({.precedences = true}, 15, 3);
}

TEST_CASE("kept orders agree with brute force") {
  check_mixture({.kept_order = true}, 15, 4);
}

TEST_CASE("duplicate targets agree with brute force") {
  check_mixture({.duplicates = true}, 15, 5);
}

TEST_CASE("mixtures of constraints agree with brute force") {
  check_mixture(kEveryMixture, 100, 6);
}

TEST_CASE("with every heading demanded, both bounds meet the exact optimum") {
  Random random(7);
  for (int trial = 0; trial < 30; ++trial) {
    Problem problem = random_problem(random, 7, 150, kFreeOrderMixture);
    for (Target& target : problem.targets) target.window = {random.between(0, kTwoPi), 0};
    const double optimum =
        GridOracle(problem, GridOracle::Choices::kHeadings, 1).shortest_of_all_orders();
    const Result result = solve(problem, {.gap_percent = 0.01, .time_limit_seconds = 1e6});
    CAPTURE(trial);
    CHECK(result.lower_bound <= optimum * (1 + kRounding));
    CHECK(result.upper_bound >= optimum * (1 - kRounding));
    CHECK(result.gap_percent() <= 0.01);
  }
}

TEST_CASE("two orders that mirror each other do not keep an open path's gap open") {
  // Each order has one of the first two targets at its free end, where no split helps.
  Problem problem = problem_of({{-200, 0}, {200, 0}, {0, 0}}, 100);
  problem.end = 2;
  problem.targets[2].window = {0, kPi};
  Solver solver(problem, {.gap_percent = 0.1, .time_limit_seconds = 1e6});
  for (int step = 0; step < 2000 && solver.advance(0);) ++step;
  CHECK(solver.result().status == Status::kGapReached);
}

TEST_CASE("rules are found infeasible exactly when no order obeys them") {
  Random random(8);
  int infeasible = 0;
  for (int trial = 0; trial < 300; ++trial) {
    Problem problem = random_problem(random, 4, 0, kEveryMixture);
    problem.precedences.push_back({random.below(4), random.below(4)});
    if (trial % 3 == 0) problem.given_order = shuffled(random, 4);
    const Result result = Solver(problem, kOptions).result();
    CAPTURE(trial);
    CHECK((result.status == Status::kInfeasible) == allowed_orders(problem).empty());
    infeasible += result.status == Status::kInfeasible ? 1 : 0;
  }
  CHECK(infeasible > 50);
  CHECK(infeasible < 270);
}

TEST_CASE("a graded solve brackets the given tour's excess, and is no longer than it") {
  Random random(9);
  for (int trial = 0; trial < 20; ++trial) {
    Problem problem = random_problem(random, 5, 120, kEveryMixture);
    problem.grade = true;
    const Result result = solve(problem, kOptions);
    CAPTURE(trial);
    REQUIRE(result.grade);
    const Grade grade = result.grade.value_or(Grade{});
    CHECK(result.upper_bound <= grade.given_length * (1 + kRounding));
    CHECK(grade.least_excess_percent <= grade.most_excess_percent);
    CHECK(result.lower_bound * (1 + grade.most_excess_percent / 100) == Approx(grade.given_length));
    problem.keep_order = true;
    CHECK_THAT(tour_fault(problem, grade.given_tour, grade.given_length), Catch::Equals(""));
  }
}

}  // namespace
}  // namespace dubins_bounds::testing
