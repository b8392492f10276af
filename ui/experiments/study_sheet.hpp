#pragma once

#include <optional>

#include "experiments/study_run.hpp"
#include "shell/context.hpp"
#include "state/link_parameters.hpp"

namespace dubins_bounds::ui {

/// The three headline percentages, ours beside the paper's, across the window.
void draw_headlines(Context& context, const Report& report);

/// A study's tables and plots, down the window.
class StudySheet {
 public:
  /// `boxed` puts each on a card of its own, for the stage.
  void draw(Context& context, StudyRun& run, bool boxed);

  /// Throws `InputError`.
  void read_link(const LinkParameters& parameters);
  void write_link(LinkParameters& parameters) const;

 private:
  void draw_plots(Context& context, const Experiment& experiment);

  /// Which row the plots show, if the user has chosen and the study has it.
  std::optional<double> target_count_;
  std::optional<double> radius_;
  std::optional<int> instance_;
};

}  // namespace dubins_bounds::ui
