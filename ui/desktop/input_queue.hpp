#pragma once

#include <deque>
#include <functional>

struct GLFWwindow;

namespace dubins_bounds::ui {

/// Hands GLFW's keys and buttons to ImGui one a frame. ImGui reads states, not events, so it would
/// miss a press and its release that both fall between two frames.
class InputQueue {
 public:
  /// Takes the window's input callbacks and its user pointer.
  explicit InputQueue(GLFWwindow* window);
  InputQueue(const InputQueue&) = delete;
  InputQueue& operator=(const InputQueue&) = delete;

  /// Call between the backend's `NewFrame` and ImGui's.
  void feed();
  [[nodiscard]] bool is_empty() const { return events_.empty(); }

  std::function<void(const char* path)> on_drop;

 private:
  static InputQueue& of(GLFWwindow* window);

  std::deque<std::function<void()>> events_;
  unsigned buttons_ = 0;
};

}  // namespace dubins_bounds::ui
