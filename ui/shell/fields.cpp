// The widgets that are typed in.
#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <array>
#include <cstdio>

#include "shell/foreign_text.hpp"
#include "shell/widgets.hpp"
#include "state/numbers.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr float kFieldWidth = 104;
constexpr int kEditedDigits = 10;

void put_label(Context& context, std::string_view label) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  draw_text(context.theme.fonts.body, corner + ImVec2{0, ImGui::GetStyle().FramePadding.y},
            context.theme.palette.text, label);
  ImGui::SetCursorScreenPos(corner + ImVec2{ImGui::GetContentRegionAvail().x - kFieldWidth, 0});
  ImGui::SetNextItemWidth(kFieldWidth);
}

/// `value` with as many digits as the next field has room for.
std::string fitting_text(double value) {
  const float room = ImGui::CalcItemWidth() - 2 * ImGui::GetStyle().FramePadding.x;
  const auto fits = [room](std::string_view text) {
    return text_size(ImGui::GetFont(), text).x <= room;
  };
  for (int digits = kEditedDigits; digits > 0; --digits) {
    if (std::string text = short_text(value, digits); fits(text)) return text;
  }
  std::array<char, 16> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.3g", value);
  return buffer.data();
}

/// Draws `text` in the field just made, with its caret and selection, in place of ImGui.
void paint_field(const Palette& palette, std::string_view text) {
  const ImVec2 padding = ImGui::GetStyle().FramePadding;
  const Rect inside =
      Rect::between(ImGui::GetItemRectMin() + padding, ImGui::GetItemRectMax() - padding);
  ImGui::PushClipRect(inside.inset(-2).min(), inside.inset(-2).max(), true);
  float left = inside.x;
  if (ImGui::IsItemActive()) {
    const ImGuiInputTextState& edit = ImGui::GetCurrentContext()->InputTextState;
    const auto offset = [&](int characters) {
      const int bytes = ImTextCountUtf8BytesFromStr(edit.TextW.Data, edit.TextW.Data + characters);
      return text_size(ImGui::GetFont(), text.substr(0, bytes)).x;
    };
    const auto band = [&](float from, float to, ImU32 colour) {
      ImGui::GetWindowDrawList()->AddRectFilled({left + std::min(from, to), inside.y},
                                                {left + std::max(from, to), inside.bottom()},
                                                colour);
    };
    const float caret = offset(edit.GetCursorPos());
    left -= std::max(caret - inside.width, 0.F);
    if (edit.HasSelection()) {
      band(offset(edit.GetSelectionStart()), offset(edit.GetSelectionEnd()),
           faded(palette.accent, 0.3F));
    }
    band(caret, caret + 1, palette.text);
  }
  draw_text(ImGui::GetFont(), {left, inside.y}, palette.text, text);
  ImGui::PopClipRect();
}

/// Shows `resting` in place of `text` while the field is not being typed in.
bool edit_text(Context& context, std::string_view id, std::string_view name, std::string& text,
               std::string_view resting, std::string_view hint) {
  const std::string label = "##" + std::string(id);
  const ImGuiID field = ImGui::GetID(label.c_str());
  const bool was_active = ImGui::GetActiveID() == field;
  Draft& draft = context.draft;
  // ImGui reports a change against the text that it is given, so that must be the draft: typing
  // back to the old text is a change too.
  std::string shown = was_active && draft.field == field ? draft.text : text;
  const bool paints = is_foreign(ImGui::GetFont(), shown) || (!was_active && resting != text);
  if (paints) {
    ImGui::PushStyleColor(ImGuiCol_Text, 0U);
    ImGui::PushStyleColor(ImGuiCol_TextSelectedBg, 0U);
  }
  if (ImGui::InputTextWithHint(label.c_str(), std::string(hint).c_str(), &shown,
                               ImGuiInputTextFlags_AutoSelectAll)) {
    draft = {field, ImGui::GetFrameCount(), shown};
  }
  if (paints) {
    ImGui::PopStyleColor(2);
    paint_field(context.theme.palette, ImGui::IsItemActive() ? shown : resting);
  }
  context.landmarks.add_last_item(id);
  context.access.add_last_item(
      {.role = "textbox", .id = std::string(id), .name = std::string(name), .value = text});
  if (auto ordered = context.access.take_order(id)) {
    draft = {field, ImGui::GetFrameCount(), std::move(*ordered)};
  }
  if (ImGui::IsItemActive()) {
    ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                        context.theme.palette.accent,
                                        ImGui::GetStyle().FrameRounding);
    if (draft.field == field) draft.frame = ImGui::GetFrameCount();
    return false;
  }
  if (draft.field != field) return false;
  draft.field = 0;
  // A field that was folded away meanwhile must not bring back an old draft.
  const bool is_stale = draft.frame + 1 < ImGui::GetFrameCount();
  if (is_stale || ImGui::IsKeyDown(ImGui::GetKeyIndex(ImGuiKey_Escape)) || draft.text == text)
    return false;
  text = draft.text;
  return true;
}

/// `parse` gives nothing for text that is not of the `kind` wanted.
template <typename Number, typename Parse>
bool checked_field(Context& context, std::string_view id, FieldLabel label, Number& value,
                   Range range, const char* kind, Parse parse) {
  if (label.shown) put_label(context, label.text);
  std::string text = short_text(value, kEditedDigits);
  if (!edit_text(context, id, label.text, text, fitting_text(value), {})) return false;
  std::string digits = text;
  digits.erase(std::remove(digits.begin(), digits.end(), ' '), digits.end());
  const std::optional<Number> parsed = parse(digits);
  if (!parsed || *parsed < range.low || *parsed > range.high) {
    const char* hint = text.find(',') == std::string::npos ? "" : " Write it without commas.";
    context.message = {std::string(label.text) + ": “" + text + "” is not " + kind + " from " +
                           short_text(range.low) + " to " + short_text(range.high) + "." + hint,
                       true};
    context.has_refused_draft = true;
    return false;
  }
  if (context.message && context.message->is_error) context.message.reset();
  value = *parsed;
  return true;
}

}  // namespace

bool text_field(Context& context, std::string_view id, std::string_view name, std::string& text,
                std::string_view hint) {
  return edit_text(context, id, name, text, text, hint);
}

void selectable_text(Context& context, std::string_view id, std::string_view name,
                     std::string text) {
  std::replace(text.begin(), text.end(), '\n', ' ');  // The field has one line.
  ImGui::SetNextItemWidth(column_width(1));
  ImGui::InputText(("##" + std::string(id)).c_str(), &text,
                   ImGuiInputTextFlags_ReadOnly | ImGuiInputTextFlags_AutoSelectAll);
  context.landmarks.add_last_item(id);
  context.access.add_last_item({.role = "textbox",
                                .id = std::string(id),
                                .name = std::string(name),
                                .value = std::move(text),
                                .enabled = false});
}

bool number_field(Context& context, std::string_view id, FieldLabel label, double& value,
                  Range range) {
  return checked_field(context, id, label, value, range, "a number", parse_number);
}

bool integer_field(Context& context, std::string_view id, FieldLabel label, int& value,
                   Range range) {
  return checked_field(context, id, label, value, range, "a whole number", parse_integer);
}

bool typed(char character) {
  const ImGuiIO& io = ImGui::GetIO();
  return !io.WantTextInput && io.InputQueueCharacters.contains(static_cast<ImWchar>(character));
}

bool key_pressed(ImGuiKey key) {
  return !ImGui::GetIO().WantTextInput && ImGui::IsKeyPressed(ImGui::GetKeyIndex(key));
}

}  // namespace dubins_bounds::ui
