// The panel's order, and how it keeps still.
#include "solve/panel/solve_panel.hpp"

#include <algorithm>
#include <utility>

#include "shell/widgets.hpp"

namespace dubins_bounds::ui {

float pad_to(float top, float height) {
  ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), top + height));
  return ImGui::GetCursorPosY() - top;
}

void SolvePanel::draw(Context& context) {
  const float top = ImGui::GetCursorPosY();
  draw_head(context);
  keep_sections_still(top);
  draw_sections(context);
  if (std::exchange(context.has_opened_file, false)) ImGui::SetScrollY(0);
}

void SolvePanel::draw_head(Context& context) {
  const Controls& controls = context.controls;
  const float top = ImGui::GetCursorPosY();
  draw_sentence(context);
  if (controls.shows(Control::kSolver)) draw_progress(context);
  draw_notices(context);
  draw_offered_ends(context);

  // A control must not slide from under the pointer because the words above it have changed.
  const bool steady = ImGui::IsMouseDown(ImGuiMouseButton_Left) || state_.session.is_running();
  result_height_ = pad_to(top, steady ? result_height_ : 0);
  if (controls.shows(Control::kRadius)) draw_vehicle(context);
  // A phone's header has no room for the lesson.
  if (context.narrow && controls.shows(Control::kViews) && context.platform.has_lesson() &&
      link(context, "lesson", "New here? Read the lesson", column_width(1)))
    context.platform.open_lesson();
  if (controls.shows(Control::kPlot)) {
    draw_bounds(context);
    draw_plot(context);
  }
}

/// While the user works in the sections, a head that shrinks leaves a space, and one that grows is
/// scrolled up by as much.
void SolvePanel::keep_sections_still(float top) {
  if (ImGui::IsMousePosValid()) {
    const ImVec2 corner = ImGui::GetWindowPos();
    const Rect panel = Rect::between(corner, corner + ImGui::GetWindowSize());
    const ImVec2 pointer = ImGui::GetMousePos();
    const float sections_top = corner.y - ImGui::GetScrollY() + top + head_height_;
    in_sections_ = panel.contains(pointer) && pointer.y >= sections_top;
  }
  const bool still = in_sections_ || ImGui::GetScrollY() >= top + head_height_;
  const float before = std::exchange(head_height_, pad_to(top, in_sections_ ? head_height_ : 0));
  if (still && before > 0 && head_height_ != before)
    ImGui::SetScrollY(ImGui::GetScrollY() + head_height_ - before);
}

void SolvePanel::draw_sections(Context& context) {
  struct Section {
    Control control;
    std::string_view id;
    std::string_view title;
    void (SolvePanel::*draw)(Context&);
  };
  static constexpr std::array<Section, 9> kSections{{
      {Control::kExamples, "examples", "Examples", &SolvePanel::draw_examples},
      {Control::kLayers, "layers", "Layers", &SolvePanel::draw_layers},
      {Control::kMission, "own-tour", "Your own tour", &SolvePanel::draw_own_tour},
      {Control::kMission, "rules", "Mission rules", &SolvePanel::draw_rules},
      {Control::kTargets, "targets", "Targets", &SolvePanel::draw_targets},
      {Control::kSolver, "solver", "Solver", &SolvePanel::draw_solver},
      {Control::kFiles, "files", "Open and save", &SolvePanel::draw_files},
      {Control::kShare, "share", "Share", &SolvePanel::draw_share},
      {Control::kViews, "keys", "Keyboard and help", &SolvePanel::draw_keys},
  }};
  const std::string_view wanted = std::exchange(state_.wanted_section, {});
  for (const Section& part : kSections) {
    if (!context.controls.shows(part.control)) continue;
    if (part.id == wanted) {
      open_section(part.id);
      ImGui::SetScrollY(ImGui::GetCursorPosY());
    }
    if (section(context, part.id, part.title)) {
      (this->*part.draw)(context);
      ImGui::Spacing();
    }
  }
}

}  // namespace dubins_bounds::ui
