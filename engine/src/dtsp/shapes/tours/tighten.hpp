#pragma once

#include "dtsp/model/incumbent.hpp"
#include "dtsp/shapes/tours/route.hpp"
#include "support/random.hpp"
#include "support/task.hpp"

namespace dubins_bounds::shapes {

/// Polishes a route through all stops by way of its skeleton, and offers each tour on the way.
Task tighten(const Instance& instance, Route route, Random& random, Incumbent& incumbent);

/// The same, but the first skeleton is that of the shortest polygon in the route's order.
Task tighten_polygon(const Instance& instance, Route route, Random& random, Incumbent& incumbent);

}  // namespace dubins_bounds::shapes
