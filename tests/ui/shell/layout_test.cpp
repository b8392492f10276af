#include "shell/layout.hpp"

#include <catch2/catch.hpp>

namespace dubins_bounds::ui {

TEST_CASE("the parts tile the window, and the stage has the most") {
  const auto area = [](Rect part) { return part.width * part.height; };
  for (const ImVec2 window : {ImVec2{360, 640}, {640, 320}, {768, 1024}, {1920, 1080}}) {
    for (const char* controls : {"all", "none", "panel", "views,radius"}) {
      const Layout layout = lay_out(window, Controls::parse(controls));
      CHECK(area(layout.header) + area(layout.panel) + area(layout.stage) == window.x * window.y);
      CHECK(area(layout.stage) > area(layout.panel));
    }
  }
  CHECK(lay_out({360, 640}, {}).narrow);
  CHECK(lay_out({800, 400}, Controls::parse("none")).stage == Rect{0, 0, 800, 400});
}

TEST_CASE("large type grows with the window, and leaves the wide layout its room") {
  CHECK(large_magnification({360, 640}) == 1);
  CHECK(large_magnification({3000, 500}) == 1);
  CHECK(large_magnification({1280, 720}) == Approx(1.2));
  CHECK(large_magnification({1920, 1080}) == Approx(1.8));
  for (const ImVec2 window : {ImVec2{1366, 768}, {1920, 940}, {3840, 2160}, {1400, 2500}}) {
    const Layout layout = lay_out(window * (1 / large_magnification(window)), {});
    CHECK_FALSE(layout.narrow);
    CHECK(layout.stage.width >= 680);
    CHECK(layout.stage.height >= 560);
    CHECK(layout.header.height > 60);
  }
}

}  // namespace dubins_bounds::ui
