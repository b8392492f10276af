#pragma once

#include <imgui.h>

#include <optional>
#include <string>
#include <vector>

#include "plot/axis.hpp"
#include "plot/series.hpp"

namespace dubins_bounds::ui {

/// A tinted stretch of one axis.
struct Band {
  double from = 0;
  double to = 0;
  ImU32 colour = 0;
};

struct Plot {
  Axis x{};
  Axis y{};
  std::vector<Series> series{};
  /// Tints the space between the first two series, at the points of the first.
  ImU32 fill_between = 0;
  std::vector<Band> x_bands{};
  std::vector<Band> y_bands{};
  std::optional<double> marked_x{};  ///< A line that stays, for the chosen step.
  bool legend = true;
  std::string placeholder{};  ///< Shown while there are no points.
};

/// Both are the x of a point of some series.
struct PlotResponse {
  std::optional<double> hovered_x;
  std::optional<double> chosen_x;  ///< By click, tap, Space or Enter.
};

/// One ImGui item of `size` (a width of 0 takes what is free), with its legend and axes. The
/// pointer reads its values off, and so do the left and right keys while it has the focus.
PlotResponse draw_plot(const char* id, const Plot& plot, ImVec2 size);

}  // namespace dubins_bounds::ui
