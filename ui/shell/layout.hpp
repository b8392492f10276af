#pragma once

#include "shell/rect.hpp"
#include "state/controls.hpp"

namespace dubins_bounds::ui {

/// How the window is shared out. A part that does not show has no height.
struct Layout {
  Rect header;
  Rect panel;
  Rect stage;
  bool narrow = false;  ///< The three lie one above the other.
};

Layout lay_out(ImVec2 window, const Controls& controls);

/// How much everything can grow while `window` still holds the whole wide layout. At least 1.
float large_magnification(ImVec2 window);

}  // namespace dubins_bounds::ui
