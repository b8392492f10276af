#include "plot/plot.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

#include "plot/frame.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr float kLineWidth = 2;
constexpr float kMarkerRadius = 3.5F;
constexpr float kDashLength = 5;
constexpr float kTapWobble = 8;

void draw_marker(Marker marker, ImVec2 at, float r, ImU32 colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float tip = 1.35F * r;  // Pointed shapes look smaller than they are.
  switch (marker) {
    case Marker::kNone:
      break;
    case Marker::kCircle:
      list.AddCircleFilled(at, r, colour);
      break;
    case Marker::kRing:
      list.AddCircle(at, 2 * r, colour, 0, 1.5F);
      break;
    case Marker::kSquare:
      list.AddRectFilled({at.x - r, at.y - r}, {at.x + r, at.y + r}, colour, 1);
      break;
    case Marker::kDiamond:
      list.AddQuadFilled({at.x, at.y - tip}, {at.x + tip, at.y}, {at.x, at.y + tip},
                         {at.x - tip, at.y}, colour);
      break;
    case Marker::kTriangle:
      list.AddTriangleFilled({at.x, at.y - tip}, {at.x + tip, at.y + r}, {at.x - tip, at.y + r},
                             colour);
      break;
  }
}

void draw_dashes(const std::vector<ImVec2>& line, ImU32 colour) {
  float phase = 0;  // Along one dash and the space after it.
  for (std::size_t index = 1; index < line.size(); ++index) {
    const ImVec2 from = line[index - 1];
    const ImVec2 to = line[index];
    const float length = std::hypot(to.x - from.x, to.y - from.y);
    const int dashes = static_cast<int>(std::ceil((length + phase) / (2 * kDashLength)));
    for (int dash = 0; dash < dashes; ++dash) {
      const float start = 2 * kDashLength * static_cast<float>(dash) - phase;
      const float begin = std::max(start, 0.0F);
      const float end = std::min(start + kDashLength, length);
      if (end <= begin) continue;
      ImGui::GetWindowDrawList()->AddLine(ImLerp(from, to, begin / length),
                                          ImLerp(from, to, end / length), colour, kLineWidth);
    }
    phase = std::fmod(phase + length, 2 * kDashLength);
  }
}

void draw_stroke(const std::vector<ImVec2>& line, const Series& series) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (line.size() == 1 && series.marker == Marker::kNone) {
    list.AddCircleFilled(line.front(), kLineWidth, series.colour);
  } else if (series.style == LineStyle::kDashed) {
    draw_dashes(line, series.colour);
  } else if (series.style != LineStyle::kNone) {
    list.AddPolyline(line.data(), static_cast<int>(line.size()), series.colour, 0, kLineWidth);
  }
}

bool is_shown(const Plot& plot, Point point) {
  return can_show(plot.x, point.x) && can_show(plot.y, point.y);
}

void draw_series(const Plot& plot, const PlotFrame& frame, const Series& series) {
  std::vector<ImVec2> line;
  const auto extend = [&](ImVec2 to) {
    // A repeated point has no direction, and would pinch the line.
    if (line.empty() || std::abs(to.x - line.back().x) + std::abs(to.y - line.back().y) > 0.25F) {
      line.push_back(to);
    }
  };
  for (const Point& point : series.points) {
    if (!is_shown(plot, point)) {
      draw_stroke(line, series);
      line.clear();
      continue;
    }
    const ImVec2 at = frame.to_screen(point);
    if (series.style == LineStyle::kSteps && !line.empty()) extend({at.x, line.back().y});
    extend(at);
    draw_marker(series.marker, at, kMarkerRadius, series.colour);
  }
  draw_stroke(line, series);
}

void draw_fill(const Plot& plot, const PlotFrame& frame) {
  if (plot.fill_between == 0 || plot.series.size() < 2) return;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImDrawListFlags flags = list.Flags;
  list.Flags &= ~ImDrawListFlags_AntiAliasedFill;  // Soft edges would show as seams.
  const Series& first = plot.series[0];
  for (std::size_t index = 1; index < first.points.size(); ++index) {
    const Point left = first.points[index - 1];
    const double x = first.points[index].x;
    const Point right = first.style == LineStyle::kSteps ? Point{x, left.y} : first.points[index];
    const auto left_other = value_at(plot.series[1], left.x);
    const auto right_other =
        first.style == LineStyle::kSteps ? left_other : value_at(plot.series[1], x);
    if (!is_shown(plot, left) || !is_shown(plot, right) || !left_other || !right_other ||
        !can_show(plot.y, *left_other) || !can_show(plot.y, *right_other)) {
      continue;
    }
    list.AddQuadFilled(frame.to_screen(left), frame.to_screen(right),
                       frame.to_screen({x, *right_other}), frame.to_screen({left.x, *left_other}),
                       plot.fill_between);
  }
  list.Flags = flags;
}

void draw_rule(const PlotFrame& frame, double x, float alpha) {
  const float at = std::round(frame.screen_x(x));
  ImGui::GetWindowDrawList()->AddRectFilled({at, frame.min().y}, {at + 1, frame.max().y},
                                            ImGui::GetColorU32(ImGuiCol_Text, alpha));
}

void draw_data(const Plot& plot, const PlotFrame& frame) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 min = frame.min();
  const ImVec2 max = frame.max();
  const float overhang = 2 * kMarkerRadius;
  list.PushClipRect({min.x - overhang, min.y - overhang}, {max.x + overhang, max.y + 1}, true);
  for (const Band& band : plot.x_bands) {
    list.AddRectFilled({frame.screen_x(band.from), min.y}, {frame.screen_x(band.to) + 1, max.y},
                       band.colour);
  }
  for (const Band& band : plot.y_bands) {
    list.AddRectFilled({min.x, frame.screen_y(band.to)}, {max.x, frame.screen_y(band.from) + 1},
                       band.colour);
  }
  draw_fill(plot, frame);
  if (plot.marked_x) draw_rule(frame, *plot.marked_x, 0.55F);
  for (const Series& series : plot.series) draw_series(plot, frame, series);
  list.PopClipRect();
}

/// Shares the line of the y axis's caption if it fits there, and otherwise wraps above it. Returns
/// the height that it added.
float draw_legend(const Plot& plot, ImVec2 min, float width) {
  const float em = ImGui::GetFontSize();
  const float swatch = 1.3F * em;
  const float row_height = 1.4F * em;
  const auto width_of = [&](const Series& series) {
    return swatch + 0.4F * em + ImGui::CalcTextSize(series.name.c_str()).x;
  };
  float total = 0;
  for (const Series& series : plot.series) total += series.name.empty() ? 0 : width_of(series) + em;
  const bool shares_line =
      !plot.y.title.empty() &&
      ImGui::CalcTextSize(axis_caption(plot.y).c_str()).x + em + total <= width;
  ImVec2 at{shares_line ? min.x + width - total + 0.6F * em : min.x, min.y};
  bool any = false;
  for (const Series& series : plot.series) {
    if (series.name.empty()) continue;
    const float entry = width_of(series);
    if (any && at.x + entry > min.x + width) at = {min.x, at.y + row_height};
    const float middle = std::round(at.y + em / 2);
    draw_stroke({{at.x, middle}, {at.x + swatch, middle}}, series);
    draw_marker(series.marker, {at.x + swatch / 2, middle}, kMarkerRadius, series.colour);
    draw_label({at.x + swatch + 0.4F * em, at.y}, ImGui::GetColorU32(ImGuiCol_Text), series.name);
    at.x += entry + em;
    any = true;
  }
  return any && !shares_line ? at.y - min.y + row_height + 0.2F * em : 0;
}

double rounded_for_display(double value, Rounded rounded, int decimals) {
  const double factor = std::pow(10, decimals);
  if (rounded == Rounded::kDown) return std::floor(value * factor) / factor;
  return rounded == Rounded::kUp ? std::ceil(value * factor) / factor : value;
}

void draw_values(const Plot& plot, const PlotFrame& frame, double x, float anchor_y) {
  draw_rule(frame, x, 0.3F);
  std::vector<ReadoutLine> lines{{plot.x.title + ": " + axis_value(plot.x, x)}};
  for (const Series& series : plot.series) {
    const auto y = value_at(series, x);
    if (!y || !can_show(plot.y, *y)) continue;
    const ImVec2 at = frame.to_screen({x, *y});
    if (frame.contains(at)) draw_marker(Marker::kCircle, at, kMarkerRadius + 1.5F, series.colour);
    if (series.name.empty()) continue;
    const double shown = rounded_for_display(*y, series.rounded, plot.y.decimals);
    lines.push_back({series.name + ": " + axis_value(plot.y, shown), series.colour});
  }
  draw_readout({frame.screen_x(x), anchor_y}, lines);
}

double nearest_stop(const std::vector<double>& stops, const PlotFrame& frame, float screen_x) {
  return *std::min_element(stops.begin(), stops.end(), [&](double left, double right) {
    return std::abs(frame.screen_x(left) - screen_x) < std::abs(frame.screen_x(right) - screen_x);
  });
}

/// The stop that the left and right keys have walked to. Up and down still leave the plot.
double keyed_stop(const std::vector<double>& stops) {
  constexpr int kMostPresses = 60;  // To cross a dense curve.
  const int count = static_cast<int>(stops.size());
  int& index = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetItemID(), 0);
  const int direction = (ImGui::IsKeyPressedMap(ImGuiKey_RightArrow) ? 1 : 0) -
                        (ImGui::IsKeyPressedMap(ImGuiKey_LeftArrow) ? 1 : 0);
  const int moved = std::clamp(index + direction * (1 + count / kMostPresses), 0, count - 1);
  // At either end the key moves the focus on, as it does everywhere else.
  if (direction != 0 && moved != index) ImGui::NavMoveRequestCancel();
  index = moved;
  return stops[static_cast<std::size_t>(index)];
}

PlotResponse respond(const Plot& plot, const PlotFrame& frame, bool pressed) {
  const bool keyed = ImGui::IsItemFocused() && !ImGui::GetCurrentContext()->NavDisableHighlight &&
                     ImGui::GetCurrentContext()->NavDisableMouseHover;
  if (!keyed && !ImGui::IsItemHovered()) return {};
  std::vector<double> stops = stops_of(plot.series);
  std::erase_if(stops, [&](double x) { return !can_show(plot.x, x); });
  if (stops.empty()) return {};
  const ImVec2 pointer = ImGui::GetMousePos();
  const double x = keyed ? keyed_stop(stops) : nearest_stop(stops, frame, pointer.x);
  draw_values(plot, frame, x, keyed ? (frame.min().y + frame.max().y) / 2 : pointer.y);
  return {x, pressed ? std::optional(x) : std::nullopt};
}

}  // namespace

PlotResponse draw_plot(const char* id, const Plot& plot, ImVec2 size) {
  if (size.x <= 0) size.x = ImGui::GetContentRegionAvail().x;
  // It does not hold the pointer, so a finger that comes down on it can still scroll the window.
  const bool released = ImGui::InvisibleButton(id, {std::max(size.x, 1.0F), std::max(size.y, 1.0F)},
                                               ImGuiButtonFlags_PressedOnRelease);
  const ImGuiIO& io = ImGui::GetIO();
  const bool pressed =
      released && !(io.MouseReleased[0] && io.MouseDragMaxDistanceSqr[0] > kTapWobble * kTapWobble);
  if (!ImGui::IsItemVisible()) return {};
  const ImVec2 min = ImGui::GetItemRectMin();
  const ImVec2 max = ImGui::GetItemRectMax();
  ImGui::RenderNavHighlight({min, max}, ImGui::GetItemID());

  DataRange x_data;
  DataRange y_data;
  for (const Series& series : plot.series) {
    for (const Point& point : series.points) {
      if (!is_shown(plot, point)) continue;
      x_data.take(point.x, plot.x);
      y_data.take(point.y, plot.y);
    }
  }
  const float legend_height = plot.legend ? draw_legend(plot, min, size.x) : 0;
  const PlotFrame frame(plot.x, x_data, plot.y, y_data, {min.x, min.y + legend_height}, max);
  frame.draw_grid();
  frame.draw_labels(y_data.min.has_value() || (plot.y.min && plot.y.max));
  draw_data(plot, frame);
  if (!y_data.min) {
    const ImVec2 middle = ImLerp(frame.min(), frame.max(), 0.5F);
    const ImVec2 text = ImGui::CalcTextSize(plot.placeholder.c_str());
    draw_label({middle.x - text.x / 2, middle.y - text.y},
               ImGui::GetColorU32(ImGuiCol_TextDisabled), plot.placeholder);
  }
  return respond(plot, frame, pressed);
}

}  // namespace dubins_bounds::ui
