#include "dtsp/tours/worm/worm.hpp"

#include <catch2/catch.hpp>
#include <limits>

#include "dtsp/every_order.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dtsp/portfolios.hpp"
#include "dtsp/tours/first_order.hpp"
#include "dtsp/tours/worm/worm_search.hpp"
#include "helpers/csv.hpp"
#include "helpers/drive.hpp"

namespace dubins_bounds::testing {
namespace {

TEST_CASE("a worm keeps its links, ranks and rules in step, and knows its length", "[worm]") {
  Random random(1);
  for (int trial = 0; trial < 10; ++trial) {
    CAPTURE(trial);
    const double radius = trial < 8 ? 100 : 400;
    Problem problem = random_problem(random, 40, radius, {.windows = trial % 2 == 1});
    if (trial / 2 == 1 || trial / 2 == 3) problem.start = 3;
    if (trial / 2 == 2 || trial / 2 == 3) problem.end = 5;
    const Instance instance = plan_instance(problem).instance;
    Neighbours neighbours(instance, 10);
    worm::Scale scale = worm::scale_of(instance, neighbours);
    scale.headings = 96;  // Small tables are quick to fill.
    worm::LegTables tables(instance, scale.headings);
    for (Task task = tables.fill(); !task.done();) task.step();
    worm::Worm worm(instance, scale, tables, random);
    for (Task task = worm.prepare(neighbours); !task.done();) task.step();

    int most_absent = 0;
    std::optional<double> length;
    for (int step = 0; step < 20'000 && (step < 3000 || !length); ++step) {
      if (step % 100 == 0) {
        worm.set_climate({.temperature = 0.3F * scale.heat,
                          .absence_penalty = scale.leg * static_cast<float>(step) / 500,
                          .forgives_direction = step < 1000});
      }
      worm.step();
      if (step % 10 == 0) worm.check_invariants();
      most_absent = std::max(most_absent, worm.absent_count());
      length = worm.closed_length_below(std::numeric_limits<double>::infinity());
    }
    CHECK(most_absent > 0);
    const Tour tour = worm.tour_of(worm.snapshot());
    REQUIRE(instance.allows(tour.order));
    CHECK_THAT(tour_fault(problem, legs_of(instance, tour), tour.length), Catch::Equals(""));
    CHECK(tour.length == Approx(length.value_or(0) * radius).epsilon(0.05));
  }
}

TEST_CASE("the worm's last run ends with the work that is expected", "[worm]") {
  constexpr double kExpected = 2e8;
  const Instance instance = plan_instance(read_instance("uniform-200-01.csv", 100)).instance;
  Incumbent best(instance, first_tour(instance), 0);
  worm::WormSearch search(best, 1, untimed({}).budget);
  search.expect_work(kExpected);
  std::vector<double> lengths;
  double length_in_time = 0;
  while (!search.done()) {
    search.step();
    if (static_cast<double>(search.work()) <= kExpected) length_in_time = best.length();
    if (const double length = best.take_shortest_offer(); std::isfinite(length))
      lengths.push_back(length);
  }
  // On so small a budget the last polish runs over its share. The tour itself must be in time.
  CHECK(static_cast<double>(search.work()) == Approx(kExpected).epsilon(0.1));
  REQUIRE(lengths.size() >= 2);
  CHECK(lengths.back() < lengths.front());
  CHECK(length_in_time < 22'500);  // The shortest known is about 20,500.
  CHECK(search.bytes() <= worm::WormSearch::most_bytes(instance));
}

}  // namespace
}  // namespace dubins_bounds::testing
