#include "dtsp/model/incumbent.hpp"

#include <catch2/catch.hpp>

#include "dtsp/model/instance_plan.hpp"

namespace dubins_bounds::testing {
namespace {

TEST_CASE("the gate measures a tour itself, and admits none that breaks a rule") {
  const Instance instance =
      plan_instance({.targets = {{.position = {0, 0}},
                                 {.position = {100, 0}, .window = HeadingInterval{-0.1, 0.2}},
                                 {.position = {200, 5}, .reach = 10},
                                 {.position = {300, 0}, .to = Point{400, 0}, .one_way = true}},
                     .radius = 20,
                     .start = 0,
                     .precedences = {{1, 2}}})
          .instance;
  const Tour straight{{0, 1, 2, 3}, {0, 0, 0, 0}, 1, {{0, 0}, {100, 0}, {200, 0}, {300, 0}}};
  CHECK(admitted(instance, straight).value().length == Approx(400));

  Tour broken = straight;
  SECTION("a window") {
    broken.headings[1] = 0.2;
  }
  SECTION("a reach") {
    broken.positions[2].y = -5.1;
  }
  SECTION("a one-way line") {
    broken.positions[3].x = 400;
  }
  SECTION("the middle of a line") {
    broken.positions[3].x = 350;
  }
  SECTION("a heading that is no number") {
    broken.headings[0] = std::nan("");
  }
  SECTION("a stop twice") {
    broken.order[1] = 0;
  }
  SECTION("a stop too few") {
    broken.order.pop_back();
  }
  SECTION("a precedence") {
    std::swap(broken.order[1], broken.order[2]);
    std::swap(broken.positions[1], broken.positions[2]);
  }
  CHECK_FALSE(admitted(instance, broken));

  Tour bent = straight;
  bent.headings[0] = 2;
  Incumbent incumbent(instance, bent, 0.01);
  const double before = incumbent.length();
  incumbent.offer(broken);
  CHECK(incumbent.length() == before);
  incumbent.offer(straight);
  CHECK(incumbent.cutoff() == Approx(400 / 1.01));
}

}  // namespace
}  // namespace dubins_bounds::testing
