#include "solve/session/preview.hpp"

#include <catch2/catch.hpp>

#include "map/route.hpp"
#include "solve/session/leg_probe.hpp"
#include "state/edits.hpp"
#include "ui/square_tour.hpp"

namespace dubins_bounds::ui {

namespace {

/// The order of the preview of `changed`, after checking that its legs join up.
std::vector<int> previewed_order(const Problem& changed) {
  const std::vector<Leg> legs =
      preview_tour(square_problem(), loop_through(square_problem()), changed);
  std::vector<int> order;
  order.reserve(legs.size());
  for (const Leg& leg : legs) {
    const Pose end =
        pose_along(changed.targets[leg.from].position, leg.path, changed.radius, leg.path.length());
    CHECK(distance(end.position, changed.targets[leg.to].position) < 1e-6);
    CHECK(std::cos(end.heading - legs[(order.size() + 1) % legs.size()].path.departure) ==
          Approx(1));
    order.push_back(leg.from);
  }
  return order;
}

}  // namespace

TEST_CASE("a preview flies the last order through the edited targets") {
  Problem moved = square_problem();
  moved.targets[2].position = {150, 130};
  CHECK(previewed_order(moved) == std::vector{0, 1, 2, 3});
  CHECK(previewed_order(with_target(square_problem(), {.position = {110, 50}})) ==
        std::vector{0, 1, 4, 2, 3});
  CHECK(previewed_order(without_target(square_problem(), 1)) == std::vector{0, 1, 2});
  CHECK(previewed_order(without_target(without_target(square_problem(), 1), 1)).empty());
}

TEST_CASE("a preview keeps to a new heading window") {
  Problem changed = square_problem();
  changed.targets[1].window = {4, 0};
  CHECK(preview_tour(square_problem(), loop_through(square_problem()), changed)[1].path.departure ==
        Approx(4));
}

TEST_CASE("a preview with a line and a disc is one smooth loop that visits both") {
  Problem changed = square_problem();
  changed.targets[1].to = Point{160, 20};
  changed.targets[3] = {.position = {-40, 130}, .reach = 15};
  const std::vector<Leg> flown =
      with_lines(changed, preview_tour(square_problem(), loop_through(square_problem()), changed));
  REQUIRE(flown.size() == 5);
  for (std::size_t index = 0; index < flown.size(); ++index) {
    const Leg& leg = flown[index];
    const Leg& next = flown[(index + 1) % flown.size()];
    const Pose end = pose_along(leg.from_position, leg.path, changed.radius, leg.path.length());
    CHECK(distance(end.position, next.from_position) < 1e-6);
    CHECK(std::cos(end.heading - next.path.departure) == Approx(1));
  }
  CHECK(flown[1].path.length() == Approx(changed.line_length()));
  CHECK(distance(flown[4].from_position, {-40, 130}) == Approx(15));
}

TEST_CASE("places on a tour are found and described") {
  Problem problem = square_problem();
  problem.radius = 0;
  const std::vector<Leg> legs = loop_through(problem);
  CHECK(distance(pose_on_tour(problem, legs, 0.375).value_or(Pose{}).position, {100, 50}) < 1e-9);
  double reach = 5;
  CHECK_FALSE(passes_nearer(problem, legs[0], {97, 50}, reach));
  CHECK(passes_nearer(problem, legs[1], {97, 50}, reach));
  CHECK(reach == Approx(3));

  problem.radius = 10;
  const Path turn{.parts = {{{Steer::kLeft, 5 * kPi}, {Steer::kStraight, 20}}}, .part_count = 2};
  CHECK(leg_text(problem, {1, 2, turn}) ==
        "1 → 2: LS, 35.708 long\nleft 15.708 (90°)\nstraight 20");
}

}  // namespace dubins_bounds::ui
