#include "shell/theme.hpp"

#include <catch2/catch.hpp>

namespace dubins_bounds::ui {

namespace {

/// As WCAG 2 defines it.
double contrast(ImU32 one, ImU32 other) {
  const auto brightness = [](ImU32 colour) {
    const auto linear = [](double value) {
      return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(colour);
    return 0.2126 * linear(parts.x) + 0.7152 * linear(parts.y) + 0.0722 * linear(parts.z) + 0.05;
  };
  return std::max(brightness(one) / brightness(other), brightness(other) / brightness(one));
}

}  // namespace

TEST_CASE("text and lines stand out from their backgrounds in both themes") {
  for (const Palette& palette : {light_palette(), dark_palette()}) {
    for (const ImU32 background : {palette.stage, palette.panel}) {
      for (const ImU32 text : {palette.text, palette.muted, palette.error, palette.accent}) {
        CHECK(contrast(text, background) >= 4.5);
      }
      for (const ImU32 line :
           {palette.tour, palette.relaxed, palette.euclidean, palette.alive, palette.given}) {
        CHECK(contrast(line, background) >= 3);
      }
    }
    CHECK(contrast(palette.on_accent, palette.accent) >= 4.5);
  }
}

}  // namespace dubins_bounds::ui
