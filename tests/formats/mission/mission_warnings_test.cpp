#include "formats/mission/checks/mission_warnings.hpp"

#include "formats/mission/missions.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;

/// For a mission of two targets, with `rows` after them.
std::string warnings_with(std::vector<std::string> rows, const OutputSettings& settings) {
  rows.insert(rows.begin(), {kTakeOff, kPointA, kPointB, kLandStart, kApproach});
  return warnings_of("plan", read_input(waypoints_file(rows)).problem, {0, 1, 2}, settings);
}

TEST_CASE("what PX4 rejects is named", "[mission]") {
  const OutputSettings px4{.autopilot = Autopilot::kPx4};
  CHECK_THAT(warnings_with({"18 2 0 0 0 52 4.01 50", kLand}, px4),
             Contains("in a mission: loiter by turns") && !Contains("without a landing"));
  CHECK_THAT(warnings_with({kReturn}, px4),
             Contains("without a landing") && Contains("return to launch after"));
  CHECK_THAT(warnings_with({kLand, kTakeOff}, px4), Contains("take-off that comes after"));
  CHECK_THAT(warnings_with({kLand}, px4), Contains("unless their frame is 2"));
  // A plan names its autopilot itself.
  const std::vector order = {0, 1, 2, 3, 4};
  CHECK_THAT(warnings_of("plan", read_input(kFencedPlan).problem, order),
             Contains("above the terrain: loiter") && !Contains("wrong side"));
  CHECK_THAT(
      warnings_of(
          "plan",
          read_input(replaced(kFencedPlan, "[52.02, 4.02, 80]", "[52.04, 4.02, 80]")).problem,
          order),
      Contains("wrong side of the fence"));
}

TEST_CASE("what ArduPlane and Mission Planner reject is named", "[mission]") {
  const OutputSettings ardupilot{.autopilot = Autopilot::kArduPilot};
  CHECK_THAT(warnings_with({"82 0 0 0 0 52 4.01 50", kLand}, ardupilot),
             Contains("in a mission: spline") && Contains("RTL_AUTOLAND"));
  CHECK_THAT(warnings_with({kLand, "5003 900 0 0 0 52 4 0"}, {}), Contains("geoFence"));
  const Problem problem = read_input(replaced(kFencedPlan, "17.0", "17.5")).problem;
  CHECK_THAT(warnings_of("plan", problem, {0, 1, 2, 3, 4}, ardupilot),
             Contains("Mission Planner cannot load a plan with a landing or scan pattern or a "
                      "fractional cruiseSpeed") &&
                 Contains("ignores the take-off's position"));
  CHECK_THAT(warnings_of("waypoints", problem, {0, 1, 2, 3, 4}, ardupilot),
             !Contains("Mission Planner"));
}

TEST_CASE("a height at or below home is named", "[mission]") {
  Problem problem = read_input(waypoints_file({kPointA, kPointB})).problem;
  CHECK(warnings_of("plan", problem, {0, 1}).empty());
  problem.targets[1].altitude = -5;
  CHECK_THAT(warnings_of("plan", problem, {0, 1}),
             Contains("at or below home") && Contains("target 1"));
  problem.targets[1].altitude = 12.5;
  CHECK(warnings_of("plan", problem, {0, 1}).empty());
  problem.targets[1].altitude_frame = AltitudeFrame::kSeaLevel;
  CHECK_THAT(warnings_of("plan", problem, {0, 1}), Contains("at or below home"));
}

TEST_CASE("a speed other than the mission's is named", "[mission]") {
  const Problem problem = read_input(kFencedPlan).problem;
  CHECK_THAT(warnings_of("plan", problem, {0, 1, 2, 3, 4}, {.speed = 22}),
             Contains("planned for 22 m/s, but the mission commands a speed of 18"));
  CHECK_THAT(warnings_of("plan", problem, {0, 1, 2, 3, 4}, {.speed = 18}), !Contains("speed"));
  CHECK_THAT(warnings_with({"178 0 12 0 0 0 0 0", kLand},
                           {.autopilot = Autopilot::kArduPilot, .speed = 18}),
             Contains("no item of the mission commands"));
}

TEST_CASE("a camera that runs over free legs is named", "[mission]") {
  const Problem problem =
      read_input(waypoints_file({kPointA, "206 25 0 0 0 0 0 0", kPointB, kPointC, kPointD}))
          .problem;
  CHECK_THAT(warnings_of("plan", problem, {0, 2, 1, 3}), Contains("cover other ground"));
}

}  // namespace
}  // namespace dubins_bounds
