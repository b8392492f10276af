#include "formats/mission/writing/written_mission.hpp"

#include <numeric>

#include "dubins_bounds/json.hpp"
#include "formats/link/link.hpp"
#include "formats/mission/items/heights.hpp"
#include "formats/mission/missions.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;

TEST_CASE("only the order of a waypoint file changes", "[mission]") {
  const std::string speed = "178 0 18 -1 0 0 0 0";
  const std::string loiter = "19 30 0 80 nan 52.01 4.02 70";
  const Problem problem = read_input(waypoints_file({kTakeOff, speed, kPointA, loiter, kPhoto,
                                                     kPointC, kLandStart, kApproach, kLand}))
                              .problem;
  const std::string text = mission_file("waypoints", problem, {0, 2, 1, 3});
  CHECK(text.starts_with("QGC WPL 110\n0\t1\t0\t16\t0\t0\t0\t0\t52\t4\t12.5\t1\n"));
  CHECK(rows_of(text) == std::vector{kTakeOff, speed, kPointA, kPointC, loiter, kPhoto, kLandStart,
                                     kApproach, kLand});
  CHECK(warnings_of("waypoints", problem, {0, 2, 1, 3}).empty());
}

TEST_CASE("any mission without jumps, flown in its own order, is written as it was", "[mission]") {
  const std::vector<std::string> kinds = {"16 0 0 0 0 # 60", "16 0 0 0 0 # 70",
                                          "16 2 9 0 0 # 30", "19 9 0 70 1 # 80",
                                          "17 0 0 0 0 # 50", "22 9 0 0 0 # 30",
                                          "21 0 0 0 0 # 0",  "201 0 0 0 0 # 0",
                                          kTakeOff,          kPhoto,
                                          kLandStart,        kReturn};
  Random random(GENERATE(range(0, 100)));
  std::vector<std::string> rows = {kPointA};
  for (int index = random.below(12); index > 0; --index) {
    const std::string& kind = kinds[random.below(static_cast<int>(kinds.size()))];
    rows.push_back(replaced(kind, "#", "52.1 4." + std::to_string(index) + '1'));
  }
  rows.insert(rows.begin() + random.below(static_cast<int>(rows.size())), kTakeOff);
  INFO(joined(rows, "\n"));
  if (contains(refusal(waypoints_file(rows)), "no targets between take-off and landing")) return;
  const Problem problem = read_input(waypoints_file(rows)).problem;
  std::vector<int> order(problem.targets.size());
  std::iota(order.begin(), order.end(), 0);
  if (problem.is_closed()) order.push_back(0);
  auto written = written_rows(problem, order);
  if (problem.is_closed()) written.pop_back();
  CHECK(written == rows);
}

TEST_CASE("only the order of a plan changes", "[mission]") {
  const std::string text = mission_file("plan", read_input(kFencedPlan).problem, {0, 3, 2, 1, 4});
  const JsonDocument before(kFencedPlan);
  const JsonDocument after(text);
  CHECK(members_of(after.root(), "groundStation mission") == members_of(before.root(), "mission"));
  const JsonValue mission = after.root().at("mission");
  CHECK(members_of(mission, "items") == members_of(before.root().at("mission"), "items"));
  CHECK_THAT(text, Contains(R"("cruiseSpeed":17,)"));

  const auto old_items = before.root().at("mission").items_of("items");
  const auto new_items = mission.items_of("items");
  REQUIRE(new_items.size() == old_items.size());
  for (const auto& [now, was] : {std::pair{0, 0}, {1, 1}, {3, 3}, {4, 4}, {5, 2}, {6, 6}}) {
    CHECK(members_of(new_items[now], "doJumpId autoContinue") == members_of(old_items[was]));
  }
  CHECK(new_items[2].at("params").dump() == "[0,0,0,null,52.02,4.02,80]");
}

TEST_CASE("a mission survives saved JSON and a link", "[mission]") {
  const Problem problem = read_input(kFencedPlan).problem;
  CHECK(read_input(problem_to_json(problem)).problem == problem);
  CHECK(parse_link(write_link({problem})).problem == problem);
}

TEST_CASE("a waypoint file spells out a landing pattern, and says what it lacks", "[mission]") {
  const Problem problem = read_input(kFencedPlan).problem;
  const auto rows = written_rows(problem, {0, 1, 2, 3, 4});
  CHECK(std::vector(rows.end() - 5, rows.end()) ==
        std::vector<std::string>{kLandStart, "206 0 0 0 0 0 0 0", "2001 0 0 0 0 0 0 0",
                                 "31 1 -75 0 1 52 4.008 40", kLand});
  CHECK_THAT(warnings_of("waypoints", problem, {0, 1, 2, 3, 4}),
             Contains("no place for the fence or the rally points"));
}

TEST_CASE("an edited mission keeps its take-off and landing", "[mission]") {
  Problem problem = read_input(kFencedPlan).problem;
  Target added{.position = {10, 10}};
  inherit_height(problem, added);
  CHECK(added.altitude == 80);
  CHECK(added.altitude_frame == AltitudeFrame::kHome);
  problem.targets.push_back(added);
  const auto rows = written_rows(problem, {0, 1, 5, 2, 3, 4});
  CHECK(rows.size() == 12);

  problem.targets[0].position.x += 50;
  const auto moved = written_rows(problem, {0, 1, 5, 2, 3, 4});
  CHECK(moved.size() == 13);
  CHECK(moved.front() == rows.front());
  CHECK(moved[2].ends_with(" 60"));  // The flight's height, not the take-off's.
  CHECK_THAT(warnings_of("plan", problem, {0, 1, 5, 2, 3, 4}), Contains("(Take-off) was moved"));
}

TEST_CASE("targets that share a visit all keep their commands", "[mission]") {
  const std::string higher = "16 0 0 0 0 52.01 4.02 90";
  const Problem problem =
      read_input(waypoints_file({kPointB, kPointA, higher, kPhoto, kPointC})).problem;
  CHECK(written_rows(problem, {1, 0, 3}) == std::vector{kPointA, kPointB, higher, kPhoto, kPointC});
}

TEST_CASE("no height or frame is invented without a warning", "[mission]") {
  Problem problem = read_input("lat,lon\n52.01,4\n52.01,4.02\n").problem;
  CHECK_THAT(warnings_of("plan", problem, {0, 1}), Contains("all are written at 50 m above home"));
  problem.targets[1].altitude = 612;
  CHECK_THAT(
      warnings_of("plan", problem, {0, 1}),
      Contains("no altitude for target 0") && Contains("612 m is written as a height above"));

  set_heights(problem, std::nullopt, AltitudeFrame::kSeaLevel);
  CHECK_THAT(mission_file("waypoints", problem, {0, 1}),
             Contains("1\t0\t0\t16\t0\t0\t0\t0\t52.01\t4\t612\t1"));
  CHECK_THAT(warnings_of("plan", problem, {0, 1}), Contains("often the ground's"));
  set_heights(problem, 80, AltitudeFrame::kTerrain);
  CHECK_THAT(mission_file("waypoints", problem, {0, 1}),
             Contains("2\t0\t10\t16\t0\t0\t0\t0\t52.01\t4.02\t80\t1"));
  CHECK(warnings_of("plan", problem, {0, 1}).empty());
}

TEST_CASE("a new height leaves the take-off alone, and no trace of the old", "[mission]") {
  Problem problem = read_input(kFencedPlan).problem;
  set_heights(problem, 120, AltitudeFrame::kHome);
  CHECK_THAT(mission_file("plan", problem, {0, 1, 2, 3, 4}),
             Contains("4.003,30]") && Contains("52.01,4,120]") && !Contains("\"Altitude\""));
}

TEST_CASE("a home that is flown through is never at the ground's altitude", "[mission]") {
  Input input = read_input(waypoints_file({kPointA, kPointB}));
  add_home_and_landing(input.problem, input.home, input.landing);
  CHECK(written_rows(input.problem, {2, 0, 1}).front() == "16 0 0 0 0 52 4 60");
  CHECK_THAT(warnings_of("plan", input.problem, {2, 0, 1}), Contains("target 2 (Home)"));
}

TEST_CASE("a disc's waypoint is where the tour touches it", "[mission]") {
  Problem problem = read_input(waypoints_file({kPointA, kPointB})).problem;
  problem.targets[1].reach = 100;
  Result result = tour_through(problem, {0, 1});
  const Point rim{problem.targets[1].position.x - 100, problem.targets[1].position.y};
  result.tour[0].to_position = rim;
  const WrittenMission written = written_mission(problem, result.tour, {}, MissionFile::kPlan);
  CHECK(written.items.back().place() == Projection(problem.origin.value()).to_globe(rim));
  CHECK_THAT(joined(written.warnings, " "), Contains("rim"));
}

TEST_CASE("damaged mission text is refused when it is written", "[mission]") {
  Problem problem = read_input(kFencedPlan).problem;
  const std::string text =
      GENERATE("{", R"({"ending":[[177,2,-99,1,0,0,0,0,0]]})", R"({"home":[16]})");
  problem.mission = text;
  CHECK_THAT(refusal_of([&] {
               mission_file("plan", problem, {0, 1, 2, 3, 4});
             }),
             Contains("the saved mission is damaged"));
}

}  // namespace
}  // namespace dubins_bounds
