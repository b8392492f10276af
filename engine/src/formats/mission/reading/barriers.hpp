#pragma once

#include "dubins_bounds/input.hpp"

// A barrier is a target that no other may cross, because what follows it depends on it: it has a
// transition, a jump, a new speed, or a command that we do not know. The targets between two
// barriers are free among themselves. That takes at most two precedences for each target.

namespace dubins_bounds {

/// Gives a mission that has just been read the precedences for its barriers, and a notice.
void add_barriers(Input& input);

/// The same for a saved problem, unless it has had them. Damaged mission text is left for the
/// writer to refuse.
void add_barriers_to_saved(Input& input);

/// Adds the precedences that are missing, as they may be once the tour's ends have changed.
void add_barrier_rules(Problem& problem);

}  // namespace dubins_bounds
