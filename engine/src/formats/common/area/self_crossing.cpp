// Shamos and Hoey's sweep. A line moves up the plane, and keeps the edges that it meets in order
// from left to right. Two edges are neighbours in that order before they cross, so only neighbours
// are tested, and n corners take n log n steps.
#include <algorithm>
#include <cmath>
#include <iterator>
#include <set>
#include <tuple>

#include "formats/common/area/ring.hpp"

namespace dubins_bounds {
namespace {

/// Of two points at one height, the left comes first. So a level edge needs no case of its own.
bool is_swept_before(Point one, Point other) {
  return std::tie(one.y, one.x) < std::tie(other.y, other.x);
}

struct SweptEdge {
  Point low;
  Point high;
  double rounding;  ///< Of `side_of`.

  /// 1 to the left, −1 to the right, and 0 on it.
  [[nodiscard]] int side(Point point) const {
    const double value = side_of(low, high, point);
    return value > rounding ? 1 : value < -rounding ? -1 : 0;
  }
  /// Of an edge that begins no earlier, just after it has begun.
  [[nodiscard]] int side(const SweptEdge& later) const {
    return side(later.low) != 0 ? side(later.low) : side(later.high);
  }
  [[nodiscard]] bool parts_ends_of(const SweptEdge& other) const {
    return side(other.low) * side(other.high) < 0;
  }
  friend bool operator<(const SweptEdge& one, const SweptEdge& other) {
    return is_swept_before(one.low, other.low) ? one.side(other) < 0 : other.side(one) > 0;
  }
};

std::optional<Point> crossing_of(const SweptEdge& one, const SweptEdge& other) {
  if (!one.parts_ends_of(other) || !other.parts_ends_of(one)) return std::nullopt;
  const double before = side_of(other.low, other.high, one.low);
  const double share = before / (before - side_of(other.low, other.high, one.high));
  return Point{one.low.x + share * (one.high.x - one.low.x),
               one.low.y + share * (one.high.y - one.low.y)};
}

struct SweepEvent {
  Point place;
  bool begins;
  std::size_t edge;

  /// At one place, edges end before others begin.
  friend bool operator<(const SweepEvent& one, const SweepEvent& other) {
    return std::tie(one.place.y, one.place.x, one.begins, one.edge) <
           std::tie(other.place.y, other.place.x, other.begins, other.edge);
  }
};

}  // namespace

std::optional<Point> Ring::self_crossing() const {
  if (corners_.size() < 4) return std::nullopt;
  std::vector<SweptEdge> edges;
  std::vector<SweepEvent> events;
  for (std::size_t index = 0; index < corners_.size(); ++index) {
    Point low = corner(index);
    Point high = corner(index + 1);
    if (is_swept_before(high, low)) std::swap(low, high);
    edges.push_back({low, high, kSliverShare * extent_ * distance(low, high)});
    events.push_back({low, true, index});
    events.push_back({high, false, index});
  }
  std::sort(events.begin(), events.end());

  using Met = std::multiset<SweptEdge>;
  Met met;
  std::vector<Met::iterator> places(edges.size());
  const auto crossing_left_of = [&met](Met::iterator edge) {
    return edge == met.begin() || edge == met.end() ? std::nullopt
                                                    : crossing_of(*std::prev(edge), *edge);
  };
  for (const SweepEvent& event : events) {
    Met::iterator& place = places[event.edge];
    if (event.begins) {
      place = met.insert(edges[event.edge]);
      if (const auto crossing = crossing_left_of(place)) return crossing;
    }
    const auto right = event.begins ? std::next(place) : met.erase(place);
    if (const auto crossing = crossing_left_of(right)) return crossing;
  }
  return std::nullopt;
}

}  // namespace dubins_bounds
