#include "dtsp/tours/curve_tour.hpp"

#include <algorithm>
#include <cmath>

#include "dtsp/tours/neighbours.hpp"
#include "dtsp/tours/order_trial.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds {
namespace {

double squared_distance(Point from, Point to) {
  return (to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y);
}

/// The heading at `at` of the circle through all three, where they follow each other smoothly.
Heading tangent(Point before, Point at, Point after) {
  const Heading in = bearing(before, at);
  const Heading out = bearing(at, after);
  if (std::cos(out - in) > 0) return in + out - bearing(before, after);
  return distance(before, at) < distance(at, after) ? in : out;
}

/// Whether most stops lie on a flyable arc with their two nearest.
bool lies_along_curves(const Instance& instance) {
  Neighbours neighbours(instance, 2);
  constexpr int kSamples = 20;
  int smooth = 0;
  for (int sample = 0; sample < kSamples; ++sample) {
    const int stop = sample * instance.size() / kSamples;
    const Point at = instance.stops[stop].position;
    const Point one = instance.stops[neighbours.of(stop)[0]].position;
    const Point other = instance.stops[neighbours.of(stop)[1]].position;
    // A chord is the circle's diameter times the sine of the angle that faces it.
    const double sine = std::abs(std::sin(bearing(at, one) - bearing(at, other)));
    const bool is_close = distance(at, other) < instance.radius;
    if (is_close && 2 * instance.radius * sine <= distance(one, other) * (1 + 1e-6)) ++smooth;
  }
  return 2 * smooth > kSamples;
}

}  // namespace

Task follow_curves(Incumbent& incumbent) {
  const Instance& instance = incumbent.instance();
  if (!lies_along_curves(instance)) co_return;
  Tour tour;
  const auto place = [&](int stop) { return instance.stops[stop].position; };
  std::vector<int>& order = tour.order;
  order = instance.listed_order();
  const auto nearer_to = [&](int stop) {
    return [&place, from = place(stop)](int one, int other) {
      return squared_distance(from, place(one)) < squared_distance(from, place(other));
    };
  };
  std::iter_swap(order.begin(), std::max_element(order.begin(), order.end(),
                                                 nearer_to(instance.first.value_or(0))));
  for (auto next = order.begin() + 1; next != order.end(); ++next) {
    std::iter_swap(next, std::min_element(next, order.end(), nearer_to(next[-1])));
    co_yield 3 * (order.end() - next);
  }
  // The walk began far from the start, so it is flown the other way.
  std::reverse(order.begin(), order.end());
  if (instance.first) {
    const auto start = std::find(order.begin(), order.end(), *instance.first);
    std::rotate(order.begin(), start, instance.closed ? order.end() : start + 1);
  }
  if (instance.last) {
    const auto end = std::find(order.begin(), order.end(), *instance.last);
    std::rotate(end, end + 1, order.end());
  }

  const int size = instance.size();
  tour.headings.clear();
  for (int position = 0; position < size; ++position) {
    const Heading heading = tangent(place(order[(position + size - 1) % size]),
                                    place(order[position]), place(order[(position + 1) % size]));
    tour.headings.push_back(nearest_heading(instance.stops[order[position]].window, heading));
  }
  const double before = incumbent.length();
  incumbent.offer(tour);
  co_yield static_cast<Work>(2 * kWorkPerDubinsPath) * size;
  constexpr double kTangentDoubt = 1e-3;
  if (incumbent.length() < before) co_yield polish_near(incumbent, tour, kTangentDoubt);
}

}  // namespace dubins_bounds
