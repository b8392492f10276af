#pragma once

#include <cstdint>
#include <span>

#include "dtsp/model/leg_model.hpp"

namespace dubins_bounds {

/// A stop in a fixed order, with the heading that it is passed with so far.
struct Waypoint {
  Point position;
  HeadingInterval window;
  Heading heading = 0;
  double doubt = 0;  ///< About how far `heading` may be from a good one, in radians.
};

/// A rough polish takes a third of the time, and stops about a thousandth short.
enum class Finish { kRough, kFine };

struct Polish {
  double length = 0;  ///< At the new headings.
  std::uint64_t work = 0;
};

/// Moves the headings of two or more waypoints to a local optimum near them, inside their windows.
/// The chain never gets longer. It takes some tens of microseconds a waypoint.
Polish polish_headings(std::span<Waypoint> chain, bool closed, LegModel legs,
                       Finish finish = Finish::kFine);

}  // namespace dubins_bounds
