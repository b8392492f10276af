#pragma once

#include <algorithm>

#include "dubins_bounds/pose.hpp"

namespace dubins_bounds {

/// `share` of the way from one point to another, and exactly on them at 0 and 1.
inline Point point_between(Point from, Point to, double share) {
  return {from.x * (1 - share) + to.x * share, from.y * (1 - share) + to.y * share};
}

inline double distance_to_segment(Point point, Point from, Point to) {
  const double dx = to.x - from.x;
  const double dy = to.y - from.y;
  const double squared = dx * dx + dy * dy;
  const double along = (point.x - from.x) * dx + (point.y - from.y) * dy;
  const double share = squared > 0 ? std::clamp(along / squared, 0.0, 1.0) : 0;
  return distance(point, point_between(from, to, share));
}

}  // namespace dubins_bounds
