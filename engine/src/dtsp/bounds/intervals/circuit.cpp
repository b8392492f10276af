#include "dtsp/bounds/intervals/circuit.hpp"

#include <algorithm>

namespace dubins_bounds {
namespace {

Point centroid(const Instance& instance) {
  Point sum;
  for (const Stop& stop : instance.stops) sum = {sum.x + stop.position.x, sum.y + stop.position.y};
  return {sum.x / instance.size(), sum.y / instance.size()};
}

/// A start with few likely headings keeps the bound tight: the narrowest window, else the
/// outermost.
int start_of_loop(const Instance& instance) {
  if (instance.fixed_order) return 0;
  if (!instance.precedences.empty()) return instance.first.value_or(0);
  const Point centre = centroid(instance);
  const auto rank = [centre](const Stop& stop) {
    return std::pair(stop.window.width, -distance(centre, stop.position));
  };
  const auto best =
      std::min_element(instance.stops.begin(), instance.stops.end(),
                       [&rank](const Stop& one, const Stop& two) { return rank(one) < rank(two); });
  return static_cast<int>(best - instance.stops.begin());
}

}  // namespace

Circuit::Circuit(const Instance& instance)
    : instance_(instance),
      stops_{instance.closed ? start_of_loop(instance) : kNoStop},
      sets_(instance.size(), 0) {
  for (int stop = 0; stop < instance.size(); ++stop) {
    if (stop == stops_[0]) continue;
    sets_[stop] = set_count();
    stops_.push_back(stop);
  }
  if (instance.is_reversible()) {
    start_heading_ = bearing(centroid(instance), instance.stops[stops_[0]].position) + kPi / 2;
  }
}

bool Circuit::allows_leg(int from, int to) const {
  if (instance_.fixed_order) return to == (from + 1) % set_count();
  if (instance_.closed) return from != to;
  const bool leaves_wrongly = instance_.last && (stops_[from] == *instance_.last) != (to == 0);
  const bool enters_wrongly = instance_.first && (stops_[to] == *instance_.first) != (from == 0);
  return from != to && !leaves_wrongly && !enters_wrongly;
}

gtsp::Legs Circuit::legs() const {
  gtsp::Legs legs;
  for (int from = 0; from < set_count(); ++from) {
    for (int to = 0; to < set_count(); ++to) {
      if (allows_leg(from, to)) legs.emplace_back(from, to);
    }
  }
  return legs;
}

std::vector<std::pair<int, int>> Circuit::precedences() const {
  std::vector<std::pair<int, int>> rules;
  for (const Precedence& rule : instance_.precedences) {
    // Set 0 comes first anyway.
    if (sets_[rule.before] != 0) rules.emplace_back(sets_[rule.before], sets_[rule.after]);
  }
  return rules;
}

std::vector<int> Circuit::sets_of(std::span<const int> order) const {
  std::vector<int> sets(instance_.closed ? 0 : 1, 0);
  for (const int stop : order) sets.push_back(sets_[stop]);
  std::rotate(sets.begin(), std::find(sets.begin(), sets.end(), 0), sets.end());
  return sets;
}

}  // namespace dubins_bounds
