#include "tour.hpp"

#include <algorithm>

namespace dubins_check {
namespace {

/// A leg may miss its heading by this many radians, and its target by this share of (distance +
/// radius). Far from the origin doubles are coarser, so a share of the coordinates is added.
constexpr double kLeastMiss = 1e-10;
constexpr double kMissPerCoordinate = 1e-14;
constexpr double kMostMiss = 1e-7;
/// In radians.
constexpr double kWindowMiss = 1e-8;

/// A heading is a vector of length 1, so no angle needs wrapping.
struct Pose {
  Vector position;
  Vector heading;
};

double angle_between(Vector one, Vector other) {
  return std::abs(std::arg(one * std::conj(other)));
}

/// At radius 0 the vehicle turns on the spot, and keeps any window.
double window_miss(const Target& target, Vector heading, double radius) {
  if (!target.window || radius == 0) return 0;
  const auto [start, width] = *target.window;
  return std::max(0.0, angle_between(heading, std::polar(1.0, start + width / 2)) - width / 2);
}

void drive_leg(Pose from, Pose to, const Json& segments, double radius, DrivenTour& tour) {
  const Vector goal = to.position - from.position;
  const double size = std::abs(goal) + radius;
  Pose at{{}, from.heading};
  require(segments.size() <= 3, "a leg has more than three segments");
  for (const Json& segment : segments) {
    const Json& type = field(segment, "type");
    require(type == "L" || type == "S" || type == "R", "a segment's type is not L, S or R");
    const double length = number(field(segment, "length"), "a segment's length");
    // No shortest path has a longer one, in whose rounding a miss could hide.
    require(length >= 0 && length <= 7 * (type == "S" ? size : radius),
            "a segment's length is out of range");
    tour.length += length;
    const double turn = type == "S" || length == 0 ? 0 : (type == "L" ? length : -length) / radius;
    // The chord of an arc points halfway through its turn.
    const double chord = turn == 0 ? length : 2 * radius * std::sin(std::abs(turn) / 2);
    at.position += chord * at.heading * std::polar(1.0, turn / 2);
    at.heading *= std::polar(1.0, turn);
  }
  const double farthest = std::max(std::abs(from.position), std::abs(to.position));
  const double allowed =
      size == 0 ? 0 : std::min(kMostMiss, kLeastMiss + kMissPerCoordinate * farthest / size);
  const double position_miss = std::abs(at.position - goal);
  const double heading_miss = radius == 0 ? 0 : angle_between(at.heading, to.heading);
  require(position_miss <= allowed * size, "its leg misses the next target");
  require(heading_miss <= allowed, "its leg misses the next heading");
  tour.position_miss = std::max(tour.position_miss, position_miss);
  tour.heading_miss = std::max(tour.heading_miss, heading_miss);
}

/// Targets in one place may share a visit.
void check_served(const Problem& problem, const std::vector<Pose>& poses, DrivenTour& tour) {
  for (std::size_t place = 0; place < problem.targets.size(); ++place) {
    const Target& target = problem.targets[place];
    double miss = kCircle;
    for (std::size_t visit = 0; visit < poses.size(); ++visit) {
      if (poses[visit].position != target.position) continue;
      if (problem.start == static_cast<int>(place) && visit != 0) continue;
      if (problem.end == static_cast<int>(place) && visit + 1 != poses.size()) continue;
      miss = std::min(miss, window_miss(target, poses[visit].heading, problem.radius));
    }
    if (miss > kWindowMiss) {
      throw Refusal("the tour does not serve target " + std::to_string(place) + " by the rules");
    }
    tour.heading_miss = std::max(tour.heading_miss, miss);
  }
}

}  // namespace

DrivenTour drive_tour(const Problem& problem, const Json& visits) {
  require(visits.size() <= problem.targets.size(), "the tour has more visits than targets");
  std::vector<Pose> poses;
  for (const Json& visit : visits) {
    const int target = index(field(visit, "target"), problem.targets.size(), "a visit's target");
    const double heading = number(field(visit, "heading"), "a visit's heading");
    poses.push_back({problem.targets[target].position, std::polar(1.0, heading)});
  }
  DrivenTour tour;
  check_served(problem, poses, tour);
  for (std::size_t visit = 0; visit < poses.size(); ++visit) {
    try {
      const Json& segments = list(visits[visit], "segments");
      if (visit + 1 < poses.size() || problem.is_closed()) {
        drive_leg(poses[visit], poses[(visit + 1) % poses.size()], segments, problem.radius, tour);
      } else {
        require(segments.empty(), "a path goes on after its end");
      }
    } catch (const Refusal& refusal) {
      throw Refusal("at tour[" + std::to_string(visit) + "]: " + refusal.what());
    }
  }
  // Standing still joins a pose to itself, but is no loop.
  require(!problem.is_closed() || tour.length >= (1 - kMostMiss) * kCircle * problem.radius,
          "the tour is shorter than a full circle");
  return tour;
}

}  // namespace dubins_check
