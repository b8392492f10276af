#include "solve/stage/bar.hpp"

#include <algorithm>

namespace dubins_bounds::ui {
namespace {

constexpr float kBarMargin = 6;
constexpr float kBarGap = 2;
/// A narrower bar, as on a phone, pads its buttons less.
constexpr float kRoomyBar = 520;

}  // namespace

Bar::Bar(Context& context, Rect area)
    : context_(context),
      area_(area),
      left_(area.x + kBarMargin),
      right_(area.right() - kBarMargin),
      tight_(area.width < kRoomyBar) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.min() - ImVec2{0, 1}, area.max(), context.theme.palette.border);
  list.AddRectFilled(area.min(), area.max() - ImVec2{0, 1}, context.theme.palette.panel);
}

void Bar::from_left(float width) {
  ImGui::SetCursorScreenPos({left_, std::floor(area_.centre().y - ImGui::GetFrameHeight() / 2)});
  left_ += width + kBarGap;
}

void Bar::from_right(float width) {
  ImGui::SetCursorScreenPos(
      {right_ - width, std::floor(area_.centre().y - ImGui::GetFrameHeight() / 2)});
  right_ -= width + kBarGap;
}

ButtonStyle Bar::fitted(std::string_view label, ButtonStyle style) const {
  constexpr float kLeastWidth = 32;
  style.width =
      std::max(std::ceil(text_size(context_.theme.fonts.body, label).x) + (tight_ ? 10.F : 22.F),
               kLeastWidth);
  style.quiet = true;
  return style;
}

bool Bar::left_button(std::string_view id, std::string_view label, ButtonStyle style) {
  style = fitted(label, style);
  from_left(style.width);
  return button(context_, id, label, style);
}

bool Bar::right_button(std::string_view id, std::string_view label, ButtonStyle style) {
  style = fitted(label, style);
  from_right(style.width);
  return button(context_, id, label, style);
}

void Bar::words(std::string_view text, ImU32 colour) {
  ImFont* font = context_.theme.fonts.small;
  float width = text_size(font, text).x + 2 * kBarMargin;
  if (width <= room()) {
    draw_text(font, {left_ + kBarMargin, area_.centre().y}, colour, text, {0, 0.5F});
  } else {
    width = 1;
  }
  from_left(width);
  ImGui::Dummy({width, ImGui::GetFrameHeight()});
  context_.access.add_last_item({.name = std::string(text)});
}

}  // namespace dubins_bounds::ui
