#include "dtsp/shapes/tours/route.hpp"

#include <algorithm>

namespace dubins_bounds::shapes {

std::vector<bool> ordered_stops(const Instance& instance) {
  std::vector<bool> is_ordered(instance.size(), instance.fixed_order);
  for (const Precedence& rule : instance.precedences) {
    is_ordered[rule.before] = is_ordered[rule.after] = true;
  }
  // The rules of a loop are counted from there.
  if (instance.first && !instance.precedences.empty()) is_ordered[*instance.first] = true;
  return is_ordered;
}

Pose nearest_entry(const Stop& stop, Pose pose) {
  if (stop.is_line()) return stop.line_entry_towards(pose.heading);
  const Point offset = pose.position - stop.position;
  // Adding the centre rounds, and a visit must lie inside to the last bit.
  for (double margin = 1e-14; distance(stop.position, pose.position) > stop.reach; margin *= 100) {
    pose.position = stop.position + within(offset, stop.reach * std::max(0.0, 1 - margin));
  }
  return {pose.position, nearest_heading(stop.window, pose.heading)};
}

Path path_between(const Instance& instance, const Visit& from, const Visit& to) {
  return instance.legs().path(exit_of(instance, from), to.entry);
}

std::vector<int> order_of(const Route& route) {
  std::vector<int> order;
  order.reserve(route.size());
  for (const Visit& visit : route) order.push_back(visit.stop);
  return order;
}

Route route_of(const Instance& instance, const Tour& tour) {
  Route route;
  for (std::size_t place = 0; place < tour.order.size(); ++place) {
    route.push_back({tour.order[place], entry_of(instance, tour, place)});
  }
  return route;
}

Route flown_backwards(const Instance& instance, Route route) {
  std::reverse(route.begin(), route.end());
  for (Visit& visit : route) {
    visit.entry = nearest_entry(instance.stops[visit.stop],
                                {visit.entry.position, visit.entry.heading + kPi});
  }
  return route;
}

Tour unmeasured(const Route& route) {
  Tour tour;
  for (const Visit& visit : route) {
    tour.order.push_back(visit.stop);
    tour.headings.push_back(visit.entry.heading);
    tour.positions.push_back(visit.entry.position);
  }
  return tour;
}

Tour measured(const Instance& instance, Route route) {
  if (instance.closed) {
    const auto is_first = [&](const Visit& visit) {
      return visit.stop == instance.first.value_or(0);
    };
    std::rotate(route.begin(), std::find_if(route.begin(), route.end(), is_first), route.end());
  }
  Tour tour = unmeasured(route);
  tour.length = tour_length(instance, tour);
  return tour;
}

}  // namespace dubins_bounds::shapes
