#include "dtsp/bounds/branching/nodes/pair_graph.hpp"

#include <algorithm>
#include <cmath>

namespace dubins_bounds::branching {
namespace {

constexpr std::uint8_t kAnySides = 0b1111;
constexpr std::uint8_t kFirstLeaves = 0b0010;
constexpr std::uint8_t kSecondLeaves = 0b0100;
/// What `LegModel::fill_bounds` may take off a cost, as a share of cost + radius.
constexpr double kTableMargin = 1e-6;
/// A window this narrow is as good as one heading.
constexpr double kNarrowestDivisible = 1e-9;

double unit_for(const Instance& instance) {
  const Point size = box_around(instance).size;
  const double scale = std::max({size.x, size.y, instance.radius});
  return scale > 0 ? std::ldexp(1.0, std::ilogb(scale)) : 1;
}

Pair pair_of(const PairGraph& graph, int first, int second) {
  Pair pair{.first = first, .second = second};
  pair.sides = graph.is_directed ? kFirstLeaves | kSecondLeaves : kAnySides;
  if (graph.vertices[second].is_depot) {
    const bool starts = graph.instance.first == first;
    pair.is_required = starts || graph.instance.last == first;
    if (pair.is_required && graph.is_directed) pair.sides = starts ? kSecondLeaves : kFirstLeaves;
    return pair;
  }
  const double apart = distance(graph.vertices[first].position, graph.vertices[second].position);
  pair.least_cost = static_cast<float>(apart - kTableMargin * (apart + graph.radius));
  return pair;
}

}  // namespace

PairGraph::PairGraph(const Instance& of)
    : instance(of),
      unit(unit_for(of)),
      radius(of.radius / unit),
      is_directed(std::any_of(of.stops.begin(), of.stops.end(),
                              [](const Stop& stop) { return stop.window.width < kTwoPi; })) {
  const HeadingInterval all{0, is_directed ? kTwoPi : kPi};
  for (const Stop& stop : instance.stops) {
    const HeadingInterval headings = stop.window.width < kTwoPi ? stop.window : all;
    vertices.push_back({.position = {stop.position.x / unit, stop.position.y / unit},
                        .headings = headings,
                        .is_divisible = radius > 0 && headings.width > kNarrowestDivisible});
  }
  if (!instance.closed) vertices.push_back({.position = {}, .headings = all, .is_depot = true});
  for (int first = 0; first < size(); ++first) {
    for (int second = first + 1; second < size(); ++second) {
      pairs.push_back(pair_of(*this, first, second));
    }
  }
  if (size() == 2) pairs.push_back(pairs.front());
}

HeadingInterval PairGraph::interval_of(int vertex, Sector sector) const {
  const HeadingInterval& whole = vertices[vertex].headings;
  const Range range = range_of(sector);
  const double step = whole.width / kPositions;
  return {whole.start + step * range.begin, step * (range.end - range.begin)};
}

}  // namespace dubins_bounds::branching
