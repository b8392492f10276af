#pragma once

#include <optional>
#include <string>

#include "platform.hpp"
#include "shell/landmarks.hpp"
#include "shell/theme.hpp"
#include "state/controls.hpp"
#include "state/document.hpp"

namespace dubins_bounds::ui {

/// What two fingers did since the last frame.
struct Pinch {
  ImVec2 centre;
  float factor = 1;
  ImVec2 shift;
};

/// A note over the stage, which stays until it is dismissed or replaced.
struct Message {
  std::string text;
  bool is_error = false;
};

/// What all views share.
struct Context {
  Platform& platform;
  Document document{};
  Theme theme{};
  Controls controls{};
  Landmarks landmarks{};
  std::optional<Pinch> pinch{};
  std::optional<Message> message{};
  /// Whether the panel lies under the stage, as on a phone.
  bool narrow = false;
};

}  // namespace dubins_bounds::ui
