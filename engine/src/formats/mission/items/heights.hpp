#pragma once

#include <optional>
#include <string>

#include "dubins_bounds/output.hpp"
#include "formats/mission/items/mavlink.hpp"

namespace dubins_bounds {

/// Gives `added` the altitude, with its frame, of the last target that has one. A mission's
/// take-off and approach do not count: they are lower than the flight.
void inherit_height(const Problem& problem, Target& added);

/// With `metres`, puts every target at that height in `frame`. Without, gives `frame` to the
/// altitudes that state none. A mission's take-off and landing stay as they are.
void set_heights(Problem& problem, std::optional<double> metres, AltitudeFrame frame);

/// None if the target has no altitude. One without a frame is above home.
std::optional<FlightLevel> level_of(const Target& target);

/// An altitude of 0, or none, keeps the height that the vehicle has, so it depends on the order.
/// Puts in its place the height that the mission's own order gives, where that is certain. Returns
/// a sentence that says so, if it changed any. To PX4, 0 is a height like any other.
std::optional<std::string> settle_heights(Problem& problem, Autopilot autopilot);

}  // namespace dubins_bounds
