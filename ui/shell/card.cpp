#include "shell/card.hpp"

#include <cmath>

#include "shell/widgets.hpp"

namespace dubins_bounds::ui {

bool has_room_for_cards(const Context& context, Rect stage) {
  return !context.narrow && stage.width >= 680 && stage.height >= 560;
}

Card::Card(Context& context, const char* id, Rect area) {
  constexpr float kRounding = 10;
  const Palette& palette = context.theme.palette;
  ImGui::SetCursorScreenPos({std::round(area.x), std::round(area.y)});
  ImGui::PushStyleColor(ImGuiCol_ChildBg, palette.panel);
  ImGui::PushStyleColor(ImGuiCol_Border, palette.border);
  ImGui::PushStyleVar(ImGuiStyleVar_ChildRounding, kRounding);
  ImGui::PushStyleVar(ImGuiStyleVar_ChildBorderSize, 1);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {14, 12});
  ImGui::BeginChild(id, {std::round(area.width), std::round(area.height)}, true,
                    ImGuiWindowFlags_NavFlattened | ImGuiWindowFlags_NoScrollbar |
                        ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar(3);
  ImGui::PopStyleColor(2);
}

Card::~Card() {
  ImGui::EndChild();
}

void figure_title(Context& context, std::string_view title, std::string_view explanation) {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 3});
  ImGui::PushFont(context.theme.fonts.bold);
  ImGui::PushTextWrapPos();
  ImGui::TextUnformatted(title.data(), title.data() + title.size());
  ImGui::PopTextWrapPos();
  ImGui::PopFont();
  ImGui::PopStyleVar();
  explain(context, explanation);
}

PlotResponse figure_plot(Context& context, const char* id, const Plot& plot, ImVec2 size) {
  ImGui::PushFont(context.theme.fonts.small);
  const PlotResponse response = draw_plot(id, plot, size);
  ImGui::PopFont();
  context.landmarks.add_last_item(id);
  return response;
}

}  // namespace dubins_bounds::ui
