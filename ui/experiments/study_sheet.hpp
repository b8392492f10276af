#pragma once

#include <optional>

#include "experiments/study_run.hpp"
#include "shell/context.hpp"
#include "state/link_parameters.hpp"

namespace dubins_bounds::ui {

/// A study's headlines, tables and plots, on cards down the window.
class StudySheet {
 public:
  void draw(Context& context, StudyRun& run);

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
