#include "solve/solve_state.hpp"

#include <algorithm>
#include <cctype>

#include "state/edits.hpp"

namespace dubins_bounds::ui {

void SolveState::follow(Context& context) {
  const Document& document = context.document;
  const std::size_t count = document.problem().targets.size();
  if (count != target_count_ || document.generation() != generation_) {
    selected.reset();
    tool = Tool::kSelect;
  }
  if (document.generation() != generation_) may_refit = true;
  target_count_ = count;
  generation_ = document.generation();
  session.follow(context.platform, document, context.options, ImGui::GetTime(),
                 ImGui::IsMouseDown(ImGuiMouseButton_Left));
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
  std::vector<Point> points = positions_of(problem);
  if (!session.result()) return Extent::of(points, problem.radius / 2);
  constexpr int kSamplesPerLeg = 12;
  for (const Leg& leg : session.result()->tour) {
    for (int sample = 1; sample < kSamplesPerLeg; ++sample) {
      points.push_back(pose_along(problem.targets[leg.from].position, leg.path, problem.radius,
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
