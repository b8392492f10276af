#include "solve/editing/shape_drawer.hpp"

#include <utility>

#include "solve/editing/grip.hpp"

namespace dubins_bounds::ui {
namespace {

/// A click on the first corner closes the outline.
void add_corner(Context& context, SolveState& state, ImVec2 place) {
  const Camera& camera = state.map.camera();
  state.area.reset();
  state.selected.reset();
  if (state.corners.size() >= 3 &&
      norm(camera.to_screen(state.corners.front()) - place) < kGrabReach) {
    state.fill_corners(context);
  } else if (state.corners.empty() || state.corners.back() != camera.rounded_point(place)) {
    state.corners.push_back(camera.rounded_point(place));
  }
}

void paint_ring(const std::vector<Point>& corners, Stroke stroke, MapPainter& painter) {
  for (std::size_t index = 0; index < corners.size(); ++index)
    painter.line(corners[index], corners[(index + 1) % corners.size()], stroke);
}

}  // namespace

bool ShapeDrawer::update(Context& context, SolveState& state, const MapPointer& pointer,
                         bool may_begin) {
  if (std::exchange(shape_, state.shape) != state.shape || state.tool != Tool::kSelect ||
      context.pinch || key_pressed(ImGuiKey_Escape)) {
    anchor_.reset();
  }
  if (state.shape == Shape::kPoint || state.tool != Tool::kSelect) return false;
  if (state.shape == Shape::kArea) {
    if (pointer.clicked) add_corner(context, state, pointer.screen);
    return true;
  }

  const Camera& camera = state.map.camera();
  if (pointer.pressed) is_first_press_ = !anchor_;
  if (pointer.pressed && !anchor_ && may_begin) anchor_ = camera.rounded_point(pointer.screen);
  const bool drag_ended = std::exchange(was_dragging_, pointer.dragging) && !pointer.down;
  if (!anchor_) return false;
  if (!drag_ended && (!pointer.clicked || is_first_press_)) return true;

  const Grip::Part part = shape_ == Shape::kLine ? Grip::Part::kLineEnd : Grip::Part::kRim;
  const Target drawn = dragged({.position = *anchor_}, part, camera.rounded_point(pointer.screen),
                               kLeastRimPixels / camera.scale());
  anchor_.reset();
  if (!drawn.is_point()) state.add_target(context, drawn);
  return true;
}

void ShapeDrawer::paint(const Palette& palette, const SolveState& state, const MapPointer& pointer,
                        MapPainter& painter) const {
  const Stroke stroke{palette.given, 1.5F, 5};
  if (state.area) {
    for (const Polygon& polygon : state.area->polygons) {
      paint_ring(polygon.boundary, stroke, painter);
      for (const std::vector<Point>& hole : polygon.holes) paint_ring(hole, stroke, painter);
    }
  }
  std::vector<Point> outline = state.corners;
  if (!outline.empty() && pointer.hovering) outline.push_back(pointer.world);
  paint_ring(outline, stroke, painter);
  for (const Point corner : state.corners) painter.target(corner, palette.given);
  if (!anchor_) return;
  painter.target(*anchor_, palette.given);
  if (!pointer.hovering && !pointer.down) return;
  painter.line(*anchor_, pointer.world, stroke);
  if (shape_ == Shape::kDisc) painter.circle(*anchor_, distance(*anchor_, pointer.world), stroke);
}

}  // namespace dubins_bounds::ui
