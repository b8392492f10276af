#pragma once

#include <optional>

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
  [[nodiscard]] bool is_holding() const { return held_.has_value(); }
  [[nodiscard]] std::optional<int> hovered() const { return hovered_; }

 private:
  void grab(const Problem& problem, const SolveState& state, const MapPointer& pointer);
  void drag(Context& context, SolveState& state, const MapPointer& pointer);
  void click(Context& context, SolveState& state, const MapPointer& pointer);
  void follow_keys(Context& context, SolveState& state);

  std::optional<int> hovered_;
  std::optional<int> held_;
  std::optional<WindowHandle> handle_;  ///< Of the held target's window.
  ImVec2 grip_;                         ///< From the pointer to the held target.
};

}  // namespace dubins_bounds::ui
