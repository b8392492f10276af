#pragma once

#include "ladder/ladder_model.hpp"
#include "shell/context.hpp"

// The ladder's three lengths at each K. A click on a step chooses it.
namespace dubins_bounds::ui {

/// A height of 0 fills the window.
void draw_ladder_plot(Context& context, LadderModel& model, float height);

void draw_ladder_table(Context& context, LadderModel& model);

}  // namespace dubins_bounds::ui
