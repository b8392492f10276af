#pragma once

#include <optional>

#include "solve/editing/grip.hpp"
#include "solve/editing/shape_drawer.hpp"
#include "solve/solve_state.hpp"

namespace dubins_bounds::ui {

/// How far from its target, in pixels, a heading window is drawn and held.
inline constexpr float kWindowReach = 52;

enum class WindowHandle { kMiddle, kStart, kEnd };

/// Where the handle of the window around `centre` lies on the screen. The ends' handles lie
/// nearer than the middle's, so that all can be held even when the window is one heading.
ImVec2 handle_place(ImVec2 centre, HeadingInterval window, WindowHandle handle);

/// `window` with its `handle` turned to `heading`.
HeadingInterval turned_window(HeadingInterval window, WindowHandle handle, Heading heading);

/// Turns the pointer and the keys on the map into edits.
class MapEditor {
 public:
  void update(Context& context, SolveState& state, const MapPointer& pointer);

  /// Whether the pointer holds a target or a handle, and so does not pan the map.
  [[nodiscard]] bool is_holding() const { return held_ || drawer_.is_drawing(); }
  [[nodiscard]] std::optional<int> hovered() const {
    return hovered_ ? std::optional(hovered_->target) : std::nullopt;
  }
  [[nodiscard]] const ShapeDrawer& drawer() const { return drawer_; }

 private:
  void grab(const Problem& problem, const SolveState& state, const MapPointer& pointer);
  void drag(Context& context, SolveState& state, const MapPointer& pointer);
  void click(Context& context, SolveState& state, const MapPointer& pointer);
  void follow_keys(Context& context, SolveState& state);

  ShapeDrawer drawer_;
  std::optional<Grip> hovered_;
  std::optional<Grip> held_;
  std::optional<WindowHandle> handle_;  ///< Of the held target's window.
  ImVec2 grip_;                         ///< From the pointer to the held part.
};

}  // namespace dubins_bounds::ui
