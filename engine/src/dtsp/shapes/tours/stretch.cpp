#include "dtsp/shapes/tours/stretch.hpp"

#include <vector>

#include "dtsp/shapes/tours/route_annealer.hpp"
#include "dtsp/shapes/tours/tighten.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds::shapes {
namespace {

Stop pinned_at(Pose pose, double radius) {
  return {pose.position, radius > 0 ? HeadingInterval{pose.heading, 0} : HeadingInterval{}, {}};
}

}  // namespace

Instance instance_along(const Instance& whole, const Route& visits) {
  const auto last = static_cast<int>(visits.size()) - 1;
  Instance part;
  part.radius = whole.radius;
  part.closed = false;
  part.first = 0;
  part.last = last;
  std::vector<int> place_of(whole.size(), -1);
  part.stops.push_back(pinned_at(exit_of(whole, visits.front()), whole.radius));
  for (int place = 1; place < last; ++place) {
    part.stops.push_back(whole.stops[visits[place].stop]);
    place_of[visits[place].stop] = place;
  }
  part.stops.push_back(pinned_at(visits.back().entry, whole.radius));
  for (const Precedence& rule : whole.precedences) {
    const Precedence inner{place_of[rule.before], place_of[rule.after]};
    if (inner.before >= 0 && inner.after >= 0) part.precedences.push_back(inner);
  }
  return part;
}

Task improve_stretch(const Instance& instance, std::size_t first, std::size_t count, long moves,
                     Random& random, Incumbent& incumbent) {
  Route whole = route_of(instance, incumbent.tour());
  Route visits;
  for (std::size_t step = 0; step < count + 2; ++step) {
    visits.push_back(whole[(first + whole.size() - 1 + step) % whole.size()]);
  }
  const Instance part = instance_along(instance, visits);
  Route route;
  for (int stop = 0; stop < part.size(); ++stop) route.push_back({stop, visits[stop].entry});
  route.front().entry = exit_of(instance, visits.front());

  Incumbent best(part, measured(part, route), 0);
  const double length = best.length();
  co_yield tighten(part, route, random, best);
  route = route_of(part, best.tour());
  RouteAnnealer annealer(part, random);
  co_yield annealer.run(route, moves);
  co_yield tighten(part, route, random, best);
  if (best.length() >= length) co_return;

  route = route_of(part, best.tour());
  for (std::size_t step = 1; step <= count; ++step) {
    whole[(first + step - 1) % whole.size()] = {visits[route[step].stop].stop, route[step].entry};
  }
  incumbent.offer(measured(instance, whole));
  co_yield static_cast<Work>(kWorkPerDubinsPath) * instance.size();
}

}  // namespace dubins_bounds::shapes
