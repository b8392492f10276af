#include "formats/common/area/fill_polygons.hpp"

#include <catch2/catch.hpp>
#include <limits>

#include "formats/common/area/ring.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds::testing {
namespace {

struct SurveyLine {
  Point from;
  Point to;
  friend bool operator==(const SurveyLine&, const SurveyLine&) = default;
};
using SurveyLines = std::vector<SurveyLine>;

SurveyLines fill_polygon(const Polygon& polygon, double spacing, Heading heading) {
  SurveyLines lines;
  for (const Target& line : fill_polygons({polygon}, spacing, heading).lines) {
    lines.push_back({line.position, line.to.value_or(Point{})});
  }
  return lines;
}

std::vector<Point> box_ring(double left, double bottom, double right, double top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

TEST_CASE("a rectangle is filled back and forth, with centred rows", "[lines]") {
  CHECK(fill_polygon({box_ring(0, 0, 100, 30)}, 10, 0) ==
        SurveyLines{{{0, 5}, {100, 5}}, {{100, 15}, {0, 15}}, {{0, 25}, {100, 25}}});
  CHECK(fill_polygon({box_ring(0, 0, 14, 30)}, 10, kPi / 2) ==
        SurveyLines{{{12, 0}, {12, 30}}, {{2, 30}, {2, 0}}});
  CHECK(fill_polygon({box_ring(0, 0, 100, 30)}, 500, 0) == SurveyLines{{{0, 15}, {100, 15}}});
}

TEST_CASE("holes and bays cut a row, and a touching corner does not", "[lines]") {
  const SurveyLines cut{{{0, 5}, {100, 5}}, {{100, 15}, {70, 15}}, {{40, 15}, {0, 15}}};
  const std::vector<Point> outline = box_ring(0, 0, 100, 20);
  CHECK(fill_polygon({outline, {box_ring(40, 12, 60, 18), box_ring(50, 11, 70, 17)}}, 10, 0) ==
        cut);
  const std::vector<Point> bay{{0, 0},   {100, 0}, {100, 20}, {70, 20}, {70, 10},
                               {40, 10}, {40, 20}, {0, 20},   {0, 0}};
  CHECK(fill_polygon({bay}, 10, 0) == cut);
  CHECK(fill_polygon({outline, {{{50, 5}, {60, 9}, {40, 9}}}}, 10, 0).size() == 2);
}

TEST_CASE("the lines cover a polygon's area at any angle, far from the origin too", "[lines]") {
  Polygon field{{{0, 0}, {900, 0}, {900, 300}, {300, 300}, {300, 800}, {0, 800}},
                {box_ring(100, 100, 200, 250)}};
  for (std::vector<Point>* ring : {&field.boundary, &field.holes.front()}) {
    for (Point& corner : *ring) corner = {corner.x + 5e5, corner.y + 5e6};
  }
  for (const Heading heading : {0.3, 1.0, 2.5, -4.0}) {
    double length = 0;
    for (const SurveyLine& line : fill_polygon(field, 2, heading)) {
      length += distance(line.from, line.to);
      REQUIRE(std::abs(std::sin(bearing(line.from, line.to) - heading)) < 1e-6);
    }
    CHECK(2 * length == Approx(900 * 300 + 300 * 500 - 100 * 150).epsilon(1e-4));
  }
}

TEST_CASE("the usual angle is that of the longest edge", "[lines]") {
  CHECK(along_longest_edge({{10, 10}, {0, 0}, {10, 0}}) == Approx(kPi / 4));
}

TEST_CASE("a polygon that cannot be filled is refused with the cause", "[lines]") {
  using Catch::Contains;
  const std::vector<Point> square = box_ring(0, 0, 100, 100);
  const double nan = std::numeric_limits<double>::quiet_NaN();
  CHECK_THROWS_AS(fill_polygon({}, 1, 0), InputError);
  CHECK_THROWS_WITH(fill_polygon({square}, 0, 0), Contains("spacing"));
  CHECK_THROWS_WITH(fill_polygon({square}, nan, 0), Contains("spacing"));
  CHECK_THROWS_WITH(fill_polygon({square}, 1, nan), Contains("angle"));
  CHECK_THROWS_WITH(fill_polygon({square}, 1e-300, 0), Contains("more than 5000 lines"));
  CHECK_THROWS_WITH(fill_polygon({square, {box_ring(40, 1, 60, 99)}}, 0.03, 0),
                    Contains("more than 5000 lines"));
  CHECK_THROWS_WITH(fill_polygon({{{0, 0}, {1, 1}, {0, 0}}}, 1, 0), Contains("three different"));
  CHECK_THROWS_WITH(fill_polygon({{{0, 0}, {1, 1}, {2, 2}}}, 1, 0), Contains("no area"));
  CHECK_THROWS_WITH(fill_polygon({{{0, 0}, {1, nan}, {2, 2}}}, 1, 0), Contains("not finite"));
  CHECK_THROWS_WITH(fill_polygon({{{0, 0}, {9, 9}, {9, 0}, {0, 7}}}, 1, 0),
                    Contains("crosses itself at x 3.9375, y 3.9375"));
  CHECK_THROWS_WITH(fill_polygon({square, {box_ring(200, 0, 300, 50)}}, 1, 0),
                    Contains("hole 1 of the polygon has no corner inside"));
  CHECK_THROWS_WITH(fill_polygon({square, {box_ring(0, 40, 100, 60)}}, 500, 0),
                    Contains("leave no line"));
}

TEST_CASE("other polygons are obstacles, or share their ground once", "[lines]") {
  const auto [other, length, notice] = GENERATE(table<Polygon, double, std::string>({
      {{box_ring(40, 20, 60, 40)}, 960, "lies inside"},
      {{box_ring(85, 20, 105, 40)}, 970, "lies inside"},
      {{box_ring(0, 0, 100, 100)}, 1000, "overlaps"},
      {{box_ring(0, 0, 100.5, 100)}, 1005, "overlaps"},
      {{box_ring(90, 0, 150, 50)}, 1250, "overlaps"},
      {{box_ring(90, 0, 150, 50), {}, "NO_FLY 2"}, 950, "keep out"},
      {{box_ring(200, 0, 250, 50), {}, "Keep-out area"}, 1000, "keep out"},
      {{box_ring(100, 0, 150, 50), {}, "Piano flyer"}, 1250, ""},
  }));
  std::vector<Polygon> polygons{{box_ring(0, 0, 100, 100)}, other};
  if (GENERATE(false, true)) std::swap(polygons[0], polygons[1]);
  const Filling filling = fill_polygons(polygons, 10, 0);
  INFO(joined(filling.notices, " "));
  CHECK(Problem{.targets = filling.lines}.line_length() == Approx(length));
  CHECK(filling.notices.size() == (notice.empty() ? 0 : 1));
  CHECK_THAT(joined(filling.notices, " "), Catch::Contains(notice));
}

TEST_CASE("a field in another's hole is filled, and obstacles alone are refused", "[lines]") {
  const Polygon ring{box_ring(0, 0, 100, 100), {box_ring(20, 20, 80, 80)}};
  const Filling filling = fill_polygons({ring, {box_ring(30, 30, 70, 70)}}, 10, 0);
  CHECK(Problem{.targets = filling.lines}.line_length() == Approx(1000 - 360 + 160));
  CHECK(filling.notices.empty());
  CHECK_THROWS_WITH(fill_polygon({ring.boundary, {}, "Obstacle"}, 10, 0),
                    Catch::Contains("no line is left") && Catch::Contains("Obstacle"));
}

// Its work is counted, so a method that took the square of its corners would be refused.
TEST_CASE("a comb of 48,000 corners is filled along its teeth, and refused across", "[lines]") {
  Polygon comb{{{24'000, -10}, {0, -10}}};
  for (double left = 0; left < 24'000; left += 2) {
    comb.boundary.insert(comb.boundary.end(),
                         {{left, 500}, {left + 1, 500}, {left + 1, 0}, {left + 2, 0}});
  }
  CHECK(fill_polygon(comb, 5, kPi / 2).size() == 4800);
  CHECK_THROWS_WITH(fill_polygon(comb, 0.2, 0), Catch::Contains("too intricate"));
}

}  // namespace
}  // namespace dubins_bounds::testing
