#pragma once

#include "dtsp/model/incumbent.hpp"
#include "support/task.hpp"

namespace dubins_bounds::shapes {

/// Offers tours that follow `tour` as closely as the precedences allow. It tries both directions.
/// In each it puts off the stops that come too early, or else brings forward those that come late.
Task mend_order(Tour tour, Incumbent& incumbent);

}  // namespace dubins_bounds::shapes
