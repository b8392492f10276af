#include "dtsp/lines/model/route_tour.hpp"

#include <algorithm>
#include <limits>

#include "dtsp/fixed_order/fixed_order.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds::lines {
namespace {

/// Of the few legs around a point, and so far below the least gap of a whole tour.
constexpr double kHeadingGapPercent = 1e-3;

/// The headings that a stop of a route may still have: one, or two at a path's first or last line.
/// None at a point.
using Directions = std::vector<Heading>;

Stop anchor_at(Pose pose) {
  return {pose.position, {pose.heading, 0}, {}};
}

/// The legs from place `begin` to place `end` of a tour, with nothing but points between them, as
/// an instance of points. `end` may lie beyond the last place of a loop.
Instance stretch_of(const Instance& instance, const Tour& tour, std::size_t begin,
                    std::size_t end) {
  Instance stretch{.stops = {},
                   .radius = instance.radius,
                   .closed = false,
                   .first = 0,
                   .last = static_cast<int>(end - begin),
                   .precedences = {},
                   .fixed_order = true};
  for (std::size_t at = begin; at <= end; ++at) {
    const std::size_t place = at % tour.order.size();
    const Stop& stop = instance.stops[tour.order[place]];
    if (!stop.is_line()) {
      stretch.stops.push_back(stop);
      continue;
    }
    const Pose entry = stop.line_entry_towards(tour.headings[place]);
    stretch.stops.push_back(anchor_at(at == begin ? stop.exit_after(entry) : entry));
  }
  return stretch;
}

/// Sets the headings that are still open in one such stretch. At most one of its ends has a choice
/// of directions.
Task aim_stretch(const Instance& instance, Tour& tour, std::size_t begin, std::size_t end,
                 std::size_t undecided, Directions directions) {
  double shortest = std::numeric_limits<double>::infinity();
  Tour trial = tour;
  for (const Heading direction : directions) {
    trial.headings[undecided] = direction;
    const Instance stretch = stretch_of(instance, trial, begin, end);
    FixedOrderSolver solver(stretch, stretch.listed_order(), kHeadingGapPercent);
    for (std::uint64_t work = 0; !solver.done();) {
      solver.step();
      co_yield static_cast<Work>(solver.work() - std::exchange(work, solver.work()));
    }
    if (solver.best().length >= shortest) continue;
    shortest = solver.best().length;
    tour.headings[undecided] = direction;
    for (std::size_t at = begin; at <= end; ++at) {
      const std::size_t place = at % tour.order.size();
      if (!instance.stops[tour.order[place]].is_line()) {
        tour.headings[place] = solver.best().headings[at - begin];
      }
    }
  }
}

/// A line fixes the heading, so the stretches between lines are independent.
Task aim_open_headings(const Instance& instance, Tour& tour) {
  const std::size_t count = tour.order.size();
  const auto stop_at = [&](std::size_t at) -> const Stop& {
    return instance.stops[tour.order[at % count]];
  };
  const std::size_t last = instance.closed ? count : count - 1;
  for (std::size_t begin = 0, end = 1; begin < last; begin = end++) {
    while (end < last && !stop_at(end).is_line()) ++end;
    const bool is_start = begin == 0 && !instance.closed && instance.first;
    const bool is_finish = end == last && !instance.closed && instance.last;
    const bool has_points = end > begin + 1 || !stop_at(begin).is_line() || !stop_at(end).is_line();
    if (!has_points && !is_start && !is_finish) continue;
    const std::size_t undecided = is_finish ? end : begin;
    Directions directions{tour.headings[undecided]};
    if (const Stop& stop = stop_at(undecided);
        (is_start || is_finish) && stop.is_line() && !stop.one_way) {
      directions.push_back(stop.line_entry(true).heading);
    }
    co_yield aim_stretch(instance, tour, begin, end, undecided, directions);
  }
}

void rotate_tour(Tour& tour, std::ptrdiff_t first_place) {
  std::rotate(tour.order.begin(), tour.order.begin() + first_place, tour.order.end());
  std::rotate(tour.headings.begin(), tour.headings.begin() + first_place, tour.headings.end());
}

/// The route's order, and the headings of its lines. A loop begins with a line.
Tour outline_of(const Survey& survey, Route route) {
  const Instance& instance = survey.instance();
  const auto begins = [&](int end) {
    return instance.closed ? !survey.is_point(end) : survey.stop_at(end) == Survey::kClosingLink;
  };
  std::rotate(route.begin(), std::find_if(route.begin(), route.end(), begins), route.end());
  Tour tour;
  const auto visit = [&](int stop, Heading heading) {
    const Stop& visited = instance.stops[stop];
    tour.order.push_back(stop);
    tour.headings.push_back(visited.is_line() ? visited.line_entry_towards(heading).heading : 0);
  };
  const auto visit_forwards = [&](int stop) {
    const Stop& visited = instance.stops[stop];
    visit(stop, visited.is_line() ? visited.line_entry(false).heading : 0);
  };
  if (!instance.closed && instance.first) visit_forwards(*instance.first);
  for (const int entry : route) {
    if (survey.stop_at(entry) == Survey::kClosingLink) continue;
    visit(survey.stop_at(entry), survey.gates(survey.other(entry)).front().outward.start);
  }
  if (!instance.closed && instance.last) visit_forwards(*instance.last);
  return tour;
}

}  // namespace

Task offer_route(const Survey& survey, Route route, Incumbent& incumbent) {
  const Instance& instance = survey.instance();
  Tour tour = outline_of(survey, std::move(route));
  co_yield aim_open_headings(instance, tour);
  if (instance.closed) {
    const auto first = std::find(tour.order.begin(), tour.order.end(), instance.first.value_or(0));
    rotate_tour(tour, first - tour.order.begin());
  }
  incumbent.offer(tour);
  co_yield static_cast<Work>(2 * kWorkPerDubinsPath * tour.order.size());
}

}  // namespace dubins_bounds::lines
