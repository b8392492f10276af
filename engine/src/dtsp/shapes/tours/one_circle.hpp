#pragma once

#include "dtsp/model/incumbent.hpp"

namespace dubins_bounds::shapes {

/// Offers a loop that is one turning circle, if it finds one that passes every stop. No loop is
/// shorter.
void offer_one_circle(Incumbent& incumbent);

}  // namespace dubins_bounds::shapes
