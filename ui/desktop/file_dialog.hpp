#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace dubins_bounds::ui {

/// Asks for a file to open or to save, in the app's own window: GLFW has no dialogs.
class FileDialog {
 public:
  /// An empty `name_to_save` asks for a file to open.
  void show(std::string name_to_save);
  /// Gives the path in the frame in which the user confirms it.
  std::optional<std::filesystem::path> draw();

 private:
  void enter(const std::filesystem::path& folder);
  void draw_entries();

  bool requested_ = false;
  bool saving_ = false;
  std::filesystem::path folder_ = ".";
  std::vector<std::string> entries_;  ///< Folders end with a slash.
  std::string name_;
};

}  // namespace dubins_bounds::ui
