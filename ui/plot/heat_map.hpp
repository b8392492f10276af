#pragma once

#include <imgui.h>

#include <functional>
#include <optional>
#include <vector>

#include "plot/axis.hpp"
#include "plot/heat_image.hpp"

namespace dubins_bounds::ui {

struct HeatBox {
  Point low;
  Point high;
};

struct HeatMap {
  /// The image spans both from `min` to `max`.
  Axis x{};
  Axis y{};
  Axis value{};
  /// The exact value at a point, for the read-out.
  std::function<double(Point)> value_at{};
  /// One region of interest, in several parts if it wraps round. They may overhang the axes.
  std::vector<HeatBox> boxes{};
  std::optional<Point> minimum{};
};

struct HeatMapResponse {
  std::optional<Point> hovered;
  std::optional<Point> held;  ///< During a drag, or at a tap.
};

/// One ImGui item of `size`: a square map with its colour bar and legend.
HeatMapResponse draw_heat_map(const char* id, const HeatImage& image, const HeatMap& map,
                              ImVec2 size);

}  // namespace dubins_bounds::ui
