#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "platform.hpp"
#include "shell/access_tree.hpp"
#include "shell/landmarks.hpp"
#include "shell/theme.hpp"
#include "state/area_fill.hpp"
#include "state/controls.hpp"
#include "state/document.hpp"
#include "state/height_entry.hpp"

namespace dubins_bounds::ui {

/// What two fingers did since the last frame.
struct Pinch {
  ImVec2 centre;
  float factor = 1;
  ImVec2 shift;
};

/// A button under a message.
struct Offer {
  std::string id;
  std::string label;
  std::function<void()> take;
};

/// A note above the stage, which stays until it is dismissed or replaced.
struct Message {
  std::string text;
  bool is_error = false;
  std::vector<Offer> offers{};
  /// Of the document that it first showed with, and goes with. 0 until then.
  std::uint64_t generation = 0;
};

/// The text of the field being typed in, which counts only when typing ends.
struct Draft {
  ImGuiID field = 0;
  int frame = 0;  ///< The last in which the field was active.
  std::string text;
};

/// An imported mission's home and landing points, on offer as the start and the end.
struct MissionEnds {
  std::optional<Target> home{};
  std::optional<Target> landing{};
  std::uint64_t generation = 0;  ///< Of the document that they belong to.
  std::string report{};          ///< What remains to be said of the file once they are used.
};

/// What all views share.
struct Context {
  Platform& platform;
  Document document{};
  Options options{};  ///< Of the Solve view. The link keeps them.
  Theme theme{};
  Controls controls{};
  Landmarks landmarks{};
  AccessTree access{};
  std::optional<Pinch> pinch{};
  std::optional<Message> message{};
  /// Whether the panel lies under the stage, as on a phone.
  bool narrow = false;
  /// Set in each frame in which the arrow keys should not move the focus between controls.
  bool arrows_taken = false;
  Draft draft{};
  /// The press that is going on has ended the typing in a field, whose text was refused.
  bool has_refused_draft = false;
  HeightEntry heights{};
  MissionEnds offered_ends{};
  /// A file has just been opened, and the panel has yet to show its result.
  bool has_opened_file = false;
  /// The area whose lines a file or an example has just brought, for Solve to take over.
  std::optional<AreaFill> opened_area{};
  /// The whole state, as a fragment without its `#`.
  std::function<std::string()> current_link{};
};

}  // namespace dubins_bounds::ui
