#include "formats/common/area/ring.hpp"

#include <catch2/catch.hpp>
#include <cmath>

#include "support/random.hpp"

namespace dubins_bounds {
namespace {

bool edges_cross(Point from, Point to, Point one, Point other) {
  return side_of(from, to, one) * side_of(from, to, other) < 0 &&
         side_of(one, other, from) * side_of(one, other, to) < 0;
}

bool any_edge_crosses(const std::vector<Point>& corners, Point from, Point to) {
  for (std::size_t index = 0; index < corners.size(); ++index) {
    if (edges_cross(from, to, corners[index], corners[(index + 1) % corners.size()])) return true;
  }
  return false;
}

TEST_CASE("the sweep finds a crossing just where a test of all pairs does") {
  Random random(1);
  int crossed = 0;
  constexpr int kRounds = 40'000;
  for (int round = 0; round < kRounds; ++round) {
    // On so small a grid, edges often touch, lie level, or run along each other.
    std::vector<Point> corners(4 + random.below(5));
    for (Point& corner : corners) corner = {1.0 * random.below(4), 1.0 * random.below(4)};
    bool crosses = false;
    for (std::size_t index = 1; index < corners.size(); ++index) {
      crosses |= any_edge_crosses(corners, corners[index - 1], corners[index]);
    }
    crossed += crosses ? 1 : 0;
    INFO(round);
    REQUIRE(Ring(corners).self_crossing().has_value() == crosses);
  }
  CHECK(crossed > kRounds / 4);
  CHECK(crossed < 3 * kRounds / 4);
}

TEST_CASE("a ring answers as a look at each of its edges would") {
  Random random(GENERATE(1, 2, 3));
  std::vector<Point> star(500);
  for (std::size_t index = 0; index < star.size(); ++index) {
    const double angle = kTwoPi * static_cast<double>(index) / static_cast<double>(star.size());
    const double radius = random.between(60, 100);
    star[index] = {radius * std::cos(angle), radius * std::sin(angle)};
  }
  const Ring ring(star);
  CHECK_FALSE(ring.self_crossing());
  CHECK_FALSE(ring.may_come_near({0, 0}, 20));
  for (int round = 0; round < 2000; ++round) {
    const Point from{random.between(-110, 110), random.between(-110, 110)};
    const Point to{from.x + random.between(-9, 9), from.y + random.between(-9, 9)};
    const bool crosses = any_edge_crosses(star, from, to);
    REQUIRE(ring.is_crossed_by(from, to) == crosses);
    if (crosses) REQUIRE(ring.may_come_near(from, distance(from, to)));
    // All of a star can be seen from its middle.
    REQUIRE(ring.contains(from) == !any_edge_crosses(star, {0, 0}, from));
  }
}

}  // namespace
}  // namespace dubins_bounds
