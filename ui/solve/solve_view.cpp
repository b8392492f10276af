#include "solve/solve_view.hpp"

#include <algorithm>
#include <utility>

#include "formats/mission/items/autopilots.hpp"
#include "map/map_link.hpp"
#include "solve/panel/solve_panel.hpp"
#include "solve/stage/solve_stage.hpp"

namespace dubins_bounds::ui {
namespace {

/// In the order of `Autopilot`.
constexpr std::array<std::string_view, 3> kAutopilotNames{"none", kAutopilots[0].name,
                                                          kAutopilots[1].name};

/// Writing a result as text takes time in proportion to its targets, and nobody reads faster.
double seconds_between_announcements(const Problem& problem) {
  return std::max(0.25, 1e-3 * static_cast<double>(problem.targets.size()));
}

/// Only this view follows them: under another, the problem would change unseen.
void follow_undo_keys(Context& context) {
  const ImGuiIO& io = ImGui::GetIO();
  if (!(io.KeyCtrl || io.KeySuper) || !context.controls.shows(Control::kEdit) ||
      ImGui::IsAnyMouseDown()) {
    return;
  }
  if (key_pressed(ImGuiKey_Y) || (io.KeyShift && key_pressed(ImGuiKey_Z))) {
    context.document.redo();
  } else if (key_pressed(ImGuiKey_Z)) {
    context.document.undo();
  }
}

class SolveView : public View {
 public:
  [[nodiscard]] std::string_view name() const override { return "solve"; }
  [[nodiscard]] std::string_view title() const override { return "Solve"; }

  void update(Context& context) override {
    follow_undo_keys(context);
    follow_document(context);
  }

  void draw_panel(Context& context) override { panel_.draw(context); }

  Rect draw_toolbar(Context& context, Rect area) override {
    return draw_map_toolbar(context, state_, area);
  }

  void draw_stage(Context& context, Rect area) override {
    follow_document(context);
    stage_.draw(context, state_, area);
  }

  void hide() override {
    state_.session.suspend();
    announced_ = {};
  }

  void read_link(const LinkParameters& parameters) override {
    const auto layers = parameters.text("layers");
    state_.layers = layers ? parse_name_set("layers", *layers, kLayerNames) : kDefaultLayers;
    state_.flying = parameters.integer("fly", 0, 1) == 1;
    state_.bank = parameters.number("bank", kBankRange.low, kBankRange.high);
    state_.typed_speed = parameters.number("speed", kSpeedRange.low, kSpeedRange.high);
    state_.autopilot =
        static_cast<Autopilot>(parameters.choice("autopilot", kAutopilotNames).value_or(0));
    state_.map.fit({});
    camera_is_linked_ = read_camera(parameters, "camera", state_.map);
    fitted_generation_ = 0;
  }

  void write_link(LinkParameters& parameters) const override {
    if (state_.layers != kDefaultLayers)
      parameters.set_text("layers", name_set_text(state_.layers, kLayerNames));
    if (state_.flying) parameters.set_number("fly", 1);
    if (state_.bank) parameters.set_number("bank", *state_.bank);
    if (state_.typed_speed) parameters.set_number("speed", *state_.typed_speed);
    if (state_.autopilot != Autopilot::kNone)
      parameters.set_text("autopilot", kAutopilotNames.at(static_cast<int>(state_.autopilot)));
    write_camera(parameters, "camera", state_.map);
  }

  [[nodiscard]] bool needs_frames() const override {
    return state_.flying || state_.session.is_waiting();
  }

  std::optional<Announcement> take_announcement() override {
    const SolveSession& session = state_.session;
    const Announced now{
        session.version(), ImGui::GetTime(), session.result() && session.is_running(),
        session.result() ? session.result()->upper_bound - session.result()->lower_bound : 0};
    if (now.version == announced_.version) return std::nullopt;
    // Only a better result of the same solve may wait: the bounds already announced still hold.
    if (now.improving && announced_.improving && session.solve_count() == solve_count_ &&
        (now.spread == announced_.spread || now.time - announced_.time < announcement_gap_)) {
      return std::nullopt;
    }
    announced_ = now;
    solve_count_ = session.solve_count();
    return session.announcement();
  }

 private:
  struct Announced {
    std::uint64_t version = 0;
    double time = 0;
    bool improving = false;
    /// Between the bounds. They only close in, so it changes whenever one does.
    double spread = 0;
  };

  void follow_document(Context& context) {
    state_.follow(context);
    const Document& document = context.document;
    announcement_gap_ = seconds_between_announcements(document.problem());
    if (fitted_generation_ == document.generation()) return;
    fitted_generation_ = document.generation();
    const Camera linked = state_.map.camera();
    state_.map.fit(state_.extent(document.problem()));
    if (std::exchange(camera_is_linked_, false)) state_.map.look_at(linked.centre(), linked.span());
  }

  SolveState state_;
  SolvePanel panel_{state_};
  SolveStage stage_;
  std::uint64_t fitted_generation_ = 0;
  bool camera_is_linked_ = false;
  Announced announced_;
  std::uint64_t solve_count_ = 0;
  double announcement_gap_ = 0;
};

}  // namespace

std::unique_ptr<View> make_solve_view() {
  return std::make_unique<SolveView>();
}

}  // namespace dubins_bounds::ui
