#include "shell/theme.hpp"

#include <span>

#include "font_data.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr ImU32 rgb(unsigned hex) {
  return IM_COL32(hex >> 16, (hex >> 8) & 0xff, hex & 0xff, 0xff);
}

ImFont* add_font(std::span<const unsigned char> file, float size, float pixel_ratio) {
  // Characters that the file lacks are skipped.
  static constexpr std::array<ImWchar, 7> kRanges{0x20, 0x4ff, 0x2000, 0x27ff, 0xfffd, 0xfffd, 0};
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = pixel_ratio < 2 ? 2 : 1;
  ImFont* font = ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
      const_cast<unsigned char*>(file.data()), static_cast<int>(file.size()),
      static_cast<float>(static_cast<int>(size * pixel_ratio)), &config, kRanges.data());
  font->Scale = 1 / pixel_ratio;
  return font;
}

}  // namespace

const Palette& light_palette() {
  static constexpr Palette kLight{.stage = rgb(0xf6f7f9),
                                  .panel = rgb(0xffffff),
                                  .field = rgb(0xeef0f4),
                                  .hover = rgb(0xe1e5ec),
                                  .border = rgb(0xd5dae2),
                                  .grid = rgb(0xe7eaef),
                                  .text = rgb(0x1a2230),
                                  .muted = rgb(0x586274),
                                  .accent = rgb(0x0069a8),
                                  .on_accent = rgb(0xffffff),
                                  .error = rgb(0xb3261e),
                                  .tour = rgb(0x0072b2),
                                  .relaxed = rgb(0xd56a00),
                                  .euclidean = rgb(0x858d9b),
                                  .alive = rgb(0x009e73),
                                  .given = rgb(0xb4528f),
                                  .target = rgb(0x1a2230),
                                  .series = {rgb(0x0072b2), rgb(0xd56a00), rgb(0x009e73),
                                             rgb(0xb4528f), rgb(0x3d9fd8), rgb(0x9a8700)}};
  return kLight;
}

const Palette& dark_palette() {
  static constexpr Palette kDark{.stage = rgb(0x11151c),
                                 .panel = rgb(0x1a202a),
                                 .field = rgb(0x272f3c),
                                 .hover = rgb(0x343e4f),
                                 .border = rgb(0x374152),
                                 .grid = rgb(0x1e242f),
                                 .text = rgb(0xe9edf3),
                                 .muted = rgb(0xa0abbc),
                                 .accent = rgb(0x56b4e9),
                                 .on_accent = rgb(0x0b1620),
                                 .error = rgb(0xff8f85),
                                 .tour = rgb(0x56b4e9),
                                 .relaxed = rgb(0xf0a530),
                                 .euclidean = rgb(0x838d9d),
                                 .alive = rgb(0x2fc79b),
                                 .given = rgb(0xe291c0),
                                 .target = rgb(0xe9edf3),
                                 .series = {rgb(0x56b4e9), rgb(0xf0a530), rgb(0x2fc79b),
                                            rgb(0xe291c0), rgb(0x6f86f0), rgb(0xf0e442)}};
  return kDark;
}

ImU32 faded(ImU32 colour, float opacity) {
  const auto alpha = static_cast<float>(colour >> IM_COL32_A_SHIFT) * opacity;
  return (colour & ~IM_COL32_A_MASK) | (static_cast<ImU32>(alpha) << IM_COL32_A_SHIFT);
}

Fonts load_fonts(float pixel_ratio) {
  ImGui::GetIO().Fonts->Clear();
  // The first is ImGui's default.
  return {.body = add_font(regular_font(), 16, pixel_ratio),
          .small = add_font(regular_font(), 14, pixel_ratio),
          .bold = add_font(bold_font(), 16, pixel_ratio),
          .lead = add_font(regular_font(), 21, pixel_ratio)};
}

void apply_style(const Palette& palette) {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {10, 8};
  style.FramePadding = {9, 7};
  style.ItemSpacing = {8, 8};
  style.CellPadding = {4, 3};
  style.WindowBorderSize = 0;
  style.WindowMinSize = {1, 1};
  style.ScrollbarSize = 10;
  style.WindowRounding = 0;
  style.FrameRounding = style.GrabRounding = style.PopupRounding = style.ScrollbarRounding = 6;

  const auto paint = [&style](ImU32 colour, std::initializer_list<ImGuiCol> parts) {
    for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(colour);
  };
  paint(palette.text, {ImGuiCol_Text});
  paint(palette.muted,
        {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
  paint(palette.panel, {ImGuiCol_WindowBg, ImGuiCol_PopupBg, ImGuiCol_TableHeaderBg});
  paint(palette.field, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Header});
  paint(palette.hover, {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered,
                        ImGuiCol_ButtonActive, ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive});
  paint(palette.border, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab,
                         ImGuiCol_TableBorderStrong, ImGuiCol_TableBorderLight});
  paint(palette.accent, {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive,
                         ImGuiCol_NavHighlight});
  paint(faded(palette.accent, 0.3F), {ImGuiCol_TextSelectedBg});
  paint(faded(palette.field, 0.5F), {ImGuiCol_TableRowBgAlt});
  paint(0, {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_TableRowBg});
}

void sharpen_window() {
  const float ratio = ImGui::GetIO().DisplayFramebufferScale.x;
  ImGui::GetWindowDrawList()->_FringeScale = ratio > 1 ? 1 / ratio : 1;
}

}  // namespace dubins_bounds::ui
