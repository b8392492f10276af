#pragma once

#include "problem.hpp"
#include "result.hpp"

namespace dubins_bounds {

/// The solver does not read an imported mission, and so does not know its fence. This gives
/// `result` a notice with `NoticeCode::kFence` if its tour crosses that, in place of any earlier
/// one.
void add_fence_notice(const Problem& problem, Result& result);

}  // namespace dubins_bounds
