#include "plot/frame.hpp"

#include <algorithm>
#include <cmath>

namespace dubins_bounds::ui {
namespace {

float width_of(const std::string& text) {
  return ImGui::CalcTextSize(text.c_str()).x;
}

float widest(const std::vector<std::string>& texts) {
  float width = 0;
  for (const std::string& text : texts) width = std::max(width, width_of(text));
  return width;
}

// Far outside the frame a float loses the direction of a line, and ImGui its geometry.
float placed(double fraction, float from, float to) {
  return from + static_cast<float>(std::clamp(fraction, -100.0, 100.0)) * (to - from);
}

}  // namespace

PlotFrame::PlotFrame(const Axis& x, const DataRange& x_data, const Axis& y, const DataRange& y_data,
                     ImVec2 min, ImVec2 max)
    : x_{Scale(x, x_data), axis_caption(x)},
      y_{Scale(y, y_data), axis_caption(y)},
      outer_min_(min),
      outer_max_(max) {
  const float em = ImGui::GetFontSize();
  min_.y = std::round(min.y + (y_.caption.empty() ? 0.6F : 1.8F) * em);
  max_.y = std::max(min_.y + 1, std::round(max.y - (x_.caption.empty() ? 1.4F : 2.6F) * em));
  y_.ticks = y_.scale.ticks(1 + static_cast<int>((max_.y - min_.y) / (2 * em)));
  y_.labels = tick_labels(y_.ticks, y.log);

  min_.x = std::round(min.x + widest(y_.labels) + 0.5F * em);
  max_.x = std::max(min_.x + 1, std::round(max.x - 0.4F * em));
  const float width = max_.x - min_.x;
  for (int most = 1 + static_cast<int>(width / (2.4F * em));; --most) {
    x_.ticks = x_.scale.ticks(most);
    x_.labels = tick_labels(x_.ticks, x.log);
    const float needed = widest(x_.labels) + 0.8F * em;
    const auto crowded = [&](double left, double right) {
      return screen_x(right) - screen_x(left) < needed;
    };
    if (most <= 2 ||
        std::adjacent_find(x_.ticks.begin(), x_.ticks.end(), crowded) == x_.ticks.end())
      break;
  }
}

bool PlotFrame::contains(ImVec2 position) const {
  return position.x >= min_.x && position.x <= max_.x && position.y >= min_.y &&
         position.y <= max_.y;
}

float PlotFrame::screen_x(double x) const {
  return placed(x_.scale.fraction(x), min_.x, max_.x);
}

float PlotFrame::screen_y(double y) const {
  return placed(y_.scale.fraction(y), max_.y, min_.y);
}

Point PlotFrame::to_data(ImVec2 position) const {
  const auto fraction = [](float at, float from, float to) {
    return std::clamp((at - from) / (to - from), 0.0F, 1.0F);
  };
  return {x_.scale.value(fraction(position.x, min_.x, max_.x)),
          y_.scale.value(fraction(position.y, max_.y, min_.y))};
}

void PlotFrame::draw_grid() const {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImU32 faint = ImGui::GetColorU32(ImGuiCol_Text, 0.09F);
  const ImU32 firm = ImGui::GetColorU32(ImGuiCol_Text, 0.4F);
  for (const double tick : y_.ticks) {
    const float y = std::round(screen_y(tick));
    list.AddRectFilled({min_.x, y}, {max_.x, y + 1}, faint);
  }
  for (const double tick : x_.ticks) {
    const float x = std::round(screen_x(tick));
    list.AddRectFilled({x, max_.y}, {x + 1, max_.y + 4}, firm);
  }
  list.AddRectFilled({min_.x, max_.y}, {max_.x, max_.y + 1}, firm);
}

void PlotFrame::draw_labels(bool with_y_values) const {
  const float em = ImGui::GetFontSize();
  const ImU32 muted = ImGui::GetColorU32(ImGuiCol_TextDisabled);
  for (std::size_t index = 0; with_y_values && index < y_.ticks.size(); ++index) {
    const std::string& label = y_.labels[index];
    draw_label({min_.x - 0.5F * em - width_of(label), screen_y(y_.ticks[index]) - em / 2}, muted,
               label);
  }
  for (std::size_t index = 0; index < x_.ticks.size(); ++index) {
    const float width = width_of(x_.labels[index]);
    const float left = std::min(screen_x(x_.ticks[index]) - width / 2, outer_max_.x - width);
    draw_label({left, max_.y + 0.4F * em}, muted, x_.labels[index]);
  }
  draw_label(outer_min_, muted, y_.caption);
  draw_label({(min_.x + max_.x - width_of(x_.caption)) / 2, outer_max_.y - em}, muted, x_.caption);
}

void draw_readout(ImVec2 anchor, const std::vector<ReadoutLine>& lines) {
  const float em = ImGui::GetFontSize();
  const float padding = 0.6F * em;
  const float line_height = 1.3F * em;
  const auto indent = [&](const ReadoutLine& line) { return line.colour == 0 ? 0 : em; };
  ImVec2 size{0, 2 * padding + line_height * static_cast<float>(lines.size() - 1) + em};
  for (const ReadoutLine& line : lines) {
    size.x = std::max(size.x, 2 * padding + indent(line) + width_of(line.text));
  }
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const float left = anchor.x + em + size.x < screen.x ? anchor.x + em : anchor.x - em - size.x;
  const float top = anchor.y - em - size.y > 0 ? anchor.y - em - size.y : anchor.y + 2 * em;
  const ImVec2 min{std::round(std::max(left, 2.0F)), std::round(top)};
  const ImVec2 max{min.x + size.x, min.y + size.y};

  ImDrawList& list = *ImGui::GetForegroundDrawList();
  list.AddRectFilled(min, max, ImGui::GetColorU32(ImGuiCol_PopupBg), 0.4F * em);
  list.AddRect(min, max, ImGui::GetColorU32(ImGuiCol_Text, 0.25F), 0.4F * em);
  float y = min.y + padding;
  for (const ReadoutLine& line : lines) {
    list.AddCircleFilled({min.x + padding + 0.3F * em, y + em / 2}, 0.3F * em, line.colour);
    list.AddText({std::round(min.x + padding + indent(line)), std::round(y)},
                 ImGui::GetColorU32(ImGuiCol_Text), line.text.c_str());
    y += line_height;
  }
}

void draw_label(ImVec2 position, ImU32 colour, const std::string& text) {
  ImGui::GetWindowDrawList()->AddText({std::round(position.x), std::round(position.y)}, colour,
                                      text.c_str());
}

}  // namespace dubins_bounds::ui
