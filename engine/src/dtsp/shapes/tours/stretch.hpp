#pragma once

#include <cstddef>

#include "dtsp/model/incumbent.hpp"
#include "dtsp/shapes/tours/route.hpp"
#include "support/random.hpp"
#include "support/task.hpp"

namespace dubins_bounds::shapes {

/// The open instance through `visits`, of which the first and the last are only poses.
Instance instance_along(const Instance& whole, const Route& visits);

/// Anneals and polishes `count` visits of the best tour from place `first` on, as an open instance
/// of their own between the poses before and after. A gain there is then not lost among the
/// annealer's losses elsewhere. On an open tour both of those poses must exist.
Task improve_stretch(const Instance& instance, std::size_t first, std::size_t count, long moves,
                     Random& random, Incumbent& incumbent);

}  // namespace dubins_bounds::shapes
