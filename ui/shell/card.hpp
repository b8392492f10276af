#pragma once

#include <string_view>

#include "plot/plot.hpp"
#include "shell/context.hpp"

namespace dubins_bounds::ui {

/// The space between cards, and around them.
inline constexpr float kCardGap = 12;

/// Whether a stage has room for cards beside its map. If not, their contents go in the panel.
bool has_room_for_cards(const Context& context, Rect stage);

/// A rounded box on the stage, which holds whatever is drawn while it lives.
class Card {
 public:
  Card(Context& context, const char* id, Rect area);
  Card(const Card&) = delete;
  Card& operator=(const Card&) = delete;
  ~Card();
};

/// The same box in a column that scrolls: across the window, and as tall as what it holds.
class FlowingCard {
 public:
  explicit FlowingCard(Context& context);
  FlowingCard(const FlowingCard&) = delete;
  FlowingCard& operator=(const FlowingCard&) = delete;
  ~FlowingCard();

 private:
  const Palette& palette_;
  Rect area_;
  ImDrawListSplitter layers_;
};

/// `lead_text` that takes at least `lines` lines, so that the controls under it stay put.
void steady_lead_text(Context& context, std::string_view text, int lines);

/// A figure's name in bold, over a line that explains it.
void figure_title(Context& context, std::string_view title, std::string_view explanation);

/// `draw_plot` in the small font, with `id` as its landmark.
PlotResponse figure_plot(Context& context, const char* id, const Plot& plot, ImVec2 size);

}  // namespace dubins_bounds::ui
