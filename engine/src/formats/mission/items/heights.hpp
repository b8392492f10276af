#pragma once

#include <optional>

#include "dubins_bounds/problem.hpp"

namespace dubins_bounds {

/// Gives `added` the altitude, with its frame, of the last target that has one. A mission's
/// take-off and approach do not count: they are lower than the flight.
void inherit_height(const Problem& problem, Target& added);

/// With `metres`, puts every target at that height in `frame`. Without, gives `frame` to the
/// altitudes that state none. A mission's take-off and landing stay as they are.
void set_heights(Problem& problem, std::optional<double> metres, AltitudeFrame frame);

}  // namespace dubins_bounds
