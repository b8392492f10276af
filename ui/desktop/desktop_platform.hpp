#pragma once

#include <filesystem>
#include <string>

#include "app.hpp"
#include "desktop/file_dialog.hpp"
#include "desktop/solve_threads.hpp"
#include "platform.hpp"

struct GLFWwindow;

namespace dubins_bounds::ui {

class DesktopPlatform : public Platform {
 public:
  explicit DesktopPlatform(GLFWwindow* window);

  std::unique_ptr<SolveJob> start_solve(const Problem& problem, const Options& options,
                                        int cores) override;
  [[nodiscard]] int core_count() const override;
  /// GLFW cannot ask the system.
  [[nodiscard]] bool prefers_dark() const override { return false; }

  /// In the window's title, which screen readers and scripts can read.
  void announce(const Announcement& announcement) override;
  void store_link(std::string_view fragment) override { link_ = fragment; }
  [[nodiscard]] std::string page_address() const override { return {}; }
  void copy_text(std::string_view text) override;

  void pick_file() override;
  void save_file(std::string_view name, std::string_view bytes) override;
  /// The page has the browser draw the SVG file, and the desktop has nothing that can.
  [[nodiscard]] bool can_save_png() const override { return false; }
  void save_png(std::string_view name, std::string_view svg) override;

  /// Call in each frame, after the app has drawn.
  void draw_dialog(App& app);
  /// Empty while the user has changed nothing.
  [[nodiscard]] const std::string& stored_link() const { return link_; }

 private:
  GLFWwindow* window_;
  SolveThreads threads_;
  FileDialog dialog_;
  std::optional<std::string> bytes_to_save_;
  std::string link_;
};

/// Hands the file to the app, or tells the user why it cannot be read.
void open_path(App& app, const std::filesystem::path& path);

}  // namespace dubins_bounds::ui
