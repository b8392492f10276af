#include "ladder/partition_dial.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

#include "map/map_painter.hpp"
#include "shell/widgets.hpp"
#include "state/degrees.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr float kKnobReach = 11;
constexpr float kTapWobble = 4;

/// The dial as a tiny map, with its target at the origin and one unit to the pixel.
class Face {
 public:
  Face(const Theme& theme, Rect area)
      : palette_(theme.palette), radius_(area.width / 2 - kKnobReach), painter_(camera_, theme) {
    camera_.set_viewport(area);
    camera_.look_at({}, area.width);
  }

  [[nodiscard]] float radius() const { return radius_; }
  [[nodiscard]] ImVec2 centre() const { return camera_.viewport().centre(); }
  [[nodiscard]] ImVec2 rim(double degrees) const {
    return centre() + screen_direction(to_radians(degrees)) * radius_;
  }
  [[nodiscard]] double degrees_at(ImVec2 place) const {
    return wrapped_degrees(std::round(to_degrees(bearing({}, camera_.to_world(place)))));
  }

  [[nodiscard]] std::optional<std::size_t> knob_at(const Cuts& cuts, ImVec2 place) const {
    const std::vector<double>& degrees = cuts.degrees();
    const auto nearest =
        std::min_element(degrees.begin(), degrees.end(), [&](double left, double right) {
          return norm(rim(left) - place) < norm(rim(right) - place);
        });
    if (norm(rim(*nearest) - place) > kKnobReach) return std::nullopt;
    return nearest - degrees.begin();
  }

  void draw(const Cuts& cuts, const std::optional<Kink>& kink) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddCircleFilled(centre(), radius_, palette_.field);
    if (kink) painter_.sector({}, kink->interval, radius_, palette_.relaxed);
    const auto count = static_cast<float>(cuts.degrees().size());
    for (const double degrees : cuts.degrees()) {
      list.AddLine(centre(), rim(degrees), faded(palette_.muted, count > 20 ? 0.3F : 0.6F));
      list.AddCircleFilled(rim(degrees), std::clamp(2 * radius_ / count, 2.0F, 5.0F),
                           palette_.muted);
    }
    if (kink) {
      painter_.arrow({{}, kink->arrival}, 0.62F * radius_, {palette_.relaxed, 2.5F});
      painter_.arrow({{}, kink->departure}, 0.86F * radius_, {palette_.relaxed, 2.5F});
    }
    painter_.target({}, palette_.given);
  }

  void highlight(double degrees) const {
    ImGui::GetWindowDrawList()->AddLine(centre(), rim(degrees), palette_.given, 2);
    ImGui::GetWindowDrawList()->AddCircleFilled(rim(degrees), 6.5F, palette_.given);
  }

 private:
  const Palette& palette_;
  float radius_;
  Camera camera_;
  MapPainter painter_;
};

}  // namespace

std::optional<Cuts> PartitionDial::draw(Context& context, float size, const Cuts& cuts,
                                        const std::optional<Kink>& kink) {
  // The keyboard has the field of cuts instead.
  ImGui::PushItemFlag(ImGuiItemFlags_NoNav, true);
  ImGui::InvisibleButton("ladder.dial", {size, size});
  ImGui::PopItemFlag();
  context.landmarks.add_last_item("ladder.dial");
  Face face(context.theme, Rect::between(ImGui::GetItemRectMin(), ImGui::GetItemRectMax()));
  const ImGuiIO& io = ImGui::GetIO();
  if (ImGui::IsItemActivated()) held_ = face.knob_at(cuts, io.MousePos);
  if (held_ >= cuts.degrees().size()) held_.reset();
  if (ImGui::IsItemActive()) dragged_ = norm(io.MouseDragMaxDistanceAbs[0]) > kTapWobble;
  // The panel's scrolling can take the gesture away, and then the pointer is still down.
  const bool released = ImGui::IsItemDeactivated() && io.MouseReleased[0];
  const bool in_use = ImGui::IsItemActive() || released;
  if (!ImGui::IsMousePosValid() || !(in_use || ImGui::IsItemHovered())) {
    face.draw(cuts, kink);
    return std::nullopt;
  }

  const double degrees = face.degrees_at(io.MousePos);
  const auto knob = in_use ? held_ : face.knob_at(cuts, io.MousePos);
  Cuts changed = cuts;
  std::string tip;
  double shown = degrees;
  if (knob && in_use && dragged_) {
    changed = cuts.moved(*knob, degrees);
    tip = "Move to ";
  } else if (knob) {
    changed = cuts.without(*knob);
    shown = cuts.degrees()[*knob];
    tip = changed == cuts ? "Drag to move the cut at " : "Drag, or click to remove the cut at ";
  } else if (norm(io.MousePos - face.centre()) <= face.radius() + kKnobReach) {
    changed = cuts.with(degrees);
    tip = "Cut at ";
  }
  face.draw(knob && in_use && dragged_ ? changed : cuts, kink);
  if (tip.empty()) return std::nullopt;
  face.highlight(shown);
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  tooltip(context, tip + exact_text(shown) + "°");
  return released ? std::optional(changed) : std::nullopt;
}

}  // namespace dubins_bounds::ui
