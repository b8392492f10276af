#include "dtsp/fixed_order/fixed_order.hpp"

#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dtsp/fixed_order/relaxed_chain.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "helpers/csv.hpp"
#include "helpers/drive.hpp"

namespace dubins_bounds::testing {
namespace {

constexpr double kRounding = 1e-9;

Instance kept(Problem problem) {
  problem.keep_order = true;
  return plan_instance(problem).instance;
}

FixedOrderSolver solved(const Instance& instance, double gap_percent, double cutoff = kNoTour) {
  FixedOrderSolver solver(instance, counting(instance.size()), gap_percent, cutoff);
  while (!solver.done()) solver.step();
  return solver;
}

double gap_percent(const FixedOrderSolver& solver) {
  return 100 * (solver.best().length / solver.lower_bound() - 1);
}

TEST_CASE("the relaxed chain equals brute force, overall and through each interval") {
  constexpr int kPieces = 6;
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    Problem problem =
        random_problem(random, 2 + trial % 5, random.between(50, 900), {.ends = true});
    const Instance instance = kept(problem);
    RelaxedChain chain(instance, counting(instance.size()));
    std::vector<HeadingInterval> pieces;
    for (const int piece : counting(kPieces)) {
      pieces.push_back({kTwoPi * piece / kPieces, kTwoPi / kPieces});
    }
    for (const int position : counting(instance.size())) chain.set_intervals(position, pieces);
    for (Task task = chain.solve(kNoTour); !task.done();) task.step();
    CAPTURE(trial);
    const auto brute_force = [&] {
      return GridOracle(problem, GridOracle::Choices::kIntervals, kPieces)
          .shortest(problem.given_order);
    };
    const double floor = instance.closed ? kTwoPi * instance.radius : 0;
    CHECK(chain.bound() <= brute_force());
    CHECK(std::max(chain.bound(), floor) == Approx(brute_force()).epsilon(1e-5));

    const int position = random.below(instance.size());
    for (const int piece : counting(kPieces)) {
      problem.targets[problem.given_order[position]].window = pieces[piece];
      CHECK(chain.bound_through(position, piece) <= brute_force());
    }
  }
}

TEST_CASE("a fixed order's bounds hold at every step, and bracket fine grids") {
  Random random(2);
  for (int trial = 0; trial < 40; ++trial) {
    Problem problem = random_problem(random, 2 + trial % 6, random.between(30, 500),
                                     {.windows = true, .ends = true, .duplicates = true});
    problem.keep_order = true;
    const Instance instance = kept(problem);
    const double real =
        GridOracle(problem, GridOracle::Choices::kHeadings, 90).shortest(problem.given_order);
    const double relaxed =
        GridOracle(problem, GridOracle::Choices::kIntervals, 24).shortest(problem.given_order);
    CAPTURE(trial);
    FixedOrderSolver solver(instance, counting(instance.size()), 0.01);
    for (bool is_last = false; !is_last; solver.step()) {
      is_last = solver.done();
      REQUIRE(solver.lower_bound() <= real * (1 + kRounding));
      REQUIRE(solver.best().length >= relaxed * (1 - kRounding));
    }
    // Twins can make a whole range of headings equally good, and then the intervals run out.
    const bool has_twins = plan_instance({.targets = problem.targets}).instance.size() <
                           static_cast<int>(problem.targets.size());
    CHECK(solver.best().length <= solver.lower_bound() * (has_twins ? 1.0005 : 1.0001));
    CHECK_THAT(tour_fault(problem, legs_of(instance, solver.best()), solver.best().length),
               Catch::Equals(""));
  }
}

TEST_CASE("striking out for a loose gap never lifts the bound above a real tour") {
  Random random(3);
  int narrowed = 0;
  for (int trial = 0; trial < 30; ++trial) {
    const Instance instance = kept(random_problem(random, 8, 300, {.windows = true, .ends = true}));
    const double length = solved(instance, 0.05).best().length;
    CAPTURE(trial);
    for (const double gap : {0.5, 3.0, 20.0}) CHECK(solved(instance, gap).lower_bound() <= length);
    const FixedOrderSolver cut = solved(instance, 0.5, 1.001 * length);
    CHECK(cut.lower_bound() <= length);
    narrowed += cut.alive_intervals()[0].front().width < instance.stops[0].window.width ? 1 : 0;
  }
  CHECK(narrowed > 0);  // Something was struck out at all.
}

TEST_CASE("a hundred stops in order reach 0.01%") {
  const Problem problem = read_instance("uniform-100-01.csv", 100);
  const Instance instance = kept(problem);
  const FixedOrderSolver solver = solved(instance, 0.01);
  CHECK(gap_percent(solver) <= 0.01);
  CHECK_THAT(tour_fault(problem, legs_of(instance, solver.best()), solver.best().length),
             Catch::Equals(""));
}

TEST_CASE("a gap of 0 ends at the limit of precision, with headings polished to match") {
  Random random(4);
  for (int trial = 0; trial < 4; ++trial) {
    const Instance instance = kept(random_problem(random, 5, 300, {.windows = true, .ends = true}));
    const FixedOrderSolver solver = solved(instance, 0);
    CAPTURE(trial);
    CHECK(gap_percent(solver) < 0.002);
    CHECK(solver.bytes() < std::size_t{16} << 20);
  }
}

TEST_CASE("a cutoff that the order cannot beat ends the work early") {
  const Instance instance = kept(read_instance("uniform-20-01.csv", 100));
  const FixedOrderSolver full = solved(instance, 0.01);
  const double cutoff = 0.98 * full.lower_bound();
  const FixedOrderSolver cut = solved(instance, 0.01, cutoff);
  CHECK(cut.lower_bound() >= cutoff);
  CHECK(cut.lower_bound() <= full.best().length);
  CHECK(cut.work() < full.work() / 2);
}

TEST_CASE("known optima in a fixed order") {
  const auto check_optimum = [](const std::vector<Point>& points, double radius, double optimum) {
    const FixedOrderSolver solver = solved(kept(problem_of(points, radius)), 0.01);
    CHECK(solver.best().length == Approx(optimum).epsilon(1e-7));
    CHECK(solver.lower_bound() <= optimum * (1 + kRounding));
    CHECK(gap_percent(solver) <= 0.01);
  };
  check_optimum({{3, 4}}, 100, kTwoPi * 100);
  check_optimum({{0, 0}, {130, 0}}, 100, kTwoPi * 100);
  check_optimum({{0, 0}, {300, 400}}, 100, kTwoPi * 100 + 600);
  check_optimum({{100, 0}, {60, 80}, {0, 100}, {-100, 0}, {0, -100}}, 100, kTwoPi * 100);
  check_optimum({{0, 0}, {3, 0}, {3, 4}}, 0, 12);
}

TEST_CASE("a fixed order's optimum moves and scales with the problem") {
  const Problem problem = read_instance("uniform-10-01.csv", 150);
  const double length = solved(kept(problem), 0.05).best().length;
  for (const auto& [scale, shift] : {std::pair{1e-3, 0.0}, {1e6, 0}, {1, 5e6}}) {
    Problem moved = problem;
    moved.radius *= scale;
    for (Target& target : moved.targets) {
      target.position = {target.position.x * scale + shift, target.position.y * scale + shift};
    }
    const FixedOrderSolver solver = solved(kept(moved), 0.05);
    CHECK(solver.best().length / scale == Approx(length).epsilon(1e-6));
    CHECK(gap_percent(solver) <= 0.05);
  }
}

}  // namespace
}  // namespace dubins_bounds::testing
