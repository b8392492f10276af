#include "map/route.hpp"

#include "formats/common/flown_visits.hpp"

namespace dubins_bounds::ui {

std::vector<Leg> with_lines(const Problem& problem, std::span<const Leg> legs) {
  if (legs.empty()) return {};
  const std::vector<FlownVisit> visits = flown_visits(problem, legs);
  std::vector<Leg> flown;
  for (std::size_t place = 0; place < legs.size() + (problem.is_closed() ? 0 : 1); ++place) {
    const FlownVisit& visit = visits[place];
    if (problem.targets[visit.target].is_line())
      flown.push_back({visit.target, visit.target, visit.line(), visit.entry, visit.exit});
    if (place < legs.size()) flown.push_back(legs[place]);
  }
  return flown;
}

std::vector<Point> outline_of(const Problem& problem) {
  std::vector<Point> points;
  for (const Target& target : problem.targets) {
    const Point place = target.position;
    points.push_back({place.x - target.reach, place.y - target.reach});
    points.push_back(target.to.value_or(Point{place.x + target.reach, place.y + target.reach}));
  }
  return points;
}

}  // namespace dubins_bounds::ui
