#include "desktop/input_queue.hpp"

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>

namespace dubins_bounds::ui {

InputQueue::InputQueue(GLFWwindow* window) {
  glfwSetWindowUserPointer(window, this);
  glfwSetWindowFocusCallback(window, ImGui_ImplGlfw_WindowFocusCallback);
  glfwSetCursorEnterCallback(window, ImGui_ImplGlfw_CursorEnterCallback);
  glfwSetScrollCallback(window, ImGui_ImplGlfw_ScrollCallback);
  glfwSetKeyCallback(window, [](GLFWwindow* source, int key, int code, int action, int modifiers) {
    // ImGui repeats a held key by itself.
    if (action == GLFW_REPEAT) return;
    of(source).events_.emplace_back(
        [=] { ImGui_ImplGlfw_KeyCallback(source, key, code, action, modifiers); });
  });
  glfwSetCharCallback(window, [](GLFWwindow* source, unsigned character) {
    of(source).events_.emplace_back([=] { ImGui::GetIO().AddInputCharacter(character); });
  });
  glfwSetMouseButtonCallback(window, [](GLFWwindow* source, int button, int action, int) {
    InputQueue& queue = of(source);
    double x = 0;
    double y = 0;
    glfwGetCursorPos(source, &x, &y);
    queue.events_.emplace_back([=, &queue] {
      queue.buttons_ =
          action == GLFW_PRESS ? queue.buttons_ | 1U << button : queue.buttons_ & ~(1U << button);
      ImGui::GetIO().MousePos = {static_cast<float>(x), static_cast<float>(y)};
    });
  });
  glfwSetDropCallback(window, [](GLFWwindow* source, int count, const char** paths) {
    if (count > 0 && of(source).on_drop) of(source).on_drop(paths[0]);
  });
}

void InputQueue::feed() {
  if (!events_.empty()) {
    events_.front()();
    events_.pop_front();
  }
  for (int button = 0; button < ImGuiMouseButton_COUNT; ++button) {
    ImGui::GetIO().MouseDown[button] = (buttons_ >> button & 1U) != 0;
  }
}

InputQueue& InputQueue::of(GLFWwindow* window) {
  return *static_cast<InputQueue*>(glfwGetWindowUserPointer(window));
}

}  // namespace dubins_bounds::ui
