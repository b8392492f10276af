#pragma once

#include "dtsp/lines/model/survey.hpp"
#include "dtsp/model/incumbent.hpp"

namespace dubins_bounds::lines {

/// Offers the route as it is really flown, with the best headings at its points.
Task offer_route(const Survey& survey, Route route, Incumbent& incumbent);

}  // namespace dubins_bounds::lines
