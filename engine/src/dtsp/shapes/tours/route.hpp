#pragma once

#include <vector>

#include "dtsp/model/instance.hpp"
#include "dtsp/shapes/plane.hpp"

namespace dubins_bounds::shapes {

struct Visit {
  int stop = 0;
  Pose entry;
};

/// Visits to some or all of an instance's stops, in order. It is a loop if the instance is.
using Route = std::vector<Visit>;

/// Whether any path that crosses the stop can visit it: a disc without a window.
inline bool is_crossable(const Stop& stop) {
  return stop.is_disc() && stop.window.width >= kTwoPi;
}

/// The middle of a point, a disc or a line.
inline Point centre_of(const Stop& stop) {
  return stop.to ? 0.5 * (stop.position + *stop.to) : stop.position;
}

/// Per stop, whether a kept order or a precedence rule holds it in place among others.
std::vector<bool> ordered_stops(const Instance& instance);

/// The way of entering `stop` that is nearest to `pose`.
Pose nearest_entry(const Stop& stop, Pose pose);

inline Pose exit_of(const Instance& instance, const Visit& visit) {
  return instance.stops[visit.stop].exit_after(visit.entry);
}

Path path_between(const Instance& instance, const Visit& from, const Visit& to);

std::vector<int> order_of(const Route& route);
Route route_of(const Instance& instance, const Tour& tour);

/// The same route flown from its last visit to its first. A stop that cannot be passed that way is
/// passed as nearly so as it allows.
Route flown_backwards(const Instance& instance, Route route);

/// The same visits, without a length.
Tour unmeasured(const Route& route);
/// The route as a tour. Its length has all of the instance's lines. A loop is turned to begin with
/// the instance's first stop.
Tour measured(const Instance& instance, Route route);

}  // namespace dubins_bounds::shapes
