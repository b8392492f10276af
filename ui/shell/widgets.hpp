#pragma once

#include <span>
#include <string>
#include <string_view>

#include "shell/context.hpp"

// The controls that all views use. `id` is both the ImGui identity and the landmark's name, so it
// is unique within a frame. Labels and text are shown as they are: `##` and `%` mean nothing.
// Controls return whether the user has just changed or pressed them. A `name` is not shown: it is
// what a screen reader calls the control.
namespace dubins_bounds::ui {

/// Text as one ImGui item, broken at spaces to fit `width`.
void wrapped_text(ImFont* font, ImU32 colour, std::string_view text, float width);
float wrapped_height(const ImFont* font, std::string_view text, float width);
/// The sentence that heads a panel.
void lead_text(Context& context, std::string_view text);
void heading(Context& context, std::string_view text);
/// Wrapped body text. Colour 0 is the palette's `text`.
void paragraph(Context& context, std::string_view text, ImU32 colour = 0);
/// A small, quiet line that says what a term means. Colour 0 is the palette's `muted`.
void explain(Context& context, std::string_view text, ImU32 colour = 0);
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
  bool quiet = false;        ///< No background until the pointer is over it.
  std::string_view tip{};    ///< Shown under the pointer.
  std::string_view name{};   ///< For a label that is a sign.
  std::optional<bool> on{};  ///< For a button that stays pressed.
};
bool button(Context& context, std::string_view id, std::string_view label, ButtonStyle style = {});
/// A button that leads to another page.
bool link(Context& context, std::string_view id, std::string_view label, float width);

/// The width of each of `count` controls that share the rest of the line by `ImGui::SameLine`.
float column_width(int count);

/// One of a few choices. The landmarks are "id.0", "id.1" and so on. Width 0 takes the whole line.
bool segmented(Context& context, std::string_view id, std::string_view name,
               std::span<const std::string_view> labels, int& chosen, float width = 0);

/// One of many choices, from a list that drops down. The landmarks are `id`, and those above.
bool drop_down(Context& context, std::string_view id, std::string_view name,
               std::span<const std::string_view> labels, int& chosen, float width);

/// The same choice, drawn as the tabs of a page.
bool tabs(Context& context, std::string_view id, std::string_view name,
          std::span<const std::string_view> labels, int& chosen, float width);

/// Colour 0 is the accent; a layer's own colour makes the box its legend.
bool checkbox(Context& context, std::string_view id, std::string_view label, bool& checked,
              ImU32 colour = 0);

struct Range {
  double low = 0;
  double high = 1;
};

/// A track across the panel, which gives round values (multiples of `step`).
bool slider(Context& context, std::string_view id, std::string_view name, double& value,
            Range range, double step);

/// What a number field is called. A plain text is shown, with the field on its right.
struct FieldLabel {
  // NOLINTNEXTLINE(google-explicit-constructor): the usual label is just its text.
  FieldLabel(const char* shown_text) : text(shown_text) {}
  /// Only messages and screen readers use it, and the field has the current item width.
  static FieldLabel unseen(std::string_view name) {
    FieldLabel label("");
    label.text = name;
    label.shown = false;
    return label;
  }

  std::string_view text;
  bool shown = true;
};

/// The value changes when typing ends, unless Escape ends it. What is no number in `range` is
/// refused with a message.
bool number_field(Context& context, std::string_view id, FieldLabel label, double& value,
                  Range range);
bool integer_field(Context& context, std::string_view id, FieldLabel label, int& value,
                   Range range);
/// The text changes when typing ends.
bool text_field(Context& context, std::string_view id, std::string_view name, std::string& text,
                std::string_view hint = {});

/// A field across the panel whose text can be selected and copied, but not changed.
void selectable_text(Context& context, std::string_view id, std::string_view name,
                     std::string text);

/// A heading that folds away what follows it. Returns whether it is open.
bool section(Context& context, std::string_view id, std::string_view title,
             bool open_at_first = false);
/// Opens the section that is drawn next in this window.
void open_section(std::string_view id);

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
