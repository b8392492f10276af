#pragma once

#include <imgui.h>

namespace dubins_bounds::ui {

/// Lets a finger scroll a panel or a table by dragging it, which ImGui does not offer.
class DragScroller {
 public:
  /// Call before any window. A drag that starts on a control scrolls only if `over_controls`.
  void update(bool over_controls);

 private:
  ImGuiID window_ = 0;
  float scroll_at_press_ = 0;
  bool scrolling_ = false;
};

}  // namespace dubins_bounds::ui
