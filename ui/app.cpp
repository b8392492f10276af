#include "app.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <utility>

#include "shell/drag_scroller.hpp"
#include "shell/layout.hpp"
#include "shell/message_band.hpp"
#include "shell/widgets.hpp"
#include "shell/workspace.hpp"

namespace dubins_bounds::ui {
namespace {

/// ImGui sizes a scroll bar or a tooltip by the frame before, so a change takes this many to show.
constexpr int kFramesToSettle = 3;
constexpr float kPanelPadding = 18;

constexpr ImGuiWindowFlags kPartFlags =
    ImGuiWindowFlags_NavFlattened | ImGuiWindowFlags_AlwaysUseWindowPadding;
constexpr ImGuiWindowFlags kNoScroll =
    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

void begin_part(Context& context, const char* id, Rect area, ImVec2 padding,
                ImGuiWindowFlags flags = 0) {
  context.landmarks.add(id, area);
  ImGui::SetCursorScreenPos(area.min());
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
  ImGui::BeginChild(id, area.size(), false, kPartFlags | flags);
  ImGui::PopStyleVar();
  sharpen_window();
}

bool any_key_down() {
  const auto& keys = ImGui::GetIO().KeysDown;
  return std::find(std::begin(keys), std::end(keys), true) != std::end(keys);
}

}  // namespace

class App::State {
 public:
  explicit State(Platform& platform) : workspace(platform) {}

  bool draw() {
    choose_theme();
    context.landmarks.clear();
    context.access.begin_frame();
    Layout layout = lay_out(ImGui::GetIO().DisplaySize, context.controls);
    // On a phone a question needs the panel's room too.
    if (layout.narrow && workspace.opener.is_asking())
      layout.stage.height += std::exchange(layout.panel.height, 0);
    context.narrow = layout.narrow;
    context.arrows_taken = false;
    scroller_.update(layout.panel.contains(ImGui::GetIO().MouseClickedPos[0]));
    if (key_pressed(ImGuiKey_Escape)) context.message.reset();
    draw_window(layout);
    context.pinch.reset();
    context.access.end_frame();

    ImGuiIO& io = ImGui::GetIO();
    io.ConfigFlags &= ~ImGuiConfigFlags_NavEnableKeyboard;
    if (!context.arrows_taken) io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
    bool link_waits = false;
    if (!ImGui::IsAnyMouseDown() && !any_key_down()) {
      context.document.end_gesture();
      context.has_refused_draft = false;
      link_waits = !workspace.store_link(ImGui::GetTime());
    }
    workspace.announce();
    return is_settling() || link_waits || workspace.view().needs_frames();
  }

  Workspace workspace;
  Context& context = workspace.context;
  /// What large type would do in this window, and what is done now.
  float large_magnification = 1;
  float magnification = 1;

 private:
  void choose_theme() {
    Theme& theme = context.theme;
    theme.dark = workspace.theme == ThemeChoice::kAuto ? context.platform.prefers_dark()
                                                       : workspace.theme == ThemeChoice::kDark;
    theme.palette = theme.dark ? dark_palette() : light_palette();
    apply_style(theme.palette);
  }

  void draw_window(const Layout& layout) {
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::Begin("app", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoSavedSettings | ImGuiWindowFlags_NoBackground | kNoScroll);
    ImGui::PopStyleVar();
    for (const Rect part : {layout.header, layout.panel}) {
      ImGui::GetWindowDrawList()->AddRectFilled(part.min(), part.max(),
                                                context.theme.palette.panel);
    }
    if (layout.header.height > 0) draw_header(layout.header);

    View& view = workspace.view();
    for (const auto& other : workspace.views) {
      if (other.get() != &view) other->update_hidden(context);
    }
    view.update(context);
    // Each view has its own scroll position and open sections.
    ImGui::PushID(workspace.view_index());
    if (layout.panel.height > 0) {
      begin_part(context, "panel", layout.panel, {kPanelPadding, layout.narrow ? 12.F : 16.F});
      view.draw_panel(context);
      ImGui::EndChild();
    }
    draw_stage(view, layout);
    ImGui::PopID();
    ImGui::End();
  }

  void draw_header(Rect area) {
    constexpr float kSwitchWidth = 32;
    const Theme& theme = context.theme;
    begin_part(context, "header", area, {0, 0}, kNoScroll);
    ImGui::GetWindowDrawList()->AddRectFilled({area.x, area.bottom() - 1}, area.max(),
                                              theme.palette.border);
    const bool titled = area.height > 60;
    if (titled)
      draw_text(theme.fonts.bold, {kPanelPadding, 16}, theme.palette.text, "Dubins Bounds");

    std::vector<std::string_view> titles;
    titles.reserve(workspace.views.size());
    for (const auto& view : workspace.views) titles.push_back(view->title());
    int chosen = workspace.view_index();
    ImGui::SetCursorScreenPos({6, area.bottom() - 38});
    if (tabs(context, "view", "Views", titles, chosen,
             std::min(area.width - 12 - (titled ? 0 : kSwitchWidth), 420.F)))
      workspace.show_view(chosen);

    if (titled && context.platform.has_lesson()) {
      constexpr float kLessonWidth = 70;
      ImGui::SetCursorScreenPos({area.right() - 2 * kSwitchWidth - 16 - kLessonWidth, 9});
      if (link(context, "lesson", "Lesson", kLessonWidth)) context.platform.open_lesson();
    }
    if (titled && large_magnification > 1) {
      ImGui::SetCursorScreenPos({area.right() - 2 * kSwitchWidth - 14, 9});
      workspace.large ^=
          button(context, "large", "Aa",
                 {.width = kSwitchWidth,
                  .quiet = true,
                  .tip = workspace.large ? "Normal type" : "Large type, for a projector",
                  .name = "Large type",
                  .on = workspace.large});
    }
    ImGui::SetCursorScreenPos(
        {area.right() - kSwitchWidth - (titled ? 10.F : 4.F), titled ? 9.F : 5.F});
    if (button(context, "theme", "◐",
               {.width = kSwitchWidth,
                .quiet = true,
                .tip = theme.dark ? "Light theme" : "Dark theme",
                .name = "Change the theme"})) {
      const bool as_system = theme.dark != context.platform.prefers_dark();
      workspace.theme = as_system    ? ThemeChoice::kAuto
                        : theme.dark ? ThemeChoice::kLight
                                     : ThemeChoice::kDark;
    }
    ImGui::EndChild();
  }

  void draw_stage(View& view, const Layout& layout) {
    const Palette& palette = context.theme.palette;
    const Rect area = layout.stage;
    begin_part(context, "stage", area, {0, 0}, kNoScroll);
    ImDrawList& list = *ImGui::GetWindowDrawList();

    const Rect rest = message_band_.draw(context, view.draw_toolbar(context, area));
    if (workspace.opener.is_asking()) {
      workspace.opener.draw_question(rest);
    } else {
      view.draw_stage(context, rest);
    }
    if (layout.panel.height > 0) {
      const Rect edge = layout.narrow ? Rect{area.x, area.bottom() - 1, area.width, 1}
                                      : Rect{area.x, area.y, 1, area.height};
      list.AddRectFilled(edge.min(), edge.max(), palette.border);
    }
    ImGui::EndChild();
  }

  bool is_settling() {
    const ImGuiIO& io = ImGui::GetIO();
    const std::size_t look = context.landmarks.fingerprint();
    const bool stirred = look != look_ || context.document.revision() != revision_ ||
                         io.MouseDelta.x != 0 || io.MouseDelta.y != 0 || io.MouseWheel != 0 ||
                         io.MouseClicked[0] || io.MouseReleased[0] || any_key_down() ||
                         !io.InputQueueCharacters.empty();
    look_ = look;
    revision_ = context.document.revision();
    frames_left_ = stirred ? kFramesToSettle : std::max(frames_left_ - 1, 0);
    return frames_left_ > 0;
  }

  DragScroller scroller_;
  MessageBand message_band_;
  std::size_t look_ = 0;
  std::uint64_t revision_ = 0;
  int frames_left_ = 0;
};

App::App(Platform& platform) : state_(std::make_unique<State>(platform)) {
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // Blinking would need frames while nothing happens.
}

App::~App() = default;

float App::magnify_for(ImVec2 size) {
  state_->large_magnification = large_magnification(size);
  state_->magnification = state_->workspace.large ? state_->large_magnification : 1;
  return state_->magnification;
}

void App::build_fonts(float pixel_ratio) {
  state_->context.theme.fonts = load_fonts(pixel_ratio);
}

void App::open_link(std::string_view fragment) {
  state_->workspace.open_link(fragment);
}

void App::open_file(std::string_view name, std::string_view bytes) {
  state_->workspace.open_file(name, bytes);
}

void App::show_error(std::string_view message) {
  state_->context.message = {std::string(message), true};
}

void App::pinch(float x, float y, float factor, float dx, float dy) {
  if (!(factor > 0) || !std::isfinite(factor)) return;
  const Pinch so_far = state_->context.pinch.value_or(Pinch{});
  state_->context.pinch = {{x, y}, so_far.factor * factor, so_far.shift + ImVec2{dx, dy}};
}

bool App::draw() {
  return state_->draw();
}

ImVec4 App::background() const {
  return ImGui::ColorConvertU32ToFloat4(state_->context.theme.palette.stage);
}

std::string App::accessible() const {
  return state_->context.access.json(state_->magnification);
}

void App::operate(std::string_view id, std::string_view value) {
  state_->context.access.operate(std::string(id), std::string(value));
}

void App::reveal(std::string_view id) {
  state_->context.access.reveal(std::string(id));
}

std::string App::landmarks() const {
  return state_->context.landmarks.json(state_->magnification);
}

}  // namespace dubins_bounds::ui
