#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "solve/panel/save_menu.hpp"
#include "solve/solve_state.hpp"
#include "state/examples.hpp"

namespace dubins_bounds::ui {

/// Moves the cursor down to at least `height` below `top`, and returns how far below it is.
float pad_to(float top, float height);

/// The Solve view's column. Its parts are in the panel_*.cpp files.
class SolvePanel {
 public:
  explicit SolvePanel(SolveState& state) : state_(state) {}
  void draw(Context& context);

 private:
  void draw_head(Context& context);
  void keep_sections_still(float top);
  void draw_sections(Context& context);

  void draw_sentence(Context& context);
  void draw_progress(Context& context);
  void draw_bounds(Context& context);
  void draw_turns(Context& context, const Result* result);
  void draw_plot(Context& context);
  void draw_notices(Context& context);

  void draw_vehicle(Context& context);
  void draw_examples(Context& context);
  void draw_layers(Context& context);
  void draw_solver(Context& context);
  void draw_keys(Context& context);

  void draw_own_tour(Context& context);
  void draw_rules(Context& context);
  void draw_window(Context& context, int target);
  void draw_precedences(Context& context);
  void draw_offered_ends(Context& context);

  void draw_targets(Context& context);
  void draw_shape_fields(Context& context, int target);
  void draw_target_row(Context& context, int target);

  void draw_files(Context& context);
  void draw_share(Context& context);

  SolveState& state_;
  std::vector<Example> examples_ = examples();
  /// The most that the parts above the slider have needed since the pointer went down.
  float result_height_ = 0;
  /// Likewise of all above the sections, while the pointer is in those.
  float head_height_ = 0;
  bool in_sections_ = false;
  int random_count_ = 20;
  std::uint64_t random_seed_ = 100;
  Precedence new_rule_{0, 1};
  SaveMenu save_menu_;
  std::string copied_;  ///< What Share last put on the clipboard.
  int share_kind_ = 0;
};

}  // namespace dubins_bounds::ui
