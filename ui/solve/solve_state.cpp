#include "solve/solve_state.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "formats/common/projection.hpp"
#include "formats/mission/items/imported_mission.hpp"
#include "map/route.hpp"
#include "state/edits.hpp"
#include "state/numbers.hpp"

namespace dubins_bounds::ui {

void SolveState::follow(Context& context) {
  const Document& document = context.document;
  const std::size_t count = document.problem().targets.size();
  if (count != target_count_ || document.generation() != generation_) {
    selected.reset();
    tool = Tool::kSelect;
  }
  if (document.generation() != generation_) {
    may_refit = true;
    corners.clear();
    area = std::exchange(context.opened_area, std::nullopt);
    mission_speed_ = mission_speed(document.problem());
  }
  if (area && !area->is_part_of(document.problem())) area.reset();
  target_count_ = count;
  generation_ = document.generation();
  session.follow(context.platform, document, context.options, ImGui::GetTime(),
                 ImGui::IsMouseDown(ImGuiMouseButton_Left));
  session.set_speed(document.problem().origin || bank ? speed(document.problem()) : 0);
  fence.follow(document.problem(), session);
  certificate.follow(document, context.options);
  context.heights.follow(document);
}

double SolveState::speed(const Problem& problem) const {
  constexpr double kSmallDroneSpeed = 18;
  // The radius grows with the square of the speed.
  if (bank) return snapped(std::sqrt(problem.radius / turning_radius(1, *bank)), 1e-3);
  return typed_speed.value_or(mission_speed_.value_or(kSmallDroneSpeed));
}

void SolveState::edit(Context& context, Problem changed) {
  context.document.edit(std::move(changed));
  follow(context);
}

void SolveState::edit_target(Context& context, int target, Target changed) {
  if (context.document.problem().targets[target] == changed) return;
  Problem problem = context.document.problem();
  problem.targets[target] = std::move(changed);
  edit(context, std::move(problem));
}

void SolveState::add_target(Context& context, Target added) {
  may_refit = false;
  attempt(context,
          [&] { edit(context, with_target(context.document.problem(), std::move(added))); });
}

void SolveState::add_in_view(Context& context) {
  const Camera& camera = map.camera();
  const double size = round_step(camera.span() / 20);
  const Point middle = camera.rounded_point(camera.viewport().centre());
  Target added{.position = middle, .reach = shape == Shape::kDisc ? size : 0};
  if (shape == Shape::kLine) added.to = Point{middle.x + 3 * size, middle.y};
  add_target(context, std::move(added));
  selected = static_cast<int>(context.document.problem().targets.size()) - 1;
}

void SolveState::fill_corners(Context& context) {
  if (!fill(context, AreaFill::suggested_for({{.boundary = corners}}))) return;
  corners.clear();
  shape = Shape::kPoint;
}

bool SolveState::fill(Context& context, AreaFill changed) {
  bool filled = false;
  attempt(context, [&] {
    Problem problem = changed.refill(context.document.problem());
    area = std::move(changed);
    may_refit = filled = true;
    edit(context, std::move(problem));
  });
  return filled;
}

void SolveState::delete_target(Context& context, int target) {
  edit(context, without_target(context.document.problem(), target));
}

void SolveState::add_precedence(Context& context, Precedence rule) {
  attempt(context, [&] {
    const Problem& problem = context.document.problem();
    Problem ruled = with_precedence(problem, rule);
    validate(ruled);
    const std::vector<Precedence>& rules = problem.precedences;
    if (std::find(rules.begin(), rules.end(), Precedence{rule.after, rule.before}) != rules.end()) {
      context.message = {"This replaces the opposite rule."};
    }
    edit(context, std::move(ruled));
  });
}

void SolveState::begin_picking_order(const Problem& problem) {
  tool = Tool::kPickOrder;
  selected.reset();
  picked.clear();
  if (problem.start) picked.push_back(*problem.start);
}

Extent SolveState::extent(const Problem& problem) const {
  if (problem.targets.empty()) return {{0, 0}, {1000, 1000}};
  std::vector<Point> points = outline_of(problem);
  // A fence far from the targets would leave them a speck, and no turn reaches it.
  const Extent near = Extent::of(points, 4 * problem.radius);
  for (const FenceZone& zone : fence.zones()) {
    for (const Point corner : zone.outline.corners())
      points.push_back({std::clamp(corner.x, near.low.x, near.high.x),
                        std::clamp(corner.y, near.low.y, near.high.y)});
  }
  if (!session.result()) return Extent::of(points, problem.radius / 2);
  constexpr int kSamplesPerLeg = 12;
  for (const Leg& leg : session.result()->tour) {
    for (int sample = 1; sample < kSamplesPerLeg; ++sample) {
      points.push_back(pose_along(leg.from_position, leg.path, problem.radius,
                                  leg.path.length() * sample / kSamplesPerLeg)
                           .position);
    }
  }
  return Extent::of(points);
}

void attempt(Context& context, const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    std::string cause = error.what();
    cause[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(cause[0])));
    context.message = {cause + ".", true};
  }
}

}  // namespace dubins_bounds::ui
