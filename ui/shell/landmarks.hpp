#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "shell/rect.hpp"

namespace dubins_bounds::ui {

/// Where this frame drew each named thing. See `App::landmarks`.
class Landmarks {
 public:
  void clear() { places_.clear(); }
  void add(std::string_view name, Rect place) { places_.emplace_back(name, place); }
  /// Records the ImGui item just drawn.
  void add_last_item(std::string_view name);
  /// Changes when anything has moved, come or gone.
  [[nodiscard]] std::size_t fingerprint() const;
  [[nodiscard]] std::string json(float scale) const;

 private:
  std::vector<std::pair<std::string, Rect>> places_;
};

}  // namespace dubins_bounds::ui
