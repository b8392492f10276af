#include "formats/mission/writing/turn_shaping.hpp"

#include "formats/mission/items/segments.hpp"
#include "formats/mission/missions.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;

constexpr OutputSettings kForArduPilot{.autopilot = Autopilot::kArduPilot, .speed = 18};

Problem turning_mission() {
  Problem problem = read_input(waypoints_file({"22 15 0 0 0 52 4.003 30", kPointA, kPointB, kPhoto,
                                               "19 30 0 80 1 52.02 4.01 80", kPointD, kLandStart,
                                               kApproach, kLand}))
                        .problem;
  problem.radius = 60;
  return problem;
}

TEST_CASE("shaping waypoints trace the tour, between its targets' heights", "[mission]") {
  const Problem problem = turning_mission();
  const Result result = tour_through(problem, {0, 2, 1, 3, 4, 5});
  const Projection projection(problem.origin.value());
  std::vector<Point> corners;
  for (const MissionItem& item :
       written_mission(problem, result.tour, kForArduPilot, MissionFile::kPlan).items) {
    if (item.place()) corners.push_back(projection.to_plane(item.place().value()));
    if (!is_shaping(item)) continue;
    CHECK(item.parameter(kAltitudeParameter) >= 25);
    CHECK(item.parameter(kAltitudeParameter) <= 80);
    CHECK(item.parameter(kAcceptanceParameter) == std::round(item.parameter(kAcceptanceParameter)));
    CHECK(item.parameter(kAcceptanceParameter) > 15);
  }
  double worst = 0;
  for (const Leg& leg : result.tour) {
    for (const Pose& pose : sample_path(leg.from_position, leg.path, problem.radius, 20)) {
      double nearest = 1e9;
      for (std::size_t index = 1; index < corners.size(); ++index) {
        nearest = std::min(nearest,
                           distance_to_segment(pose.position, corners[index - 1], corners[index]));
      }
      worst = std::max(worst, nearest);
    }
  }
  CHECK(worst < 3);
}

TEST_CASE("shaping waypoints read back as no targets", "[mission]") {
  const Problem problem = turning_mission();
  const std::string format = GENERATE("plan", "waypoints");
  const OutputSettings settings{.autopilot = GENERATE(Autopilot::kArduPilot, Autopilot::kPx4)};
  const std::string text = mission_file(format, problem, {0, 1, 2, 3, 4, 5}, settings);
  CHECK(places_of(read_input(text).problem) == places_of(problem));
  CHECK_THAT(notices_in(text), Contains("shaping waypoints"));
  CHECK_THAT(warnings_of(format, problem, {0, 1, 2, 3, 4, 5}, settings), Contains("in a model"));
}

TEST_CASE("a photo is not taken early, and a loiter keeps its parameters", "[mission]") {
  const std::string rows =
      joined(written_rows(turning_mission(), {0, 1, 2, 3, 4, 5}, kForArduPilot), ";");
  CHECK_THAT(rows, Contains(";16 0 9 0 0 52.01 4.02 70;" + kPhoto) &&
                       Contains(";19 30 0 80 1 52.02 4.01 80;") &&
                       Catch::EndsWith(kLandStart + ';' + kApproach + ';' + kLand));
}

TEST_CASE("nothing is shaped over the airfield, or on the final glide", "[mission]") {
  Input input = read_input(waypoints_file({kTakeOff, kPointA, kPointB, kApproach, kLand}));
  input.problem.radius = 60;
  add_home_and_landing(input.problem, input.home, input.landing);
  const auto rows = written_rows(input.problem, {3, 1, 0, 2, 4}, {.autopilot = Autopilot::kPx4});
  CHECK(std::vector(rows.end() - 2, rows.end()) == std::vector{kApproach, kLand});
  CHECK(require_number(split(rows.at(1), ' ').at(5)) > 52.005);
}

TEST_CASE("a mission is never cut short to fit its item limit", "[mission]") {
  const Problem problem = turning_mission();
  const std::vector order = {0, 2, 1, 3, 4, 5};
  OutputSettings settings = kForArduPilot;
  const auto fine = static_cast<int>(written_rows(problem, order, settings).size());
  settings.item_limit = fine;  // The home is one more.
  CHECK(std::ssize(written_rows(problem, order, settings)) < fine);
  CHECK_THAT(warnings_of("plan", problem, order, settings), Contains("fewer waypoints"));
  settings.item_limit = 12;
  CHECK_THAT(refusal_of([&] { written_rows(problem, order, settings); }),
             Contains("items, and the limit is 12"));
  settings.item_limit = 3;
  CHECK_THAT(refusal_of([&] { check_mission(problem, settings); }), Contains("at least 4 items"));
}

}  // namespace
}  // namespace dubins_bounds
