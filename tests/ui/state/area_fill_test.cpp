#include "state/area_fill.hpp"

#include <catch2/catch.hpp>

#include "state/edits.hpp"
#include "ui/square_tour.hpp"

namespace dubins_bounds::ui {

TEST_CASE("a new spacing replaces an area's lines, and nothing else") {
  AreaFill area = AreaFill::suggested_for({{.boundary = {{0, 0}, {0, 300}, {100, 300}, {100, 0}}}});
  CHECK(area.heading == Approx(kPi / 2));
  Problem problem = area.refill(square_problem());
  CHECK(problem.targets.size() == 4 + 20);

  problem.start = 2;
  problem.end = 10;
  problem.targets.back().altitude = 80;
  REQUIRE(area.is_part_of(problem));
  area.spacing = 50;
  problem = area.refill(problem);
  CHECK(problem.line_length() == Approx(600));
  CHECK(problem.start == 2);
  CHECK_FALSE(problem.end);
  CHECK(problem.targets.back().altitude == 80);
  CHECK_FALSE(area.is_part_of(with_target(problem, {})));
}

TEST_CASE("each polygon's lines keep their own height at a new spacing") {
  AreaFill area{{{.boundary = {{0, 0}, {90, 0}, {0, 90}}, .altitude = 60},
                 {.boundary = {{200, 0}, {290, 0}, {200, 90}}, .altitude = 90}},
                30};
  const Problem first = area.refill({});
  area.spacing = 10;
  const Problem second = area.refill(first);
  REQUIRE(second.targets.size() == 18);
  CHECK(second.targets[8].altitude == 60);
  CHECK(second.targets[9].altitude == 90);
}

}  // namespace dubins_bounds::ui
