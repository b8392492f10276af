#pragma once

#include <emscripten/val.h>

namespace dubins_bounds::ui {

/// Prepares the current ImGui context for `feed_input`.
void set_up_input();

/// Gives ImGui one frame's `Input` (web/page/module.ts). Call before `ImGui::NewFrame`.
void feed_input(const emscripten::val& input);

/// What the page's input layer must know of the frame just ended: its `Feedback`.
emscripten::val input_feedback();

}  // namespace dubins_bounds::ui
