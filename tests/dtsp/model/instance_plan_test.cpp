#include "dtsp/model/instance_plan.hpp"

#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dtsp/fixed_order/best_headings.hpp"
#include "dtsp/tours/first_order.hpp"
#include "helpers/csv.hpp"
#include "helpers/drive.hpp"

namespace dubins_bounds::testing {
namespace {

/// Targets 0 and 2 coincide.
Problem with_twins() {
  Problem problem = problem_of({{0, 0}, {500, 0}, {0, 0}, {0, 500}}, 100);
  for (const int target : {0, 1, 2, 3}) problem.targets[target].name.assign(1, "ABCD"[target]);
  return problem;
}

int stop_count(const Problem& problem) {
  return plan_instance(problem).instance.size();
}

Tour any_tour(const Instance& instance) {
  return BestHeadings(instance, first_order(instance)).best();
}

TEST_CASE("the same target twice is visited once, with a notice") {
  const InstancePlan plan = plan_instance(with_twins());
  CHECK(plan.instance.size() == 3);
  CHECK(plan.instance.stops[0].targets == std::vector{0, 2});
  REQUIRE(plan.notices.size() == 1);
  CHECK_THAT(plan.notices[0], Catch::Contains("(A)") && Catch::Contains("(C)"));
  CHECK(plan.instance.is_reversible());
}

TEST_CASE("twins stay apart where a rule tells them apart") {
  Problem problem = with_twins();
  SECTION("as the two ends of a path") {
    problem.start = 0;
    problem.end = 2;
  }
  SECTION("by overlapping windows") {
    problem.targets[0].window = {0, 2};
    problem.targets[2].window = {1, 2};
  }
  SECTION("by precedence") {
    problem.precedences = {{1, 2}};
  }
  SECTION("in a kept order") {
    problem.keep_order = true;
  }
  CHECK(stop_count(problem) == 4);
  CHECK_FALSE(plan_instance(problem).instance.is_reversible());
}

TEST_CASE("the twin with the stricter rules names the stop") {
  Problem problem = with_twins();
  problem.targets[0].window = {6, 2};
  problem.targets[2].window = {0.1, 1};
  problem.end = 2;
  const Instance instance = plan_instance(problem).instance;
  const Stop& last = instance.stops[instance.last.value_or(0)];
  CHECK(last.targets == std::vector{2, 0});
  CHECK(last.window == HeadingInterval{0.1, 1});
}

TEST_CASE("a kept loop turns to its start, and drops a closing duplicate") {
  Problem problem = with_twins();
  problem.keep_order = true;
  problem.given_order = {3, 2, 0, 1};
  problem.start = problem.end = 0;
  const Instance instance = plan_instance(problem).instance;
  REQUIRE(instance.size() == 3);
  CHECK(instance.stops[0].targets == std::vector{0, 2});
  CHECK(instance.stops[1].targets == std::vector{1});
  CHECK(instance.allows(std::vector{0, 1, 2}));
  CHECK_FALSE(instance.allows(std::vector{0, 2, 1}));
}

TEST_CASE("a kept loop's closing duplicate lends its window to the first stop") {
  Problem problem = problem_of({{0, 0}, {500, 0}, {0, 0}}, 100);
  problem.targets[2].window = {1, 0.5};
  problem.keep_order = true;
  const Instance instance = plan_instance(problem).instance;
  REQUIRE(instance.size() == 2);
  CHECK(instance.stops[0].targets == std::vector{2, 0});
  CHECK(instance.stops[0].window == HeadingInterval{1, 0.5});
}

TEST_CASE("infeasible rules are named") {
  Problem problem = with_twins();
  const auto cause = [&] { return plan_instance(problem).infeasible.value_or("feasible"); };
  problem.precedences = {{0, 1}, {1, 2}, {2, 3}, {3, 1}};
  CHECK(cause() ==
        "The precedence rules form a cycle: target 1 (B) before target 2 (C) before target 3 (D) "
        "before target 1 (B).");
  problem.precedences = {{1, 0}};
  CHECK_THAT(cause(), Catch::Contains("(B) before target 0 (A): a loop without a start"));
  problem.start = 0;
  CHECK_THAT(cause(), Catch::Contains("nothing comes before the start"));
  problem.start = 3;
  problem.end = 1;
  CHECK_THAT(cause(), Catch::Contains("nothing comes after the end"));
  problem.precedences.clear();
  problem.keep_order = true;
  CHECK(cause() == "The kept order begins at target 0 (A), but the start is target 3 (D).");
}

TEST_CASE("a cycle through all of 5,000 targets is found") {
  Problem problem{.targets = std::vector<Target>(kMaxTargets)};
  for (const int target : counting(kMaxTargets)) {
    problem.precedences.push_back({target, (target + 1) % static_cast<int>(kMaxTargets)});
  }
  CHECK_THAT(plan_instance(problem).infeasible.value_or(""), Catch::Contains("cycle"));
}

TEST_CASE("one place is a full circle, or a path of no length") {
  Problem problem = problem_of({{5, 5}, {5, 5}}, 100);
  problem.targets[0].window = {0, 2};
  problem.targets[1].window = {1, 2};
  const Instance loop = plan_instance(problem).instance;
  CHECK_THAT(tour_fault(problem, legs_of(loop, any_tour(loop)), kTwoPi * 100), Catch::Equals(""));
  problem.targets.pop_back();
  problem.start = 0;
  const Instance path = plan_instance(problem).instance;
  CHECK(any_tour(path).length == 0);
  CHECK(legs_of(path, any_tour(path)).empty());
}

TEST_CASE("a tour's legs obey the problem, and lead back to the tour") {
  Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const Problem problem = random_problem(random, 1 + trial % 9, 100 * (trial % 4), kEveryMixture);
    const Instance instance = plan_instance(problem).instance;
    const Tour tour = any_tour(instance);
    const std::vector<Leg> legs = legs_of(instance, tour);
    CAPTURE(trial);
    CHECK_THAT(tour_fault(problem, legs, tour.length), Catch::Equals(""));
    const Tour back = tour_of(instance, legs).value_or(Tour{});
    CHECK(back.order == tour.order);
    CHECK(back.length == Approx(tour.length));
  }
}

TEST_CASE("legs that break a rule give no tour") {
  Problem problem = with_twins();
  problem.targets[1].window = {0, 1};
  const Instance instance = plan_instance(problem).instance;
  std::vector<Leg> legs = legs_of(instance, {{0, 1, 2}, {0, 0.5, 0}});
  REQUIRE(tour_of(instance, legs));
  SECTION("a window") {
    legs[1].path.departure = 2;
  }
  SECTION("a target left out") {
    legs = {{0, 3, {}}, {3, 0, {}}};
  }
  SECTION("a target that does not exist") {
    legs[0].to = legs[1].from = 7;
  }
  SECTION("a gap between legs") {
    legs[0].to = 3;
  }
  CHECK_FALSE(tour_of(instance, legs));
}

}  // namespace
}  // namespace dubins_bounds::testing
