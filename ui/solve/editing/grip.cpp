#include "solve/editing/grip.hpp"

#include <cmath>

#include "solve/session/leg_probe.hpp"
#include "state/numbers.hpp"

namespace dubins_bounds::ui {

std::optional<Grip> grip_near(const Problem& problem, Point place, double reach) {
  std::optional<Grip> nearest;
  const auto count = static_cast<int>(problem.targets.size());
  const auto offer = [&](Grip grip, double away) {
    if (away > reach) return;
    reach = away;
    nearest = grip;
  };
  for (int index = 0; index < count; ++index) {
    const Target& target = problem.targets[index];
    const double away = distance(target.position, place);
    // In a small disc, the outer half belongs to the rim.
    if (!target.is_disc() || away < target.reach / 2) offer({index, Grip::Part::kPosition}, away);
    if (target.to) offer({index, Grip::Part::kLineEnd}, distance(*target.to, place));
  }
  if (nearest) return nearest;
  // Rims and lines are long, and would leave no room to click between them.
  reach *= 0.6;
  for (int index = 0; index < count; ++index) {
    const Target& target = problem.targets[index];
    if (target.is_disc())
      offer({index, Grip::Part::kRim}, std::abs(distance(target.position, place) - target.reach));
    if (target.to)
      offer({index, Grip::Part::kLine}, distance_to_chord(place, target.position, *target.to));
  }
  return nearest;
}

Point held_place(const Target& target, Grip::Part part, Point pointer) {
  if (part == Grip::Part::kRim) return pointer;
  return part == Grip::Part::kLineEnd ? target.to.value_or(pointer) : target.position;
}

Target dragged(Target target, Grip::Part part, Point place, double least_reach) {
  if (part == Grip::Part::kRim) {
    const double reach = distance(target.position, place);
    // No more digits than the pointer can tell.
    target.reach = reach < least_reach ? 0 : snapped(reach, round_step(least_reach / 10));
  } else if (part == Grip::Part::kLineEnd) {
    if (place != target.position) target.to = place;
  } else if (part == Grip::Part::kLine && target.to) {
    target.to = Point{target.to->x + place.x - target.position.x,
                      target.to->y + place.y - target.position.y};
    target.position = place;
  } else if (place != target.to) {
    target.position = place;
  }
  return target;
}

}  // namespace dubins_bounds::ui
