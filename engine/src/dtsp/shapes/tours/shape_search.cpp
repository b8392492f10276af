#include "dtsp/shapes/tours/shape_search.hpp"

#include <algorithm>

#include "dtsp/shapes/tours/one_circle.hpp"
#include "dtsp/shapes/tours/route_annealer.hpp"
#include "dtsp/shapes/tours/stretch.hpp"
#include "dtsp/shapes/tours/tighten.hpp"

namespace dubins_bounds::shapes {
namespace {

/// The moves for each stop in the first round and in the longest. Short rounds give the bounds a
/// good cutoff early.
constexpr double kFirstMoves = 6;
constexpr double kMostMoves = 400;
constexpr double kMovesGrowth = 1.5;
/// Longer tours are also improved a stretch of this many visits at a time, and from several times
/// that only so: annealing then spoils more of the whole than it mends.
constexpr int kStretchVisits = 24;
constexpr int kLeastStopsForStretches = 40;
constexpr int kMostStopsAnnealedWhole = 150;

Task improve_stretches(Incumbent& incumbent, double moves_per_visit, Random& random) {
  const Instance& instance = incumbent.instance();
  const auto moves = static_cast<long>(moves_per_visit * kStretchVisits);
  // An open tour's first and last visits are the poses beside a stretch. So is the first visit of
  // a loop with precedences, since they count from there.
  const bool wraps = instance.closed && instance.precedences.empty();
  const int begin = wraps ? 0 : 1;
  const int end = instance.size() - (wraps ? 0 : kStretchVisits + (instance.closed ? 0 : 1));
  for (int place = -random.below(kStretchVisits); place < end + kStretchVisits;
       place += kStretchVisits) {
    co_yield improve_stretch(instance, std::clamp(place, begin, end), kStretchVisits, moves, random,
                             incumbent);
  }
}

}  // namespace

Task anneal_shapes(Incumbent& incumbent, std::uint64_t seed) {
  const Instance& instance = incumbent.instance();
  offer_one_circle(incumbent);
  Random random(seed);
  RouteAnnealer annealer(instance, random);
  for (double moves = kFirstMoves;; moves = std::min(moves * kMovesGrowth, kMostMoves)) {
    if (instance.size() <= kMostStopsAnnealedWhole) {
      Route route = route_of(instance, incumbent.tour());
      co_yield annealer.run(route, static_cast<long>(moves * instance.size()));
      co_yield tighten(instance, std::move(route), random, incumbent);
    }
    if (instance.size() >= kLeastStopsForStretches) {
      co_yield improve_stretches(incumbent, moves, random);
    }
  }
}

}  // namespace dubins_bounds::shapes
