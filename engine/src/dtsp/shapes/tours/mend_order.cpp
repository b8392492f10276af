#include "dtsp/shapes/tours/mend_order.hpp"

#include <algorithm>

#include "dtsp/shapes/tours/route.hpp"
#include "dtsp/tours/first_order.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds::shapes {
namespace {

/// A tour that needs more stops moved than this share, and than a few, is not worth mending.
constexpr double kMostMovedShare = 0.1;
constexpr double kAlwaysMoved = 8;
/// A point or a disc is tried on this many headings.
constexpr int kMendingHeadings = 8;

/// Puts `stop` where it adds least, before one of the places from `first` to `last`.
Work insert_cheapest(const Instance& instance, int stop, int first, int last, Route& route) {
  const Stop& shape = instance.stops[stop];
  const Point centre = centre_of(shape);
  const auto count = static_cast<int>(route.size());
  const auto visit_at = [&](int place) {
    return instance.closed || (place >= 0 && place < count) ? &route[(place + count) % count]
                                                            : nullptr;
  };
  Work work = 0;
  const auto leg = [&](const Visit* from, const Visit* to) {
    work += kWorkPerDubinsPath;
    return from != nullptr && to != nullptr ? path_between(instance, *from, *to).length() : 0;
  };
  std::vector<std::pair<double, int>> places;
  for (int place = first; place <= last; ++place) {
    const Visit* beside = visit_at(place) != nullptr ? visit_at(place) : visit_at(place - 1);
    places.emplace_back(norm(beside->entry.position - centre), place);
  }
  constexpr std::ptrdiff_t kPlacesTried = 16;
  const auto tried = places.begin() + std::min(kPlacesTried, std::ssize(places));
  std::partial_sort(places.begin(), tried, places.end());
  places.erase(tried, places.end());

  double least = kInfinite;
  std::pair<int, Visit> best;
  for (const auto& [distance, place] : places) {
    const double saved = leg(visit_at(place - 1), visit_at(place));
    for (int turn = 0; turn < kMendingHeadings; ++turn) {
      const Visit visit{stop, nearest_entry(shape, {centre, kTwoPi * turn / kMendingHeadings})};
      const double added = leg(visit_at(place - 1), &visit) + leg(&visit, visit_at(place)) - saved;
      if (added < least) best = {place, visit};
      least = std::min(least, added);
    }
  }
  route.insert(route.begin() + best.first, best.second);
  return work + 10 * (last - first);
}

/// Offers `route` with the stops that come too early put off, or with the late ones brought
/// forward.
Task mend(Route route, bool puts_off, Incumbent& incumbent) {
  const Instance& instance = incumbent.instance();
  // Per stop, those that it waits for. Bringing forward is putting off, seen from the far end.
  std::vector<std::vector<int>> awaited(instance.stops.size());
  for (const auto [before, after] : instance.precedences) {
    awaited[puts_off ? after : before].push_back(puts_off ? before : after);
  }
  std::vector<int> order = order_of(route);
  std::vector<int> legal_order = first_order(instance);
  if (!puts_off) {
    std::reverse(order.begin(), order.end());
    std::reverse(legal_order.begin(), legal_order.end());
  }
  std::vector<bool> stays(order.size());
  for (const int stop : order) {
    const bool is_end = stop == instance.first || stop == instance.last;
    stays[stop] = is_end || std::all_of(awaited[stop].begin(), awaited[stop].end(),
                                        [&](int other) { return stays[other]; });
  }
  const auto moved = std::erase_if(route, [&](const Visit& visit) { return !stays[visit.stop]; });
  co_yield 5 * std::ssize(instance.precedences) + Work{300} * instance.size();
  if (static_cast<double>(moved) > std::max(kAlwaysMoved, kMostMovedShare * instance.size()))
    co_return;

  for (const int stop : legal_order) {
    if (stays[stop]) continue;
    int first = instance.first ? 1 : 0;
    int last = static_cast<int>(route.size()) - (instance.last ? 1 : 0);
    std::vector<bool> is_awaited(order.size());
    for (const int other : awaited[stop]) is_awaited[other] = true;
    for (int place = 0; place < std::ssize(route); ++place) {
      if (is_awaited[route[place].stop] && puts_off) first = place + 1;
      if (is_awaited[route[place].stop] && !puts_off) last = std::min(last, place);
    }
    co_yield insert_cheapest(instance, stop, first, last, route) + 5 * std::ssize(route);
  }
  incumbent.offer(unmeasured(route));
  co_yield static_cast<Work>(kWorkPerDubinsPath) * instance.size();
}

}  // namespace

Task mend_order(Tour tour, Incumbent& incumbent) {
  const Instance& instance = incumbent.instance();
  std::vector<Route> routes{route_of(instance, tour)};
  if (instance.closed || (!instance.first && !instance.last)) {
    Route& backwards = routes.emplace_back(flown_backwards(instance, routes.front()));
    if (instance.closed) std::rotate(backwards.begin(), backwards.end() - 1, backwards.end());
  }
  for (const Route& route : routes) {
    const bool is_legal = instance.allows(order_of(route));
    co_yield mend(route, true, incumbent);
    if (!is_legal) co_yield mend(route, false, incumbent);
  }
}

}  // namespace dubins_bounds::shapes
