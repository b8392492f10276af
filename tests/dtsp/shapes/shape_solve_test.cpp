#include <catch2/catch.hpp>

#include "dtsp/model/instance_plan.hpp"
#include "dtsp/shapes/shape_cases.hpp"
#include "dubins_bounds/solver.hpp"

namespace dubins_bounds {
namespace {

using testing::random_shapes;
using testing::shape_tour_fault;

Target disc_at(double x, double y, double reach) {
  return {.position = {x, y}, .reach = reach};
}

/// Stops after a number of steps, which unlike a time limit is the same on every machine.
Result solved_in_steps(const Problem& problem, double gap_percent, int steps = 20'000) {
  Solver solver(problem, {.gap_percent = gap_percent, .time_limit_seconds = 1e6});
  while (steps-- > 0 && solver.advance(0)) {
  }
  Result result = solver.result();
  CHECK_THAT(shape_tour_fault(problem, result.tour, result.upper_bound), Catch::Equals(""));
  CHECK(result.lower_bound <= result.upper_bound);
  return result;
}

void check_optimum(const Problem& problem, double optimum) {
  const Result result = solved_in_steps(problem, 0.1);
  CHECK(result.status == Status::kGapReached);
  CHECK(result.lower_bound <= optimum * (1 + 1e-12));
  CHECK(result.upper_bound >= optimum * (1 - 1e-9));
}

TEST_CASE("any mixture of shapes under any rules agrees with brute force", "[shapes]") {
  Random random(7);
  int proven_cases = 0;
  for (int trial = 0; trial < 40; ++trial) {
    INFO("trial " << trial);
    Problem problem = random_shapes(random, 1 + trial % 5);
    problem.keep_order = trial % 3 == 0;
    const Result result = solved_in_steps(problem, 1, 1000);
    const double sampled = testing::SampledTours(plan_instance(problem).instance).shortest();
    CHECK(result.lower_bound <= sampled * (1 + 1e-12));
    CHECK(result.line_length == Approx(problem.line_length()));
    if (result.status == Status::kGapReached) ++proven_cases;
  }
  CHECK(proven_cases >= 34);
}

TEST_CASE("discs with a known optimum", "[shapes]") {
  SECTION("two apart make a racetrack") {
    check_optimum({{disc_at(0, 0, 1), disc_at(20, 0, 3)}, 2}, 2 * (20 - 1 - 3 - 4) + 2 * kTwoPi);
  }
  SECTION("one inside another, and one overlapping, add nothing") {
    check_optimum({{disc_at(0, 0, 1), disc_at(0.5, 0, 4), disc_at(20, 0, 3), disc_at(20, 0, 3),
                    disc_at(16, 1, 2)},
                   2},
                  24 + 2 * kTwoPi);
  }
  SECTION("all on one turning circle") {
    check_optimum({{disc_at(5.2, 0, 0.4), disc_at(0, 4.9, 0.3), disc_at(-3, -4, 0.1),
                    disc_at(3, -4.3, 0.5), disc_at(0, 0, 6)},
                   5},
                  5 * kTwoPi);
  }
  SECTION("all round one point") {
    check_optimum({{disc_at(1, 1, 1), disc_at(1, 1, 2), disc_at(1, 1, 0)}, 5}, 5 * kTwoPi);
    check_optimum({{disc_at(1, 1, 1)}, 5}, 5 * kTwoPi);
  }
  SECTION("an open path runs from rim to rim") {
    check_optimum({{disc_at(0, 0, 1), disc_at(10, 0.5, 1), disc_at(20, 0, 3)}, 2, 0}, 16);
  }
  SECTION("a kept order need not pass the centres in order") {
    Problem problem{
        {disc_at(0, 0, 0), disc_at(11, 0, 2), disc_at(9, 0, 2), disc_at(20, 0, 0)}, 2, 0};
    problem.keep_order = true;
    check_optimum(problem, 20);
  }
  SECTION("a disc over the middle of a line needs a visit of its own") {
    check_optimum({{{.position = {0, 0}, .to = Point{20, 0}}, disc_at(10, -1, 2)}, 0}, 20 + 2 * 10);
  }
}

TEST_CASE("shapes far from the origin, and at any scale, give the same tour", "[shapes]") {
  Random random(8);
  Problem problem{.radius = 1};
  for (int index = 0; index < 7; ++index) {
    problem.targets.push_back(disc_at(random.between(0, 12), random.between(0, 12), 1));
  }
  const Result plain = solved_in_steps(problem, 0.5);
  for (const auto& [scale, shift] : {std::pair{1e-9, 0.0}, {1e9, 0.0}, {30.0, 5e6}}) {
    Problem moved = problem;
    moved.radius *= scale;
    for (Target& target : moved.targets) {
      target = disc_at(shift + scale * target.position.x, shift + scale * target.position.y, scale);
    }
    const Result result = solved_in_steps(moved, 0.5);
    CHECK(result.status == Status::kGapReached);
    CHECK(result.lower_bound <= scale * plain.upper_bound);
    CHECK(result.upper_bound >= scale * plain.lower_bound);
  }
}

TEST_CASE("long tours with shapes keep every rule as they improve", "[shapes]") {
  Random random(10);
  for (int trial = 0; trial < 4; ++trial) {
    Problem problem = random_shapes(random, 45);
    problem.precedences = {{1, 2}, {2, 3}, {9, 5}, {7, 30}};
    const double first_length = solved_in_steps(problem, 0.1, 0).upper_bound;
    CHECK(solved_in_steps(problem, 0.1, 1500).upper_bound < 0.9 * first_length);
  }
}

TEST_CASE("a reach of 0 is a point", "[shapes]") {
  const Problem problem{{disc_at(0, 0, 0), disc_at(0, 0, 0), disc_at(5, 0, 0), disc_at(2, 4, 0)},
                        1};
  CHECK_FALSE(plan_instance(problem).instance.has_shapes());
  const Result result = solve(problem);
  REQUIRE(result.tour.size() == 3);
  REQUIRE(result.relaxed_tour);
  const auto check_ends = [&](const Leg& leg) {
    CHECK(leg.from_position == problem.targets[leg.from].position);
    CHECK(leg.to_position == problem.targets[leg.to].position);
  };
  std::for_each(result.tour.begin(), result.tour.end(), check_ends);
  std::for_each(result.relaxed_tour->begin(), result.relaxed_tour->end(), check_ends);
}

TEST_CASE("a tour with shapes passes whole from one solver to another", "[shapes]") {
  Random random(9);
  for (int trial = 0; trial < 12; ++trial) {
    const Problem problem = random_shapes(random, 7);
    Solver searching(problem, {.time_limit_seconds = 1e6, .role = Role::kTour});
    for (int step = 0; step < 300; ++step) searching.advance(0);
    Result found = searching.result();
    Solver bounding(problem, {.time_limit_seconds = 1e6, .role = Role::kBound});
    const double first_length = bounding.result().upper_bound;
    REQUIRE(found.upper_bound < first_length);

    Result astray = found;
    for (Leg& leg : astray.tour) leg.from_position.x += 100;
    bounding.absorb(astray);
    CHECK(bounding.result().upper_bound == first_length);
    bounding.absorb(found);
    CHECK(bounding.result().upper_bound == Approx(found.upper_bound).epsilon(1e-12));
  }
}

TEST_CASE("a tour with shapes is graded in its own order and directions", "[shapes]") {
  Problem problem{{{.position = {0, 0}, .to = Point{10, 0}},
                   {.position = {0, 2}, .to = Point{10, 2}},
                   disc_at(10, 1, 1.5)},
                  1};
  problem.grade = true;
  const double racetrack = 20 + kTwoPi;
  const Result free = solved_in_steps(problem, 0.1);
  REQUIRE(free.grade);
  CHECK(free.grade->given_length == Approx(racetrack).epsilon(1e-3));

  problem.targets[0].given_heading = problem.targets[1].given_heading = kPi;
  const Result bound = solved_in_steps(problem, 0.1);
  REQUIRE(bound.grade);
  CHECK(bound.upper_bound == Approx(racetrack).epsilon(1e-3));
  CHECK(bound.grade->least_excess_percent > 70);
  CHECK(bound.grade->given_tour.front().from_position == Point{0, 0});
  CHECK(shape_tour_fault(problem, bound.grade->given_tour, bound.grade->given_length).empty());

  problem.targets[0].one_way = true;
  CHECK_THROWS_WITH(solve(problem), Catch::Contains("target 0 against its one way"));
}

TEST_CASE("shapes that make no sense are refused by name", "[shapes]") {
  const auto refuses = [](const Target& target, const char* cause) {
    CHECK_THROWS_WITH(validate(Problem{{disc_at(5, 5, 0), target}, 1}),
                      Catch::Contains("target 1") && Catch::Contains(cause));
  };
  refuses(disc_at(0, 0, -1), "negative reach");
  refuses(disc_at(0, 0, std::nan("")), "not a finite number");
  refuses(disc_at(0, 0, 1e16), "above the limit");
  refuses({.to = Point{std::nan(""), 0}}, "not a finite number");
  refuses({.to = Point{0, 0}}, "the same point");
  refuses({.reach = 1, .to = Point{1, 0}}, "cannot have a reach");
  refuses({.window = HeadingInterval{}, .to = Point{1, 0}}, "cannot have a heading window");
  refuses({.one_way = true}, "not a line");
  CHECK_THROWS_WITH(solve({{disc_at(0, 0, 1), disc_at(5, 0, 0)}, 1}, {.intervals = 4}),
                    Catch::Contains("all targets are points"));
}

}  // namespace
}  // namespace dubins_bounds
