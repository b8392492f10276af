#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dtsp/portfolios.hpp"
#include "dtsp/tours/first_order.hpp"
#include "dtsp/tours/order_trial.hpp"
#include "dtsp/tours/regional_search.hpp"
#include "dtsp/tours/worm/worm_search.hpp"
#include "helpers/csv.hpp"
#include "helpers/drive.hpp"

namespace dubins_bounds::testing {
namespace {

constexpr Work kMillion = 1'000'000;

std::string fault(const Problem& problem, const Instance& instance, const Tour& tour) {
  if (!instance.allows(tour.order)) return "the order is not allowed";
  return tour_fault(problem, legs_of(instance, tour), tour.length);
}

TEST_CASE("the search reaches the reference tours of up to 20 targets") {
  for (const CsvRow& row : read_csv("optimum-brackets.csv")) {
    const Problem problem = read_instance(row.text("file"), row.number("radius"));
    if (problem.targets.size() > 20 || problem.radius != 100) continue;
    const Instance instance = plan_instance(problem).instance;
    Portfolio search(instance, tours_only(1));
    const double goal = row.number("upper") + 0.01;  // The table has two decimals.
    run(search, 3000 * kMillion, goal);
    CAPTURE(row.text("file"));
    CHECK(search.best().length <= goal);
    CHECK(search.best().length >= row.number("lower"));
    CHECK_THAT(fault(problem, instance, search.best()), Catch::Equals(""));
  }
}

TEST_CASE("the search matches brute force under any rules") {
  Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    const Problem problem = random_problem(random, 1 + trial % 6, 80 * (trial % 4), kEveryMixture);
    const Instance instance = plan_instance(problem).instance;
    const double goal =
        1.003 * GridOracle(problem, GridOracle::Choices::kHeadings, 16).shortest_of_all_orders();
    // Two stops or a kept order leave nothing to search, and their headings are the bounds' task.
    const bool has_orders = instance.size() > 2 && !instance.fixed_order;
    Portfolio search(instance, has_orders ? tours_only(trial) : untimed({}));
    CAPTURE(trial);
    CHECK_THAT(fault(problem, instance, search.best()), Catch::Equals(""));
    run(search, 200 * kMillion, goal);
    CHECK(search.best().length <= goal);
    CHECK_THAT(fault(problem, instance, search.best()), Catch::Equals(""));
  }
}

TEST_CASE("a large instance stays valid, improves, and keeps to its budget") {
  constexpr std::size_t kBudget = std::size_t{1} << 20;
  Random random(2);
  for (const double radius : {0, 10, 40}) {
    const Problem problem = random_problem(random, 200, radius, kFreeOrderMixture);
    const Instance instance = plan_instance(problem).instance;
    Incumbent best(instance, first_tour(instance), 0);
    RegionalSearch search(best, 1, kBudget);
    const double first_length = best.length();
    for (int slice = 1; slice <= 10; ++slice) {
      while (search.work() < slice * (15 * kMillion)) search.step();
      CHECK_THAT(fault(problem, instance, best.tour()), Catch::Equals(""));
      CHECK(search.bytes() < 3 * kBudget);
    }
    CHECK(best.length() < 0.9 * first_length);
  }
}

TEST_CASE("dense targets are flown in long sweeps, also from a start to an end through windows") {
  Random random(4);
  Problem problem = random_problem(random, 300, 180, {});
  if (GENERATE(false, true)) {
    problem.start = 10;
    problem.end = 20;
    for (const int target : {10, 20, 30, 40, 50}) {
      problem.targets[target].window = {random.between(0, kTwoPi), target < 30 ? 0 : 1.0};
    }
  }
  const Instance instance = plan_instance(problem).instance;
  Incumbent best(instance, first_tour(instance), 0);
  worm::WormSearch search(best, 1, untimed({}).budget);
  search.expect_work(300 * kMillion);
  while (!search.done() && search.work() < 300 * kMillion) search.step();
  Portfolio without_worm(instance, tours_only(1, {"worm"}));
  run(without_worm, 300 * kMillion);
  CHECK(best.length() < 0.8 * without_worm.best().length);
  CHECK_THAT(fault(problem, instance, best.tour()), Catch::Equals(""));
}

TEST_CASE("close targets on a slanting line are flown in one pass") {
  Random random(5);
  Problem problem = random_problem(random, 300, 100, {});
  for (Target& target : problem.targets) target.position.y = 0.75 * target.position.x;
  const Instance instance = plan_instance(problem).instance;
  Portfolio search(instance, tours_only(1));
  run(search, 5 * kMillion);
  CHECK(search.best().length < 2 * 1250 + kTwoPi * 100);
  CHECK_THAT(fault(problem, instance, search.best()), Catch::Equals(""));
}

TEST_CASE("targets on one turning circle are flown as that circle") {
  const Problem problem = problem_of({{100, 0}, {-100, 0}, {0, 100}, {0, -100}, {60, 80}}, 100);
  const Instance instance = plan_instance(problem).instance;
  Portfolio search(instance, tours_only(1));
  run(search, 20 * kMillion);
  CHECK(search.best().length == Approx(kTwoPi * 100).epsilon(1e-9));
}

TEST_CASE("many targets on one turning circle are too, in any given order") {
  Random random(3);
  Problem problem = random_problem(random, 12, 100, {});
  for (Target& target : problem.targets) {
    target.position = {100 * std::cos(target.position.x), 100 * std::sin(target.position.x)};
  }
  const Instance instance = plan_instance(problem).instance;
  Portfolio search(instance, tours_only(1));
  run(search, 1000 * kMillion, kTwoPi * 100.001);
  CHECK(search.best().length == Approx(kTwoPi * 100));
}

TEST_CASE("at radius 0 the search finds the shortest way round a lattice") {
  Problem problem;
  for (const int index : counting(100)) {
    problem.targets.push_back({.position = {std::floor(index / 10.0), std::fmod(index, 10)}});
  }
  const Instance instance = plan_instance(problem).instance;
  Portfolio search(instance, tours_only(1));
  run(search, 500 * kMillion, 100.001);
  CHECK(search.best().length == Approx(100));
}

TEST_CASE("an offered order is polished, unless it is not allowed") {
  Problem problem = read_instance("uniform-50-01.csv", 50);
  problem.start = problem.end = 7;
  const Instance instance = plan_instance(problem).instance;
  const Tour offered = tour_after(instance, 60 * kMillion);
  std::vector<HeadingInterval> hints;
  if (GENERATE(false, true)) {
    for (const Heading heading : offered.headings) hints.push_back({heading - 0.01, 0.03});
  }

  Incumbent best(instance, first_tour(instance), 0);
  const auto polish = [&](const std::vector<int>& order) {
    for (Task task = polish_order(best, order, hints); !task.done();) task.step();
  };
  const Tour first = best.tour();
  polish({1, 1});
  CHECK(best.tour() == first);
  polish(offered.order);
  CHECK(best.length() <= offered.length * 1.003);
  CHECK_THAT(fault(problem, instance, best.tour()), Catch::Equals(""));
}

TEST_CASE("one seed repeats exactly, and an adopted tour counts at once") {
  const Instance instance = plan_instance(read_instance("uniform-30-01.csv", 100)).instance;
  Portfolio one(instance, tours_only(5));
  Portfolio other(instance, tours_only(5));
  run(one, 20 * kMillion);
  run(other, 20 * kMillion);
  CHECK(one.work() == other.work());
  CHECK(one.best().headings == other.best().headings);

  Portfolio late(instance, tours_only(6));
  const Tour poor = late.best();
  late.absorb(one.best(), 0);
  late.absorb(poor, 0);
  CHECK(late.best().order == one.best().order);
}

}  // namespace
}  // namespace dubins_bounds::testing
