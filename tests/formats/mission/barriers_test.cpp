#include "formats/mission/reading/barriers.hpp"

#include "formats/mission/missions.hpp"
#include "formats/text/number_text.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;
using Rules = std::vector<Precedence>;

Rules rules_of(const std::vector<std::string>& rows) {
  return read_input(waypoints_file(rows)).problem.precedences;
}

TEST_CASE("a command that lasts, or is unknown, is a barrier", "[mission]") {
  const int command = GENERATE(17, 178, 179, 181, 183, 194, 201, 205, 206, 208, 210, 211, 216, 223,
                               2500, 3000, 31010, 54321);
  const std::string row = std::to_string(command) + " 1 20 0 0 0 0 0";
  CHECK(rules_of({kPointA, kPointB, row, kPointC, kPointD}) == Rules{{0, 1}, {1, 2}, {1, 3}});
  CHECK_THAT(notices_in(waypoints_file({kPointA, kPointB, row, kPointC})), Contains("barriers"));
}

TEST_CASE("a command that is over at once moves with its waypoint", "[mission]") {
  const int command = GENERATE(93, 112, 182, 184, 203, 2000);
  CHECK(rules_of({kPointA, kPointB, std::to_string(command) + " 1 0 1 0 0 0 0", kPointC}).empty());
}

TEST_CASE("a setting that is put back is no barrier, nor is each photo's own aim", "[mission]") {
  const std::string open = "183 9 1900 0 0 0 0 0";
  const std::string shut = "183 9 1100 0 0 0 0 0";
  CHECK(rules_of({shut, kPointA, open, shut, kPointB, open, shut, kPointC}).empty());
  const std::string down = "205 -90 0 0 0 0 0 2";
  const std::string ahead = "205 -20 0 0 0 0 0 2";
  CHECK(rules_of({kPointA, down, kPhoto, kPointB, ahead, kPhoto, kPointC}).empty());
  CHECK(rules_of({kPointA, down, kPhoto, kPointB, ahead, kPhoto, kPointC, kPhoto}) ==
        Rules{{0, 1}, {1, 2}});
}

TEST_CASE("barriers among hundreds of waypoints take fewer than two rules for each", "[mission]") {
  std::vector<std::string> rows;
  for (int index = 0; index < 600; ++index) {
    rows.push_back("16 0 0 0 0 52.01 " + rounded_text(4 + 1e-4 * index, 4) + " 60");
    if (index % 200 == 99) rows.emplace_back("3000 4 0 0 0 0 0 0");
  }
  CHECK(rules_of(rows).size() < 2 * 600);
}

TEST_CASE("a mission is not written without a barrier that was deleted or crossed", "[mission]") {
  Problem problem = read_input(waypoints_file({kTakeOff, kPointA, kPointB, "3000 4 0 0 0 0 0 0",
                                               kPointC, kPointD}))
                        .problem;
  CHECK_THAT(
      refusal_of([&] {
        written_rows(problem, {0, 2, 1, 3});
      }),
      Contains("would change what the mission does: at target 2") && Contains("change of mode"));
  problem.targets.erase(problem.targets.begin() + 1);
  problem.precedences.clear();
  CHECK_THAT(refusal_of([&] { written_rows(problem, {0, 1, 2}); }), Contains("was deleted"));
}

TEST_CASE("a target may be added to a mission, but not to its glide", "[mission]") {
  Problem problem =
      read_input(waypoints_file({kTakeOff, kPointA, kPointB, kPointC, kLand})).problem;
  problem.targets.push_back({.position = {10, 10}});
  CHECK(written_rows(problem, {0, 3, 1, 2}).size() == 6);
  CHECK_THAT(refusal_of([&] {
               written_rows(problem, {0, 1, 2, 3});
             }),
             Contains("landing would be approached"));
}

TEST_CASE("the waypoint from which the glide begins gets no reach", "[mission]") {
  const Problem problem =
      read_input(waypoints_file({kPointA, kPointB, kLand}), {.reach = 50}).problem;
  CHECK(problem.targets[0].reach == 50);
  CHECK(problem.targets[1].reach == 0);
}

TEST_CASE("an altitude of 0 becomes the height that the given order has there", "[mission]") {
  const std::string file = waypoints_file({kPointA, "16 0 0 0 0 52.03 4 0", kPointC});
  CHECK(read_input(file).problem.targets[1].altitude == 60);
  CHECK_THAT(notices_in(file), Contains("keep the present height"));
  // PX4 takes it as it stands.
  const std::string plan = replaced(kFencedPlan, "[52.02, 4.02, 80]", "[52.02, 4.02, 0]");
  CHECK(read_input(plan).problem.targets[3].altitude == 0);
  CHECK(read_input(replaced(plan, "4.02, 0]", "4.02, null]")).problem.targets[3].altitude == 70);
}

TEST_CASE("a hover has no shaping waypoints, and no acceptance radius", "[mission]") {
  const std::string hover = "3000 3 0 0 0 0 0 0";
  Problem problem =
      read_input(waypoints_file({kTakeOff, kPointA, kPointB, hover, kPointC, kPointD})).problem;
  problem.radius = 60;
  const auto rows = written_rows(problem, {0, 1, 2, 3}, {.autopilot = Autopilot::kArduPilot});
  CHECK(rows.size() > 6);
  CHECK(std::vector(rows.end() - 3, rows.end()) == std::vector{hover, kPointC, kPointD});
}

}  // namespace
}  // namespace dubins_bounds
