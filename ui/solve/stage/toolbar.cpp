// The bar above the map: files, history and the camera.
#include "solve/stage/bar.hpp"
#include "solve/stage/solve_stage.hpp"

namespace dubins_bounds::ui {
namespace {

void draw_file_tools(Context& context, SolveState& state, Bar& bar, bool roomy) {
  const Controls& controls = context.controls;
  if (controls.shows(Control::kFiles)) {
    if (bar.left_button("bar.open", "Open", {.tip = "Open a table, a map or a mission"}))
      context.platform.pick_file();
    if (bar.left_button("bar.save", "Save", {.tip = "Save the tour, a mission or a picture"}))
      state.wanted_section = "files";
  }
  if (controls.shows(Control::kShare) &&
      bar.left_button("bar.share", "Share", {.tip = "Get a link to this very problem"}))
    state.wanted_section = "share";
  if (roomy && controls.shows(Control::kExamples) && bar.left_button("bar.examples", "Examples"))
    state.wanted_section = "examples";
}

void draw_camera_tools(Context& context, SolveState& state, Bar& bar, bool roomy) {
  constexpr double kZoomStep = 1.5;
  if (bar.right_button("fit", "Fit", {.tip = "Show everything (F)"}) || typed('f'))
    state.map.fit(state.extent(context.document.problem()));
  if (roomy && bar.right_button("zoom-in", "+", {.tip = "Zoom in (+)", .name = "Zoom in"}))
    state.map.zoom(kZoomStep);
  if (roomy && bar.right_button("zoom-out", "−", {.tip = "Zoom out (−)", .name = "Zoom out"}))
    state.map.zoom(1 / kZoomStep);
  const std::string_view flight = state.flying ? "End the flight" : "Fly the tour";
  state.flying ^=
      bar.right_button("fly", state.flying ? "■" : "▶", {.tip = flight, .name = flight});
}

}  // namespace

Rect draw_map_toolbar(Context& context, SolveState& state, Rect area) {
  constexpr float kWidthForEveryTool = 600;
  const Controls& controls = context.controls;
  if (!controls.shows(Control::kEdit) && !controls.shows(Control::kZoom) &&
      !controls.shows(Control::kFiles) && !controls.shows(Control::kShare))
    return area;
  const bool roomy = area.width >= kWidthForEveryTool;
  Bar bar(context, {area.x, area.y, area.width, kBarHeight});
  draw_file_tools(context, state, bar, roomy);
  if (controls.shows(Control::kEdit)) {
    Document& document = context.document;
    if (bar.left_button("undo", "Undo", {.enabled = document.can_undo(), .tip = "Ctrl+Z"}))
      document.undo();
    if (bar.left_button("redo", "Redo", {.enabled = document.can_redo(), .tip = "Ctrl+Y"}))
      document.redo();
    state.follow(context);
  }
  if (controls.shows(Control::kZoom)) draw_camera_tools(context, state, bar, roomy);
  return {area.x, area.y + kBarHeight, area.width, area.height - kBarHeight};
}

}  // namespace dubins_bounds::ui
