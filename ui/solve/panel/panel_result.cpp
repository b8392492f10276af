// The panel's head: the result.

#include <algorithm>

#include "formats/common/projection.hpp"
#include "formats/common/summary.hpp"
#include "shell/card.hpp"
#include "shell/widgets.hpp"
#include "solve/panel/solve_panel.hpp"
#include "state/numbers.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr float kLeastPlotHeight = 150;
constexpr float kMostPlotHeight = 260;
/// What the parts above the plot and the closed sections under it need.
constexpr float kHeightBesidePlot = 650;
/// Plots show time on a logarithmic axis, which has no place for 0.
constexpr double kEarliestSeconds = 1e-3;

std::string status_words(Status status, int intervals) {
  switch (status) {
    case Status::kRunning:
      return "Solving";
    case Status::kGapReached:
      return "Gap reached";
    case Status::kSolved:
      // With intervals, the paper's two problems are solved, and a gap remains between them.
      return intervals > 0 ? "Done for K = " + std::to_string(intervals) : "Solved exactly";
    case Status::kTimeLimit:
      return "Out of time";
    case Status::kMemoryLimit:
      return "Out of memory";
    case Status::kCancelled:
      return "Stopped";
    case Status::kInfeasible:
      return "No tour exists";
  }
  return "";
}

std::string tighten_tip(const Options& now, const Options& next) {
  if (next.intervals != now.intervals)
    return "Use " + std::to_string(next.intervals) + " intervals.";
  if (next.gap_percent != now.gap_percent)
    return "Ask for a gap of " + short_text(next.gap_percent) + "%.";
  return "Go on for up to " + short_text(next.time_limit_seconds) + " s.";
}

/// The proof at work: how far the bound has come, and by how many nodes of the search tree.
std::string search_text(const Problem& problem, const SolveSession& session, const Result& result) {
  const auto count = [](std::int64_t nodes) { return fixed_text(static_cast<double>(nodes), 0); };
  const double first = session.history().empty() ? 0 : session.history().front().lower;
  return "Branch and bound: " + count(result.nodes) + (result.nodes == 1 ? " node, " : " nodes, ") +
         count(result.open_nodes) + " open. The bound has risen from " +
         bounds_text(problem, first, result.upper_bound).lower + ".";
}

}  // namespace

void SolvePanel::draw_sentence(Context& context) {
  const float top = ImGui::GetCursorPosY();
  const SolveSession& session = state_.session;
  lead_text(context, context.controls.shows(Control::kPlot) ? session.brief() : session.sentence());
  context.landmarks.add_last_item("sentence");
  // The usual sentence's lines stay reserved while a shorter one stands in for it.
  pad_to(top, context.narrow ? 46 : 83);
}

void SolvePanel::draw_progress(Context& context) {
  constexpr float kButtonWidth = 84;
  SolveSession& session = state_.session;
  const std::optional<Result>& result = session.result();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float room = ImGui::GetContentRegionAvail().x - kButtonWidth;
  std::string words = session.is_running() ? "Solving" : "";
  if (result)
    words = status_words(result->status, context.options.intervals) + " · " +
            short_text(result->seconds, 2) + " s";
  draw_text(context.theme.fonts.small, corner + ImVec2{0, ImGui::GetFrameHeight() / 2},
            context.theme.palette.muted, words, {0, 0.5F});
  if (session.is_running()) {
    ImGui::SetCursorScreenPos(corner + ImVec2{0, ImGui::GetFrameHeight() - 4});
    progress_bar(context, static_cast<float>(session.progress()), room - 12);
  }

  ImGui::SetCursorScreenPos(corner + ImVec2{room, 0});
  if (session.is_running()) {
    if (button(context, "stop", "Stop", {.width = kButtonWidth})) session.stop();
  } else if (result && result->status == Status::kCancelled) {
    if (button(context, "resume", "Resume", {.width = kButtonWidth, .primary = true}))
      session.resume();
  } else {
    const std::optional<Options> next = result ? tightened(context.options, *result) : std::nullopt;
    const std::string tip = next ? tighten_tip(context.options, *next) : "";
    if (button(context, "tighten", "Tighten",
               {.width = kButtonWidth, .primary = true, .enabled = next.has_value(), .tip = tip}) &&
        next) {
      context.options = *next;
      state_.follow(context);
    }
  }
}

void SolvePanel::draw_bounds(Context& context) {
  const Palette& palette = context.theme.palette;
  const std::optional<Result>& result = state_.session.result();
  const Problem& problem = context.document.problem();
  const double speed = state_.speed(problem);
  const bool known = result && result->status != Status::kInfeasible;
  const ShownBounds shown = known ? bounds_text(problem, result->lower_bound, result->upper_bound)
                                  : ShownBounds{"–", "–", "–"};
  const int intervals = context.options.intervals;
  if (problem.grade) {
    const bool graded = known && result->grade;
    const double length = graded ? result->grade->given_length : 0;
    value_row(context, "Your tour", graded ? bounds_text(problem, length, length).upper : "–",
              palette.given);
    explain(context,
            graded && length > 0
                ? "Score: at least " +
                      std::to_string(static_cast<int>(100 * result->lower_bound / length)) +
                      " of 100 (best ÷ yours)."
                : "Your order, flown as well as it can be.");
  }
  value_row(context, "Tour", shown.upper, palette.tour);
  explain(context, intervals > 0
                       ? "The best with " + std::to_string(intervals) + " headings at each target."
                       : "The shortest flyable route found so far.");
  if ((problem.origin || state_.bank) && speed > 0) {
    value_row(context, "Flight time", known ? duration_text(result->upper_bound / speed) : "–",
              palette.muted);
    explain(context, "At " + short_text(speed, 4) + " m/s, without wind.");
  }
  value_row(context, "Lower bound", shown.lower, palette.relaxed);
  explain(context, problem.has_shapes() ? "It is proven that no tour is shorter."
                                        : "No tour is shorter. Proven on relaxed tours (dashed), "
                                          "which may kink a little at targets.");
  if (known && result->nodes > 0) explain(context, search_text(problem, state_.session, *result));
  if (intervals > 0) {
    const bool has_length = known && result->euclidean_bound;
    value_row(context, "Euclidean bound",
              has_length
                  ? bounds_text(problem, *result->euclidean_bound, *result->euclidean_bound).lower
                  : "–",
              palette.euclidean);
    explain(context, "Straight lines, as if turning were free.");
  }
  value_row(context, "Gap", shown.gap, faded(palette.tour, 0.25F));
  explain(context, "The most by which the tour can miss the best.");
  if (problem.has_lines()) draw_turns(context, known ? &*result : nullptr);
}

void SolvePanel::draw_turns(Context& context, const Result* result) {
  const Problem& problem = context.document.problem();
  const Palette& palette = context.theme.palette;
  const bool known = result != nullptr;
  value_row(context, "Turns",
            known ? bounds_text(problem, result->turn_length(), result->turn_length()).upper : "–",
            palette.tour);
  value_row(context, "Gap on the turns", known ? gap_text(result->turn_gap_percent()) : "–",
            faded(palette.tour, 0.25F));
  explain(context, "The other " + length_text(problem, problem.line_length()) +
                       " are lines, which no order changes.");
}

void SolvePanel::draw_plot(Context& context) {
  const Palette& palette = context.theme.palette;
  const SolveSession& session = state_.session;
  Series upper{
      .name = "Tour", .colour = palette.tour, .style = LineStyle::kSteps, .rounded = Rounded::kUp};
  Series lower{.name = "Lower bound",
               .colour = palette.relaxed,
               .style = LineStyle::kSteps,
               .rounded = Rounded::kDown};
  const auto add = [&](BoundsAt step) {
    upper.points.push_back({std::max(step.seconds, kEarliestSeconds), step.upper});
    lower.points.push_back({std::max(step.seconds, kEarliestSeconds), step.lower});
  };
  if (const std::optional<Result>& result = session.result();
      result && result->status != Status::kInfeasible) {
    std::for_each(session.history().begin(), session.history().end(), add);
    add({result->seconds, result->lower_bound, result->upper_bound});
  }
  // A solve that ends with its first result has no steps to draw.
  if (session.history().size() == 1) upper.marker = lower.marker = Marker::kCircle;
  // A first tour can be several times too long, which would flatten all that follows it.
  constexpr double kTallestShown = 1.3;
  std::optional<double> ceiling;
  if (!upper.points.empty() && upper.points.front().y > kTallestShown * upper.points.back().y) {
    ceiling = kTallestShown * upper.points.back().y;
  }
  const Plot plot{.x = {.title = "Time", .unit = "s", .log = true, .decimals = 3},
                  .y = {.title = "Length",
                        .unit = std::string(length_unit(context.document.problem())),
                        .max = ceiling},
                  .series = {std::move(upper), std::move(lower)},
                  .fill_between = faded(palette.tour, 0.14F),
                  .legend = false};
  ImGui::Spacing();
  const float spare = ImGui::GetWindowHeight() - kHeightBesidePlot;
  figure_plot(context, "bounds-plot", plot,
              {0, std::clamp(spare, kLeastPlotHeight, kMostPlotHeight)});
}

void SolvePanel::draw_notices(Context& context) {
  const std::optional<Result>& result = state_.session.result();
  // An infeasible problem's notices are in the sentence.
  if (!result || result->status == Status::kInfeasible) return;
  if (const auto& warning = state_.fence.warning())
    paragraph(context, "⚠ " + *warning, context.theme.palette.error);
  std::vector<std::string> notices = result->notices;
  const double gap =
      state_.session.is_running() ? context.options.gap_percent : result->gap_percent();
  if (auto notice = projection_notice(context.document.problem(), gap)) notices.push_back(*notice);
  for (const std::string& notice : notices) {
    ImGui::Spacing();
    explain(context, notice);
  }
}

}  // namespace dubins_bounds::ui
