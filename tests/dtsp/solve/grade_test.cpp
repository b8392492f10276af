#include "dtsp/solve/grade.hpp"

#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "helpers/csv.hpp"
#include "helpers/drive.hpp"

namespace dubins_bounds::testing {
namespace {

constexpr double kBestPairLength = kTwoPi * 100 + 600;

Problem pair() {
  return problem_of({{0, 0}, {500, 0}}, 100);
}

Grade finished_grade(const Problem& problem) {
  Grader grader(problem);
  while (!grader.done()) grader.step();
  return grader.grade(1, 2000);
}

TEST_CASE("a tour with all its headings is measured as it is") {
  Problem problem = pair();
  problem.targets[0].given_heading = problem.targets[1].given_heading = 0;
  const double length = 1000 + kTwoPi * 100;
  const Grade grade = Grader(problem).grade(1000, 1250);
  CHECK(grade.given_length == Approx(length));
  CHECK(grade.least_excess_percent == Approx(100 * (length / 1250 - 1)));
  CHECK(grade.most_excess_percent == Approx(100 * (length / 1000 - 1)));
}

TEST_CASE("missing headings are chosen at their best") {
  Problem problem = pair();
  CHECK(finished_grade(problem).given_length == Approx(kBestPairLength));
  problem.targets[0].given_heading = 0;
  const Grade grade = finished_grade(problem);
  CHECK(grade.given_tour[0].path.departure == Approx(0).margin(1e-12));
  CHECK(grade.given_length > kBestPairLength + 1);
  CHECK(grade.given_length <=
        GridOracle(problem, GridOracle::Choices::kHeadings, 1).shortest({0, 1}));
}

TEST_CASE("an optimal order is never charged an excess, even before its headings are found") {
  Grader grader(pair());
  for (bool is_last = false; !is_last; grader.step()) {
    is_last = grader.done();
    CHECK(grader.grade(kBestPairLength, kBestPairLength).least_excess_percent == 0);
  }
}

TEST_CASE("a given tour that breaks a rule is refused with the rule") {
  Problem problem = problem_of({{0, 0}, {500, 0}, {0, 500}}, 100);
  std::string cause;
  SECTION("window") {
    problem.targets[1].window = {1, 1};
    problem.targets[1].given_heading = 0;
    cause = "passes target 1 outside its heading window";
  }
  SECTION("start") {
    problem.start = 1;
    cause = "begins at target 0, but the start is target 1";
  }
  SECTION("end") {
    problem.end = 1;
    cause = "finishes at target 2, but the end is target 1";
  }
  SECTION("precedence") {
    problem.precedences = {{2, 1}};
    cause = "breaks the rule to visit target 2 before target 1";
  }
  CHECK_THROWS_WITH(Grader(problem), "the tour to grade " + cause);
}

TEST_CASE("the given tour is a tour of the problem's own instance, and no longer there") {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    Problem problem = random_problem(random, 1 + trial % 7, 100, kEveryMixture);
    for (Target& target : problem.targets) {
      const HeadingInterval window = target.window.value_or(HeadingInterval{});
      if (random.unit() < 0.5) target.given_heading = random.between(window.start, window.end());
    }
    const Grader grader(problem);
    const Instance instance = plan_instance(problem).instance;
    const Tour tour = grader.tour_in(instance);
    CAPTURE(trial);
    CHECK(instance.allows(tour.order));
    CHECK_THAT(tour_fault(problem, legs_of(instance, tour), tour.length), Catch::Equals(""));
    CHECK(tour.length <= grader.grade(1, 1).given_length * (1 + 1e-9));
  }
}

}  // namespace
}  // namespace dubins_bounds::testing
