#pragma once

#include <string>
#include <vector>

#include "dubins_bounds/output.hpp"
#include "formats/fixtures.hpp"
#include "formats/mission/writing/written_mission.hpp"

namespace dubins_bounds::testing {

/// A `.waypoints` file with its home at 52, 4. A row is a command and its seven parameters.
inline std::string waypoints_file(const std::vector<std::string>& rows) {
  std::string text = "QGC WPL 110\n0 1 0 16 0 0 0 0 52 4 12.5 1\n";
  int number = 0;
  for (const std::string& row : rows) text += std::to_string(++number) + " 0 3 " + row + " 1\n";
  return text;
}

/// The rows of a written file after its home, in the same form.
inline std::vector<std::string> rows_of(std::string_view text) {
  std::vector<std::string> rows;
  take_line(text);
  take_line(text);
  while (!text.empty()) {
    const auto fields = split(take_line(text), '\t');
    rows.push_back(joined({fields.begin() + 3, fields.end() - 1}, " "));
  }
  return rows;
}

/// A flyable tour through the targets in `order`. A negative index flies that line backwards.
inline Result tour_through(const Problem& problem, const std::vector<int>& order) {
  const auto pose = [&problem](int index, bool leaves) {
    const Target& target = problem.targets.at(static_cast<std::size_t>(std::abs(index)));
    if (!target.to) return Pose{target.position, 0.7 * index};
    const Point entry = index < 0 ? *target.to : target.position;
    const Point exit = index < 0 ? target.position : *target.to;
    return Pose{leaves ? exit : entry, bearing(entry, exit)};
  };
  Result result;
  for (std::size_t leg = 1; leg < order.size(); ++leg) {
    const Pose from = pose(order[leg - 1], true);
    const Pose to = pose(order[leg], false);
    result.tour.push_back({std::abs(order[leg - 1]), std::abs(order[leg]),
                           shortest_dubins_path(from, to, problem.radius), from.position,
                           to.position});
  }
  return result;
}

inline std::string mission_file(std::string_view format, const Problem& problem,
                                const std::vector<int>& order,
                                const OutputSettings& settings = {}) {
  return write_output(output_format_named(format), problem, tour_through(problem, order), settings);
}

inline std::vector<std::string> written_rows(const Problem& problem, const std::vector<int>& order,
                                             const OutputSettings& settings = {}) {
  return rows_of(mission_file("waypoints", problem, order, settings));
}

inline std::string warnings_of(std::string_view format, const Problem& problem,
                               const std::vector<int>& order, const OutputSettings& settings = {}) {
  const Result result = tour_through(problem, order);
  return joined(output_warnings(output_format_named(format), problem, result, settings), " ");
}

inline const std::string kTakeOff = "22 15 0 0 0 0 0 30";
inline const std::string kPointA = "16 0 0 0 0 52.01 4 60";
inline const std::string kPointB = "16 0 0 0 0 52.01 4.02 70";
inline const std::string kPointC = "16 0 0 0 0 52.02 4.01 80";
inline const std::string kPointD = "16 0 0 0 0 52.005 4.01 65";
inline const std::string kPhoto = "203 0 0 0 0 1 0 0";
inline const std::string kLandStart = "189 0 0 0 0 0 0 0";
inline const std::string kApproach = "16 0 0 0 0 52 4.008 25";
inline const std::string kLand = "21 0 0 0 0 52 4.001 0";
inline const std::string kReturn = "20 0 0 0 0 0 0 0";

/// A take-off, a speed change, three targets and a landing pattern, inside a fence with a hole.
inline constexpr const char* kFencedPlan = R"({"fileType": "Plan", "version": 1,
"geoFence": {"version": 2,
  "circles": [{"circle": {"center": [52.015, 4.02], "radius": 100}, "inclusion": false}],
  "polygons": [{"inclusion": true,
                "polygon": [[51.99, 3.9995], [52.03, 3.9995], [52.03, 4.04], [51.99, 4.04]]}]},
"rallyPoints": {"points": [[52.002, 4.002, 60]], "version": 2},
"mission": {"version": 2, "firmwareType": 12, "vehicleType": 1, "cruiseSpeed": 17.0,
  "plannedHomePosition": [52, 4, 12.5], "items": [
  {"type": "SimpleItem", "command": 22, "frame": 3, "params": [15, 0, 0, null, 52, 4.003, 30]},
  {"type": "SimpleItem", "command": 178, "frame": 2, "params": [0, 18, -1, 0, 0, 0, 0]},
  {"type": "SimpleItem", "command": 16, "frame": 3, "params": [0, 0, 0, null, 52.01, 4, 60],
   "Altitude": 60, "AltitudeMode": 1},
  {"type": "SimpleItem", "command": 19, "frame": 10, "params": [30, 1, 80, 1, 52.01, 4.02, 70]},
  {"type": "SimpleItem", "command": 2000, "frame": 2, "params": [0, 0, 1, 0, null, null, null]},
  {"type": "SimpleItem", "command": 16, "frame": 3, "coordinate": [52.02, 4.02, 80]},
  {"type": "ComplexItem", "complexItemType": "fwLandingPattern", "altitudesAreRelative": true,
   "landCoordinate": [52, 4.001, 0], "landingApproachCoordinate": [52, 4.008, 40],
   "loiterRadius": 75, "loiterClockwise": false, "useLoiterToAlt": true, "stopTakingPhotos": true}
]}})";

}  // namespace dubins_bounds::testing
