// The widgets that only show something.
#include <imgui.h>

#include <algorithm>
#include <cfloat>

#include "shell/foreign_text.hpp"
#include "shell/widgets.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr float kTooltipWidth = 280;

/// Where the first line of `text` ends. ImGui's own wrapping would also break inside "4,704.8".
std::size_t line_end(const ImFont* font, std::string_view text, float width) {
  const std::string_view line = text.substr(0, text.find('\n'));
  if (is_foreign(font, line)) {
    // ImGui would measure boxes, which are narrower than Chinese characters.
    constexpr float kBoxToWideGlyph = 0.7F;
    if (text_size(font, line).x <= width) return line.size();
    width *= kBoxToWideGlyph;
  }
  const char* rest = nullptr;
  font->CalcTextSizeA(font_size(font), width, 0, line.data(), line.data() + line.size(), &rest);
  const auto fitting = static_cast<std::size_t>(rest - line.data());
  if (fitting == line.size() || fitting == 0) return line.size();
  const std::size_t space = line.rfind(' ', fitting);
  return space == std::string_view::npos ? fitting : space;
}

/// Removes the first line from `text`, and returns it.
std::string_view take_line(const ImFont* font, std::string_view& text, float width) {
  const std::string_view line = text.substr(0, line_end(font, text, width));
  text.remove_prefix(line.size());
  if (text.starts_with(' ') || text.starts_with('\n')) text.remove_prefix(1);
  return line;
}

float line_height(const ImFont* font) {
  constexpr float kLineSpacing = 1.2F;
  return std::round(font_size(font) * kLineSpacing);
}

float free_width() {
  return ImGui::GetContentRegionAvail().x;
}

}  // namespace

ImVec2 text_size(const ImFont* font, std::string_view text) {
  if (text.empty()) return {0, font_size(font)};
  if (is_foreign(font, text)) return {lay_out_foreign(font, text), font_size(font)};
  return font->CalcTextSizeA(font_size(font), FLT_MAX, 0, text.data(), text.data() + text.size());
}

void draw_text(ImFont* font, ImVec2 place, ImU32 colour, std::string_view text, ImVec2 anchor) {
  if (text.empty()) return;
  if (anchor.x != 0 || anchor.y != 0) {
    const ImVec2 size = text_size(font, text);
    place = place - ImVec2{size.x * anchor.x, size.y * anchor.y};
  }
  if (is_foreign(font, text)) {
    lay_out_foreign(font, text, place, colour);
    return;
  }
  ImGui::GetWindowDrawList()->AddText(font, font_size(font), place, colour, text.data(),
                                      text.data() + text.size());
}

void wrapped_text(ImFont* font, ImU32 colour, std::string_view text, float width) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImVec2 size;
  while (!text.empty()) {
    const std::string_view line = take_line(font, text, width);
    draw_text(font, corner + ImVec2{0, size.y + 1}, colour, line);
    size = {std::max(size.x, text_size(font, line).x), size.y + line_height(font)};
  }
  ImGui::Dummy(size);
}

float wrapped_height(const ImFont* font, std::string_view text, float width) {
  float height = 0;
  for (; !text.empty(); take_line(font, text, width)) height += line_height(font);
  return height;
}

void lead_text(Context& context, std::string_view text) {
  const Theme& theme = context.theme;
  wrapped_text(context.narrow ? theme.fonts.body : theme.fonts.lead, theme.palette.text, text,
               free_width());
}

void heading(Context& context, std::string_view text) {
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + 4);
  wrapped_text(context.theme.fonts.bold, context.theme.palette.text, text, free_width());
  context.access.add_last_item({.role = "heading", .name = std::string(text)});
}

void paragraph(Context& context, std::string_view text, ImU32 colour) {
  wrapped_text(context.theme.fonts.body, colour != 0 ? colour : context.theme.palette.text, text,
               free_width());
  context.access.add_last_item({.name = std::string(text)});
}

void explain(Context& context, std::string_view text, ImU32 colour) {
  // It belongs to what stands above it.
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 5);
  wrapped_text(context.theme.fonts.small, colour != 0 ? colour : context.theme.palette.muted, text,
               free_width());
  context.access.add_last_item({.name = std::string(text)});
}

void value_row(Context& context, std::string_view label, std::string_view value, ImU32 colour) {
  const Theme& theme = context.theme;
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + 2);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{free_width(), font_size(theme.fonts.body)};
  if (colour != 0) ImGui::GetWindowDrawList()->AddCircleFilled(corner + ImVec2{5, 8}, 5, colour);
  draw_text(theme.fonts.body, corner + ImVec2{colour != 0 ? 17.F : 0.F, 0}, theme.palette.text,
            label);
  draw_text(theme.fonts.bold, corner + ImVec2{size.x, 0}, theme.palette.text, value, {1, 0});
  ImGui::Dummy(size);
  context.access.add_last_item({.name = std::string(label).append(": ").append(value)});
}

void progress_bar(Context& context, float fraction, float width) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{width > 0 ? width : free_width(), 4};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner, corner + size, context.theme.palette.hover, 2);
  if (fraction > 0) {
    list.AddRectFilled(corner, corner + ImVec2{size.x * std::min(fraction, 1.F), size.y},
                       context.theme.palette.accent, 2);
  }
  ImGui::Dummy(size);
}

void tooltip(Context& context, std::string_view text) {
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 6);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {10, 7});
  ImGui::BeginTooltip();
  wrapped_text(context.theme.fonts.small, context.theme.palette.text, text, kTooltipWidth);
  context.landmarks.add_last_item("tooltip");
  ImGui::EndTooltip();
  ImGui::PopStyleVar(2);
}

}  // namespace dubins_bounds::ui
