#include "dubins_bounds/solver.hpp"

#include <catch2/catch.hpp>
#include <limits>

#include "dubins_bounds/threaded_solve.hpp"
#include "helpers/csv.hpp"
#include "helpers/drive.hpp"
#include "study/experiment.hpp"

namespace dubins_bounds {
namespace {

using testing::problem_of;
using testing::tour_fault;

/// No limit but the gap, so that a slow machine changes nothing.
const Options kPatient{.time_limit_seconds = std::numeric_limits<double>::infinity()};

/// Solves to the default gap, and checks against an optimum known to lie from `least` to `most`.
Result check_brackets(const Problem& problem, double least, double most) {
  Result result = solve(problem, kPatient);
  CHECK(result.status == Status::kGapReached);
  CHECK(result.gap_percent() <= 0.1);
  CHECK(result.lower_bound <= most * (1 + 1e-12));
  CHECK(result.upper_bound >= least * (1 - 1e-9));
  CHECK_THAT(tour_fault(problem, result), Catch::Equals(""));
  return result;
}

TEST_CASE("one target, and two at any distance") {
  check_brackets(problem_of({{3, 4}}, 100), 200 * kPi, 200 * kPi);
  for (const double apart : {1.0, 150.0, 200.0, 201.0, 900.0}) {
    CAPTURE(apart);
    const double optimum = 200 * kPi + 2 * std::max(apart - 200, 0.0);
    check_brackets(problem_of({{0, 0}, {0.6 * apart, 0.8 * apart}}, 100), optimum, optimum);
  }
}

TEST_CASE("targets on one turning circle, on a line and on a lattice") {
  const Result circle =
      solve(problem_of({{100, 0}, {-100, 0}, {0, 100}, {0, -100}, {60, 80}}, 100), kPatient);
  CHECK(circle.lower_bound == Approx(200 * kPi).epsilon(1e-9));
  CHECK(circle.upper_bound == Approx(200 * kPi).epsilon(1e-7));

  check_brackets(problem_of({{0, 0}, {100, 0}, {200, 0}, {300, 0}, {400, 0}, {500, 0}}, 100),
                 1436.17, 1437.62);
  std::vector<Point> lattice;
  for (const double x : {0, 250, 500, 750}) {
    for (const double y : {0, 250, 500, 750}) lattice.push_back({x, y});
  }
  check_brackets(problem_of(lattice, 100), 4143.09, 4147.24);
}

TEST_CASE("scaling or moving an instance does the same to its answer") {
  const double scale = GENERATE(1e-3, 1.0, 1e6);
  Problem problem = testing::read_instance("uniform-10-01.csv", 100 * scale);
  const double shift = scale == 1 ? 5e6 : 0;
  for (Target& target : problem.targets) {
    target.position = {target.position.x * scale + shift, target.position.y * scale + shift};
  }
  check_brackets(problem, 3303.89 * scale, 3307.21 * scale);
}

TEST_CASE("a repeated target is visited once, with a notice") {
  Problem problem = testing::read_instance("uniform-10-01.csv", 100);
  problem.targets.push_back(problem.targets[3]);
  const Result result = check_brackets(problem, 3303.89, 3307.21);
  CHECK(result.tour.size() == 10);
  CHECK(result.notices.size() == 1);
}

TEST_CASE("radius 0 gives the Euclidean tour") {
  const Result result =
      check_brackets(testing::read_instance("uniform-10-01.csv", 0), 3103.34, 3103.38);
  CHECK(result.upper_bound == Approx(3103.36).margin(0.02));
}

TEST_CASE("a solve stopped at any slice brackets the optimum with a flyable tour") {
  for (const testing::CsvRow& row : testing::rows_to_solve("optimum-brackets.csv")) {
    const Problem problem = testing::read_instance(row.text("file"), row.number("radius"));
    CAPTURE(row.text("file"), problem.radius);
    // Small instances run to the end. Larger ones are stopped on the way.
    const int slices = problem.targets.size() <= 15 ? 1 << 30 : 750;
    Solver solver(problem, kPatient);
    Result before = solver.result();
    for (int slice = 0; slice < slices && solver.advance(0); ++slice) {
      if (slice % 25 != 0) continue;
      const Result now = solver.result();
      REQUIRE(now.lower_bound >= before.lower_bound);
      REQUIRE(now.upper_bound <= before.upper_bound);
      if (now.upper_bound < before.upper_bound || slice == 0)
        REQUIRE_THAT(tour_fault(problem, now), Catch::Equals(""));
      before = now;
    }
    solver.cancel();
    const Result result = solver.result();
    CHECK(result.status ==
          (result.gap_percent() <= 0.1 ? Status::kGapReached : Status::kCancelled));
    CHECK(result.lower_bound >= before.lower_bound);
    CHECK(result.lower_bound <= row.number("upper"));
    CHECK(result.upper_bound >= row.number("lower"));
    CHECK_THAT(tour_fault(problem, result), Catch::Equals(""));
  }
}

TEST_CASE("a loose gap's bound never exceeds the tour that a tight gap finds") {
  for (int seed = 1; seed <= 6; ++seed) {
    const Problem problem = random_problem(3 + seed, 40.0 * seed, seed);
    Options options = kPatient;
    options.gap_percent = 0;
    const Result tight = solve(problem, options);
    options.gap_percent = 0.5;
    options.seed = 2;
    const Result loose = solve(problem, options);
    CAPTURE(seed);
    CHECK(tight.gap_percent() < 0.0011);
    CHECK(loose.lower_bound <= tight.upper_bound);
    CHECK(tight.lower_bound <= loose.upper_bound);
  }
}

TEST_CASE("one seed repeats exactly, however the work is sliced") {
  const Problem problem = testing::read_instance("uniform-20-03.csv", 100);
  const Result whole = check_brackets(problem, 4681.78, 4686.48);
  Solver solver(problem, kPatient);
  while (solver.advance(0)) {
  }
  CHECK(solver.result().lower_bound == whole.lower_bound);
  CHECK(solver.result().upper_bound == whole.upper_bound);
}

TEST_CASE("both bounds hold with no time and with little memory") {
  const Problem problem = testing::read_instance("uniform-20-04.csv", 100);
  Options options = kPatient;
  options.memory_limit_mb = GENERATE(0.1, 4.0, 2000.0);
  if (options.memory_limit_mb > 100) options.time_limit_seconds = 0;
  Solver solver(problem, options);
  for (int slice = 0; slice < 1200 && solver.advance(0);) ++slice;
  const Result result = solver.result();
  if (options.time_limit_seconds == 0) CHECK(result.status == Status::kTimeLimit);
  CHECK(result.lower_bound > 0);
  CHECK(result.lower_bound <= 5300.60);
  CHECK_THAT(tour_fault(problem, result), Catch::Equals(""));
}

TEST_CASE("a solver takes in another's tour and bound") {
  const Problem problem = testing::read_instance("uniform-15-01.csv", 100);
  const Result finished = solve(problem, kPatient);
  Solver solver(problem, {.role = Role::kTour});
  solver.absorb(finished);
  CHECK(solver.result().upper_bound == Approx(finished.upper_bound).epsilon(1e-12));
  CHECK(solver.result().lower_bound == finished.lower_bound);
}

TEST_CASE("bad options are refused by name") {
  const Problem problem = problem_of({{0, 0}, {5, 5}}, 1);
  CHECK_THROWS_WITH(solve(problem, {.gap_percent = -1}), Catch::Contains("gap"));
  CHECK_THROWS_WITH(solve(problem, {.time_limit_seconds = NAN}), Catch::Contains("time limit"));
  CHECK_THROWS_WITH(solve(problem, {.memory_limit_mb = 0}), Catch::Contains("memory limit"));
  CHECK_THROWS_WITH(solve(problem, {.intervals = 257}), Catch::Contains("intervals"));
  CHECK_THROWS_WITH(solve(problem, {.intervals = 4, .cuts = {{INFINITY}}}),
                    Catch::Contains("finite"));
  CHECK_THROWS_WITH(solve(problem, {.intervals = 4, .cuts = {{}, {}, {}}}),
                    Catch::Contains("cuts"));
}

#ifndef __EMSCRIPTEN__
TEST_CASE("threads reach the gap, and stop when asked") {
  const Problem problem = testing::read_instance("uniform-15-02.csv", 100);
  const Result result = solve_on_threads(problem, kPatient, 3);
  CHECK(result.status == Status::kGapReached);
  CHECK(result.lower_bound <= 4207.78);
  CHECK_THAT(tour_fault(problem, result), Catch::Equals(""));

  const Problem large = testing::read_instance("uniform-100-01.csv", 50);
  const Result stopped = solve_on_threads(large, kPatient, 2, [](const Result&) { return false; });
  CHECK(stopped.status == Status::kCancelled);
  CHECK_THAT(tour_fault(large, stopped), Catch::Equals(""));
}
#endif

}  // namespace
}  // namespace dubins_bounds
