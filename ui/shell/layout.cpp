#include "shell/layout.hpp"

#include <algorithm>

namespace dubins_bounds::ui {
namespace {

constexpr float kTabsHeight = 40;
constexpr float kTitleHeight = 36;
/// A lower window has no room to spare for the title.
constexpr float kLeastHeightForTitle = 560;
constexpr float kLeastWidthForSidePanel = 600;
/// What a panel needs when it holds only the sentence, and what the radius adds.
constexpr float kSentenceHeight = 84;
constexpr float kRadiusHeight = 72;

bool has_long_panel(const Controls& controls) {
  const auto parts = {Control::kExamples, Control::kSolver,  Control::kPlot,  Control::kLayers,
                      Control::kMission,  Control::kTargets, Control::kFiles, Control::kShare};
  return std::any_of(parts.begin(), parts.end(),
                     [&](Control part) { return controls.shows(part); });
}

}  // namespace

float large_magnification(ImVec2 window) {
  const ImVec2 least{1050, 565};
  // Each step needs the fonts drawn anew, which a window being resized should seldom ask for.
  constexpr float kStep = 0.1F;
  constexpr float kMost = 3;
  const float fitting = std::min(window.x / least.x, window.y / least.y);
  return std::clamp(std::floor(fitting / kStep) * kStep, 1.F, kMost);
}

Layout lay_out(ImVec2 window, const Controls& controls) {
  const float tabs = controls.shows(Control::kViews) ? kTabsHeight : 0;
  const bool narrow =
      window.x < kLeastWidthForSidePanel || (window.x < 900 && window.y > 1.2F * window.x);
  if (controls.shows(Control::kPanel) && !narrow) {
    const float width =
        std::floor(std::clamp(window.x * 0.42F, 300.F, window.x < 1600 ? 360.F : 400.F));
    const float top = tabs > 0 && window.y >= kLeastHeightForTitle ? tabs + kTitleHeight : tabs;
    return {{0, 0, width, top},
            {0, top, width, window.y - top},
            {width, 0, window.x - width, window.y}};
  }
  const float rest = std::max(window.y - tabs, 1.F);
  float panel = 0;
  if (controls.shows(Control::kPanel)) {
    panel = std::floor(rest - std::min(rest * 0.56F, window.x * 1.1F));
    if (!has_long_panel(controls)) {
      panel =
          std::min(panel, kSentenceHeight + (controls.shows(Control::kRadius) ? kRadiusHeight : 0));
    }
  }
  return {{0, 0, window.x, tabs},
          {0, window.y - panel, window.x, panel},
          {0, tabs, window.x, rest - panel},
          narrow};
}

}  // namespace dubins_bounds::ui
