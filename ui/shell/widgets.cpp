// The widgets that are pressed or dragged. They draw themselves on an invisible ImGui button.
#include "shell/widgets.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <array>

#include "state/numbers.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr float kRounding = 6;

struct Surface {
  Rect area;
  bool pressed = false;
  bool hovered = false;
  bool held = false;
};

ImGuiID id_of(std::string_view id) {
  return ImGui::GetID(id.data(), id.data() + id.size());
}

Surface surface(Context& context, std::string_view id, ImVec2 size) {
  const std::string name(id);
  const bool pressed = ImGui::InvisibleButton(name.c_str(), {std::max(size.x, 1.F), size.y});
  const Rect area = Rect::between(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  context.landmarks.add(id, area);
  ImGui::RenderNavHighlight({area.min(), area.max()}, id_of(id));
  const bool hovered = ImGui::IsItemHovered();
  if (hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  return {area, pressed, hovered, ImGui::IsItemActive()};
}

void fill(Rect area, ImU32 colour, float rounding = kRounding) {
  ImGui::GetWindowDrawList()->AddRectFilled(area.min(), area.max(), colour, rounding);
}

/// A row of choices that share the spare width equally. `draw` paints one, and gives its text's
/// colour.
template <typename Draw>
bool choices(Context& context, std::string_view id, std::span<const std::string_view> labels,
             int& chosen, ImVec2 size, Draw draw) {
  const auto spare_with = [&](const ImFont* font) {
    float spare = size.x;
    for (const std::string_view label : labels) spare -= text_size(font, label).x;
    return spare / static_cast<float>(labels.size());
  };
  const Fonts& fonts = context.theme.fonts;
  ImFont* font = spare_with(fonts.body) < 12 ? fonts.small : fonts.body;
  const float spare = spare_with(font);
  const int before = chosen;
  for (int index = 0; index < static_cast<int>(labels.size()); ++index) {
    if (index > 0) ImGui::SameLine(0, 0);
    const Surface part = surface(context, std::string(id) + "." + std::to_string(index),
                                 {std::floor(text_size(font, labels[index]).x + spare), size.y});
    draw_text(font, part.area.centre(), draw(part, index == before), labels[index], {0.5F, 0.5F});
    if (part.pressed) chosen = index;
  }
  return chosen != before;
}

}  // namespace

bool button(Context& context, std::string_view id, std::string_view label, ButtonStyle style) {
  const Palette& palette = context.theme.palette;
  ImFont* font = context.theme.fonts.body;
  const float label_width = text_size(font, label).x;
  const float width = style.width > 0 ? style.width : std::ceil(label_width) + 24;
  if (label_width > width - 6) font = context.theme.fonts.small;

  ImGui::BeginDisabled(!style.enabled);
  const Surface face = surface(context, id, {width, ImGui::GetFrameHeight()});
  ImGui::EndDisabled();
  const bool primary = style.primary && style.enabled;
  if (primary) {
    fill(face.area, faded(palette.accent, face.hovered ? 0.85F : 1));
  } else if (face.hovered || !style.quiet) {
    fill(face.area, face.hovered ? palette.hover : palette.field);
  }
  const ImU32 ink = primary ? palette.on_accent : faded(palette.text, style.enabled ? 1 : 0.35F);
  draw_text(font, face.area.centre(), ink, label, {0.5F, 0.5F});
  if (face.hovered && !style.tip.empty()) tooltip(context, style.tip);
  return face.pressed;
}

float column_width(int count) {
  const float gaps = ImGui::GetStyle().ItemSpacing.x * static_cast<float>(count - 1);
  return std::floor((ImGui::GetContentRegionAvail().x - gaps) / static_cast<float>(count));
}

bool segmented(Context& context, std::string_view id, std::span<const std::string_view> labels,
               int& chosen) {
  const Palette& palette = context.theme.palette;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{ImGui::GetContentRegionAvail().x, ImGui::GetFrameHeight()};
  fill(Rect::between(corner, corner + size), palette.field);
  return choices(context, id, labels, chosen, size, [&](const Surface& part, bool is_chosen) {
    if (is_chosen || part.hovered) {
      fill(part.area.inset(2), is_chosen ? palette.accent : palette.hover, kRounding - 1);
    }
    return is_chosen ? palette.on_accent : palette.text;
  });
}

bool tabs(Context& context, std::string_view id, std::span<const std::string_view> labels,
          int& chosen, float width) {
  const Palette& palette = context.theme.palette;
  return choices(context, id, labels, chosen, {width, 38},
                 [&](const Surface& part, bool is_chosen) {
                   const Rect area = part.area;
                   if (is_chosen)
                     fill({area.x + 4, area.bottom() - 3, area.width - 8, 3}, palette.accent, 1.5F);
                   return is_chosen || part.hovered ? palette.text : palette.muted;
                 });
}

bool checkbox(Context& context, std::string_view id, std::string_view label, bool& checked,
              ImU32 colour) {
  const Palette& palette = context.theme.palette;
  ImFont* font = context.theme.fonts.body;
  const Surface row = surface(context, id, {text_size(font, label).x + 28, 24});
  if (row.pressed) checked = !checked;
  const Rect box = Rect::around({row.area.x + 9, row.area.centre().y}, 9);
  const ImU32 tint = colour != 0 ? colour : palette.accent;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (checked) {
    fill(box, tint, 4);
    ImGui::RenderCheckMark(&list, box.min() + ImVec2{3.5F, 3.5F}, palette.panel, 11);
  } else {
    if (row.hovered) fill(box, palette.hover, 4);
    list.AddRect(box.min(), box.max(), colour != 0 ? colour : palette.muted, 4, 0, 1.5F);
  }
  draw_text(font, {row.area.x + 27, row.area.centre().y}, palette.text, label, {0, 0.5F});
  return row.pressed;
}

bool slider(Context& context, std::string_view id, double& value, Range range, double step) {
  constexpr float kKnob = 8;
  const Palette& palette = context.theme.palette;
  const Surface face = surface(context, id, {ImGui::GetContentRegionAvail().x, 24});
  const Rect track{face.area.x + kKnob, face.area.centre().y - 2, face.area.width - 2 * kKnob, 4};
  const ImGuiIO& io = ImGui::GetIO();
  const double before = value;
  const auto set = [&](double wanted) {
    value = std::clamp(snapped(wanted, step), range.low, range.high);
  };
  // A press alone changes nothing, because a finger may have come down to scroll the panel.
  const bool slid = face.held && io.MouseDown[0] && io.MouseDragMaxDistanceAbs[0].x > 3;
  if ((slid || (face.pressed && io.MouseReleased[0])) && ImGui::IsMousePosValid()) {
    set(range.low + (range.high - range.low) * (io.MousePos.x - track.x) / track.width);
  }
  if (ImGui::IsItemFocused() &&
      (key_pressed(ImGuiKey_LeftArrow) || key_pressed(ImGuiKey_RightArrow))) {
    ImGui::NavMoveRequestCancel();
    set(value + (key_pressed(ImGuiKey_LeftArrow) ? -step : step));
  }

  const double share = range.high > range.low ? (value - range.low) / (range.high - range.low) : 0;
  const float filled = track.width * static_cast<float>(std::clamp(share, 0.0, 1.0));
  fill(track, palette.hover, 2);
  fill({track.x, track.y, filled, track.height}, palette.accent, 2);
  const ImVec2 knob{track.x + filled, track.centre().y};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (face.hovered || face.held) list.AddCircleFilled(knob, kKnob + 4, faded(palette.accent, 0.2F));
  list.AddCircleFilled(knob, kKnob, palette.accent, 24);
  return value != before;
}

bool section(Context& context, std::string_view id, std::string_view title, bool open_at_first) {
  const Palette& palette = context.theme.palette;
  const Surface bar = surface(context, id, {ImGui::GetContentRegionAvail().x, 34});
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const bool open = storage.GetBool(id_of(id), open_at_first) != bar.pressed;
  storage.SetBool(id_of(id), open);

  fill({bar.area.x, bar.area.y, bar.area.width, 1}, faded(palette.border, 0.7F), 0);
  const ImU32 ink = bar.hovered ? palette.accent : palette.text;
  const float middle = bar.area.centre().y + 1;
  draw_text(open ? context.theme.fonts.bold : context.theme.fonts.body, {bar.area.x, middle}, ink,
            title, {0, 0.5F});
  const ImVec2 centre{bar.area.right() - 7, middle};
  const float rise = open ? -2.5F : 2.5F;
  const std::array chevron{centre + ImVec2{-5, -rise}, centre + ImVec2{0, rise},
                           centre + ImVec2{5, -rise}};
  ImGui::GetWindowDrawList()->AddPolyline(chevron.data(), chevron.size(), palette.muted, 0, 1.5F);
  if (!open) ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y);
  return open;
}

void begin_overlay(Context& context, std::string_view id, ImVec2 place, ImVec2 anchor, float width,
                   float padding) {
  // The content's height is known only once it is drawn, so each frame uses the last one's.
  float& height = *ImGui::GetStateStorage()->GetFloatRef(id_of(id), 40);
  const Rect area{std::floor(place.x - width * anchor.x), std::floor(place.y - height * anchor.y),
                  width, height};
  fill({area.x - 1, area.y, width + 2, height + 3}, IM_COL32(0, 0, 0, 14), 10);
  context.landmarks.add(id, area);
  ImGui::SetCursorScreenPos(area.min());
  ImGui::PushStyleColor(ImGuiCol_ChildBg, context.theme.palette.panel);
  ImGui::PushStyleVar(ImGuiStyleVar_ChildRounding, 9);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {padding, padding});
  ImGui::BeginChild(id_of(id), area.size(), true,
                    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse |
                        ImGuiWindowFlags_NavFlattened);
  ImGui::PopStyleVar(2);
  ImGui::PopStyleColor();
  sharpen_window();
}

void end_overlay() {
  const ImGuiWindow& card = *ImGui::GetCurrentWindow();
  const float height = card.DC.CursorMaxPos.y - card.DC.CursorStartPos.y + 2 * card.WindowPadding.y;
  const bool drawn = !card.SkipItems;
  const ImGuiID id = card.ChildId;
  ImGui::EndChild();
  if (drawn) ImGui::GetStateStorage()->SetFloat(id, height);
}

}  // namespace dubins_bounds::ui
