#pragma once

#include "dtsp/model/incumbent.hpp"
#include "support/task.hpp"

// Stops that lie close together on a line or a gentle curve can be flown one after another, but
// only at headings so exact that no search by samples or grids finds them.

namespace dubins_bounds {

/// If most of the three or more stops lie so, it goes from an outermost stop always on to the
/// nearest, along the arc through each stop and its two neighbours, and offers that tour.
Task follow_curves(Incumbent& incumbent);

}  // namespace dubins_bounds
