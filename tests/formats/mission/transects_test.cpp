#include "formats/mission/items/transects.hpp"

#include <set>

#include "formats/mission/files/qgc_plan.hpp"
#include "formats/mission/missions.hpp"
#include "formats/text/number_text.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;
using Rows = std::vector<std::string>;

const std::string kCameraOn = "206 25 0 1 0 0 0 0";
const std::string kCameraOff = "206 0 0 1 0 0 0 0";

std::string waypoint_at(const std::string& place) {
  return "16 0 0 0 0 " + place + " 50";
}

/// A plan of one pattern. Its listed points are the rows that are 50 m high.
std::string survey_plan(const Rows& rows, const std::string& style, const std::string& more = "") {
  Rows items;
  Rows points;
  for (const std::string& row : rows) {
    const auto words = split(row, ' ');
    items.push_back(R"({"frame":3,"command":)" + std::string(words[0]) + R"(,"params":[)" +
                    joined({words.begin() + 1, words.end()}, ",") + "]}");
    if (words[7] == "50") points.push_back('[' + joined({&words[5], &words[7]}, ",") + ']');
  }
  return R"({"mission":{"items":[{"type":"ComplexItem",)" + more +
         R"("TransectStyleComplexItem":{)" + style + R"(,"Items":[)" + joined(items, ",") +
         R"(],"VisualTransectPoints":[)" + joined(points, ",") + "]}}]}}";
}

Input as_lines(const std::string& plan) {
  return read_plan(JsonDocument(plan).root(), true);
}

/// With positions to a decimetre, since a line's inner points are worked out again.
Rows rounded(Rows rows) {
  for (std::string& row : rows) {
    Rows words;
    for (const auto word : split(row, ' ')) words.push_back(rounded_text(require_number(word), 6));
    row = joined(words, " ");
  }
  return rows;
}

// Two transects that run north, each with a run-in and a run-out.
const Rows kWest = {waypoint_at("52 4"), waypoint_at("52.001 4"), waypoint_at("52.004 4"),
                    waypoint_at("52.005 4")};
const Rows kEast = {waypoint_at("52 4.001"), waypoint_at("52.001 4.001"),
                    waypoint_at("52.004 4.001"), waypoint_at("52.005 4.001")};

TEST_CASE("a line that is flown backwards starts its camera at the other end", "[mission]") {
  const std::string plan =
      survey_plan({kWest[0], kWest[1], kCameraOn, kWest[2], kCameraOff, kWest[3], kEast[3],
                   kEast[2], "206 30 0 1 0 0 0 0", kEast[1], kCameraOff, kEast[0]},
                  GENERATE(R"("TurnAroundDistance":111)", R"("version":1)"));
  CHECK(read_input(plan).offers_lines);
  const Problem problem = as_lines(plan).problem;
  REQUIRE(problem.targets.size() == 2);
  CHECK(problem.line_length() == Approx(2 * 556.3).margin(1));
  CHECK(problem.targets[1].given_heading.value() == Approx(1.5 * kPi).margin(1e-3));
  const Rows expected = {
      kEast[0],  kEast[1], "206 30 0 1 0 0 0 0", kEast[2], kCameraOff, kEast[3], kWest[0], kWest[1],
      kCameraOn, kWest[2], kCameraOff,           kWest[3]};
  CHECK(rounded(written_rows(problem, {-1, 0})) == expected);
  CHECK(rounded(written_rows(as_lines(mission_file("plan", problem, {-1, 0})).problem, {0, 1})) ==
        expected);
}

TEST_CASE("a camera that runs through the turns stops only after the last line", "[mission]") {
  const Problem problem =
      as_lines(survey_plan({kWest[0], kCameraOn, kWest[1], kCameraOn, kWest[2], kWest[3], kEast[3],
                            kEast[2], kCameraOn, kEast[1], kEast[0], kCameraOff},
                           R"("TurnAroundDistance":111)"))
          .problem;
  CHECK(rounded(written_rows(problem, {-1, 0})) == Rows{kEast[0], kCameraOn, kEast[1], kCameraOn,
                                                        kEast[2], kEast[3], kWest[0], kWest[1],
                                                        kCameraOn, kWest[2], kWest[3], kCameraOff});
}

TEST_CASE("gates, hovering and terrain stay where they are on their line", "[mission]") {
  const std::string gate_in = "4501 0 1 0 0 52.001 4.001 50";
  const std::string gate_out = "4501 0 1 0 0 52.004 4.001 50";
  const std::string hill = "16 0 0 0 0 52.002 4.001 75";
  const std::string hover = "16 1 0 0 0 52.001 4 50";
  const Input input =
      as_lines(survey_plan({kWest[0], hover, kPhoto, kWest[3], "16 0 0 0 0 52.005 4.0005 60",
                            kEast[3], gate_out, kCameraOn, hill, gate_in, kCameraOff, kEast[0]},
                           R"("TurnAroundDistance":111,"HoverAndCapture":true)"));
  CHECK_THAT(joined(input.notices, " "), Contains("Skipped 1 waypoint"));
  CHECK(rounded(written_rows(input.problem, {-1, 0})) == Rows{kEast[0], gate_in, kCameraOn, hill,
                                                              gate_out, kCameraOff, kEast[3],
                                                              kWest[0], hover, kPhoto, kWest[3]});
  CHECK_THAT(warnings_of("plan", input.problem, {-1, 0}), Contains("follow the terrain"));
}

TEST_CASE("a corridor's bent transect is a line for each piece", "[mission]") {
  const Input input = as_lines(survey_plan({kWest[0], kCameraOn, kWest[3], kEast[3], kCameraOff},
                                           R"("TurnAroundDistance":0)", R"("polyline":[0,0,0],)"));
  CHECK_THAT(joined(input.notices, " "), Contains("1 bent transect"));
  CHECK(rounded(written_rows(input.problem, {-1, 0})) ==
        Rows{kEast[3], kCameraOn, kWest[3], kCameraOff, kWest[0], kCameraOn, kWest[3], kCameraOff});
}

TEST_CASE("a corridor's camera that is restarted at an exit runs on every piece", "[mission]") {
  const Problem problem =
      as_lines(survey_plan({kWest[0], kCameraOn, kWest[3], kEast[3], kEast[2], kEast[0], kWest[1],
                            kCameraOn, kCameraOff},
                           R"("TurnAroundDistance":0)", R"("polyline":[0,0,0],)"))
          .problem;
  REQUIRE(problem.targets.size() == 4);
  for (const Target& piece : problem.targets) CHECK(target_items(piece).transect.value().trigger);
}

/// The stretches between two waypoints on which the camera runs, whichever way they are flown.
std::set<std::string> photographed(const Rows& rows) {
  std::set<std::string> stretches;
  std::string previous;
  bool is_on = false;
  for (const std::string& row : rows) {
    if (!row.starts_with("16 ")) {
      is_on = row == kCameraOn;
      continue;
    }
    if (is_on) stretches.insert(std::min(previous, row) + " to " + std::max(previous, row));
    previous = row;
  }
  return stretches;
}

TEST_CASE("wherever a corridor's camera is switched, it runs on the same stretches", "[mission]") {
  Random random(GENERATE(range(0, 200)));
  constexpr int kTransects = 3;
  constexpr int kPoints = 5;
  Rows rows;
  std::set<std::string> turns;
  for (int transect = 0; transect < kTransects; ++transect) {
    for (int point = 0; point < kPoints; ++point) {
      // The middle point is a bend.
      const double longitude = 4 + 0.01 * transect + 0.001 * std::abs(point - 2);
      const std::string row =
          waypoint_at(rounded_text(52 + 0.001 * point, 3) + ' ' + rounded_text(longitude, 3));
      if (point == 0) {
        Rows with_turn = rows;
        with_turn.push_back(row);
        for (const std::string& stretch : photographed(with_turn)) {
          if (contains(stretch, row)) turns.insert(stretch);
        }
      }
      rows.push_back(row);
      if (random.below(3) == 0) rows.push_back(random.below(3) == 0 ? kCameraOff : kCameraOn);
    }
  }
  INFO(joined(rows, "\n"));
  const std::string plan =
      survey_plan(rows, R"("TurnAroundDistance":111)", R"("polyline":[0,0,0],)");
  if (contains(refusal_of([&] { as_lines(plan); }), "a camera that starts before its end")) return;
  const Problem problem = as_lines(plan).problem;
  std::vector<int> order = {0};
  for (int line = 1; line < std::ssize(problem.targets); ++line) {
    order.insert(order.begin() + 1 + random.below(line), random.below(2) == 0 ? line : -line);
  }
  Rows written = rounded(written_rows(problem, order));
  // A line's inner points are put on its straight.
  for (std::string& row : written) {
    const auto words = split(row, ' ');
    if (words[0] == "16")
      row = waypoint_at(rounded_text(require_number(words[5]), 3) + ' ' +
                        rounded_text(require_number(words[6]), 3));
  }
  const std::set<std::string> after = photographed(written);
  for (const std::string& stretch : photographed(rows)) {
    INFO(stretch);
    CHECK(after.count(stretch) + turns.count(stretch) > 0);
  }
}

TEST_CASE("a plan without usable transects is refused as lines", "[mission]") {
  CHECK_THAT(refusal_of([] { as_lines(kFencedPlan); }), Contains("no survey or corridor scan"));
  const std::string plan = survey_plan(kWest, R"("TurnAroundDistance":111)");
  CHECK_THAT(refusal_of([&] { as_lines(replaced(plan, "[52.004,4]", "[52.003,4]")); }),
             Contains("mission.items[0] has waypoints that are not its VisualTransectPoints"));
}

}  // namespace
}  // namespace dubins_bounds
