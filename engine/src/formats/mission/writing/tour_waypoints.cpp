#include "formats/mission/writing/tour_waypoints.hpp"

#include <cmath>
#include <utility>

#include "formats/common/projection.hpp"
#include "formats/mission/items/segments.hpp"
#include "formats/mission/items/transects.hpp"

namespace dubins_bounds {
namespace {

/// For a height that we have worked out: a plan would show its last bits.
double to_millimetres(double metres) {
  return std::round(metres * 1000) / 1000;
}

class WaypointList {
 public:
  WaypointList(const Problem& problem, const std::vector<TourStop>& stops, const TurnShaper* shaper,
               const MissionItem& plain)
      : problem_(problem),
        projection_(problem.origin.value_or(GeoPosition{})),
        stops_(stops),
        shaper_(shaper),
        plain_(plain) {}

  void add_stop(std::size_t index) {
    const TourStop& stop = stops_[index];
    if (stop.is_written && stop.closes_loop) {
      MissionItem item = plain_;
      item.name = target_of(stop).name;
      add(item, {stop.visit.entry, distance_of(index)}, entry_level(stop));
    }
    const std::size_t first = waypoints_.size();
    for (const TourStop* each : stop.with_sharers()) {
      if (!each->is_written || each->closes_loop) continue;
      target_of(*each).is_line() ? add_line(index) : add_point(*each, index);
    }
    if (waypoints_.size() > first) waypoints_[first].arrives_forwards = stop.arrives_forwards;
  }

  /// The height changes evenly along the leg. Between two frames there is no halfway, so the leg
  /// is then flown at its end's, unless that is the low height of an approach. An end at 0 only
  /// keeps the present height, so the leg is flown at that of its other end.
  void add_shaping(std::size_t leg, double cut_degrees) {
    const TourStop& from = *stops_[leg].with_sharers().back();
    const TourStop& to = *stops_[leg + 1].with_sharers().front();
    FlightLevel first = from.leaves_at.value_or(level_at(from, from.visit.exit));
    FlightLevel last = entry_level(to);
    const bool goes_on = !to.is_written && !to.closes_loop;
    if (goes_on && (last.frame != first.frame || !target_of(to).altitude)) last = first;
    if (first.keeps_height() || (!from.is_written && !target_of(from).altitude)) first = last;
    if (last.keeps_height()) last = first;
    const double start = distance_of(leg) + distance(from.visit.entry, from.visit.exit);
    const double length = distance_of(leg + 1) - start;
    MissionItem item = plain_;
    item.parameters[kYawParameter] = kShapingMark;
    for (const TourPoint& point : shaper_->shaping_points(leg, cut_degrees)) {
      if (is_over_airfield(stops_[leg], point) || is_over_airfield(to, point)) continue;
      const double left = first.frame == last.frame ? 1 - (point.distance - start) / length : 0;
      const double metres = last.metres + left * (first.metres - last.metres);
      add(item, point, {to_millimetres(metres), last.frame});
    }
  }

  std::vector<TourWaypoint> take() { return std::move(waypoints_); }

 private:
  [[nodiscard]] const Target& target_of(const TourStop& stop) const {
    return problem_.targets[stop.visit.target];
  }

  [[nodiscard]] double distance_of(std::size_t stop) const {
    return shaper_ != nullptr ? shaper_->distance_of(stop) : 0;
  }

  /// A take-off and a return to launch fly their own way, so a turn at the home is not flown.
  [[nodiscard]] bool is_over_airfield(const TourStop& end, const TourPoint& point) const {
    constexpr double kRadiiOfTurn = 2.01;
    return !end.is_written && end.items.stand_in == StandIn::kHome &&
           distance(end.visit.entry, point.position) < kRadiiOfTurn * problem_.radius;
  }

  /// A line that follows the terrain has another height at its far end.
  [[nodiscard]] FlightLevel level_at(const TourStop& stop, Point end) const {
    const bool is_far_end = stop.items.transect && target_of(stop).to == end;
    const double rise = is_far_end ? stop.items.transect->stations.back().rise : 0;
    return {stop.level.metres + rise, stop.level.frame};
  }

  [[nodiscard]] FlightLevel entry_level(const TourStop& stop) const {
    return level_at(stop, stop.visit.entry);
  }

  [[nodiscard]] bool photographs_turns(std::size_t index) const {
    if (index >= stops_.size() || stops_[index].closes_loop) return false;
    const std::optional<Transect>& transect = stops_[index].items.transect;
    return transect && transect->photographs_turns && target_of(stops_[index]).is_line();
  }

  TourWaypoint& add(MissionItem item, TourPoint point, FlightLevel level) {
    if (item.parameters[kAltitudeParameter] != level.metres ||
        altitude_frame_of(item.frame) != level.frame) {
      item.members.clear();  // They repeat the height that it had in the plan.
    }
    if (altitude_frame_of(item.frame) != level.frame) item.frame = mavlink_frame(level.frame);
    item.parameters[kAltitudeParameter] = level.metres;
    item.set_place(projection_.to_globe(point.position));
    return waypoints_.emplace_back(TourWaypoint{std::move(item), {}, point});
  }

  void add_point(const TourStop& stop, std::size_t index) {
    MissionItem item = stop.items.own.value_or(plain_);
    item.name = target_of(stop).name;
    add(item, {stop.visit.entry, distance_of(index)}, stop.level).commands = stop.items.commands;
  }

  void add_line(std::size_t index) {
    const TourStop& stop = stops_[index];
    const Target& target = target_of(stop);
    const Transect bare{.stations = {{0, 0, plain_}, {1, 0, plain_}}, .last_photo = 1};
    const std::size_t first = waypoints_.size();
    ++line_count_;
    for (Station& station :
         flown_stations(stop.items.transect.value_or(bare), stop.visit.entry != target.position,
                        index > 0 && photographs_turns(index - 1), photographs_turns(index + 1))) {
      const Point place =
          point_between(target.position, target.to.value_or(target.position), station.along);
      const double flown = distance_of(index) + distance(stop.visit.entry, place);
      const double metres =
          station.rise == 0 ? stop.level.metres : to_millimetres(stop.level.metres + station.rise);
      station.item.transect = line_count_;
      for (MissionItem& command : station.commands) command.transect = line_count_;
      add(station.item, {place, flown}, {metres, stop.level.frame}).commands =
          std::move(station.commands);
    }
    waypoints_[first].item.name = target.name;
    MissionItems& last = waypoints_.back().commands;
    last.insert(last.end(), stop.items.commands.begin(), stop.items.commands.end());
  }

  const Problem& problem_;
  Projection projection_;
  const std::vector<TourStop>& stops_;
  const TurnShaper* shaper_;
  const MissionItem& plain_;
  std::vector<TourWaypoint> waypoints_;
  int line_count_ = 0;
};

}  // namespace

std::vector<TourWaypoint> tour_waypoints(const Problem& problem, const std::vector<TourStop>& stops,
                                         const TurnShaper& shaper, double cut_degrees,
                                         const MissionItem& plain) {
  WaypointList list(problem, stops, &shaper, plain);
  for (std::size_t index = 0; index < stops.size(); ++index) {
    list.add_stop(index);
    if (cut_degrees > 0 && index + 1 < stops.size() && stops[index].shapes_next_leg) {
      list.add_shaping(index, cut_degrees);
    }
  }
  return list.take();
}

std::vector<TourWaypoint> tour_waypoints(const Problem& problem, const std::vector<TourStop>& stops,
                                         const MissionItem& plain) {
  WaypointList list(problem, stops, nullptr, plain);
  for (std::size_t index = 0; index < stops.size(); ++index) list.add_stop(index);
  return list.take();
}

}  // namespace dubins_bounds
