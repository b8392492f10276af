#include "formats/mission/fence.hpp"

#include <algorithm>
#include <cmath>

#include "dubins_bounds/fence_notice.hpp"
#include "formats/common/flown_visits.hpp"
#include "formats/common/projection.hpp"
#include "formats/mission/items/imported_mission.hpp"
#include "formats/mission/items/segments.hpp"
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
    std::vector<Point> corners;
    for (const JsonValue& corner : polygon.items_of("polygon")) {
      corners.push_back(fence_point(corner, projection));
    }
    if (corners.size() >= 3) zones.push_back({is_inclusion(polygon), Ring(corners)});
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
  std::vector<Point> corners;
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
    corners.push_back(projection.to_plane(*place));
    if (static_cast<double>(corners.size()) >= std::max(item.parameter(0), 3.0)) {
      zones.push_back({item.command == kCommandFenceVertexIn, Ring(corners)});
      corners.clear();
    }
  }
}

bool is_circle(const FenceZone& zone) {
  return zone.outline.corners().empty();
}

bool breaks_circle(const FenceZone& zone, Point from, Point to) {
  return zone.is_inclusion
             ? std::max(distance(from, zone.centre), distance(to, zone.centre)) > zone.radius
             : distance_to_segment(zone.centre, from, to) < zone.radius;
}

/// Whether a flight from each point to the next breaks the zone. All lie within `reach` of the
/// first.
bool breaks_zone(const FenceZone& zone, const std::vector<Point>& points, double reach) {
  const Point start = points.front();
  const bool circle = is_circle(zone);
  const double to_rim = circle ? distance(start, zone.centre) - zone.radius : 0;
  if (!circle && zone.outline.contains(start) != zone.is_inclusion) return true;
  if (circle && std::abs(to_rim) > reach) return (to_rim < 0) != zone.is_inclusion;
  if (!circle && !zone.outline.may_come_near(start, reach)) return false;
  for (std::size_t index = 1; index < points.size(); ++index) {
    const Point from = points[index - 1];
    const Point to = points[index];
    if (circle ? breaks_circle(zone, from, to) : zone.outline.is_crossed_by(from, to)) return true;
  }
  return false;
}

/// Whether a flight from each point to the next breaks a zone. A fence may have thousands, of which
/// few lie near, so the disc around each is tried first.
class ZoneDiscs {
 public:
  explicit ZoneDiscs(const std::vector<FenceZone>& zones) {
    for (const FenceZone& zone : zones) {
      discs_.push_back(is_circle(zone) ? Disc{zone.centre, zone.radius, zone.is_inclusion, &zone}
                                       : Disc{zone.outline.corners().front(), zone.outline.extent(),
                                              zone.is_inclusion, &zone});
    }
  }

  [[nodiscard]] bool are_broken_by(const std::vector<Point>& points) const {
    const Point start = points.front();
    double reach = 0;
    for (const Point point : points) reach = std::max(reach, distance(start, point));
    return std::any_of(discs_.begin(), discs_.end(), [&](const Disc& disc) {
      const double apart =
          std::max(std::abs(start.x - disc.centre.x), std::abs(start.y - disc.centre.y));
      return apart > disc.radius + reach ? disc.is_inclusion
                                         : breaks_zone(*disc.zone, points, reach);
    });
  }

 private:
  struct Disc {
    Point centre;
    double radius;
    bool is_inclusion;
    const FenceZone* zone;
  };

  std::vector<Disc> discs_;
};

/// From where a target is entered, along it and then along the `path` that leaves it.
std::vector<Point> flown_points(const FlownVisit& visit, const Path& path, double radius) {
  std::vector<Point> points{visit.entry, visit.exit};
  double before = 0;
  for (const Segment& segment : path.segments()) {
    const bool is_arc = segment.type != Steer::kStraight && radius > 0;
    const double turn = is_arc ? std::min(segment.length / radius, kTwoPi) : 0;
    const int chords = 1 + static_cast<int>(turn / kFenceChordAngle);
    for (int chord = 1; chord <= chords; ++chord) {
      const double along = before + segment.length * chord / chords;
      points.push_back(pose_along(visit.exit, path, radius, along).position);
    }
    before += segment.length;
  }
  return points;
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
  return ZoneDiscs(zones).are_broken_by({from, to});
}

std::vector<int> fence_crossings(const Problem& problem, const std::vector<Leg>& tour) {
  return fence_crossings(fence_zones(problem), problem, tour);
}

std::vector<int> fence_crossings(const std::vector<FenceZone>& zones, const Problem& problem,
                                 const std::vector<Leg>& tour) {
  std::vector<int> legs;
  if (zones.empty() || tour.empty()) return legs;
  const std::vector<FlownVisit> visits = flown_visits(problem, tour);
  const ZoneDiscs discs(zones);
  for (std::size_t leg = 0; leg < tour.size(); ++leg) {
    const bool ends_path = leg + 1 == tour.size() && !problem.is_closed();
    if (discs.are_broken_by(flown_points(visits[leg], tour[leg].path, problem.radius)) ||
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
  return fence_notice(problem, tour, fence_crossings(problem, tour));
}

std::optional<std::string> fence_notice(const Problem& problem, const std::vector<Leg>& tour,
                                        const std::vector<int>& legs) {
  if (legs.empty()) return std::nullopt;
  return "The tour crosses the fence on " + describe_legs(problem, tour, legs) + ".";
}

void FenceCheck::follow(const Problem& problem) {
  if (problem.mission == mission_ && problem.origin == origin_) return;
  mission_ = problem.mission;
  origin_ = problem.origin;
  zones_ = fence_zones(problem);
}

void FenceCheck::add_notice_to(Result& result, const Problem& problem) {
  follow(problem);
  remove_notices(result, NoticeCode::kFence);
  const std::vector<int> legs = fence_crossings(zones_, problem, result.tour);
  if (auto notice = fence_notice(problem, result.tour, legs)) {
    add_notice(result, NoticeCode::kFence, std::move(*notice));
  }
}

void add_fence_notice(const Problem& problem, Result& result) {
  FenceCheck().add_notice_to(result, problem);
}

}  // namespace dubins_bounds
