#include "solve/editing/map_editor.hpp"

#include <algorithm>

#include "map/map_painter.hpp"
#include "shell/widgets.hpp"
#include "state/edits.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

/// A finger that rests longer is reading a leg's tooltip, and adds nothing.
constexpr float kLongestClickSeconds = 0.6F;
constexpr float kNudgePixels = 4;
constexpr float kLargeNudgePixels = 32;

void move_part(Context& context, SolveState& state, Grip grip, ImVec2 place) {
  const Camera& camera = state.map.camera();
  state.may_refit = false;
  state.edit_target(context, grip.target,
                    dragged(context.document.problem().targets[grip.target], grip.part,
                            camera.rounded_point(place), kLeastRimPixels / camera.scale()));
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
    const bool is_free = pointer.hovering && !drawer_.is_drawing() &&
                         (state.shape != Shape::kArea || state.tool != Tool::kSelect);
    return is_free ? grip_near(problem, pointer.world, kGrabReach / state.map.camera().scale())
                   : std::nullopt;
  };
  if (held_ && held_->target >= static_cast<int>(problem.targets.size())) held_.reset();
  hovered_ = under_pointer();
  const bool editable = context.controls.shows(Control::kEdit);
  if (editable && state.tool == Tool::kSelect) {
    if (pointer.pressed) grab(problem, state, pointer);
    if (pointer.dragging && held_) drag(context, state, pointer);
  }
  const bool drew = editable && drawer_.update(context, state, pointer, !hovered_ && !held_);
  if (pointer.clicked && !handle_ && !drew) click(context, state, pointer);
  if (!pointer.down) {
    held_.reset();
    handle_.reset();
  }
  if (editable && pointer.context_clicked && hovered_ && !held_)
    state.delete_target(context, hovered_->target);
  if (key_pressed(ImGuiKey_Escape)) {
    state.tool = Tool::kSelect;
    state.selected.reset();
    state.corners.clear();
  }
  if (editable && !pointer.down) follow_keys(context, state);
  hovered_ = held_ ? held_ : under_pointer();
  // Any cursor but the usual one also keeps a finger from scrolling the page around a figure.
  if (hovered_ || (pointer.hovering && state.shape != Shape::kPoint))
    ImGui::SetMouseCursor(hovered_ ? ImGuiMouseCursor_Hand : ImGuiMouseCursor_ResizeAll);
}

void MapEditor::grab(const Problem& problem, const SolveState& state, const MapPointer& pointer) {
  const Camera& camera = state.map.camera();
  held_ = hovered_;
  // Lines may cover the whole map, so a drag on one pans unless it is selected.
  if (held_ && held_->part == Grip::Part::kLine && held_->target != state.selected) held_.reset();
  if (held_) {
    grip_ =
        camera.to_screen(held_place(problem.targets[held_->target], held_->part, pointer.world)) -
        pointer.screen;
  }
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
      held_ = Grip{*state.selected};
      handle_ = handle;
    }
  }
}

void MapEditor::drag(Context& context, SolveState& state, const MapPointer& pointer) {
  if (!held_) return;
  if (!handle_) {
    move_part(context, state, *held_, pointer.screen + grip_);
    return;
  }
  Target target = context.document.problem().targets[held_->target];
  if (!target.window) return;
  const HeadingInterval turned =
      turned_window(*target.window, *handle_, bearing(target.position, pointer.world));
  const Compass compass(context.document.problem(), target.position);
  target.window =
      compass.window(std::round(compass.first_edge(turned)), std::round(to_degrees(turned.width)));
  state.edit_target(context, held_->target, std::move(target));
}

void MapEditor::click(Context& context, SolveState& state, const MapPointer& pointer) {
  const std::optional<int> target = hovered();
  if (state.tool == Tool::kPickOrder) {
    if (target) pick_next(context, state, *target);
  } else if (state.tool == Tool::kPickLater) {
    state.tool = Tool::kSelect;
    if (target && state.selected && target != state.selected) {
      state.add_precedence(context, {*state.selected, *target});
    }
  } else if (context.controls.shows(Control::kEdit)) {
    if (target || state.selected) {
      state.selected = target == state.selected ? std::nullopt : target;
    } else if (ImGui::GetIO().MouseDownDurationPrev[0] < kLongestClickSeconds) {
      state.add_target(context, {.position = state.map.camera().rounded_point(pointer.screen)});
    }
  }
}

void MapEditor::follow_keys(Context& context, SolveState& state) {
  if (state.tool != Tool::kSelect) return;
  const Problem& problem = context.document.problem();
  const Camera& camera = state.map.camera();
  const auto count = static_cast<int>(problem.targets.size());
  if (typed('n')) {
    state.add_in_view(context);
  } else if (count > 0 && typed('.')) {
    state.selected = (state.selected.value_or(-1) + 1) % count;
  } else if (count > 0 && typed(',')) {
    state.selected = (state.selected.value_or(0) + count - 1) % count;
  } else if (!state.corners.empty()) {
    if (key_pressed(ImGuiKey_Backspace)) state.corners.pop_back();
  } else if (key_pressed(ImGuiKey_Delete) || key_pressed(ImGuiKey_Backspace)) {
    const std::optional<int> doomed = state.selected ? state.selected : hovered();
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
    move_part(context, state, {*state.selected, Grip::Part::kLine},
              camera.to_screen(problem.targets[*state.selected].position) + nudge);
  }
}

}  // namespace dubins_bounds::ui
