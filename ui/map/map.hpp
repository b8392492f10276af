#pragma once

#include <string>
#include <string_view>

#include "map/camera.hpp"
#include "shell/context.hpp"

namespace dubins_bounds::ui {

/// What the mouse or one finger does on a map in this frame.
struct MapPointer {
  ImVec2 screen;
  Point world;
  bool hovering = false;
  bool pressed = false;  ///< It went down in this frame: the moment to pick what it grabs.
  bool down = false;
  bool dragging = false;         ///< It is down, and has moved further than a tap does.
  bool clicked = false;          ///< It went up without having dragged.
  bool context_clicked = false;  ///< The right button.
};

/// How near, in pixels, a pointer must be to grab a handle: enough for a finger.
inline constexpr float kGrabReach = 16;

/// A grid with a scale, which the user pans, zooms and pinches. Draw on it with a `MapPainter`
/// between `begin` and `end`. Controls drawn after `end` may lie on top of it.
class Map {
 public:
  /// `id` is also its landmark. `unit` follows the scale's number, such as "m".
  MapPointer begin(Context& context, std::string_view id, Rect area, std::string_view unit = {});
  /// A drag pans the map, unless the caller is `holding` something of its own with it.
  void end(Context& context, bool holding = false);

  /// Fits `extent` at the next `begin`, and again whenever the area changes size, until the user
  /// moves the map.
  void fit(Extent extent);
  /// Whether the user has panned or zoomed since the last `fit`.
  [[nodiscard]] bool moved() const { return moved_; }
  /// These move the map as the user would.
  void zoom(double factor);
  void look_at(Point centre, double span);
  [[nodiscard]] const Camera& camera() const { return camera_; }

 private:
  void follow_pointer(Context& context, ImGuiID id);
  void follow_zoom(const Context& context);
  void follow_keys();

  Camera camera_;
  Extent fitted_{{0, 0}, {1000, 1000}};
  MapPointer pointer_;
  ImVec2 last_place_;
  std::string unit_;
  bool moved_ = false;
  bool dragged_ = false;
};

}  // namespace dubins_bounds::ui
