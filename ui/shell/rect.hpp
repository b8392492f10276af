#pragma once

#include <imgui.h>

#include <cmath>

inline ImVec2 operator+(ImVec2 left, ImVec2 right) {
  return {left.x + right.x, left.y + right.y};
}
inline ImVec2 operator-(ImVec2 left, ImVec2 right) {
  return {left.x - right.x, left.y - right.y};
}
inline ImVec2 operator*(ImVec2 vector, float factor) {
  return {vector.x * factor, vector.y * factor};
}

namespace dubins_bounds::ui {

inline float norm(ImVec2 vector) {
  return std::sqrt(vector.x * vector.x + vector.y * vector.y);
}

/// Part of the screen, in ImGui's units (CSS pixels), with y downwards.
struct Rect {
  float x = 0;
  float y = 0;
  float width = 0;
  float height = 0;

  static Rect between(ImVec2 low, ImVec2 high) {
    return {low.x, low.y, high.x - low.x, high.y - low.y};
  }
  static Rect around(ImVec2 middle, float reach) {
    return {middle.x - reach, middle.y - reach, 2 * reach, 2 * reach};
  }

  [[nodiscard]] float right() const { return x + width; }
  [[nodiscard]] float bottom() const { return y + height; }
  [[nodiscard]] ImVec2 min() const { return {x, y}; }
  [[nodiscard]] ImVec2 max() const { return {right(), bottom()}; }
  [[nodiscard]] ImVec2 size() const { return {width, height}; }
  [[nodiscard]] ImVec2 centre() const { return {x + width / 2, y + height / 2}; }
  [[nodiscard]] Rect inset(float margin) const {
    return {x + margin, y + margin, width - 2 * margin, height - 2 * margin};
  }
  [[nodiscard]] bool contains(ImVec2 point) const {
    return point.x >= x && point.x <= right() && point.y >= y && point.y <= bottom();
  }
  friend bool operator==(const Rect&, const Rect&) = default;
};

}  // namespace dubins_bounds::ui
