#include "browser/imgui_input.hpp"

#include <emscripten/bind.h>
#include <imgui.h>
#include <imgui_internal.h>

#include <array>
#include <cfloat>
#include <string>
#include <string_view>

namespace dubins_bounds::ui {
namespace {

using emscripten::val;

/// `KeyboardEvent.key` for each `ImGuiKey`, in order. Browsers have one name for both Enter keys.
constexpr std::array<std::string_view, ImGuiKey_COUNT> kKeyNames = {
    "Tab", "ArrowLeft", "ArrowRight", "ArrowUp",   "ArrowDown", "PageUp", "PageDown", "Home",
    "End", "Insert",    "Delete",     "Backspace", " ",         "Enter",  "Escape",   "NumpadEnter",
    "a",   "c",         "v",          "x",         "y",         "z"};

/// The CSS cursor for each `ImGuiMouseCursor`, in order.
constexpr std::array<const char*, ImGuiMouseCursor_COUNT> kCursorNames = {
    "default",     "text",        "move",    "ns-resize",  "ew-resize",
    "nesw-resize", "nwse-resize", "pointer", "not-allowed"};

bool pointer_is_over_scrolling_window() {
  for (const ImGuiWindow* window = GImGui->HoveredWindow; window != nullptr;
       window = window->ParentWindow) {
    if (window->ScrollMax.y > 0 && (window->Flags & ImGuiWindowFlags_NoScrollWithMouse) == 0) {
      return true;
    }
  }
  return false;
}

}  // namespace

void set_up_input() {
  ImGuiIO& io = ImGui::GetIO();
  for (int key = 0; key < ImGuiKey_COUNT; ++key) {
    io.KeyMap[key] = key;
  }
  io.BackendFlags |= ImGuiBackendFlags_HasMouseCursors;
  // A blinking caret would keep an idle page drawing.
  io.ConfigInputTextCursorBlink = false;
}

void feed_input(const val& input) {
  ImGuiIO& io = ImGui::GetIO();
  const val pointer = input["pointer"];
  io.MousePos = pointer.isUndefined() ? ImVec2(-FLT_MAX, -FLT_MAX)
                                      : ImVec2(pointer["x"].as<float>(), pointer["y"].as<float>());
  // The bits of `PointerEvent.buttons` are in ImGui's order: left, right, middle.
  const auto buttons = input["buttons"].as<unsigned>();
  for (int button = 0; button <= ImGuiMouseButton_Middle; ++button) {
    io.MouseDown[button] = ((buttons >> button) & 1U) != 0;
  }
  io.MouseWheelH = input["wheelX"].as<float>();
  io.MouseWheel = input["wheelY"].as<float>();

  const auto pressed = input["key"].as<std::string>();
  for (int key = 0; key < ImGuiKey_COUNT; ++key) {
    io.KeysDown[key] = kKeyNames[key] == pressed;
  }
  io.KeyCtrl = input["ctrl"].as<bool>();
  io.KeyShift = input["shift"].as<bool>();
  io.AddInputCharactersUTF8(input["text"].as<std::string>().c_str());
}

val input_feedback() {
  const ImGuiMouseCursor cursor = ImGui::GetMouseCursor();
  val feedback = val::object();
  feedback.set("cursor", val(cursor == ImGuiMouseCursor_None ? "none" : kCursorNames[cursor]));
  // `io.WantTextInput` is a frame late, and a phone shows its keyboard only during the tap.
  feedback.set("textField", GImGui->WantTextInputNextFrame == 1 ? GImGui->ActiveId : 0U);
  feedback.set("overScrolling", pointer_is_over_scrolling_window());
  return feedback;
}

}  // namespace dubins_bounds::ui
