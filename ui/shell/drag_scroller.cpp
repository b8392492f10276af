#include "shell/drag_scroller.hpp"

#include <imgui_internal.h>

#include <cmath>

namespace dubins_bounds::ui {
namespace {

/// More than a tap wobbles, and more than a map needs to claim the drag for itself.
constexpr float kScrollThreshold = 9;

}  // namespace

void DragScroller::update(bool over_controls) {
  const ImGuiContext& gui = *ImGui::GetCurrentContext();
  const ImGuiIO& io = gui.IO;
  if (io.MouseClicked[0]) {
    const ImGuiWindow* window = gui.HoveredWindow;
    while (window != nullptr && window->ScrollMax.y <= 0) window = window->ParentWindow;
    const bool on_content = window != nullptr && window->InnerRect.Contains(io.MousePos);
    window_ = on_content ? window->ID : 0;
    scroll_at_press_ = on_content ? window->Scroll.y : 0;
    scrolling_ = false;
  }
  if (!io.MouseDown[0] || !ImGui::IsMousePosValid()) window_ = 0;
  if (window_ == 0) return;

  const float across = io.MousePos.x - io.MouseClickedPos[0].x;
  const float down = io.MousePos.y - io.MouseClickedPos[0].y;
  if (!scrolling_) {
    if (std::hypot(across, down) < kScrollThreshold) return;
    const bool on_control = gui.ActiveId != 0 && gui.ActiveId != gui.ActiveIdWindow->MoveId;
    if (std::abs(across) > std::abs(down) || (on_control && !over_controls)) {
      window_ = 0;
      return;
    }
    scrolling_ = true;
    ImGui::ClearActiveID();
  }
  ImGui::SetScrollY(ImGui::FindWindowByID(window_), scroll_at_press_ - down);
}

}  // namespace dubins_bounds::ui
