#include <algorithm>
#include <memory>

#include "dtsp/lines/solve/survey_solver.hpp"
#include "dtsp/methods/method.hpp"
#include "dtsp/methods/reductions.hpp"
#include "dtsp/shapes/tours/pose_polish.hpp"
#include "dtsp/shapes/tours/stretch.hpp"
#include "dtsp/shapes/tours/tighten.hpp"
#include "dtsp/tours/first_order.hpp"
#include "dtsp/tours/worm/tuning.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds {
namespace {

using shapes::Route;

/// Mending moves each stop that comes too early on its own. That pays up to this share of them, and
/// for a few it is better than any other way.
constexpr double kMostHeldBack = 0.25;
constexpr double kFewHeldBack = 8;
/// Shorter stretches of lines are left to the annealing of the whole.
constexpr int kFewestLinesInStretch = 8;
/// From this size a search needs all the time that it can get, so it is planned: the pieces get
/// these shares of it, and mending the rest. Discs need the most mending.
constexpr int kFewestStopsForPlan = 150;
constexpr double kTimeForOrder = 0.9;
constexpr double kTimeForCentres = 0.6;

double planned(const Instance& instance, double time_share) {
  return instance.size() >= kFewestStopsForPlan ? time_share : 1;
}

/// How many stops must wait for another.
double held_back(const Instance& instance) {
  std::vector<bool> is_held_back(instance.stops.size());
  for (const Precedence& rule : instance.precedences) is_held_back[rule.after] = true;
  return static_cast<double>(std::count(is_held_back.begin(), is_held_back.end(), true));
}

/// Puts each piece's tour in the place of its stretch, which begins at one of `begins`.
Task splice(Route whole, std::vector<int> begins, std::vector<Tour> tours, Incumbent& incumbent) {
  const Instance& instance = incumbent.instance();
  const Route before = whole;
  for (std::size_t piece = 0; piece < tours.size(); ++piece) {
    const Tour& tour = tours[piece];
    for (std::size_t place = 1; place + 1 < tour.order.size(); ++place) {
      const int stop = before[begins[piece] + tour.order[place]].stop;
      whole[begins[piece] + place] = {
          stop, shapes::nearest_entry(instance.stops[stop],
                                      {instance.stops[stop].position, tour.headings[place]})};
    }
  }
  incumbent.offer(shapes::unmeasured(whole));
  co_yield static_cast<Work>(kWorkPerDubinsPath) * instance.size();
}

Task tighten_centres(Tour tour, bool has_headings, Incumbent& incumbent) {
  using shapes::operator+;
  using shapes::operator-;
  const Instance& instance = incumbent.instance();
  const std::size_t count = tour.order.size();
  const auto centre = [&](std::size_t place) {
    return shapes::centre_of(instance.stops[tour.order[place % count]]);
  };
  Route route;
  for (std::size_t place = 0; place < count; ++place) {
    const Point bisector = shapes::unit(centre(place) - centre(place + count - 1)) +
                           shapes::unit(centre(place + 1) - centre(place));
    const Heading heading = has_headings ? tour.headings[place] : shapes::heading_of(bisector);
    const int stop = tour.order[place];
    route.push_back({stop, shapes::nearest_entry(instance.stops[stop], {centre(place), heading})});
  }
  Random random(count);
  if (has_headings && instance.size() >= kFewestStopsForPlan) {
    // A full polish would take longer than the search, and the annealing will see to it.
    incumbent.offer(shapes::unmeasured(route));
    co_yield shapes::polish_poses(instance, route, random, Finish::kRough);
    incumbent.offer(shapes::unmeasured(route));
    co_return;
  }
  // Headings that suit the centres are a better start than a polygon's, if there are any.
  const auto tighten = has_headings ? shapes::tighten : shapes::tighten_polygon;
  co_yield tighten(instance, std::move(route), random, incumbent);
}

Reduction through_centres(const Instance& instance, bool is_straight) {
  const bool keeps_lines = !is_straight && lines::is_survey(instance);
  Instance piece = is_straight ? with_straight_legs(instance) : instance;
  for (Stop& stop : piece.stops) {
    if (!stop.is_line() || !keeps_lines)
      stop = {shapes::centre_of(stop), stop.window, stop.targets};
  }
  const bool has_headings = keeps_lines || piece.radius > 0;
  return {.pieces = {std::move(piece)},
          .lift =
              [has_headings](std::vector<Tour> tours, Incumbent& incumbent) {
                return tighten_centres(std::move(tours.front()), has_headings, incumbent);
              },
          .time_share = planned(instance, kTimeForCentres)};
}

/// The mean reach of the stops, in turning radii.
double room_to_turn(const Instance& instance) {
  double reach = 0;
  for (const Stop& stop : instance.stops) reach += stop.reach / instance.size();
  return instance.radius > 0 ? reach / instance.radius : 0;
}

}  // namespace

Reduction without_few_precedences(const Instance& instance) {
  if (held_back(instance) > std::max(kFewHeldBack, kMostHeldBack * instance.size())) return {};
  Reduction reduction = without_precedence(instance);
  reduction.time_share = planned(instance, kTimeForOrder);
  return reduction;
}

Reduction in_stretches(const Instance& instance) {
  if (held_back(instance) <= kFewHeldBack) return {};
  const Route whole = shapes::route_of(instance, first_tour(instance));
  const int count = instance.size();
  std::vector<int> place_of(count);
  for (int place = 0; place < count; ++place) place_of[whole[place].stop] = place;
  std::vector<int> last_leader(count);  // Per place, the latest that a rule puts before it.
  for (const Precedence& rule : instance.precedences) {
    int& last = last_leader[place_of[rule.after]];
    last = std::max(last, place_of[rule.before]);
  }

  Reduction reduction{.time_share = planned(instance, kTimeForOrder)};
  std::vector<int> begins;
  const int last = instance.closed ? count : count - 1;
  for (int begin = 0, end = 1; begin < last; begin = end++) {
    while (end < last && last_leader[end] <= begin) ++end;
    if (end - begin < kFewestLinesInStretch) continue;
    Route visits(whole.begin() + begin, whole.begin() + end);
    visits.push_back(whole[end % count]);
    Instance piece = shapes::instance_along(instance, visits);
    if (!lines::is_survey(piece) && (piece.has_lines() || piece.size() < worm::kFewestStops))
      continue;
    reduction.pieces.push_back(std::move(piece));
    begins.push_back(begin);
  }
  reduction.lift = [whole, begins](std::vector<Tour> tours, Incumbent& incumbent) {
    return splice(whole, begins, std::move(tours), incumbent);
  };
  return reduction;
}

Reduction to_centres(const Instance& instance) {
  const bool has_shapes_to_drop =
      instance.has_discs() || (instance.has_lines() && !lines::is_survey(instance));
  const double most_room = instance.size() >= kFewestStopsForPlan ? 1 : 0.5;
  return has_shapes_to_drop && room_to_turn(instance) < most_room ? through_centres(instance, false)
                                                                  : Reduction{};
}

Reduction to_straight_centres(const Instance& instance) {
  return room_to_turn(instance) >= 0.5 ? through_centres(instance, true) : Reduction{};
}

}  // namespace dubins_bounds
