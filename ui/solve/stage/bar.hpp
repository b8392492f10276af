#pragma once

#include <string_view>

#include "shell/widgets.hpp"

namespace dubins_bounds::ui {

inline constexpr float kBarHeight = 42;

/// A row of controls along the top or the bottom of the map. It takes room, and covers no target.
class Bar {
 public:
  Bar(Context& context, Rect area);

  /// Puts the cursor on the next `width` pixels from the left, or from the right.
  void from_left(float width);
  void from_right(float width);
  /// What neither side has taken.
  [[nodiscard]] float room() const { return right_ - left_; }

  /// A quiet button as wide as its label.
  bool left_button(std::string_view id, std::string_view label, ButtonStyle style = {});
  bool right_button(std::string_view id, std::string_view label, ButtonStyle style = {});
  /// Words on the left. They are left out, but for screen readers, if they need more than `room`.
  void words(std::string_view text, ImU32 colour);

 private:
  [[nodiscard]] ButtonStyle fitted(std::string_view label, ButtonStyle style) const;

  Context& context_;
  Rect area_;
  float left_;
  float right_;
  bool tight_;
};

}  // namespace dubins_bounds::ui
