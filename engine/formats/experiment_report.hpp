#pragma once

#include <string>

#include "dtsp/experiment/experiment.hpp"

namespace dubins_bounds {

/// The headline percentages and Tables 1 to 3, ours beside the paper's, as Markdown that also
/// lines up in a terminal.
std::string experiment_text(const Experiment& experiment);

/// A row for each solve that has a result.
std::string experiment_csv(const Experiment& experiment);

/// A row of means for each setting, ours beside the paper's.
std::string experiment_means_csv(const Experiment& experiment);

/// {"instances": [result, …], "refined": [result, …]}: the K-interval solves and the refined ones
/// that have a result, in the plan's order. Each result also names its `instance` (from 0) and its
/// `intervals`.
std::string experiment_json(const Experiment& experiment);

}  // namespace dubins_bounds
