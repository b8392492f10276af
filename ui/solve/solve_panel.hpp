#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "solve/solve_state.hpp"
#include "state/examples.hpp"

namespace dubins_bounds::ui {

/// The Solve view's column. Its parts are in the panel_*.cpp files.
class SolvePanel {
 public:
  explicit SolvePanel(SolveState& state) : state_(state) {}
  void draw(Context& context);

 private:
  void draw_sentence(Context& context);
  void draw_progress(Context& context);
  void draw_bounds(Context& context);
  void draw_plot(Context& context);
  void draw_notices(Context& context);

  void draw_radius(Context& context);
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
  void draw_target_row(Context& context, int target);

  void draw_files(Context& context);
  void draw_share(Context& context);

  SolveState& state_;
  std::vector<Example> examples_ = examples();
  /// The most that the parts above the slider have needed since the pointer went down.
  float result_height_ = 0;
  int random_count_ = 20;
  std::uint64_t random_seed_ = 100;
  Precedence new_rule_{0, 1};
  double path_step_ = 0;
  int share_kind_ = 0;
};

}  // namespace dubins_bounds::ui
