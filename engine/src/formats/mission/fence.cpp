#include "formats/mission/fence.hpp"

#include <algorithm>
#include <cmath>

#include "formats/common/projection.hpp"
#include "formats/mission/items/imported_mission.hpp"
#include "formats/mission/items/segments.hpp"
#include "formats/mission/writing/flown_visits.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// A chord of this many radians strays from its arc by 0.1% of the radius.
constexpr double kFenceChordAngle = 0.09;

Point fence_point(const JsonValue& value, const Projection& projection) {
  const std::vector<JsonValue> pair = value.items();
  if (pair.size() < 2) value.fail("is too short to hold a position");
  return value.blaming([&] { return projection.to_plane({pair[0].number(), pair[1].number()}); });
}

bool is_inclusion(const JsonValue& zone) {
  const auto inclusion = zone.find("inclusion");
  return !inclusion || inclusion->boolean();
}

void add_plan_zones(const JsonValue& fence, const Projection& projection,
                    std::vector<FenceZone>& zones) {
  std::vector<JsonValue> polygons = fence.items_of("polygons");
  polygons.push_back(fence);  // A fence of version 1 is itself one polygon.
  for (const JsonValue& polygon : polygons) {
    FenceZone zone{is_inclusion(polygon)};
    for (const JsonValue& corner : polygon.items_of("polygon")) {
      zone.corners.push_back(fence_point(corner, projection));
    }
    if (zone.corners.size() >= 3) zones.push_back(zone);
  }
  for (const JsonValue& zone : fence.items_of("circles")) {
    const JsonValue circle = zone.at("circle");
    zones.push_back({.is_inclusion = is_inclusion(zone),
                     .centre = fence_point(circle.at("center"), projection),
                     .radius = circle.at("radius").number()});
  }
}

/// A corner's first parameter is its polygon's number of corners, and a circle's is its radius.
void add_item_zones(const MissionItems& items, const Projection& projection,
                    std::vector<FenceZone>& zones) {
  FenceZone polygon;
  for (const MissionItem& item : items) {
    const auto place = item.place();
    if (!place || item.command < kCommandFenceVertexIn || item.command > kCommandFenceCircleOut) {
      continue;
    }
    if (item.command >= kCommandFenceCircleIn) {
      zones.push_back({.is_inclusion = item.command == kCommandFenceCircleIn,
                       .centre = projection.to_plane(*place),
                       .radius = item.parameter(0)});
      continue;
    }
    polygon.is_inclusion = item.command == kCommandFenceVertexIn;
    polygon.corners.push_back(projection.to_plane(*place));
    if (static_cast<double>(polygon.corners.size()) >= std::max(item.parameter(0), 3.0)) {
      zones.push_back(polygon);
      polygon.corners.clear();
    }
  }
}

bool is_left_of(Point point, Point from, Point to) {
  return (to.x - from.x) * (point.y - from.y) > (to.y - from.y) * (point.x - from.x);
}

bool breaks_polygon(const FenceZone& zone, Point from, Point to) {
  bool is_inside = false;
  Point previous = zone.corners.back();
  for (const Point corner : zone.corners) {
    if (is_left_of(from, previous, corner) != is_left_of(to, previous, corner) &&
        is_left_of(previous, from, to) != is_left_of(corner, from, to)) {
      return true;
    }
    // Counts the edges that a ray from `from` to the east meets.
    if ((previous.y > from.y) != (corner.y > from.y) &&
        is_left_of(from, previous, corner) == (corner.y > previous.y)) {
      is_inside = !is_inside;
    }
    previous = corner;
  }
  return is_inside != zone.is_inclusion;
}

bool breaks_circle(const FenceZone& zone, Point from, Point to) {
  return zone.is_inclusion
             ? std::max(distance(from, zone.centre), distance(to, zone.centre)) > zone.radius
             : distance_to_segment(zone.centre, from, to) < zone.radius;
}

bool path_breaks_fence(const std::vector<FenceZone>& zones, Point start, const Path& path,
                       double radius) {
  Point here = start;
  double before = 0;
  for (const Segment& segment : path.segments()) {
    const bool is_arc = segment.type != Steer::kStraight && radius > 0;
    const double turn = is_arc ? std::min(segment.length / radius, kTwoPi) : 0;
    const int chords = 1 + static_cast<int>(turn / kFenceChordAngle);
    for (int chord = 1; chord <= chords; ++chord) {
      const double along = before + segment.length * chord / chords;
      const Point next = pose_along(start, path, radius, along).position;
      if (breaks_fence(zones, here, next)) return true;
      here = next;
    }
    before += segment.length;
  }
  return false;
}

}  // namespace

std::vector<FenceZone> checked_fence_zones(const Problem& problem) {
  std::vector<FenceZone> zones;
  if (problem.mission.empty() || !problem.origin) return zones;
  const Projection projection(*problem.origin);
  const ImportedMission mission = imported_mission(problem);
  const JsonDocument plan = object_of(mission.plan_members);
  if (const auto fence = plan.root().find("geoFence")) add_plan_zones(*fence, projection, zones);
  add_item_zones(mission.ending, projection, zones);
  return zones;
}

std::vector<FenceZone> fence_zones(const Problem& problem) {
  try {
    return checked_fence_zones(problem);
  } catch (const InputError&) {
    return {};
  }
}

bool breaks_fence(const std::vector<FenceZone>& zones, Point from, Point to) {
  return std::any_of(zones.begin(), zones.end(), [&](const FenceZone& zone) {
    return zone.corners.empty() ? breaks_circle(zone, from, to) : breaks_polygon(zone, from, to);
  });
}

std::vector<int> fence_crossings(const Problem& problem, const std::vector<Leg>& tour) {
  const std::vector<FenceZone> zones = fence_zones(problem);
  std::vector<int> legs;
  if (zones.empty() || tour.empty()) return legs;
  const std::vector<FlownVisit> visits = flown_visits(problem, tour);
  for (std::size_t leg = 0; leg < tour.size(); ++leg) {
    const bool ends_path = leg + 1 == tour.size() && !problem.is_closed();
    if (breaks_fence(zones, visits[leg].entry, visits[leg].exit) ||
        path_breaks_fence(zones, visits[leg].exit, tour[leg].path, problem.radius) ||
        (ends_path && breaks_fence(zones, visits.back().entry, visits.back().exit))) {
      legs.push_back(static_cast<int>(leg));
    }
  }
  return legs;
}

std::string describe_legs(const Problem& problem, const std::vector<Leg>& tour,
                          const std::vector<int>& legs) {
  constexpr std::size_t kMostNamedLegs = 6;
  std::vector<std::string> names;
  for (std::size_t index = 0; index < std::min(legs.size(), kMostNamedLegs); ++index) {
    const Leg& leg = tour[legs[index]];
    names.push_back("from " + describe_target(problem, leg.from) + " to " +
                    describe_target(problem, leg.to));
  }
  if (legs.size() > names.size()) {
    names.push_back("and " + std::to_string(legs.size() - names.size()) + " more");
  }
  return (legs.size() == 1 ? "the leg " : "the legs ") + joined(names, ", ");
}

std::optional<std::string> fence_notice(const Problem& problem, const std::vector<Leg>& tour) {
  const std::vector<int> legs = fence_crossings(problem, tour);
  if (legs.empty()) return std::nullopt;
  return "The tour crosses the fence on " + describe_legs(problem, tour, legs) + ".";
}

}  // namespace dubins_bounds
