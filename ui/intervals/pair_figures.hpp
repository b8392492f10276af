#pragma once

#include <vector>

#include "intervals/pair_model.hpp"
#include "shell/context.hpp"

// The plots of the Intervals view. Each draws at the cursor, across the window, and adds the paths
// under the pointer to `probes`. A height of 0 fills the window.
namespace dubins_bounds::ui {

/// Dragging on it moves both sectors.
void draw_length_field(Context& context, PairModel& model, float height, std::vector<Path>& probes);

/// Side by side where there is room.
void draw_word_plots(Context& context, PairModel& model, float height, std::vector<Path>& probes);

}  // namespace dubins_bounds::ui
