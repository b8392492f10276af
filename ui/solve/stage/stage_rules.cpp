#include "solve/stage/solve_stage.hpp"

namespace dubins_bounds::ui {
namespace {

void draw_precedence(const Problem& problem, Precedence rule, ImU32 colour, MapPainter& painter) {
  const Point from = problem.targets[rule.before].position;
  const Point to = problem.targets[rule.after].position;
  const auto along = [&](double share) {
    return Point{from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
  };
  painter.line(from, to, {colour, 1.5F, 3});
  painter.arrowhead({along(0.6), bearing(from, to)}, colour);
  painter.label(along(0.6), "before", colour);
}

void draw_window_handles(Context& context, const Camera& camera, const Target& target,
                         MapPainter& painter) {
  constexpr std::array kHandles{std::pair{WindowHandle::kStart, "window.start"},
                                std::pair{WindowHandle::kEnd, "window.end"},
                                std::pair{WindowHandle::kMiddle, "window.middle"}};
  for (const auto& [handle, name] : kHandles) {
    const ImVec2 place = handle_place(camera.to_screen(target.position), *target.window, handle);
    painter.target(camera.to_world(place), context.theme.palette.given,
                   handle == WindowHandle::kMiddle ? 7 : 5);
    context.landmarks.add(name, Rect::around(place, 5));
  }
}

}  // namespace

void draw_rules(Context& context, const SolveState& state, MapPainter& painter) {
  const Problem& problem = context.document.problem();
  const ImU32 colour = context.theme.palette.given;
  for (const Precedence rule : problem.precedences) draw_precedence(problem, rule, colour, painter);
  for (const Target& target : problem.targets) {
    if (!target.window) continue;
    if (target.window->width > 0)
      painter.sector(target.position, *target.window, kWindowReach, colour);
    painter.arrow({target.position, target.window->middle()}, kWindowReach + 12, {colour, 2});
  }
  const auto flag = [&](std::optional<int> target, std::string_view caption) {
    if (!target) return;
    const Point place = problem.targets[*target].position;
    painter.target(place, colour, 9);
    // Behind the target, where neither its heading nor its name is drawn.
    const std::optional<HeadingInterval>& window = problem.targets[*target].window;
    const ImVec2 behind = screen_direction(window ? window->middle() + kPi : -kPi / 2);
    painter.label(place, caption, colour, behind * 42);
  };
  flag(problem.start, problem.is_closed() ? "start and end" : "start");
  if (!problem.is_closed()) flag(problem.end, "end");
  if (state.selected && problem.targets[*state.selected].window &&
      context.controls.shows(Control::kEdit)) {
    draw_window_handles(context, state.map.camera(), problem.targets[*state.selected], painter);
  }
}

}  // namespace dubins_bounds::ui
