#include "dtsp/tours/first_order.hpp"

#include <algorithm>
#include <cstdint>
#include <set>
#include <utility>

#include "dtsp/fixed_order/best_headings.hpp"

namespace dubins_bounds {
namespace {

/// How far along Sierpiński's closed curve a point of the unit square lies (Platzman and Bartholdi
/// 1989). Each bit says in which half of a right triangle the point is.
std::uint64_t curve_index(double x, double y) {
  constexpr int kHalvings = 60;
  const bool is_below = x > y;
  std::uint64_t index = is_below ? 1 : 0;
  // The curve runs through the triangle from `entry` to `exit`, round the right angle at `corner`.
  Point entry = is_below ? Point{1, 1} : Point{0, 0};
  Point exit = is_below ? Point{0, 0} : Point{1, 1};
  Point corner = is_below ? Point{1, 0} : Point{0, 1};
  for (int halving = 0; halving < kHalvings; ++halving) {
    const Point middle{(entry.x + exit.x) / 2, (entry.y + exit.y) / 2};
    const bool is_later =
        (x - middle.x) * (exit.x - entry.x) + (y - middle.y) * (exit.y - entry.y) > 0;
    (is_later ? entry : exit) = std::exchange(corner, middle);
    index = 2 * index + (is_later ? 1 : 0);
  }
  return index;
}

std::vector<std::uint64_t> curve_indices(const Instance& instance) {
  const auto [low, size] = box_around(instance);
  const double side = std::max(size.x, size.y);
  std::vector<std::uint64_t> indices;
  indices.reserve(instance.stops.size());
  for (const Stop& stop : instance.stops) {
    const Point at = stop.position;
    indices.push_back(side > 0 ? curve_index((at.x - low.x) / side, (at.y - low.y) / side) : 0);
  }
  return indices;
}

/// Through the centre of each disc, and into each line by its nearer end.
Tour plain_tour(const Instance& instance, const std::vector<int>& order) {
  Tour tour{order, plain_headings(instance, order)};
  Point here = instance.stops[order.front()].position;
  for (std::size_t place = 0; place < order.size(); ++place) {
    const Stop& stop = instance.stops[order[place]];
    if (stop.to) {
      const bool is_backwards =
          !stop.one_way && distance(here, *stop.to) < distance(here, stop.position);
      tour.headings[place] = stop.line_entry(is_backwards).heading;
    }
    here = stop.exit_after(entry_of(instance, tour, place)).position;
  }
  return tour;
}

}  // namespace

std::vector<int> first_order(const Instance& instance) {
  std::vector<int> order = instance.listed_order();
  if (instance.fixed_order) return order;

  std::vector<std::vector<int>> followers(order.size());
  std::vector<int> waits_for(order.size());
  for (const Precedence& rule : instance.precedences) {
    followers[rule.before].push_back(rule.after);
    ++waits_for[rule.after];
  }
  const std::vector<std::uint64_t> indices = curve_indices(instance);
  std::set<std::pair<std::uint64_t, int>> ready;
  const auto release = [&](int stop) {
    if (waits_for[stop] == 0 && stop != instance.last) ready.emplace(indices[stop], stop);
  };
  for (const int stop : order) release(stop);

  // Go round the curve, as often as it takes, to the next stop whose turn may come.
  order.clear();
  const int origin = instance.first.value_or(instance.last.value_or(0));
  for (std::pair at{indices[origin], origin}; !ready.empty();) {
    const auto ahead = ready.lower_bound(at);
    at = ahead == ready.end() ? *ready.begin() : *ahead;
    ready.erase(at);
    order.push_back(at.second);
    for (const int follower : followers[at.second]) {
      --waits_for[follower];
      release(follower);
    }
  }
  if (instance.last) order.push_back(*instance.last);
  return order;
}

Tour first_tour(const Instance& instance) {
  Tour tour = plain_tour(instance, first_order(instance));
  // Survey lines are mostly listed side by side, which is far better than along the curve.
  if (!instance.has_lines() || !instance.allows(instance.listed_order())) return tour;
  Tour listed = plain_tour(instance, instance.listed_order());
  return tour_length(instance, listed) < tour_length(instance, tour) ? listed : tour;
}

}  // namespace dubins_bounds
