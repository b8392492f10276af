#pragma once

#include "map/map_painter.hpp"
#include "solve/editing/map_editor.hpp"
#include "solve/solve_state.hpp"

namespace dubins_bounds::ui {

/// The map with its layers.
class SolveStage {
 public:
  void draw(Context& context, SolveState& state, Rect area);

 private:
  void keep_tour_in_view(const Context& context, SolveState& state);
  void fly(const Context& context, const SolveState& state, MapPainter& painter);

  MapEditor editor_;
  double flown_share_ = 0;
  std::uint64_t checked_version_ = 0;
};

/// The start, the end, heading windows and precedence rules.
void draw_rules(Context& context, const SolveState& state, MapPainter& painter);

/// Returns what is left of `area`.
Rect draw_map_toolbar(Context& context, SolveState& state, Rect area);
void draw_edit_bar(Context& context, SolveState& state, Rect area);

}  // namespace dubins_bounds::ui
