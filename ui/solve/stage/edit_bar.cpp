// The bar under the map: what to draw, or what can be done with the thing in hand.
#include <array>

#include "formats/common/summary.hpp"
#include "solve/stage/bar.hpp"
#include "solve/stage/solve_stage.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

/// A window around the heading that the tour has there now, which leaves the tour as it is.
HeadingInterval first_window(const Problem& problem, const SolveSession& session, int target) {
  constexpr double kHalfWidthDegrees = 30;
  Heading heading = 0;
  for (const Leg& leg : session.result() ? session.result()->tour : session.preview()) {
    if (leg.from == target) heading = leg.path.departure;
    if (leg.to == target) heading = leg.path.arrival;
  }
  const Compass compass(problem, problem.targets[target].position);
  return compass.window(std::round(compass.degrees(heading)) - kHalfWidthDegrees,
                        2 * kHalfWidthDegrees);
}

void draw_rule_buttons(Context& context, SolveState& state, Bar& bar, int index) {
  const Problem& problem = context.document.problem();
  const auto toggle_end = [&](std::string_view id, std::string_view label, std::string_view tip,
                              std::optional<int> Problem::*end) {
    const bool is_set = problem.*end == index;
    if (!bar.left_button(id, label, {.tip = tip, .on = is_set})) return;
    Problem changed = problem;
    changed.*end = is_set ? std::nullopt : std::optional(index);
    state.edit(context, std::move(changed));
  };
  toggle_end("selected.start", "Start", "The path starts here.", &Problem::start);
  toggle_end("selected.end", "End", "The path ends here.", &Problem::end);
  Target target = problem.targets[index];
  if (target.is_line()) {
    target.one_way ^=
        bar.left_button("selected.one-way", "One way",
                        {.tip = "Fly this line only as it was drawn.", .on = target.one_way});
  } else if (bar.left_button(
                 "selected.window", "Heading",
                 {.tip = "Allow only some headings here. Drag the handles to choose them.",
                  .on = target.window.has_value()})) {
    target.window =
        target.window ? std::nullopt : std::optional(first_window(problem, state.session, index));
  }
  state.edit_target(context, index, std::move(target));
  if (bar.left_button("selected.before", "Before…", {.tip = "Visit this target before another."}))
    state.tool = Tool::kPickLater;
}

void draw_selection(Context& context, SolveState& state, Bar& bar, int index) {
  if (context.controls.shows(Control::kMission)) draw_rule_buttons(context, state, bar, index);
  const bool doomed = bar.right_button("selected.delete", "Delete");
  bar.words("Target " + target_label(context.document.problem(), index),
            context.theme.palette.muted);
  if (doomed) state.delete_target(context, index);
}

void draw_prompt(Context& context, SolveState& state, Bar& bar) {
  const std::string prompt =
      state.tool == Tool::kPickLater
          ? "Click the target that comes later."
          : "Click the targets in order: " + std::to_string(state.picked.size()) + " of " +
                std::to_string(context.document.problem().targets.size());
  if (bar.right_button("prompt.cancel", "Cancel")) state.tool = Tool::kSelect;
  bar.words(prompt, context.theme.palette.given);
}

void draw_outline_controls(Context& context, SolveState& state, Bar& bar) {
  const bool cancelled = bar.right_button("area.cancel", "Cancel");
  if (bar.right_button("area.fill", "Fill",
                       {.primary = true, .enabled = state.corners.size() >= 3}))
    state.fill_corners(context);
  if (cancelled) state.corners.clear();
  bar.words("Click each corner, then Fill.", context.theme.palette.text);
}

void draw_fill_controls(Context& context, SolveState& state, Bar& bar, AreaFill area) {
  constexpr float kNumberWidth = 62;
  const Problem& problem = context.document.problem();
  const auto field = [&](const char* id, const char* label, const char* name, double& value,
                         Range range) {
    bar.words(label, context.theme.palette.text);
    bar.from_left(kNumberWidth);
    ImGui::SetNextItemWidth(kNumberWidth);
    return number_field(context, id, FieldLabel::unseen(name), value, range);
  };
  const Compass compass(problem, area.polygons.front().boundary.front());
  const bool north = compass.has_north();
  double degrees = compass.degrees(area.heading);
  bool changed = field("area.spacing", north ? "Spacing (m)" : "Spacing", "Spacing of the lines",
                       area.spacing, {0, kLargestTyped});
  if (field("area.angle", north ? "Bearing" : "Angle", "Direction of the lines (°)", degrees,
            {-360, 360})) {
    area.heading = compass.heading(degrees);
    changed = true;
  }
  const std::string count =
      std::to_string(area.lines.size()) + (area.lines.size() == 1 ? " line" : " lines");
  if (changed) state.fill(context, std::move(area));
  if (bar.right_button("area.done", "Done", {.primary = true})) state.area.reset();
  bar.words(count, context.theme.palette.muted);
}

/// Each with its short form, for a narrow bar.
std::string_view drawing_hint(Shape shape, bool is_short) {
  static constexpr std::array<std::array<std::string_view, 2>, 4> kHints{{
      {"Click to add a point. Drag one to move it, or click it for more.", "Add a point"},
      {"Drag from one end of the line to the other.", "Drag a line"},
      {"Click the corners of an area to fill with lines.", "Mark corners"},
      {"Drag from the centre to the rim. A rim can be dragged again.", "Drag a disc"},
  }};
  return kHints.at(static_cast<std::size_t>(shape)).at(is_short ? 1 : 0);
}

void draw_shape_choice(Context& context, SolveState& state, Bar& bar) {
  static constexpr std::array<std::string_view, 4> kShapes{"Point", "Line", "Area", "Disc"};
  constexpr float kChoiceWidth = 228;
  constexpr float kRoomForSentence = 430;
  if (context.controls.shows(Control::kShapes)) {
    int shape = static_cast<int>(state.shape);
    bar.from_left(kChoiceWidth);
    segmented(context, "shape", "What to draw", kShapes, shape, kChoiceWidth);
    state.shape = static_cast<Shape>(shape);
  }
  bar.words(drawing_hint(state.shape, bar.room() < kRoomForSentence), context.theme.palette.muted);
}

}  // namespace

void draw_edit_bar(Context& context, SolveState& state, Rect area) {
  Bar bar(context, area);
  if (state.tool != Tool::kSelect) {
    draw_prompt(context, state, bar);
  } else if (state.selected) {
    draw_selection(context, state, bar, *state.selected);
  } else if (!state.corners.empty()) {
    draw_outline_controls(context, state, bar);
  } else if (state.area) {
    draw_fill_controls(context, state, bar, *state.area);
  } else {
    draw_shape_choice(context, state, bar);
  }
}

}  // namespace dubins_bounds::ui
