#include "dtsp/fixed_order/heading_polish.hpp"

#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dtsp/fixed_order/best_headings.hpp"
#include "dtsp/fixed_order/fixed_order.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dtsp/portfolios.hpp"
#include "helpers/csv.hpp"

namespace dubins_bounds::testing {
namespace {

Tour polished_from(const Instance& instance, const Tour& tour, double error, Random& random) {
  std::vector<HeadingInterval> hints;
  hints.reserve(tour.headings.size());
  for (const Heading heading : tour.headings) {
    hints.push_back({heading - random.between(0, 2 * error), 2 * error});
  }
  BestHeadings headings(instance, tour.order);
  headings.try_near(hints);
  while (headings.is_busy()) headings.step();
  return headings.best();
}

TEST_CASE("polish finds the single arcs that no grid holds") {
  std::vector<Waypoint> chain;
  for (const double angle : {0.1, 0.9, 2.3, 3.0, 5.1}) {
    chain.push_back({{70 * std::cos(angle), 70 * std::sin(angle)}, {}, angle + 1.6, 0.1});
  }
  CHECK(polish_headings(chain, true, LegModel(70)).length == Approx(kTwoPi * 70).epsilon(1e-9));
}

TEST_CASE("polish stops at a window's edge") {
  std::vector<Waypoint> chain{{{0, 0}, {0.5, 1}, 1.2, 0.3}, {{900, 0}, {}, 0.2, 0.3}};
  const double length = polish_headings(chain, false, LegModel(100)).length;
  CHECK(chain[0].heading == 0.5);
  CHECK(
      length ==
      Approx(shortest_interval_path({{0, 0}, {0.5, 1}, {900, 0}, {}, 100}).length()).epsilon(1e-8));
}

TEST_CASE("polish returns to the same optimum on the jumps of a dense tour") {
  // The larger tour is polished in overlapping stretches.
  const std::string name = GENERATE("uniform-20-04.csv", "uniform-50-01.csv");
  const Instance instance = plan_instance(read_instance(name, 100)).instance;
  FixedOrderSolver solver(instance, tour_after(instance, 40'000'000).order, 0.05);
  while (!solver.done()) solver.step();
  Random random(1);
  for (int trial = 0; trial < 5; ++trial) {
    const Tour tour = polished_from(instance, solver.best(), 0.005, random);
    CHECK(tour.length == Approx(solver.best().length).epsilon(1e-6));
    CHECK(tour.length == Approx(tour_length(instance, tour.order, tour.headings)).epsilon(1e-12));
  }
}

}  // namespace
}  // namespace dubins_bounds::testing
