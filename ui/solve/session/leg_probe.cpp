#include "solve/session/leg_probe.hpp"

#include <algorithm>

#include "formats/common/summary.hpp"
#include "state/numbers.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

std::string segment_text(const Problem& problem, const Segment& segment) {
  const double radius = problem.radius;
  const std::string length = length_text(problem, segment.length);
  if (segment.type == Steer::kStraight || radius == 0) return "straight " + length;
  return (segment.type == Steer::kLeft ? "left " : "right ") + length + " (" +
         short_text(to_degrees(segment.length / radius), 3) + "°)";
}

}  // namespace

double distance_to_chord(Point place, Point from, Point to) {
  const Point chord{to.x - from.x, to.y - from.y};
  const double square = chord.x * chord.x + chord.y * chord.y;
  const double along = (place.x - from.x) * chord.x + (place.y - from.y) * chord.y;
  const double share = square > 0 ? std::clamp(along / square, 0.0, 1.0) : 0;
  return distance(place, {from.x + share * chord.x, from.y + share * chord.y});
}

bool passes_nearer(const Problem& problem, const Leg& leg, Point place, double& reach) {
  constexpr int kChords = 64;
  const Point start = leg.from_position;
  const double length = leg.path.length();
  // No path through `place` is shorter than the two straight lines by way of it.
  if (distance(start, place) + distance(place, leg.to_position) > length + 2 * reach) {
    return false;
  }
  bool nearer = false;
  Point from = start;
  for (int chord = 1; chord <= kChords; ++chord) {
    const Point to = pose_along(start, leg.path, problem.radius, length * chord / kChords).position;
    const double away = distance_to_chord(place, from, to);
    if (away < reach) {
      reach = away;
      nearer = true;
    }
    from = to;
  }
  return nearer;
}

std::string leg_text(const Problem& problem, const Leg& leg) {
  std::string text = target_label(problem, leg.from) + " → " + target_label(problem, leg.to) +
                     ": " + leg.path.word() + ", " + length_text(problem, leg.path.length()) +
                     " long";
  for (const Segment& segment : leg.path.segments()) text += "\n" + segment_text(problem, segment);
  return text;
}

std::optional<Pose> pose_on_tour(const Problem& problem, std::span<const Leg> legs, double share) {
  double left = share * total_length(legs);
  for (const Leg& leg : legs) {
    if (left <= leg.path.length() || &leg == &legs.back()) {
      return pose_along(leg.from_position, leg.path, problem.radius, left);
    }
    left -= leg.path.length();
  }
  return std::nullopt;
}

double total_length(std::span<const Leg> legs) {
  double length = 0;
  for (const Leg& leg : legs) length += leg.path.length();
  return length;
}

}  // namespace dubins_bounds::ui
