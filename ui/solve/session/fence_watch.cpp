#include "solve/session/fence_watch.hpp"

#include <utility>

namespace dubins_bounds::ui {

void FenceWatch::follow(const Problem& problem, const SolveSession& session) {
  if (std::exchange(version_, session.version()) == session.version()) return;
  check_.follow(problem);
  crossings_.clear();
  warning_.reset();
  const std::optional<Result>& result = session.result();
  if (zones().empty() || !result) return;
  const std::vector<int> legs = fence_crossings(zones(), problem, result->tour);
  for (const int leg : legs) crossings_.push_back(result->tour[leg]);
  warning_ = fence_notice(problem, result->tour, legs);
}

void FenceWatch::paint(const Palette& palette, double radius, MapPainter& painter) const {
  const Stroke stroke{palette.error, 1.5F, 8};
  for (const FenceZone& zone : zones()) {
    const std::vector<Point>& corners = zone.outline.corners();
    if (corners.empty()) painter.circle(zone.centre, zone.radius, stroke);
    for (std::size_t index = 0; index < corners.size(); ++index)
      painter.line(corners[index], corners[(index + 1) % corners.size()], stroke);
    painter.label(
        corners.empty() ? Point{zone.centre.x, zone.centre.y + zone.radius} : corners.front(),
        zone.is_inclusion ? "fence: stay inside" : "fence: keep out", palette.error);
  }
  for (const Leg& leg : crossings_)
    painter.path(leg.from_position, leg.path, radius, {faded(palette.error, 0.45F), 9});
}

}  // namespace dubins_bounds::ui
