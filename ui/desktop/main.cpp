// The app in a desktop window.

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <cstdio>
#include <filesystem>
#include <string_view>

#include "app.hpp"
#include "desktop/desktop_platform.hpp"
#include "desktop/input_queue.hpp"
#include "shell/rect.hpp"
#include "state/share.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr const char* kUsage =
    "usage: dubins-bounds-desktop [FILE | LINK]\n"
    "A link is the page's address or its fragment, such as "
    "'radius=100&targets=0,0;500,0;250,400'.\n"
    "On closing (Ctrl+Q), the link to what you changed is printed.\n";

GLFWwindow* open_window() {
  glfwSetErrorCallback([](int code, const char* cause) {
    // An empty clipboard is no fault.
    if (code != GLFW_FORMAT_UNAVAILABLE) std::fprintf(stderr, "dubins-bounds-desktop: %s\n", cause);
  });
  if (glfwInit() == GLFW_FALSE) return nullptr;
  glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  return glfwCreateWindow(1280, 800, "Dubins Bounds", nullptr, nullptr);
}

void open_argument(App& app, std::string_view argument) {
  std::error_code ignored;
  const auto fragment =
      std::filesystem::exists(argument, ignored) ? std::nullopt : fragment_in(argument);
  app.open_link(fragment.value_or(""));
  if (!fragment && !argument.empty()) open_path(app, argument);
}

void follow_shortcuts(GLFWwindow* window, App& app) {
  const ImGuiIO& io = ImGui::GetIO();
  if (!io.KeyCtrl && !io.KeySuper) return;
  if (ImGui::IsKeyPressed(GLFW_KEY_Q)) glfwSetWindowShouldClose(window, GLFW_TRUE);
  if (ImGui::IsKeyPressed(GLFW_KEY_V, false) && !io.WantTextInput) {
    if (const char* text = glfwGetClipboardString(window)) app.open_file("the pasted text", text);
  }
}

/// Turns the window's units, which the backend has just set, into the app's.
void magnify(App& app) {
  ImGuiIO& io = ImGui::GetIO();
  const float magnification = app.magnify_for(io.DisplaySize);
  io.DisplaySize = io.DisplaySize * (1 / magnification);
  io.DisplayFramebufferScale = io.DisplayFramebufferScale * magnification;
  if (ImGui::IsMousePosValid()) io.MousePos = io.MousePos * (1 / magnification);
}

void paint(GLFWwindow* window, ImVec4 background) {
  ImGui::Render();
  glClearColor(background.x, background.y, background.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  glfwSwapBuffers(window);
}

void run(GLFWwindow* window, std::string_view argument) {
  DesktopPlatform platform(window);
  App app(platform);
  InputQueue input(window);
  input.on_drop = [&app](const char* path) { open_path(app, path); };
  open_argument(app, argument);

  float font_ratio = 0;
  while (glfwWindowShouldClose(window) == GLFW_FALSE) {
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    input.feed();
    magnify(app);
    const ImGuiIO& io = ImGui::GetIO();
    // A minimised window has no size.
    if (io.DisplayFramebufferScale.x > 0 && io.DisplayFramebufferScale.x != font_ratio) {
      font_ratio = io.DisplayFramebufferScale.x;
      app.build_fonts(font_ratio);
      ImGui_ImplOpenGL3_DestroyFontsTexture();
      ImGui_ImplOpenGL3_CreateFontsTexture();
    }
    ImGui::NewFrame();
    follow_shortcuts(window, app);
    const bool animating = app.draw();
    platform.draw_dialog(app);
    paint(window, app.background());
    if (animating || !input.is_empty()) {
      glfwPollEvents();
    } else if (glfwWindowShouldClose(window) == GLFW_FALSE) {
      glfwWaitEvents();
    }
  }
  if (!platform.stored_link().empty()) std::printf("#%s\n", platform.stored_link().c_str());
}

}  // namespace
}  // namespace dubins_bounds::ui

int main(int count, char** arguments) {
  using namespace dubins_bounds::ui;
  const std::string_view argument = count > 1 ? arguments[1] : "";
  if (count > 2 || argument.starts_with('-')) {
    const bool asked = argument == "--help" || argument == "-h";
    std::fputs(kUsage, asked ? stdout : stderr);
    return asked ? 0 : 2;
  }
  GLFWwindow* window = open_window();
  if (window == nullptr) {
    std::fputs("dubins-bounds-desktop: no window with OpenGL ES 3 could be opened\n", stderr);
    return 1;
  }
  glfwMakeContextCurrent(window);
  glfwSwapInterval(1);
  ImGui::CreateContext();
  ImGui_ImplGlfw_InitForOpenGL(window, false);
  ImGui_ImplOpenGL3_Init("#version 300 es");
  run(window, argument);
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
  glfwTerminate();
  return 0;
}
