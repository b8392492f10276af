#pragma once

#include <optional>

#include "map/map_painter.hpp"
#include "solve/solve_state.hpp"

namespace dubins_bounds::ui {

/// Turns the pointer into new lines, discs and areas. A line or a disc takes a drag, or two clicks.
class ShapeDrawer {
 public:
  /// `may_begin` unless the pointer has something else to do. Returns whether it was used.
  bool update(Context& context, SolveState& state, const MapPointer& pointer, bool may_begin);
  /// What has been drawn so far.
  void paint(const Palette& palette, const SolveState& state, const MapPointer& pointer,
             MapPainter& painter) const;

  [[nodiscard]] bool is_drawing() const { return anchor_.has_value(); }

 private:
  std::optional<Point> anchor_;  ///< A line's first end, or a disc's centre.
  Shape shape_ = Shape::kPoint;
  bool is_first_press_ = false;
  bool was_dragging_ = false;
};

}  // namespace dubins_bounds::ui
