#include "solve/map_editor.hpp"

#include <algorithm>

#include "map/map_painter.hpp"
#include "shell/widgets.hpp"
#include "state/edits.hpp"
#include "state/numbers.hpp"

namespace dubins_bounds::ui {
namespace {

/// A finger that rests longer is reading a leg's tooltip, and adds nothing.
constexpr float kLongestClickSeconds = 0.6F;
constexpr float kNudgePixels = 4;
constexpr float kLargeNudgePixels = 32;

void add_target(Context& context, SolveState& state, ImVec2 place) {
  state.may_refit = false;
  attempt(context, [&] {
    state.edit(context,
               with_target(context.document.problem(), state.map.camera().rounded_point(place)));
  });
}

void move_target(Context& context, SolveState& state, int target, ImVec2 place) {
  state.may_refit = false;
  Target moved = context.document.problem().targets[target];
  moved.position = state.map.camera().rounded_point(place);
  state.edit_target(context, target, std::move(moved));
}

/// A target that is in the order already takes it back to there.
void pick_next(Context& context, SolveState& state, int target) {
  std::vector<int>& picked = state.picked;
  const auto earlier = std::find(picked.begin(), picked.end(), target);
  if (earlier == picked.end()) {
    picked.push_back(target);
  } else {
    picked.erase(earlier + 1, picked.end());
  }
  if (picked.size() < context.document.problem().targets.size()) return;
  Problem graded = with_given_order(context.document.problem(), picked);
  graded.grade = true;
  state.tool = Tool::kSelect;
  state.edit(context, std::move(graded));
}

}  // namespace

ImVec2 handle_place(ImVec2 centre, HeadingInterval window, WindowHandle handle) {
  if (handle == WindowHandle::kMiddle) {
    return centre + screen_direction(window.middle()) * (kWindowReach + 24);
  }
  return centre + screen_direction(handle == WindowHandle::kStart ? window.start : window.end()) *
                      kWindowReach;
}

HeadingInterval turned_window(HeadingInterval window, WindowHandle handle, Heading heading) {
  if (handle == WindowHandle::kMiddle)
    return {normalized(heading - window.width / 2), window.width};
  // By the shorter way round, so that an end dragged past the other stops there.
  const bool at_start = handle == WindowHandle::kStart;
  const double turn = std::remainder(heading - (at_start ? window.start : window.end()), kTwoPi);
  const double width = std::clamp(window.width + (at_start ? -turn : turn), 0.0, kTwoPi);
  return {at_start ? normalized(window.end() - width) : window.start, width};
}

void MapEditor::update(Context& context, SolveState& state, const MapPointer& pointer) {
  const Problem& problem = context.document.problem();
  const auto under_pointer = [&] {
    return pointer.hovering
               ? target_near(problem, pointer.world, kGrabReach / state.map.camera().scale())
               : std::nullopt;
  };
  if (held_ && *held_ >= static_cast<int>(problem.targets.size())) held_.reset();
  hovered_ = under_pointer();
  const bool editable = context.controls.shows(Control::kEdit);
  if (editable && state.tool == Tool::kSelect) {
    if (pointer.pressed) grab(problem, state, pointer);
    if (pointer.dragging && held_) drag(context, state, pointer);
  }
  if (pointer.clicked && !handle_) click(context, state, pointer);
  if (!pointer.down) {
    held_.reset();
    handle_.reset();
  }
  if (editable && pointer.context_clicked && hovered_ && !held_)
    state.delete_target(context, *hovered_);
  if (key_pressed(ImGuiKey_Escape)) {
    state.tool = Tool::kSelect;
    state.selected.reset();
  }
  if (editable && !pointer.down) follow_keys(context, state);
  hovered_ = held_ ? held_ : under_pointer();
  if (hovered_) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
}

void MapEditor::grab(const Problem& problem, const SolveState& state, const MapPointer& pointer) {
  const Camera& camera = state.map.camera();
  held_ = hovered_;
  if (held_) grip_ = camera.to_screen(problem.targets[*held_].position) - pointer.screen;
  if (!state.selected) return;
  const Target& target = problem.targets[*state.selected];
  if (!target.window) return;
  float nearest = kGrabReach;
  for (const WindowHandle handle :
       {WindowHandle::kEnd, WindowHandle::kStart, WindowHandle::kMiddle}) {
    const float away = norm(
        handle_place(camera.to_screen(target.position), *target.window, handle) - pointer.screen);
    if (away < nearest) {
      nearest = away;
      held_ = state.selected;
      handle_ = handle;
    }
  }
}

void MapEditor::drag(Context& context, SolveState& state, const MapPointer& pointer) {
  if (!handle_) {
    move_target(context, state, *held_, pointer.screen + grip_);
    return;
  }
  Target target = context.document.problem().targets[*held_];
  if (!target.window) return;
  const auto whole_degrees = [](double angle) { return to_radians(std::round(to_degrees(angle))); };
  const HeadingInterval turned =
      turned_window(*target.window, *handle_, bearing(target.position, pointer.world));
  target.window = {normalized(whole_degrees(turned.start)), whole_degrees(turned.width)};
  state.edit_target(context, *held_, std::move(target));
}

void MapEditor::click(Context& context, SolveState& state, const MapPointer& pointer) {
  if (state.tool == Tool::kPickOrder) {
    if (hovered_) pick_next(context, state, *hovered_);
  } else if (state.tool == Tool::kPickLater) {
    state.tool = Tool::kSelect;
    if (hovered_ && state.selected && hovered_ != state.selected) {
      state.add_precedence(context, {*state.selected, *hovered_});
    }
  } else if (context.controls.shows(Control::kEdit)) {
    if (hovered_ || state.selected) {
      state.selected = hovered_ == state.selected ? std::nullopt : hovered_;
    } else if (ImGui::GetIO().MouseDownDurationPrev[0] < kLongestClickSeconds) {
      add_target(context, state, pointer.screen);
    }
  }
}

void MapEditor::follow_keys(Context& context, SolveState& state) {
  if (state.tool != Tool::kSelect) return;
  const Problem& problem = context.document.problem();
  const Camera& camera = state.map.camera();
  const auto count = static_cast<int>(problem.targets.size());
  if (typed('n')) {
    add_target(context, state, camera.viewport().centre());
    state.selected = static_cast<int>(problem.targets.size()) - 1;
  } else if (count > 0 && typed('.')) {
    state.selected = (state.selected.value_or(-1) + 1) % count;
  } else if (count > 0 && typed(',')) {
    state.selected = (state.selected.value_or(0) + count - 1) % count;
  } else if (key_pressed(ImGuiKey_Delete) || key_pressed(ImGuiKey_Backspace)) {
    const std::optional<int> doomed = state.selected ? state.selected : hovered_;
    if (doomed && *doomed < count) state.delete_target(context, *doomed);
  }
  if (!state.selected) return;

  context.arrows_taken = true;
  const float step = ImGui::GetIO().KeyShift ? kLargeNudgePixels : kNudgePixels;
  const auto axis = [step](ImGuiKey more, ImGuiKey less) {
    return (key_pressed(more) ? step : 0) - (key_pressed(less) ? step : 0);
  };
  const ImVec2 nudge{axis(ImGuiKey_RightArrow, ImGuiKey_LeftArrow),
                     axis(ImGuiKey_DownArrow, ImGuiKey_UpArrow)};
  if (norm(nudge) > 0) {
    move_target(context, state, *state.selected,
                camera.to_screen(problem.targets[*state.selected].position) + nudge);
  }
}

}  // namespace dubins_bounds::ui
