#include <algorithm>

#include "shell/widgets.hpp"
#include "solve/panel/solve_panel.hpp"

#include "study/experiment.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr int kFirstIntervals = 16;

}  // namespace

void SolvePanel::draw_examples(Context& context) {
  const Problem& problem = context.document.problem();
  const float width = column_width(2);
  std::string_view point;
  float tallest_point = 0;
  for (std::size_t index = 0; index < examples_.size(); ++index) {
    const Example& example = examples_[index];
    const bool shown = example.problem == problem;
    if (shown) point = example.point;
    tallest_point = std::max(
        tallest_point, wrapped_height(context.theme.fonts.body, example.point, column_width(1)));
    if (index % 2 == 1) ImGui::SameLine();
    if (button(context, "example." + std::to_string(index), example.title,
               {.width = width,
                .tip = shown ? "" : example.point,
                .name = "Example: " + std::string(example.title),
                .on = shown})) {
      context.opened_area = example.area;
      context.document.replace(example.problem);
      context.options.intervals = example.intervals;
      context.options.cuts.clear();
    }
  }
  const float top = ImGui::GetCursorPosY();
  if (!point.empty()) paragraph(context, point, context.theme.palette.muted);
  pad_to(top, tallest_point + ImGui::GetStyle().ItemSpacing.y);

  integer_field(context, "random-count", "Random targets", random_count_, {1, kMaxTargets});
  if (button(context, "random", "New random", {.width = width})) {
    context.document.replace(random_problem(random_count_, problem.radius, ++random_seed_));
  }
  ImGui::SameLine();
  if (button(context, "clear", "Empty map", {.width = width}))
    context.document.replace({.radius = problem.radius});
  state_.follow(context);
}

void SolvePanel::draw_layers(Context& context) {
  const Palette& palette = context.theme.palette;
  const auto layer = [&](Layer which, std::string_view label, ImU32 colour,
                         std::string_view meaning) {
    bool shown = state_.shows(which);
    const std::string id = "layer." + std::string(kLayerNames[static_cast<int>(which)]);
    if (checkbox(context, id, label, shown, colour)) state_.layers ^= layer_bit(which);
    if (!meaning.empty()) explain(context, meaning);
  };
  layer(Layer::kTour, "Tour", palette.tour, "Point at a leg for its turns and lengths.");
  layer(Layer::kRelaxed, "Relaxed tour", palette.relaxed,
        "It may arrive with one heading of a sector and leave with another. Bold rims mark these "
        "kinks. Real tours need none, so no real tour beats the best relaxed one.");
  layer(Layer::kHeadings, "Headings still alive", palette.alive,
        "Only these could still give a better tour. The proof strikes out the rest of each ring.");
  layer(Layer::kEuclidean, "Euclidean tour", palette.euclidean,
        "Straight lines, as if turning were free.");
  layer(Layer::kCircle, "Turning circle", palette.muted, "The tightest turn, to scale.");
  layer(Layer::kNames, "Names", palette.muted, "");
  checkbox(context, "flying", "Fly the tour", state_.flying, palette.muted);
}

void SolvePanel::draw_keys(Context& context) {
  value_row(context, "Go to a control, press it", "Arrows, Space");
  value_row(context, "Add a target", "N");
  value_row(context, "Select the next or previous", ". and ,");
  explain(context, "Arrows then move it (further with Shift), Delete removes it and Esc lets go.");
  value_row(context, "Pan, zoom, fit", "W A S D, + −, F");
  value_row(context, "Undo, redo", "Ctrl+Z, Ctrl+Y");
  value_row(context, "The result as text", "Tab");
  const std::string_view lesson = "A lesson on how the proof works";
  if (context.platform.has_lesson() && link(context, "help.lesson", lesson, column_width(1)))
    context.platform.open_lesson();
}

void SolvePanel::draw_solver(Context& context) {
  static constexpr std::array<std::string_view, 2> kModes{"Refine to a gap", "K intervals"};
  Options& options = context.options;
  int mode = options.intervals > 0 ? 1 : 0;
  if (segmented(context, "mode", "Method", kModes, mode)) {
    options.intervals = mode == 1 ? kFirstIntervals : 0;
    options.cuts.clear();
  }
  if (context.document.problem().has_shapes())
    explain(context, "K intervals are for points only, not for lines or discs.");
  if (mode == 0) {
    number_field(context, "gap", "Wanted gap (%)", options.gap_percent, {0, 1000});
    explain(context,
            "Splits heading intervals where it helps, until the tour is proven this close to the "
            "best.");
  } else {
    integer_field(context, "intervals", "Intervals (K)", options.intervals, {1, kMaxIntervals});
    explain(context,
            "As in Manyam and Rathinam's paper: K equal intervals for the bound, and K headings "
            "for the tour.");
  }
  number_field(context, "time", "Time limit (s)", options.time_limit_seconds, {0.01, 86'400});
  state_.follow(context);
}

}  // namespace dubins_bounds::ui
