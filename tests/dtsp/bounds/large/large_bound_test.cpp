#include "dtsp/bounds/large/large_bound.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "helpers/csv.hpp"
#include "support/random.hpp"

namespace dubins_bounds {
namespace {

using testing::kNoTour;

constexpr std::size_t kPlenty = 500'000'000;

Instance loop_over(const std::vector<Point>& points, double radius) {
  Instance instance{.stops = {}, .radius = radius, .first = {}, .last = {}, .precedences = {}};
  for (const Point& point : points) instance.stops.push_back({point, {}, {instance.size()}});
  return instance;
}

Instance reference_loop(const std::string& file, double radius) {
  std::vector<Point> points;
  for (const Target& target : testing::read_instance(file, radius).targets) {
    points.push_back(target.position);
  }
  return loop_over(points, radius);
}

std::vector<Point> uniform_points(Random& random, int count, double side) {
  std::vector<Point> points(count);
  for (Point& point : points) point = {random.between(0, side), random.between(0, side)};
  return points;
}

/// Steps until it is done or has worked for `most_work`, and checks that no bound ever falls.
LargeBound bound_after(const Instance& instance, double most_work, std::size_t memory = kPlenty) {
  LargeBound bound(instance, memory);
  bool has_fallen = false;
  std::size_t most_bytes = 0;
  while (!bound.done() && static_cast<double>(bound.work()) < most_work) {
    const double before = bound.lower_bound();
    bound.step(kNoTour);
    has_fallen = has_fallen || !(bound.lower_bound() >= before);
    most_bytes = std::max(most_bytes, bound.bytes());
  }
  REQUIRE_FALSE(has_fallen);
  REQUIRE(most_bytes <= memory);
  REQUIRE(bound.euclidean_bound() <= bound.lower_bound());
  return bound;
}

/// The shortest flyable tour on evenly spaced headings, over all orders.
double shortest_on_grid(const Instance& instance, int headings) {
  Problem problem{.radius = instance.radius, .start = instance.first, .end = instance.last};
  for (const Stop& stop : instance.stops) problem.targets.push_back({.position = stop.position});
  return testing::GridOracle(problem, testing::GridOracle::Choices::kHeadings, headings)
      .shortest_of_all_orders();
}

TEST_CASE("the large bound never exceeds the best tour over all orders") {
  Random random(1);
  constexpr int kTrials = 100;
  double total_share = 0;
  for (int trial = 0; trial < kTrials; ++trial) {
    std::vector<Point> points = uniform_points(random, 2 + random.below(5), 4);
    if (trial % 3 == 0) {
      // A lattice has coincident stops, and legs that sit on the jumps of the length.
      for (Point& point : points) point = {std::floor(point.x), std::floor(point.y / 2)};
    }
    Instance instance = loop_over(points, trial % 7 == 0 ? 0 : 0.125 * (1 << random.below(5)));
    if (trial % 4 >= 2) instance.first = 1;
    if (trial % 2 == 1) instance.last = 0;
    instance.closed = !instance.first && !instance.last;
    const LargeBound bound = bound_after(instance, 2e7);
    const double shortest = shortest_on_grid(instance, 24);
    INFO("trial " << trial);
    REQUIRE(bound.lower_bound() <= shortest);
    total_share += shortest > 0 ? bound.lower_bound() / shortest : 1;
    instance.radius = 0;
    REQUIRE(bound.euclidean_bound() <= shortest_on_grid(instance, 1));
  }
  CHECK(total_share > 0.8 * kTrials);
}

TEST_CASE("the large bound contradicts no known bracket, and comes near them") {
  double total_share = 0;
  const std::vector<testing::CsvRow> rows = testing::read_csv("optimum-brackets.csv");
  for (const testing::CsvRow& row : rows) {
    const LargeBound bound =
        bound_after(reference_loop(row.text("file"), row.number("radius")), 2e7);
    INFO(row.text("file") << " at radius " << row.text("radius"));
    REQUIRE(bound.lower_bound() <= row.number("upper"));
    total_share += bound.lower_bound() / row.number("upper");
  }
  CHECK(total_share > 0.8 * static_cast<double>(rows.size()));
}

TEST_CASE("the large bound of 100 targets passes the reference bound") {
  const LargeBound bound = bound_after(reference_loop("uniform-100-01.csv", 50), 4e8);
  CHECK(bound.lower_bound() > 8937.27);
  CHECK(bound.lower_bound() < 10009.01);
}

TEST_CASE("the large bound closes in on a known optimum, at any scale") {
  // Stops on a circle of the turning radius: no tour is shorter than that circle. Along a line,
  // an open path is the line.
  const double radius = GENERATE(1e-200, 1.0, 1e200);
  std::vector<Point> circle;
  std::vector<Point> line;
  for (int stop = 0; stop < 12; ++stop) {
    circle.push_back({radius * std::cos(stop), radius * std::sin(stop)});
    line.push_back({radius * (stop * 5 % 12), 0});
  }
  const double around = bound_after(loop_over(circle, radius), 1e8).lower_bound() / radius;
  CHECK(around <= kTwoPi);
  CHECK(around == Approx(kTwoPi));
  Instance path = loop_over(line, radius);
  path.closed = false;
  const double along = bound_after(path, 1e8).lower_bound() / radius;
  CHECK(along <= 11);
  CHECK(along == Approx(11));
}

TEST_CASE("one stop, or several in one place, need no steps") {
  Instance instance = loop_over({{3, 4}}, 2);
  CHECK(LargeBound(instance, kPlenty).done());
  CHECK(LargeBound(instance, kPlenty).lower_bound() == Approx(2 * kTwoPi));
  instance.closed = false;
  CHECK(LargeBound(instance, kPlenty).lower_bound() == 0);
  const LargeBound heap(loop_over(std::vector<Point>(50, {3, 4}), 2), kPlenty);
  CHECK(heap.done());
  CHECK(heap.lower_bound() == 0);
}

TEST_CASE("the large bound ends within any memory, and repeats exactly") {
  Random random(2);
  const Instance instance = loop_over(uniform_points(random, 60, 1000), 100);
  double with_less = 0;
  for (const std::size_t memory : {2'000, 60'000, 400'000}) {
    const LargeBound bound = bound_after(instance, 1e10, memory);
    CHECK(bound.done());
    CHECK(bound.lower_bound() > with_less);
    with_less = bound.lower_bound();
  }
  CHECK(bound_after(instance, 1e10, 400'000).lower_bound() == with_less);
}

TEST_CASE("the large bound is done once it meets a known tour") {
  LargeBound bound(loop_over({{0, 0}, {1, 0}, {1, 1}, {0, 1}}, 1e-8), kPlenty);
  CHECK_FALSE(bound.done());
  bound.step(4 + 1e-7);
  CHECK(bound.done());
}

TEST_CASE("headings lift the bound of many close targets far above the Euclidean one") {
  Random random(3);
  const LargeBound bound = bound_after(loop_over(uniform_points(random, 400, 1000), 100), 3e8);
  CHECK(bound.euclidean_bound() > 14'000);
  CHECK(bound.lower_bound() > 1.4 * bound.euclidean_bound());
}

}  // namespace
}  // namespace dubins_bounds
