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

}  // namespace dubins_bounds::ui
