#pragma once

#include <cstdint>

#include "dtsp/model/incumbent.hpp"
#include "support/task.hpp"

namespace dubins_bounds::shapes {

/// Anneals and polishes the best tour of an instance with shapes, in ever longer rounds, for ever.
/// The order is free, and there are two stops or more.
Task anneal_shapes(Incumbent& incumbent, std::uint64_t seed);

}  // namespace dubins_bounds::shapes
