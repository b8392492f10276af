#include "dtsp/model/orientation.hpp"

#include <catch2/catch.hpp>

#include "dtsp/model/instance_plan.hpp"
#include "dubins_bounds/solver.hpp"
#include "study/experiment.hpp"

namespace dubins_bounds {
namespace {

/// From −1, where the relaxed tour leaves each target against the tour, to 1.
double alignment(const Result& result) {
  double sum = 0;
  for (const Leg& leg : result.tour) {
    for (const RelaxedLeg& relaxed : result.relaxed_tour.value_or(std::vector<RelaxedLeg>())) {
      if (relaxed.from == leg.from) sum += std::cos(relaxed.path.departure - leg.path.departure);
    }
  }
  return sum / static_cast<double>(result.tour.size());
}

Result with_opposite_headings(Result result) {
  for (Leg& leg : result.tour) leg.path.departure += kPi;
  return result;
}

}  // namespace

TEST_CASE("a result's relaxed tour runs the way of its tour") {
  const Problem problem = random_problem(7, 60, GENERATE(range(1, 9)));
  CHECK(alignment(solve(problem, {.time_limit_seconds = 1e6, .intervals = GENERATE(0, 16)})) > 0);
}

TEST_CASE("a relaxed tour that is turned round is still one, and as long") {
  const Problem problem = random_problem(6, 120, GENERATE(1, 2, 3));
  const Result before = solve(problem, {.time_limit_seconds = 1e6});
  Result after = with_opposite_headings(before);
  face_the_tour(plan_instance(problem).instance, {}, after);
  CHECK(alignment(after) > 0.9);

  const auto forwards = before.relaxed_tour.value_or(std::vector<RelaxedLeg>());
  const auto backwards = after.relaxed_tour.value_or(std::vector<RelaxedLeg>());
  REQUIRE(backwards.size() == 6);
  for (std::size_t index = 0; index < 6; ++index) {
    const RelaxedLeg& leg = backwards[index];
    const Pose end =
        pose_along(problem.targets[leg.from].position, leg.path, problem.radius, leg.path.length());
    CHECK(distance(end.position, problem.targets[leg.to].position) < 1e-6);
    CHECK(leg.arrival_interval.contains(end.heading, 1e-6));
    CHECK(leg.departure_interval.contains(leg.path.departure, 1e-6));
    CHECK(leg.arrival_interval == backwards[(index + 1) % 6].departure_interval);
    CHECK(leg.path.length() == Approx(forwards[5 - index].path.length()));
  }
}

TEST_CASE("alive headings turn together, towards the tour") {
  const Problem problem = random_problem(2, 100, 1);
  Result result;
  result.tour = {{0, 1, {.departure = 0}}, {1, 0, {.departure = 1}}};
  result.alive_headings = {{{3, 0.25}}, {{0, 2}}};
  face_the_tour(plan_instance(problem).instance, {}, result);
  CHECK(result.alive_headings[0][0].contains(0));
  CHECK(result.alive_headings[1][0].contains(1 + kPi));
}

TEST_CASE("nothing is turned where the reverse would be no relaxed tour") {
  Problem problem = random_problem(5, 60, 1);
  Options options;
  SECTION("a window") {
    problem.targets[2].window = {0, 2};
  }
  SECTION("a precedence") {
    problem.precedences = {{1, 2}};
  }
  SECTION("an open path") {
    problem.start = 0;
  }
  SECTION("a kept order") {
    problem.keep_order = true;
  }
  SECTION("an odd K") {
    options.intervals = 9;
  }
  Result result = solve(problem, options);
  if (alignment(result) > 0) result = with_opposite_headings(result);
  face_the_tour(plan_instance(problem).instance, options, result);
  CHECK(alignment(result) < 0);
}

}  // namespace dubins_bounds
