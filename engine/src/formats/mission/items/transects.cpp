#include "formats/mission/items/transects.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dubins_bounds/input.hpp"
#include "formats/common/projection.hpp"
#include "formats/mission/items/segments.hpp"

namespace dubins_bounds {
namespace {

/// Metres. QGroundControl lays out a transect on a sphere, which bends it a little on the map.
constexpr double kStraightTolerance = 0.5;
/// Metres between a waypoint and the same point in the pattern's list of them.
constexpr double kSamePointTolerance = 0.05;

/// With PX4, a gate stands for a waypoint at which the camera starts or stops.
std::optional<GeoPosition> station_place(const MissionItem& item) {
  return is_fly_through(item) || item.command == kCommandGate ? item.place() : std::nullopt;
}

std::vector<GeoPosition> transect_points(const JsonValue& style, const MissionItems& items) {
  std::vector<GeoPosition> points;
  for (const JsonValue& point : style.items_of("VisualTransectPoints")) {
    const std::vector<JsonValue> pair = point.items();
    if (pair.size() < 2) point.fail("is too short to hold a position");
    points.push_back({pair[0].number(), pair[1].number()});
  }
  if (!points.empty()) return points;
  for (const MissionItem& item : items) {
    if (const auto place = station_place(item)) points.push_back(*place);
  }
  return points;
}

/// For each of a pattern's points, whether a transect ends there.
std::vector<bool> transect_ends(const JsonValue& pattern, const std::vector<Point>& points) {
  const JsonValue style = pattern.at("TransectStyleComplexItem");
  const auto turnaround = style.find("TurnAroundDistance");
  const auto hovers = style.find("HoverAndCapture");
  const std::size_t corners = pattern.items_of("polyline").size();
  const std::size_t each =
      std::max<std::size_t>(corners, 2) + (turnaround && turnaround->number() > 0 ? 2 : 0);
  std::vector<bool> ends(points.size());
  if (turnaround && !(hovers && hovers->boolean()) && points.size() % each == 0) {
    for (std::size_t index = each - 1; index < ends.size(); index += each) ends[index] = true;
    return ends;
  }
  // A survey that stops for each photo has any number of points on a transect, all in a row.
  for (std::size_t first = 0; first < points.size();) {
    std::size_t last = first + 1;
    if (last == points.size() || corners > 2) pattern.fail("has points that form no transects");
    while (last + 1 < points.size() && distance_to_segment(points[last], points[first],
                                                           points[last + 1]) < kStraightTolerance) {
      ++last;
    }
    ends[last] = true;
    first = last + 1;
  }
  return ends;
}

/// The ends of the straight pieces, by the method of Douglas and Peucker.
std::vector<std::size_t> bends_of(const std::vector<Point>& points) {
  std::vector<std::size_t> bends = {0};
  for (std::vector<std::size_t> pending = {points.size() - 1}; !pending.empty();) {
    const std::size_t first = bends.back();
    const std::size_t last = pending.back();
    std::pair<double, std::size_t> farthest = {kStraightTolerance, last};
    for (std::size_t index = first + 1; index < last; ++index) {
      const double offset = distance_to_segment(points[index], points[first], points[last]);
      if (offset > farthest.first) farthest = {offset, index};
    }
    if (farthest.second == last) {
      bends.push_back(last);
      pending.pop_back();
    } else {
      pending.push_back(farthest.second);
    }
  }
  return bends;
}

/// The run-out is as long as the run-in, so the last photo mirrors the first.
std::size_t mirror_of(const std::vector<Point>& points, std::size_t index) {
  const double run_in = distance(points.front(), points[index]) - kStraightTolerance;
  std::size_t mirror = points.size() - 1;
  while (mirror > index + 1 && distance(points[mirror], points.back()) < run_in) --mirror;
  return mirror;
}

/// A gate whose second parameter is 0 has no height, and lies at that of the waypoints around it.
void level_gates(std::vector<Station>& stations) {
  const auto has_height = [](const Station& station) {
    const MissionItem& item = station.item;
    return item.command != kCommandGate ||
           (item.parameter(1) != 0 && item.frame != kFrameNoPosition);
  };
  auto source = std::find_if(stations.begin(), stations.end(), has_height);
  if (source == stations.end()) throw InputError("a survey line has only gates, and no height");
  for (auto station = stations.begin(); station != stations.end(); ++station) {
    if (has_height(*station)) source = station;
    station->item.frame = source->item.frame;
    station->item.parameters[kAltitudeParameter] = source->item.parameters[kAltitudeParameter];
  }
}

/// A whole transect, which may bend. Its stations still have their positions. `restart` is the
/// first at which a camera that is running already is started again.
Transect transect_of(std::span<const MissionItem> items, std::optional<MissionItem>& trigger,
                     std::optional<std::size_t>& restart) {
  Transect transect{.trigger = trigger, .photographs_turns = trigger.has_value()};
  for (const MissionItem& item : items) {
    if (station_place(item)) {
      transect.stations.push_back({.item = item});
      check_target_count(transect.stations.size());
    } else if (transect.stations.empty()) {
      throw InputError("a survey line begins with a command, not with a waypoint");
    } else if (item.command != kCommandTriggerDistance) {
      transect.stations.back().commands.push_back(item);
    } else if (item.parameter(0) > 0) {
      const std::size_t station = transect.stations.size() - 1;
      if (!transect.trigger) transect.first_photo = station;
      if (trigger && !restart) restart = station;
      transect.trigger = trigger = item;
      transect.last_photo = 0;
    } else {
      trigger.reset();
      transect.last_photo = transect.stations.size() - 1;
    }
  }
  if (transect.first_photo + 1 >= transect.stations.size()) {
    throw InputError("a survey line needs two waypoints, and a camera that starts before its end");
  }
  transect.photographs_turns |= trigger.has_value();
  level_gates(transect.stations);
  return transect;
}

TransectLine piece_of(const Transect& whole, const std::vector<Point>& points, std::size_t first,
                      std::size_t last) {
  const MissionItem& start = whole.stations[first].item;
  TransectLine line{start.place().value_or(GeoPosition{}),
                    whole.stations[last].item.place().value_or(GeoPosition{}), start};
  Transect& piece = line.transect;
  piece.first_photo = std::clamp(whole.first_photo, first, last) - first;
  piece.last_photo = std::clamp(whole.last_photo, first, last) - first;
  if (piece.first_photo < piece.last_photo) {
    piece.trigger = whole.trigger;
    piece.photographs_turns = whole.photographs_turns && whole.trigger;
  } else {
    piece.photographs_turns = whole.photographs_turns && whole.trigger;
    if (piece.photographs_turns) piece.trigger = whole.trigger;
    piece.first_photo = 0;
    piece.last_photo = last - first;
  }
  const double length = distance(points[first], points[last]);
  if (length == 0) throw InputError("a survey line has no length");
  for (std::size_t index = first; index <= last; ++index) {
    Station& station = piece.stations.emplace_back(whole.stations[index]);
    if (altitude_frame_of(station.item.frame) != altitude_frame_of(start.frame)) {
      throw InputError("a survey line's altitudes are not all in one frame");
    }
    station.along = std::min(distance(points[first], points[index]) / length, 1.0);
    station.rise = station.item.parameter(kAltitudeParameter) - start.parameter(kAltitudeParameter);
    // Flown backwards, a bend's commands would otherwise be given twice.
    if (index == first && first > 0) {
      station.commands.clear();
      station.item.label = 0;
    }
    // A gate steers nothing, so it cannot be the end of a line.
    if (station.item.command == kCommandGate && (index == first || index == last)) {
      station.item = {.label = station.item.label};
    }
    std::fill(station.item.parameters.begin() + kLatitudeParameter, station.item.parameters.end(),
              std::nullopt);
    station.item.name = station.item.members = "";
  }
  return line;
}

}  // namespace

std::size_t mark_transects(const JsonValue& pattern, MissionItems& items, int& count) {
  const auto places = transect_points(pattern.at("TransectStyleComplexItem"), items);
  if (places.empty()) return 0;
  const Projection projection = pattern.blaming([&] { return Projection(places.front()); });
  std::vector<Point> points;
  points.reserve(places.size());
  for (const GeoPosition place : places) {
    points.push_back(pattern.blaming([&] { return projection.to_plane(place); }));
  }
  const std::vector<bool> ends = transect_ends(pattern, points);

  MissionItems kept;
  std::size_t next = 0;
  for (MissionItem& item : items) {
    if (const auto place = station_place(item)) {
      const bool is_between = next == 0 || ends[next - 1];
      const bool is_listed = next < points.size() && distance(projection.to_plane(*place),
                                                              points[next]) < kSamePointTolerance;
      if (is_between && !is_listed) continue;
      count += is_between ? 1 : 0;
      next += is_listed ? 1 : 0;
    }
    item.transect = next > 0 ? count : 0;
    kept.push_back(std::move(item));
  }
  if (next < points.size()) pattern.fail("has waypoints that are not its VisualTransectPoints");
  const std::size_t removed = items.size() - kept.size();
  items = std::move(kept);
  return removed;
}

std::vector<TransectLine> lines_of(std::span<const MissionItem> items,
                                   std::optional<MissionItem>& trigger) {
  std::optional<std::size_t> restart;
  Transect whole = transect_of(items, trigger, restart);
  const Projection projection(whole.stations.front().item.place().value_or(GeoPosition{}));
  std::vector<Point> points;
  points.reserve(whole.stations.size());
  for (const Station& station : whole.stations) {
    points.push_back(projection.to_plane(station.item.place().value_or(GeoPosition{})));
  }
  // A camera that runs through the turns is restarted where the run-in ends, so that a photo is
  // taken there. A corridor's way back may have that restart at its other end.
  if (whole.photographs_turns && restart) {
    const double from_start = distance(points.front(), points[*restart]);
    const bool is_at_exit = from_start > distance(points[*restart], points.back());
    if (!is_at_exit && *restart + 1 < points.size()) whole.first_photo = *restart;
  }
  if (whole.last_photo <= whole.first_photo || whole.photographs_turns) {
    whole.last_photo = mirror_of(points, whole.first_photo);
  }

  const std::vector<std::size_t> bends = bends_of(points);
  std::vector<TransectLine> lines;
  for (std::size_t piece = 1; piece < bends.size(); ++piece) {
    lines.push_back(piece_of(whole, points, bends[piece - 1], bends[piece]));
  }
  return lines;
}

std::vector<Station> flown_stations(Transect transect, bool is_backwards, bool camera_runs_before,
                                    bool camera_runs_after) {
  std::vector<Station>& stations = transect.stations;
  std::size_t start = transect.first_photo;
  std::size_t stop = transect.last_photo;
  const std::size_t last = stations.size() - 1;
  if (is_backwards) {
    std::reverse(stations.begin(), stations.end());
    start = last - transect.last_photo;
    stop = last - transect.first_photo;
  }
  if (!transect.trigger) return stations;

  MissionItem halt = *transect.trigger;
  halt.parameters[0] = 0;
  stations[start].commands.push_back(*transect.trigger);
  if (!transect.photographs_turns) {
    stations[stop].commands.push_back(halt);
    return stations;
  }
  if (!camera_runs_before && start > 0) stations.front().commands.push_back(*transect.trigger);
  if (!camera_runs_after) stations.back().commands.push_back(halt);
  return stations;
}

}  // namespace dubins_bounds
