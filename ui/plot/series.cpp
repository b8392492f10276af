#include "plot/series.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace dubins_bounds::ui {

std::vector<Point> broken_at_jumps(const std::vector<Point>& points, double jump) {
  std::vector<Point> broken;
  for (const Point& point : points) {
    if (!broken.empty() && std::abs(point.y - broken.back().y) > jump) {
      broken.push_back({(point.x + broken.back().x) / 2, std::numeric_limits<double>::quiet_NaN()});
    }
    broken.push_back(point);
  }
  return broken;
}

std::optional<double> value_at(const Series& series, double x) {
  const auto after = std::upper_bound(series.points.begin(), series.points.end(), x,
                                      [](double at, const Point& point) { return at < point.x; });
  if (after == series.points.begin()) return std::nullopt;
  const Point& point = *(after - 1);
  if (!std::isfinite(point.y) || (point.x != x && series.style != LineStyle::kSteps)) {
    return std::nullopt;
  }
  return point.y;
}

std::vector<double> stops_of(const std::vector<Series>& series) {
  std::vector<double> stops;
  for (const Series& one : series) {
    for (const Point& point : one.points) {
      if (std::isfinite(point.x) && std::isfinite(point.y)) stops.push_back(point.x);
    }
  }
  std::sort(stops.begin(), stops.end());
  stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
  return stops;
}

}  // namespace dubins_bounds::ui
