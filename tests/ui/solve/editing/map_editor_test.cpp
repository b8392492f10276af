#include "solve/editing/map_editor.hpp"

#include <catch2/catch.hpp>

namespace dubins_bounds::ui {

TEST_CASE("a heading window's handles turn and size it") {
  const HeadingInterval window{6, 1};
  const HeadingInterval turned = turned_window(window, WindowHandle::kMiddle, 0.25);
  CHECK(turned.start == Approx(kTwoPi - 0.25));
  CHECK(turned.width == 1);
  CHECK(turned_window(window, WindowHandle::kEnd, 1).width == Approx(kTwoPi - 5));
  CHECK(turned_window(window, WindowHandle::kStart, 5).width == Approx(2));
  CHECK(turned_window(window, WindowHandle::kEnd, 5.9).width == 0);
  CHECK(turned_window({0, 6}, WindowHandle::kEnd, 0.5).width == kTwoPi);
}

}  // namespace dubins_bounds::ui
