#pragma once

#include <imgui.h>

#include <array>

namespace dubins_bounds::ui {

/// Colours by role. The data colours follow Okabe and Ito's set, which colour-blind people can
/// tell apart; drawings also differ by dashes and width, so that colour is never the only cue.
struct Palette {
  ImU32 stage;   ///< Behind maps and plots.
  ImU32 panel;   ///< Behind controls, cards and tooltips.
  ImU32 field;   ///< A control at rest.
  ImU32 hover;   ///< A control under the pointer.
  ImU32 border;  ///< Hairlines and axes.
  ImU32 grid;
  ImU32 text;
  ImU32 muted;  ///< Explanations, ticks and units.
  ImU32 accent;
  ImU32 on_accent;  ///< Text on `accent`.
  ImU32 error;

  ImU32 tour;       ///< Flyable paths and upper bounds: blue.
  ImU32 relaxed;    ///< Relaxed tours, their sectors and lower bounds: orange.
  ImU32 euclidean;  ///< Straight-line tours: grey.
  ImU32 alive;      ///< Headings still in the running: green.
  ImU32 given;      ///< The user's own tour and rules: purple.
  ImU32 target;
  std::array<ImU32, 6> series;  ///< For plots whose lines have none of these roles.
};

const Palette& light_palette();
const Palette& dark_palette();

/// `colour` with its opacity multiplied by `opacity`.
ImU32 faded(ImU32 colour, float opacity);

/// Sizes are in each font's `FontSize * Scale`; `font_size` gives that.
struct Fonts {
  ImFont* body = nullptr;
  ImFont* small = nullptr;
  ImFont* bold = nullptr;
  ImFont* lead = nullptr;  ///< For the one sentence that heads a panel.
};

inline float font_size(const ImFont* font) {
  return font->FontSize * font->Scale;
}

struct Theme {
  Palette palette = light_palette();
  Fonts fonts;
  bool dark = false;
};

/// Fills ImGui's atlas anew, sharp at `pixel_ratio`.
Fonts load_fonts(float pixel_ratio);

/// Makes ImGui's own widgets (tables, text fields, popups) match `palette`.
void apply_style(const Palette& palette);

/// Keeps the current window's soft edges one device pixel wide, at any pixel ratio.
void sharpen_window();

}  // namespace dubins_bounds::ui
