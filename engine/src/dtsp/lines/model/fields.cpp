#include "dtsp/lines/model/fields.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <limits>

namespace dubins_bounds::lines {
namespace {

/// A field ends where the next line is this many times further away than the last one was.
constexpr double kFieldBreak = 2.5;
constexpr Work kWorkPerSeparation = 4;

struct Stroke {
  int stop;
  Point middle;
  Point along;  ///< Of length 1.
  double half_length;
};

Stroke stroke_of(const Instance& instance, int stop) {
  const Point from = instance.stops[stop].position;
  const Point to = instance.stops[stop].to.value_or(from);
  const double length = distance(from, to);
  return {stop,
          {(from.x + to.x) / 2, (from.y + to.y) / 2},
          {(to.x - from.x) / length, (to.y - from.y) / length},
          length / 2};
}

/// The spacing of two parallel lines that lie side by side, and more for any other two.
double separation(const Stroke& one, const Stroke& other) {
  const Point offset{other.middle.x - one.middle.x, other.middle.y - one.middle.y};
  const double aside = std::abs(offset.x * one.along.y - offset.y * one.along.x);
  const double ahead = std::abs(offset.x * one.along.x + offset.y * one.along.y);
  const double slant = std::abs(one.along.x * other.along.y - one.along.y * other.along.x);
  const double reach = one.half_length + other.half_length;
  return aside + std::max(ahead - reach, 0.0) + slant * reach;
}

/// One edge of a growing field, and the nearest line that is still free.
struct FieldEdge {
  Stroke stroke;
  double last_step = std::numeric_limits<double>::infinity();
  int next_stop = -1;
  double next_step = 0;

  void look(const std::vector<Stroke>& free) {
    next_stop = -1;
    next_step = std::numeric_limits<double>::infinity();
    for (const Stroke& other : free) {
      const double step = separation(stroke, other);
      if (step < next_step && step <= kFieldBreak * last_step) {
        next_step = step;
        next_stop = other.stop;
      }
    }
  }
};

Task grow_field(std::vector<Stroke>& free, Field& field) {
  std::array<FieldEdge, 2> edges{{{free.back()}, {free.back()}}};
  std::deque<int> stops{free.back().stop};
  free.pop_back();
  for (FieldEdge& edge : edges) edge.look(free);
  for (Meter meter; edges[0].next_stop >= 0 || edges[1].next_stop >= 0;) {
    const int side = edges[0].next_step < edges[1].next_step ? 0 : 1;
    const int stop = edges[side].next_stop;
    const auto taken = std::find_if(free.rbegin(), free.rend(),
                                    [stop](const Stroke& line) { return line.stop == stop; });
    edges[side].stroke = *taken;
    free.erase(std::next(taken).base());
    stops.insert(side == 0 ? stops.begin() : stops.end(), stop);
    edges[side].last_step = edges[side].next_step;
    if (stops.size() == 2) edges[1 - side].last_step = edges[side].last_step;
    for (FieldEdge& edge : edges) {
      if (edge.next_stop == stop) edge.look(free);
    }
    if (meter.add(kWorkPerSeparation * static_cast<Work>(free.size()))) co_yield meter.take();
  }
  field.assign(stops.begin(), stops.end());
  co_yield 4 * kWorkPerSeparation* static_cast<Work>(free.size());
}

/// Each next field is the one with the nearest outer line, and begins with that line.
Task chain_fields(const Instance& instance, std::vector<Field>& fields) {
  const auto gap = [&](int from, int to) {
    return separation(stroke_of(instance, from), stroke_of(instance, to));
  };
  for (std::size_t done = 1; done < fields.size(); ++done) {
    const int from = fields[done - 1].back();
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t other = done; other < fields.size(); ++other) {
      const double to_front = gap(from, fields[other].front());
      const double to_back = gap(from, fields[other].back());
      if (std::min(to_front, to_back) >= least) continue;
      least = std::min(to_front, to_back);
      if (to_back < to_front) std::reverse(fields[other].begin(), fields[other].end());
      std::swap(fields[done], fields[other]);
    }
    co_yield 20 * kWorkPerSeparation* static_cast<Work>(fields.size() - done);
  }
}

}  // namespace

Task find_fields(const Instance& instance, std::vector<int> stops, std::vector<Field>& fields) {
  std::vector<Stroke> free;
  for (auto stop = stops.rbegin(); stop != stops.rend(); ++stop) {
    if (instance.stops[*stop].is_line()) free.push_back(stroke_of(instance, *stop));
  }
  while (!free.empty()) co_yield grow_field(free, fields.emplace_back());
  co_yield chain_fields(instance, fields);
}

}  // namespace dubins_bounds::lines
