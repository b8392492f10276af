#include "map/camera.hpp"

#include <catch2/catch.hpp>

namespace dubins_bounds::ui {

TEST_CASE("the camera fits, zooms and pans") {
  Camera camera;
  const Rect viewport{300, 20, 800, 400};
  camera.set_viewport(viewport);
  const Extent extent{{5e6, 100}, {5e6 + 50, 300}};
  camera.fit(extent, 20);
  CHECK(camera.to_screen(extent.high).y == Approx(40));
  CHECK(camera.to_screen(extent.low).y == Approx(400));
  CHECK(camera.to_screen(extent.centre()).x == Approx(700));

  const ImVec2 place{350, 100};
  const Point under = camera.to_world(place);
  camera.zoom(place, 3);
  CHECK(camera.scale() == Approx(3 * 360.0 / 200));
  CHECK(distance(camera.to_world(place), under) < 1e-6);
  camera.pan({10, -30});
  CHECK(distance(camera.to_world({360, 70}), under) < 1e-6);
}

TEST_CASE("the camera stays finite whatever it is asked") {
  Camera camera;
  camera.set_viewport({0, 0, 500, 500});
  camera.fit({{7, 7}, {7, 7}});
  for (const double factor : {1e300, 1e-300}) {
    camera.zoom({1, 1}, factor);
    CHECK(std::isfinite(camera.scale()));
    CHECK(camera.scale() > 0);
    CHECK(std::isfinite(norm(camera.to_screen({1e15, -1e15}))));
  }
}

TEST_CASE("a clicked point has as many digits as a pixel can tell") {
  Camera camera;
  camera.set_viewport({0, 0, 300, 300});
  camera.look_at({0, 0}, 10);
  CHECK(camera.rounded_point({157, 140}) == Point{0.23, 0.33});
}

}  // namespace dubins_bounds::ui
