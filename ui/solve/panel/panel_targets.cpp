#include <algorithm>
#include <utility>

#include "formats/common/projection.hpp"
#include "shell/widgets.hpp"
#include "solve/panel/solve_panel.hpp"

#include "state/numbers.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr int kMostRowsShown = 8;
constexpr float kRowPadding = 4;

/// Two fields for a position. A geographic problem is typed in degrees, as its file had it.
/// `next` makes room for each, and `whose` ends their names.
template <typename Next>
void position_fields(Context& context, const std::string& suffix, const std::string& whose,
                     Point& position, Next next) {
  const auto field = [&](const std::string& name, double& value, double largest) {
    next();
    return number_field(context, name + "." + suffix, FieldLabel::unseen(name + whose), value,
                        {-largest, largest});
  };
  const std::optional<GeoPosition>& origin = context.document.problem().origin;
  if (!origin) {
    field("x", position.x, kLargestTyped);
    field("y", position.y, kLargestTyped);
    return;
  }
  const Projection projection(*origin);
  GeoPosition place = projection.to_globe(position);
  bool changed = field("latitude", place.latitude, 90);
  changed |= field("longitude", place.longitude, 180);
  if (changed) attempt(context, [&] { position = projection.to_plane(place); });
}

void next_cell() {
  ImGui::TableNextColumn();
  ImGui::SetNextItemWidth(column_width(1));
}

void draw_common_reach(Context& context, SolveState& state) {
  const Problem& problem = context.document.problem();
  const auto first = std::find_if(problem.targets.begin(), problem.targets.end(),
                                  [](const Target& target) { return !target.is_line(); });
  if (first == problem.targets.end()) return;
  double reach = first->reach;
  const bool changed =
      number_field(context, "reach-all", "Reach of all", reach, {0, kLargestTyped});
  explain(context, "Makes every point a disc: passing this near is enough. 0 makes points again.");
  if (!changed) return;
  Problem reached = problem;
  for (Target& target : reached.targets) target.reach = target.is_line() ? 0 : reach;
  state.edit(context, std::move(reached));
}

}  // namespace

void SolvePanel::draw_targets(Context& context) {
  const Problem& problem = context.document.problem();
  const auto count = static_cast<int>(problem.targets.size());
  ImGui::PushFont(context.theme.fonts.small);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {5, 6});
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {2, kRowPadding / 2});
  const float row_height = ImGui::GetFrameHeight() + kRowPadding;
  const float height = row_height * static_cast<float>(std::min(count, kMostRowsShown) + 1);
  if (ImGui::BeginTable("table", 4, ImGuiTableFlags_ScrollY, {0, height})) {
    ImGui::TableSetupScrollFreeze(0, 1);
    ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, count > 100 ? 38 : 28);
    for (const char* title :
         {"Name", problem.origin ? "Latitude" : "x", problem.origin ? "Longitude" : "y"}) {
      ImGui::TableSetupColumn(title, ImGuiTableColumnFlags_WidthStretch);
    }
    ImGui::TableHeadersRow();
    ImGuiListClipper clipper;
    clipper.Begin(count, row_height);
    while (clipper.Step()) {
      for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row)
        draw_target_row(context, row);
    }
    ImGui::EndTable();
    context.landmarks.add_last_item("table");
  }
  ImGui::PopStyleVar(2);
  ImGui::PopFont();

  const float width = column_width(2);
  if (button(context, "add-target", "Add a target", {.width = width})) state_.add_in_view(context);
  ImGui::SameLine();
  if (button(context, "delete-target", "Delete selected",
             {.width = width, .enabled = state_.selected.has_value()}) &&
      state_.selected) {
    state_.delete_target(context, *state_.selected);
  }
  if (state_.selected) {
    draw_shape_fields(context, *state_.selected);
  } else {
    draw_common_reach(context, state_);
  }
}

void SolvePanel::draw_shape_fields(Context& context, int target) {
  Target changed = context.document.problem().targets[target];
  if (changed.to) {
    paragraph(context, "The selected line's other end");
    const float width = column_width(2);
    bool is_second = false;
    position_fields(context, "to", " of the other end", *changed.to, [&] {
      if (std::exchange(is_second, true)) ImGui::SameLine();
      ImGui::SetNextItemWidth(width);
    });
  } else {
    number_field(context, "reach", "Reach of the selected", changed.reach, {0, kLargestTyped});
    explain(context, "Above 0 it is a disc: passing this near is enough.");
  }
  state_.edit_target(context, target, std::move(changed));
}

void SolvePanel::draw_target_row(Context& context, int target) {
  const std::string row = std::to_string(target);
  Target changed = context.document.problem().targets[target];
  const bool selected = state_.selected == target;
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  if (button(context, "row." + row, row,
             {.width = column_width(1),
              .quiet = true,
              .name = "Select target " + row,
              .on = selected})) {
    state_.selected = selected ? std::nullopt : std::optional(target);
  }
  next_cell();
  text_field(context, "name." + row, "Name of target " + row, changed.name);
  position_fields(context, row, " of target " + row, changed.position, next_cell);
  state_.edit_target(context, target, std::move(changed));
}

}  // namespace dubins_bounds::ui
