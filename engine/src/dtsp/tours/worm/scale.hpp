#pragma once

#include "dtsp/model/instance.hpp"
#include "dtsp/tours/neighbours.hpp"

namespace dubins_bounds::worm {

/// What follows from how densely an instance's stops lie. Lengths are in radii.
struct Scale {
  float leg = 0;   ///< The usual leg of a good tour.
  float heat = 0;  ///< The unit of temperatures and penalties.
  int headings = 0;
  int neighbours = 0;  ///< How many stops a head looks at.
  int hosts = 0;       ///< How many of them an absent stop looks at.
};

/// From the spacing at a few dozen stops.
Scale scale_of(const Instance& instance, Neighbours& neighbours);

}  // namespace dubins_bounds::worm
