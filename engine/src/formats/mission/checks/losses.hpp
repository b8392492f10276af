#pragma once

#include "dubins_bounds/problem.hpp"

// A problem may hold less than its mission did: a target was deleted, or the release that saved it
// misread the file. The walk cannot see that, since it has only what the problem holds.

namespace dubins_bounds {

/// Throws `InputError` if a failsafe's landing, a loop or a change of mode has been lost.
void check_whole(const Problem& problem);

/// A saved corridor whose camera runs through the turns may have pieces without a trigger. Each
/// gets that of the piece it leads to.
Problem with_corridors_lit(Problem problem);

}  // namespace dubins_bounds
