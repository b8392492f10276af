#include "solve/editing/grip.hpp"

#include <catch2/catch.hpp>

namespace dubins_bounds::ui {

TEST_CASE("the pointer finds the nearest part of a point, a line or a disc") {
  const Problem problem{.targets = {{.position = {0, 0}},
                                    {.position = {0, 50}, .to = Point{100, 50}},
                                    {.position = {200, 0}, .reach = 40}}};
  const auto found = [&](Point place) {
    const Grip grip = grip_near(problem, place, 10).value_or(Grip{-1});
    return std::pair{grip.target, grip.part};
  };
  CHECK(found({5, 5}) == std::pair{0, Grip::Part::kPosition});
  CHECK(found({95, 51}) == std::pair{1, Grip::Part::kLineEnd});
  CHECK(found({50, 53}) == std::pair{1, Grip::Part::kLine});
  CHECK(found({200, 43}) == std::pair{2, Grip::Part::kRim});
  CHECK(found({200, 20}).first == -1);
}

TEST_CASE("a drag never leaves a shape that cannot be solved") {
  const Target line{.position = {0, 0}, .to = Point{10, 0}};
  CHECK(dragged(line, Grip::Part::kLineEnd, {0, 0}, 1) == line);
  CHECK(dragged(line, Grip::Part::kPosition, {10, 0}, 1) == line);
  CHECK(dragged(line, Grip::Part::kLine, {3, 4}, 1).to == Point{13, 4});
  const Target disc{.reach = 20};
  CHECK(dragged(disc, Grip::Part::kRim, {3, 4}, 1).reach == 5);
  CHECK(dragged(disc, Grip::Part::kRim, {0.3, 0.4}, 1).is_point());
}

}  // namespace dubins_bounds::ui
