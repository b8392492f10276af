#include "state/area_fill.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "formats/common/area/ring.hpp"
#include "state/edits.hpp"
#include "state/numbers.hpp"

namespace dubins_bounds::ui {

AreaFill AreaFill::suggested_for(std::vector<Polygon> polygons) {
  constexpr double kMostRows = 30;
  // A smaller one may be an obstacle.
  Ring largest;
  for (const Polygon& polygon : polygons) {
    Ring ring(polygon.boundary);
    if (std::abs(ring.signed_area()) >= std::abs(largest.signed_area())) largest = std::move(ring);
  }
  const Heading heading = along_longest_edge(largest.corners());
  double low = std::numeric_limits<double>::infinity();
  double high = -low;
  for (const Point corner : largest.corners()) {
    const double across = corner.y * std::cos(heading) - corner.x * std::sin(heading);
    low = std::min(low, across);
    high = std::max(high, across);
  }
  return {std::move(polygons), high > low ? round_step((high - low) / kMostRows) : 1, heading};
}

bool AreaFill::is_part_of(const Problem& problem) const {
  const auto same_line = [](const Target& one, const Target& other) {
    return one.position == other.position && one.to == other.to;
  };
  return lines.size() <= problem.targets.size() &&
         std::equal(lines.rbegin(), lines.rend(), problem.targets.rbegin(), same_line);
}

void AreaFill::adopt_lines() {
  Filling filling = fill_polygons(polygons, spacing, heading);
  lines = std::move(filling.lines);
  owners = std::move(filling.owners);
}

Problem AreaFill::refill(Problem problem) {
  const std::size_t kept = problem.targets.size() - lines.size();
  const std::size_t old_count = problem.targets.size();
  // A height that was given to the old lines must outlast them.
  for (std::size_t line = 0; line < owners.size(); ++line) {
    polygons[owners[line]].altitude = problem.targets[kept + line].altitude;
    polygons[owners[line]].altitude_frame = problem.targets[kept + line].altitude_frame;
  }
  Filling filling = fill_polygons(polygons, spacing, heading, problem.origin);
  for (std::size_t target = old_count; target-- > kept;)
    problem = without_target(std::move(problem), static_cast<int>(target));
  for (Target& line : filling.lines) problem = with_target(std::move(problem), std::move(line));
  owners = std::move(filling.owners);
  lines.assign(problem.targets.begin() + static_cast<std::ptrdiff_t>(kept), problem.targets.end());
  return problem;
}

}  // namespace dubins_bounds::ui
