#include "dtsp/shapes/bounds/neighbour_bound.hpp"

#include <algorithm>

#include "dtsp/shapes/tours/route.hpp"

namespace dubins_bounds::shapes {
namespace {

/// Covers the rounding of a sum of lengths, and the tolerance of Dubins paths.
constexpr double kGapMargin = 1e-7;

/// The shortest distance from `end` to a place where a leg can meet `stop`.
double gap_to(Point end, const Stop& stop) {
  const double gap = norm(stop.position - end) - stop.reach;
  return stop.to ? std::min(gap, norm(*stop.to - end)) : gap;
}

}  // namespace

Task NeighbourBound::run(const Instance& instance) {
  if (instance.size() < 3) co_return;
  Meter meter;
  double total = 0;
  double longest = 0;
  for (const Stop& stop : instance.stops) {
    // Each end of a line has one leg. A point or a disc has two, to different stops.
    double nearest = kInfinite;
    double second = kInfinite;
    for (const Stop& other : instance.stops) {
      if (&other == &stop) continue;
      const double gap = std::max(0.0, gap_to(stop.position, other) - stop.reach);
      second = std::min(second,
                        stop.to ? std::max(0.0, gap_to(*stop.to, other)) : std::max(nearest, gap));
      nearest = std::min(nearest, gap);
    }
    total += (nearest + second) / 2;
    longest = std::max({longest, nearest, second});
    if (meter.add(Work{5} * instance.size())) co_yield meter.take();
  }
  // An open path lacks half a leg at each end.
  const double gaps = instance.closed ? total : total - longest;
  bound_ = (instance.line_length() + gaps) * (1 - kGapMargin) -
           kGapMargin * instance.radius * instance.size();
}

}  // namespace dubins_bounds::shapes
