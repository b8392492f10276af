#include "dtsp/shapes/tours/one_circle.hpp"

#include <algorithm>
#include <utility>

#include "dtsp/shapes/tours/route.hpp"

namespace dubins_bounds::shapes {
namespace {

/// The centre must lie in a ring round each stop. The rings are not convex, so projecting onto one
/// after another is begun from several sides.
constexpr int kCircleStarts = 12;
constexpr int kProjectionsPerStart = 4000;
/// A projection aims this share of the reach inside, so that it ends after finitely many.
constexpr double kRingDepth = 1e-3;
/// As a share of the radius: a circle that misses by less still makes Dubins paths.
constexpr double kCircleRounding = 1e-13;

/// Moves `centre` into each stop's ring in turn, and returns whether it already lay in all.
bool project_onto_rings(const Instance& instance, Point& centre) {
  bool is_inside = true;
  for (const Stop& stop : instance.stops) {
    const Point offset = centre - stop.position;
    const double excess = norm(offset) - instance.radius;
    if (std::abs(excess) <= stop.reach + kCircleRounding * instance.radius) continue;
    is_inside = false;
    const double allowed = std::copysign(stop.reach * (1 - kRingDepth), excess);
    centre = stop.position + (instance.radius + allowed) * unit(offset);
  }
  return is_inside;
}

Route route_round(const Instance& instance, Point centre) {
  std::vector<std::pair<Heading, int>> bearings;
  bearings.reserve(instance.stops.size());
  for (int stop = 0; stop < instance.size(); ++stop) {
    bearings.emplace_back(heading_of(instance.stops[stop].position - centre), stop);
  }
  std::sort(bearings.begin(), bearings.end());
  Route route;
  for (const auto& [angle, stop] : bearings) {
    const Pose pose{centre + instance.radius * direction_of(angle), angle + kPi / 2};
    route.push_back({stop, nearest_entry(instance.stops[stop], pose)});
  }
  return route;
}

}  // namespace

void offer_one_circle(Incumbent& incumbent) {
  const Instance& instance = incumbent.instance();
  if (!instance.closed || instance.radius == 0 || instance.has_lines()) return;
  const Stop& first = instance.stops.front();
  const auto is_too_far = [&](const Stop& stop) {
    return distance(first.position, stop.position) > 2 * instance.radius + first.reach + stop.reach;
  };
  if (std::any_of(instance.stops.begin(), instance.stops.end(), is_too_far)) return;
  for (int start = 0; start < kCircleStarts; ++start) {
    Point centre = first.position + instance.radius * direction_of(kTwoPi * start / kCircleStarts);
    for (int round = 0; round < 2 + kProjectionsPerStart / instance.size(); ++round) {
      if (!project_onto_rings(instance, centre)) continue;
      incumbent.offer(measured(instance, route_round(instance, centre)));
      return;
    }
  }
}

}  // namespace dubins_bounds::shapes
