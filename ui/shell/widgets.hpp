#pragma once

#include <span>
#include <string>
#include <string_view>

#include "shell/context.hpp"

// The controls that all views use. `id` is both the ImGui identity and the landmark's name, so it
// is unique within a frame. Labels and text are shown as they are: `##` and `%` mean nothing.
// Controls return whether the user has just changed or pressed them.
namespace dubins_bounds::ui {

/// Text as one ImGui item, broken at spaces to fit `width`.
void wrapped_text(ImFont* font, ImU32 colour, std::string_view text, float width);
/// The sentence that heads a panel.
void lead_text(Context& context, std::string_view text);
void heading(Context& context, std::string_view text);
/// Wrapped body text. Colour 0 is the palette's `text`.
void paragraph(Context& context, std::string_view text, ImU32 colour = 0);
/// A small, quiet line that says what a term means.
void explain(Context& context, std::string_view text);
/// A label on the left and its value on the right, after a dot of `colour` unless that is 0.
void value_row(Context& context, std::string_view label, std::string_view value, ImU32 colour = 0);
/// A thin bar, filled from 0 to 1. Width 0 takes the rest of the line.
void progress_bar(Context& context, float fraction, float width = 0);
/// Shows `text` beside the pointer for this frame.
void tooltip(Context& context, std::string_view text);

struct ButtonStyle {
  float width = 0;  ///< 0 fits the label; see `column_width`.
  bool primary = false;
  bool enabled = true;
  bool quiet = false;      ///< No background until the pointer is over it.
  std::string_view tip{};  ///< Shown under the pointer.
};
bool button(Context& context, std::string_view id, std::string_view label, ButtonStyle style = {});

/// The width of each of `count` controls that share the rest of the line by `ImGui::SameLine`.
float column_width(int count);

/// One of a few choices, across the panel. The landmarks are "id.0", "id.1" and so on.
bool segmented(Context& context, std::string_view id, std::span<const std::string_view> labels,
               int& chosen);

/// The same choice, drawn as the tabs of a page.
bool tabs(Context& context, std::string_view id, std::span<const std::string_view> labels,
          int& chosen, float width);

/// Colour 0 is the accent; a layer's own colour makes the box its legend.
bool checkbox(Context& context, std::string_view id, std::string_view label, bool& checked,
              ImU32 colour = 0);

struct Range {
  double low = 0;
  double high = 1;
};

/// A track across the panel, which gives round values (multiples of `step`).
bool slider(Context& context, std::string_view id, double& value, Range range, double step);

/// A label with a field on its right, or with no label a field of the current item width. The value
/// changes when typing ends; what is no number in `range` is refused with a message.
bool number_field(Context& context, std::string_view id, std::string_view label, double& value,
                  Range range);
bool integer_field(Context& context, std::string_view id, std::string_view label, int& value,
                   Range range);
/// The text changes when typing ends.
bool text_field(Context& context, std::string_view id, std::string& text,
                std::string_view hint = {});

/// A field across the panel whose text can be selected and copied, but not changed.
void selectable_text(Context& context, std::string_view id, std::string text);

/// A heading that folds away what follows it. Returns whether it is open.
bool section(Context& context, std::string_view id, std::string_view title,
             bool open_at_first = false);

/// A small panel that floats over a stage and takes the pointer from it. `anchor` is as in
/// `draw_text`, and the height follows the content. Always pair it with `end_overlay`.
void begin_overlay(Context& context, std::string_view id, ImVec2 place, ImVec2 anchor, float width,
                   float padding = 10);
void end_overlay();

/// Whether `character` was typed in this frame, outside any field.
bool typed(char character);
/// Whether `key` went down or repeated in this frame, outside any field.
bool key_pressed(ImGuiKey key);

/// Text at any place, for maps and plots. `anchor` says which point of the text lies at `place`:
/// (0, 0) is its top left and (1, 1) its bottom right.
void draw_text(ImFont* font, ImVec2 place, ImU32 colour, std::string_view text,
               ImVec2 anchor = {0, 0});
ImVec2 text_size(const ImFont* font, std::string_view text);

}  // namespace dubins_bounds::ui
