// The widgets that are typed in.
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>

#include "shell/widgets.hpp"
#include "state/numbers.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr float kFieldWidth = 96;
constexpr int kShownDigits = 10;

void put_label(Context& context, std::string_view label) {
  if (label.empty()) return;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  draw_text(context.theme.fonts.body, corner + ImVec2{0, ImGui::GetStyle().FramePadding.y},
            context.theme.palette.text, label);
  ImGui::SetCursorScreenPos(corner + ImVec2{ImGui::GetContentRegionAvail().x - kFieldWidth, 0});
  ImGui::SetNextItemWidth(kFieldWidth);
}

/// `parse` gives nothing for text that is not of the `kind` wanted.
template <typename Number, typename Parse>
bool checked_field(Context& context, std::string_view id, std::string_view label, Number& value,
                   Range range, const char* kind, Parse parse) {
  put_label(context, label);
  std::string text = short_text(value, kShownDigits);
  if (!text_field(context, id, text)) return false;
  std::string digits = text;
  digits.erase(std::remove(digits.begin(), digits.end(), ' '), digits.end());
  const std::optional<Number> parsed = parse(digits);
  if (!parsed || *parsed < range.low || *parsed > range.high) {
    const std::string subject = label.size() < 2 ? "" : std::string(label) + ": ";
    const char* hint = text.find(',') == std::string::npos ? "" : " Write it without commas.";
    context.message = {subject + "“" + text + "” is not " + kind + " from " +
                           short_text(range.low) + " to " + short_text(range.high) + "." + hint,
                       true};
    return false;
  }
  if (context.message && context.message->is_error) context.message.reset();
  value = *parsed;
  return true;
}

}  // namespace

bool text_field(Context& context, std::string_view id, std::string& text, std::string_view hint) {
  const std::string name = "##" + std::string(id);
  const ImGuiID field = ImGui::GetID(name.c_str());
  Draft& draft = context.draft;
  std::string shown = text;
  if (ImGui::InputTextWithHint(name.c_str(), std::string(hint).c_str(), &shown,
                               ImGuiInputTextFlags_AutoSelectAll)) {
    draft = {field, ImGui::GetFrameCount(), shown};
  }
  context.landmarks.add_last_item(id);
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
  if (draft.frame + 1 < ImGui::GetFrameCount() || draft.text == text) return false;
  text = draft.text;
  return true;
}

void selectable_text(Context& context, std::string_view id, std::string text) {
  ImGui::SetNextItemWidth(column_width(1));
  ImGui::InputText(("##" + std::string(id)).c_str(), &text,
                   ImGuiInputTextFlags_ReadOnly | ImGuiInputTextFlags_AutoSelectAll);
  context.landmarks.add_last_item(id);
}

bool number_field(Context& context, std::string_view id, std::string_view label, double& value,
                  Range range) {
  return checked_field(context, id, label, value, range, "a number", parse_number);
}

bool integer_field(Context& context, std::string_view id, std::string_view label, int& value,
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
