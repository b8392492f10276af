#include "formats/mission/reading/mission_reader.hpp"

#include "formats/mission/missions.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;
using Places = std::vector<GeoPosition>;

TEST_CASE("a mission's targets are its places to fly through", "[mission]") {
  const std::string file =
      waypoints_file({kTakeOff, "178 0 18 -1 0 0 0 0", "201 0 0 0 0 52.5 4.5 0",
                      "16 0 0 0 nan 52.01 4 60", "19 5 0 0 0 52,01 4,02 70"});
  const Problem problem = read_input(replaced(file, "5 0 3 19", "# the field\n5 0 10 19")).problem;
  CHECK(places_of(problem) == Places{{52.01, 4}, {52.01, 4.02}});
  CHECK(problem.targets[0].altitude == 60);
  CHECK(problem.targets[0].altitude_frame == AltitudeFrame::kHome);
  CHECK(problem.targets[1].altitude_frame == AltitudeFrame::kTerrain);
  CHECK_THAT(notices_in(file), Contains("take-off, speed change, region of interest"));
  CHECK(mission_speed(problem) == 18);
}

TEST_CASE("every command that flies to its position makes a target", "[mission]") {
  const int command = GENERATE(17, 18, 19, 31, 35, 36, 82, 94, 31000);
  const std::string row = std::to_string(command) + " 0 0 0 0 52.01 4.02 70";
  CHECK(places_of(read_input(waypoints_file({kPointA, row, kPointC})).problem) ==
        Places{{52.01, 4}, {52.01, 4.02}, {52.02, 4.01}});
}

TEST_CASE("the tour is a path from the take-off to the approach", "[mission]") {
  const Problem problem = read_input(kFencedPlan).problem;
  CHECK(names_of(problem) == std::vector<std::string>{"Take-off", "", "", "", "Approach"});
  CHECK(places_of(problem).front() == GeoPosition{52, 4.003});
  CHECK(places_of(problem).back() == GeoPosition{52, 4.008});
  CHECK(problem.start == 0);
  CHECK(problem.end == 4);
}

TEST_CASE("an end without a position keeps its neighbour in place", "[mission]") {
  Input input = read_input(waypoints_file({kTakeOff, kPointA, kPointB, kPointC, kReturn}));
  Problem& problem = input.problem;
  CHECK(problem.targets.size() == 3);
  CHECK(problem.start == 0);
  CHECK(problem.end == 2);

  add_home_and_landing(problem, input.home, input.landing);
  CHECK(problem.start == 3);
  CHECK(problem.is_closed());
  CHECK(problem.precedences.empty());
  CHECK(written_rows(problem, {3, 2, 0, 1, 3}) ==
        std::vector{kTakeOff, kPointC, kPointA, kPointB, kReturn});
  CHECK_THROWS_AS(add_home_and_landing(problem, {}, {}), InputError);
}

TEST_CASE("a descent to an unmarked landing is not shuffled", "[mission]") {
  const std::string base_leg = "16 0 0 0 0 52.003 4.008 40";
  Input input = read_input(waypoints_file({kPointA, kPointB, base_leg, kApproach, kLand}));
  Problem& problem = input.problem;
  CHECK(problem.targets.size() == 3);
  CHECK(problem.end == 2);
  CHECK(written_rows(problem, {1, 0, 2}) ==
        std::vector{kPointB, kPointA, base_leg, kApproach, kLand});

  add_home_and_landing(problem, input.home, input.landing);
  CHECK(places_of(problem).at(problem.end.value()) == GeoPosition{52, 4.001});
  CHECK(problem.given_order == std::vector{3, 0, 1, 2, 4});
  CHECK(problem.precedences == std::vector<Precedence>{{0, 2}, {1, 2}});
}

TEST_CASE("a start at home leaves the take-off first and the approach last", "[mission]") {
  Input input = read_input(kFencedPlan);
  const auto before = written_rows(input.problem, {0, 2, 1, 3, 4});
  add_home_and_landing(input.problem, input.home, input.landing);
  CHECK(input.problem.start == 5);
  CHECK(input.problem.end == 4);
  CHECK(input.problem.precedences == std::vector<Precedence>{{0, 1}, {0, 2}, {0, 3}, {0, 4}});
  CHECK(written_rows(input.problem, {5, 0, 2, 1, 3, 4}) == before);
}

TEST_CASE("what a jump passes over is no target, but is kept", "[mission]") {
  const std::string file = GENERATE(
      waypoints_file({kPointA, "177 4 1 0 0 0 0 0", kPointB, kPointC}),
      waypoints_file({kPointA, "601 7 -1 0 0 0 0 0", kPointB, "600 7 0 0 0 0 0 0", kPointC}),
      waypoints_file({kPointA, "177 5 1 0 0 0 0 0", kPointB, kPhoto, kPointC}));
  const Problem problem = read_input(file).problem;
  CHECK(places_of(problem) == Places{{52.01, 4}, {52.02, 4.01}});
  CHECK_THAT(notices_in(file), Contains("A jump passes over these") && Contains("are: waypoint"));
  const auto rows = written_rows(problem, {0, 1});
  CHECK(waypoints_file(rows) == file);
}

TEST_CASE("a jump that is never taken, or leads nowhere, passes over nothing", "[mission]") {
  const std::string jump = GENERATE("177 4 0 0 0 0 0 0", "177 99 1 0 0 0 0 0", "177 1 2 0 0 0 0 0");
  const std::string file = waypoints_file({kPointA, jump, kPointB, kPointC});
  CHECK(read_input(file).problem.targets.size() == 3);
  CHECK(waypoints_file(written_rows(read_input(file).problem, {0, 1, 2})) == file);
}

TEST_CASE("a patrol stays a loop, and a landing keeps its own jump", "[mission]") {
  const std::string patrol = "177 2 -1 0 0 0 0 0";
  const Problem problem =
      read_input(
          waypoints_file({kTakeOff, kPointA, kPointB, "16 0 0 0 0.125 52.015 4.015 70", kPointC,
                          patrol, kLandStart, kApproach, kPhoto, "177 8 1 0 0 0 0 0", kLand}))
          .problem;
  CHECK(problem.start == 0);
  CHECK(problem.is_closed());
  CHECK(written_rows(problem, {0, 2, 1, 0}) ==
        std::vector<std::string>{kTakeOff, kPointA, kPointC, kPointB, patrol, kLandStart, kApproach,
                                 kPhoto, "177 7 1 0 0 0 0 0", kLand});
}

TEST_CASE("an emergency landing that is jumped over stays where it is", "[mission]") {
  const Problem problem = read_input(waypoints_file({kTakeOff, "177 6 -1 0 0 0 0 0", kLandStart,
                                                     kApproach, kLand, kPointA, kPointB, kReturn}))
                              .problem;
  CHECK(written_rows(problem, {0, 1}) == std::vector<std::string>{kTakeOff, "177 6 -1 0 0 0 0 0",
                                                                  kLandStart, kApproach, kLand,
                                                                  kPointA, kPointB, kReturn});
}

TEST_CASE("a pattern without stored waypoints is kept, and named", "[mission]") {
  const std::string scan = R"({"complexItemType":"StructureScan","type":"ComplexItem"})";
  const std::string file = replaced(kFencedPlan, "70]},", "70]}," + scan + ',');
  CHECK_THAT(notices_in(file), Contains("Skipped 1 pattern"));
  const Problem problem = read_input(file).problem;
  CHECK_THAT(mission_file("plan", problem, {0, 1, 2, 3, 4}), Contains(scan));
  CHECK_THAT(warnings_of("waypoints", problem, {0, 1, 2, 3, 4}), Contains("a pattern without"));
  CHECK_THAT(refusal(R"({"mission": {"items": [)" + scan + "]}}"), Contains("structure scan"));
}

TEST_CASE("a faulty mission is refused", "[mission]") {
  CHECK_THAT(refusal("QGC WPL 110\n\n0 1 0 16"), Contains("line 3: a mission item has 12 fields"));
  CHECK_THAT(refusal("QGC WPL 100"), Contains("version \"100\""));
  CHECK_THAT(refusal("QGC WPL 110\n1 0 1 16 0 0 0 0 20 30 -5 1"), Contains("line 2: frame 1"));
  CHECK_THAT(refusal(waypoints_file({kTakeOff, kLand})), Contains("holds take-off, landing"));
  CHECK_THAT(refusal(replaced(kFencedPlan, "52.01, 4,", "152.01, 4,")),
             Contains("mission.items[2] cannot be used"));
  CHECK_THAT(refusal(replaced(kFencedPlan, "[52.03, 4.04]", "[52.03]")),
             Contains("geoFence.polygons[0].polygon[2] is too short"));
}

TEST_CASE("a mission whose last waypoint is its home returns there", "[mission]") {
  Input input = read_input(waypoints_file({kPointA, kPointB, "16 0 0 0 0 52 4 50"}));
  add_home_and_landing(input.problem, input.home, input.landing);
  CHECK(input.problem.start == 3);
  CHECK(input.problem.end == 3);
}

TEST_CASE("a home on the far side of the globe is skipped, and the mission is read", "[mission]") {
  const std::string file = replaced(waypoints_file({kPointA, kPointB}), "52 4 12.5", "-35 149 584");
  CHECK(places_of(read_input(file).problem) == Places{{52.01, 4}, {52.01, 4.02}});
  CHECK_FALSE(read_input(file).home);
  CHECK_THAT(notices_in(file), Contains("Skipped 1 home position"));
}

}  // namespace
}  // namespace dubins_bounds
