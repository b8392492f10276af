#pragma once

#include <optional>
#include <string>

#include "formats/mission/items/mavlink.hpp"

// Steps through two missions as an autopilot would, to see that one does all that the other did.
// It knows nothing of targets, barriers or tours: only the items, with the numbers of a file.

namespace dubins_bounds {

struct FlightDifference {
  /// Of the waypoint at which it shows, if there is one.
  std::optional<GeoPosition> place{};
  /// A clause, such as "the waypoint would be reached in another mode".
  std::string what{};
};

/// None if `after` reaches each waypoint of `before` as often, at the same height, in the same mode
/// and with the same settings, runs the same commands there, and lands by the same approach. That
/// must hold from the first item, and from each at which a failsafe enters. `after` may have
/// further plain waypoints. With a `speed` in m/s, it must also leave ArduPilot the time for its
/// commands. Throws `InputError` if there are too many jumps to follow.
std::optional<FlightDifference> flight_difference(const MissionItems& before,
                                                  const MissionItems& after, double speed = 0);

}  // namespace dubins_bounds
