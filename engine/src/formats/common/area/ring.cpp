#include "formats/common/area/ring.hpp"

#include <algorithm>
#include <cmath>

namespace dubins_bounds {
namespace {

/// So few edges are tested faster than their boxes.
constexpr std::size_t kEdgesOfShortRun = 8;

bool lies_left(Point point, Point from, Point to) {
  return side_of(from, to, point) > 0;
}

}  // namespace

Point Ring::Run::turned(Point point) const {
  return {point.x * axis.x + point.y * axis.y, point.y * axis.x - point.x * axis.y};
}

bool Ring::Run::is_near(Point point, double reach) const {
  const Point own = turned(point);
  return own.x >= low.x - reach && own.x <= high.x + reach && own.y >= low.y - reach &&
         own.y <= high.y + reach;
}

bool Ring::Run::meets(Point from, Point to) const {
  from = turned(from);
  to = turned(to);
  if (std::max(from.x, to.x) < low.x || std::min(from.x, to.x) > high.x ||
      std::max(from.y, to.y) < low.y || std::min(from.y, to.y) > high.y) {
    return false;
  }
  const auto [least, most] =
      std::minmax({side_of(from, to, low), side_of(from, to, high),
                   side_of(from, to, {low.x, high.y}), side_of(from, to, {high.x, low.y})});
  return least <= 0 && most >= 0;
}

Ring::Ring(const std::vector<Point>& corners) {
  for (const Point next : corners) {
    if (corners_.empty() || next != corners_.back()) corners_.push_back(next);
    extent_ = std::max(extent_, distance(corners_.front(), next));
  }
  if (corners_.size() > 1 && corners_.front() == corners_.back()) corners_.pop_back();
  if (!corners_.empty()) add_run(0, corners_.size());
}

void Ring::add_run(std::size_t first, std::size_t last) {
  Run run{first, last};
  double longest_squared = 0;
  for (std::size_t index = first; index < last; ++index) {
    const Point step{corner(index + 1).x - corner(index).x, corner(index + 1).y - corner(index).y};
    const double squared = step.x * step.x + step.y * step.y;
    if (squared <= longest_squared) continue;
    longest_squared = squared;
    run.axis = {step.x / std::sqrt(squared), step.y / std::sqrt(squared)};
  }
  run.low = run.high = run.turned(corner(first));
  for (std::size_t index = first + 1; index <= last; ++index) {
    const Point own = run.turned(corner(index));
    run.low = {std::min(run.low.x, own.x), std::min(run.low.y, own.y)};
    run.high = {std::max(run.high.x, own.x), std::max(run.high.y, own.y)};
  }
  // Turning a point rounds it.
  const double margin = kSliverShare * (extent_ + distance({}, corners_.front()));
  run.low = {run.low.x - margin, run.low.y - margin};
  run.high = {run.high.x + margin, run.high.y + margin};

  const std::size_t place = runs_.size();
  runs_.push_back(run);
  if (last - first <= kEdgesOfShortRun) return;
  add_run(first, (first + last) / 2);
  runs_[place].second_half = runs_.size();
  add_run((first + last) / 2, last);
}

template <typename Enters, typename Visit>
bool Ring::walk(std::size_t run, const Enters& enters, const Visit& visit) const {
  if (runs_.empty()) return false;
  const Run& own = runs_[run];
  if (!enters(own)) return visit(corner(own.first), corner(own.last), false);
  if (own.second_half > 0) {
    return walk(run + 1, enters, visit) || walk(own.second_half, enters, visit);
  }
  for (std::size_t index = own.first; index < own.last; ++index) {
    if (visit(corner(index), corner(index + 1), true)) return true;
  }
  return false;
}

double Ring::signed_area() const {
  double twice = 0;
  for (std::size_t index = 2; index < corners_.size(); ++index) {
    twice += side_of(corners_.front(), corners_[index - 1], corners_[index]);
  }
  return twice / 2;
}

// Counts the edges that a ray to the east meets. A run whose box does not hold the point cannot
// wind around it, so the line between its ends counts for all of it.
bool Ring::contains(Point point) const {
  bool is_inside = false;
  walk(
      0, [point](const Run& run) { return run.is_near(point, 0); },
      [&](Point from, Point to, bool) {
        is_inside ^=
            (from.y > point.y) != (to.y > point.y) && lies_left(point, from, to) == (to.y > from.y);
        return false;
      });
  return is_inside;
}

bool Ring::is_crossed_by(Point from, Point to) const {
  return walk(
      0, [&](const Run& run) { return run.meets(from, to); },
      [&](Point one, Point other, bool is_edge) {
        return is_edge && lies_left(from, one, other) != lies_left(to, one, other) &&
               lies_left(one, from, to) != lies_left(other, from, to);
      });
}

bool Ring::may_come_near(Point centre, double reach) const {
  return walk(
      0, [&](const Run& run) { return run.is_near(centre, reach); },
      [](Point, Point, bool is_edge) { return is_edge; });
}

Heading along_longest_edge(const std::vector<Point>& corners) {
  double longest = 0;
  Heading heading = 0;
  for (std::size_t corner = 0; corner < corners.size(); ++corner) {
    const Point next = corners[(corner + 1) % corners.size()];
    if (distance(corners[corner], next) <= longest) continue;
    longest = distance(corners[corner], next);
    heading = bearing(corners[corner], next);
  }
  return heading < kPi ? heading : heading - kPi;
}

}  // namespace dubins_bounds
