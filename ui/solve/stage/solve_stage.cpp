#include "solve/stage/solve_stage.hpp"

#include <algorithm>

#include "formats/common/summary.hpp"
#include "map/route.hpp"
#include "shell/widgets.hpp"
#include "solve/session/leg_probe.hpp"
#include "solve/stage/bar.hpp"
#include "state/numbers.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr double kLegReachPixels = 8;
constexpr double kFlightPixelsPerSecond = 150;
/// Tests aim at targets by landmarks, which would slow a large problem's frames.
constexpr std::size_t kMostTargetLandmarks = 100;

void draw_result(const Context& context, const SolveState& state, MapPainter& painter) {
  const Problem& problem = context.document.problem();
  const Palette& palette = context.theme.palette;
  const std::optional<Result>& result = state.session.result();
  if (!result) {
    if (state.shows(Layer::kTour))
      painter.tour(problem, state.session.preview(), faded(palette.tour, 0.45F));
    return;
  }
  if (state.shows(Layer::kEuclidean)) painter.euclidean_tour(problem, result->euclidean_order);
  if (result->grade)
    painter.tour(problem, result->grade->given_tour,
                 faded(palette.given, problem.has_lines() ? 0.4F : 0.85F));
  const bool relaxed = state.shows(Layer::kRelaxed) && result->relaxed_tour;
  // Dashes leave the tour to be seen, but a crowd's relaxed tour is solid.
  const bool beneath = painter.is_crowded(problem);
  if (relaxed && beneath) painter.relaxed_tour(problem, *result->relaxed_tour);
  if (state.shows(Layer::kTour)) painter.tour(problem, result->tour);
  if (relaxed && !beneath) painter.relaxed_tour(problem, *result->relaxed_tour);
  if (state.shows(Layer::kHeadings) && !problem.has_shapes())
    painter.alive_headings(problem, result->alive_headings);
}

void draw_picked_order(const Context& context, const SolveState& state, const MapPointer& pointer,
                       MapPainter& painter) {
  const std::vector<Target>& targets = context.document.problem().targets;
  const ImU32 colour = context.theme.palette.given;
  for (std::size_t index = 0; index < state.picked.size(); ++index) {
    const Point place = targets[state.picked[index]].position;
    painter.ring(place, {}, 10, {colour, 2.5F});
    if (index + 1 < state.picked.size()) {
      painter.line(place, targets[state.picked[index + 1]].position, {colour, 2.5F});
    } else if (pointer.hovering) {
      painter.line(place, pointer.world, {colour, 1.5F, 5});
    }
  }
}

/// The tightest turn, to scale, in the corner above the scale bar.
void draw_turning_circle(const Context& context, const Camera& camera, MapPainter& painter) {
  const double radius = context.document.problem().radius;
  const auto pixels = static_cast<float>(radius * camera.scale());
  const Rect area = camera.viewport();
  if (pixels < 1 || pixels > 4 * area.width) return;
  const ImU32 colour = context.theme.palette.muted;
  const ImVec2 middle{area.right() - 14 - pixels, area.bottom() - 14 - pixels};
  const Point centre = camera.to_world(middle);
  painter.circle(centre, radius, {faded(colour, 0.55F), 1, 4});
  const std::string caption = "radius " + length_text(context.document.problem(), radius, 4);
  ImFont* font = context.theme.fonts.small;
  if (2 * pixels > text_size(font, caption).x + 8) {
    painter.line(centre, {centre.x + radius, centre.y}, {faded(colour, 0.55F), 1});
    draw_text(font, middle + ImVec2{0, -3}, colour, caption, {0.5F, 1});
  } else {
    draw_text(font, middle - ImVec2{pixels + 6, 0}, colour, caption, {1, 0.5F});
  }
}

void explain_leg_under(Context& context, const SolveState& state, Point place,
                       MapPainter& painter) {
  const Problem& problem = context.document.problem();
  const Palette& palette = context.theme.palette;
  const Result& result = *state.session.result();
  double reach = kLegReachPixels / state.map.camera().scale();
  const Leg* nearest = nullptr;
  std::string kind;
  ImU32 colour = 0;
  const auto search = [&](const auto& legs, const char* name, ImU32 ink) {
    // Where tours lie on each other, the one searched first is meant.
    if (nearest != nullptr) reach -= 2 / state.map.camera().scale();
    for (const Leg& leg : legs) {
      if (!passes_nearer(problem, leg, place, reach)) continue;
      nearest = &leg;
      kind = name;
      colour = ink;
    }
  };
  if (state.shows(Layer::kTour)) search(result.tour, "", palette.tour);
  if (result.grade) search(result.grade->given_tour, "Your leg ", palette.given);
  if (state.shows(Layer::kRelaxed) && result.relaxed_tour)
    search(*result.relaxed_tour, "Relaxed leg ", palette.relaxed);
  if (nearest == nullptr) return;
  painter.path(nearest->from_position, nearest->path, problem.radius, {faded(colour, 0.3F), 10});
  tooltip(context, kind + leg_text(problem, *nearest));
}

void explain_target(Context& context, const SolveState& state, std::size_t index) {
  const Problem& problem = context.document.problem();
  const Target& target = problem.targets[index];
  std::string text = "Target " + target_label(problem, static_cast<int>(index)) + "\n" +
                     place_text(problem, target.position);
  if (target.is_disc()) text += "\nReach " + length_text(problem, target.reach);
  if (target.is_line()) text += "\nA line, " + length_text(problem, target.line_length()) + " long";
  if (target.altitude) text += "\nHeight " + short_text(*target.altitude) + " m";
  const std::optional<Result>& result = state.session.result();
  if (state.shows(Layer::kHeadings) && !problem.has_shapes() && result &&
      index < result->alive_headings.size()) {
    double alive = 0;
    for (const HeadingInterval interval : result->alive_headings[index]) alive += interval.width;
    text += "\nGreen ring: " + short_text(to_degrees(alive), 3) +
            "° of headings here could still give a better tour.";
  }
  tooltip(context, text);
}

/// A north arrow, and the latitude and longitude under the pointer.
void draw_geography(Context& context, const Camera& camera, const MapPointer& pointer,
                    MapPainter& painter) {
  const Problem& problem = context.document.problem();
  const ImU32 colour = context.theme.palette.muted;
  const Rect area = camera.viewport();
  const ImVec2 middle{area.right() - 26, area.y + 42};
  const Heading north = Compass(problem, camera.centre()).heading(0);
  painter.arrow({camera.to_world(middle - screen_direction(north) * 14), north}, 28,
                {colour, 1.5F});
  draw_text(context.theme.fonts.bold, middle + screen_direction(north) * 25, colour, "N",
            {0.5F, 0.5F});
  context.landmarks.add("north", Rect::around(middle, 14));
  if (pointer.hovering)
    draw_text(context.theme.fonts.small, area.min() + ImVec2{14, 10}, colour,
              place_text(problem, pointer.world));
}

void highlight(const Target& target, ImU32 colour, MapPainter& painter) {
  if (target.is_disc()) painter.circle(target.position, target.reach, {colour, 2.5F});
  if (target.to) painter.line(target.position, *target.to, {faded(colour, 0.35F), 9});
  for (const Point end : {target.position, target.to.value_or(target.position)}) {
    painter.target(end, faded(colour, 0.35F), 10);
    painter.target(end, colour, 6);
  }
}

void mark_targets(Context& context, const Camera& camera) {
  const std::vector<Target>& targets = context.document.problem().targets;
  for (std::size_t index = 0; index < std::min(targets.size(), kMostTargetLandmarks); ++index) {
    const Target& target = targets[index];
    const auto mark = [&](const char* name, Point place) {
      context.landmarks.add(name + std::to_string(index), Rect::around(camera.to_screen(place), 5));
    };
    mark("target.", target.position);
    if (target.to) mark("line-end.", *target.to);
    if (target.is_disc()) mark("rim.", {target.position.x + target.reach, target.position.y});
  }
}

}  // namespace

void SolveStage::draw(Context& context, SolveState& state, Rect area) {
  const Problem& problem = context.document.problem();
  const Palette& palette = context.theme.palette;
  if (context.controls.shows(Control::kEdit) || state.tool != Tool::kSelect) {
    area.height -= kBarHeight;
    draw_edit_bar(context, state, {area.x, area.bottom() + 1, area.width, kBarHeight});
  }
  keep_tour_in_view(context, state);
  const MapPointer pointer = state.map.begin(context, "map", area, length_unit(problem));
  editor_.update(context, state, pointer);

  MapPainter painter(state.map.camera(), context.theme);
  if (state.shows(Layer::kCircle)) draw_turning_circle(context, state.map.camera(), painter);
  painter.shapes(problem);
  state.fence.paint(palette, problem.radius, painter);
  // While students draw their own tour, ours would give the answer away.
  const bool picking = state.tool == Tool::kPickOrder;
  if (picking) {
    draw_picked_order(context, state, pointer, painter);
  } else {
    draw_result(context, state, painter);
  }
  draw_rules(context, state, painter);
  if (state.tool == Tool::kPickLater && state.selected && pointer.hovering) {
    painter.line(problem.targets[*state.selected].position, pointer.world,
                 {palette.given, 1.5F, 5});
  }
  painter.targets(problem, state.shows(Layer::kNames));
  for (const std::optional<int> marked : {editor_.hovered(), state.selected}) {
    if (marked) highlight(problem.targets[*marked], palette.accent, painter);
  }
  editor_.drawer().paint(palette, state, pointer, painter);
  if (problem.origin) draw_geography(context, state.map.camera(), pointer, painter);
  if (state.flying && !picking) fly(context, state, painter);
  if (pointer.hovering && !pointer.dragging && state.tool == Tool::kSelect) {
    if (editor_.hovered()) {
      explain_target(context, state, *editor_.hovered());
    } else if (state.session.result() && state.shape == Shape::kPoint) {
      explain_leg_under(context, state, pointer.world, painter);
    }
  }
  mark_targets(context, state.map.camera());
  state.map.end(context, editor_.is_holding());
}

void SolveStage::keep_tour_in_view(const Context& context, SolveState& state) {
  const SolveSession& session = state.session;
  if (!state.may_refit || state.map.moved() || !session.result() ||
      session.version() == checked_version_ || ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
    return;
  }
  // A first tour has needless loops, and soon gives way to a better one.
  constexpr double kSettledSeconds = 1;
  if (session.is_running() && session.result()->seconds < kSettledSeconds) return;
  checked_version_ = session.version();
  const Extent extent = state.extent(context.document.problem());
  const Camera& camera = state.map.camera();
  if (!camera.viewport().contains(camera.to_screen(extent.low)) ||
      !camera.viewport().contains(camera.to_screen(extent.high))) {
    state.map.fit(extent);
  }
}

void SolveStage::fly(const Context& context, const SolveState& state, MapPainter& painter) {
  constexpr float kLongestStepSeconds = 0.1F;
  const SolveSession& session = state.session;
  const std::vector<Leg> legs = with_lines(
      context.document.problem(), session.result() ? session.result()->tour : session.preview());
  const double pixels = total_length(legs) * state.map.camera().scale();
  if (pixels <= 0) return;
  const double step =
      kFlightPixelsPerSecond * std::min(ImGui::GetIO().DeltaTime, kLongestStepSeconds);
  flown_share_ = std::fmod(flown_share_ + step / pixels, 1.0);
  if (const auto pose = pose_on_tour(context.document.problem(), legs, flown_share_)) {
    painter.vehicle(*pose, context.theme.palette.text);
  }
}

}  // namespace dubins_bounds::ui
