#include "formats/mission/checks/walk.hpp"

#include <algorithm>

#include "formats/mission/missions.hpp"
#include "formats/text/number_text.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;
using RowList = std::vector<std::string>;

/// Straight from the rows, with no help from our readers.
MissionItems items_of_rows(const RowList& rows) {
  MissionItems items;
  for (const std::string& row : rows) {
    const auto words = split(row, ' ');
    MissionItem& item = items.emplace_back(MissionItem{require_integer(words[0])});
    item.id = static_cast<int>(items.size());
    for (std::size_t index = 0; index < item.parameters.size(); ++index) {
      item.parameters[index] = require_number(words[index + 1]);
    }
  }
  return items;
}

std::string walked(const RowList& before, const RowList& after, double speed = 0) {
  const auto difference = flight_difference(items_of_rows(before), items_of_rows(after), speed);
  return difference ? difference->what : "the same";
}

TEST_CASE("the walk allows a new order, and further waypoints", "[mission]") {
  CHECK(walked({kTakeOff, kPointA, kPhoto, kPointB, kApproach, kLand},
               {kTakeOff, kPointB, kPointD, kPointA, kPhoto, kApproach, kLand}) == "the same");
}

TEST_CASE("the walk finds each kind of difference", "[mission]") {
  const std::string& a = kPointA;
  const std::string& b = kPointB;
  const std::string& c = kPointC;
  CHECK_THAT(walked({a, b}, {a}), Contains("waypoint would be left out"));
  CHECK_THAT(walked({a, kPhoto, b}, {a, b, kPhoto}), Contains("photo would be left out"));
  CHECK_THAT(walked({a, b}, {a, kPhoto, b}), Contains("more often"));
  CHECK_THAT(walked({a, b, "177 1 2 0 0 0 0 0"}, {a, b, "177 2 2 0 0 0 0 0"}),
             Contains("less often"));
  for (const auto& [command, complaint] : {std::pair{"3000 4 0 0 0 0 0 0", "change of mode"},
                                           {"54321 0 0 0 0 0 0 0", "unknown"},
                                           {"178 0 25 0 0 0 0 0", "another speed"},
                                           {"206 25 0 0 0 0 0 0", "camera"}}) {
    CHECK_THAT(walked({a, b, command, c}, {b, command, a, c}), Contains(complaint));
  }
  const std::string gimbal = "205 -90 0 0 0 0 0 2";
  CHECK_THAT(walked({a, gimbal, b, kPhoto}, {b, kPhoto, a, gimbal}), Contains("aimed"));
  const std::string level = "16 0 0 0 0 52.03 4 0";
  CHECK_THAT(walked({a, level, b}, {a, b, level}), Contains("another height"));
  CHECK_THAT(walked({a, b}, {a, "16 0 0 0 0.125 52.01 4.01 1.6", b}),
             Contains("leave the heights"));
  CHECK_THAT(walked({a, b, kLand}, {b, a, kLand}), Contains("landing would be approached"));
  const std::string patrol = "177 1 -1 0 0 0 0 0";
  CHECK_THAT(walked({a, patrol, kLandStart, kApproach, kLand}, {a, patrol}), Contains("failsafe"));
  CHECK_THAT(walked({a, patrol, kLandStart, b, kApproach, kLand},
                    {a, patrol, kLandStart, kApproach, kLand}),
             Contains("after a failsafe"));
  const RowList hurried = {a, gimbal, kPhoto, "16 0 40 0 0.125 52.0103 4 60", b};
  CHECK_THAT(walked({a, gimbal, kPhoto, b}, hurried, 18), Contains("photo would be dropped"));
  CHECK(walked({a, gimbal, kPhoto, b}, hurried) == "the same");
}

/// Mostly waypoints, with commands of each kind, and jumps to anywhere.
RowList random_mission(Random& random) {
  const auto pick = [&random](const RowList& rows) {
    return rows[random.below(static_cast<int>(rows.size()))];
  };
  const RowList places = {"16 0 0 0 0 # 60", "16 0 0 0 0 # 80", "16 0 0 0 0 # 80",
                          "16 0 0 0 0 # 0",  "16 0 0 0 0 # 30", "19 9 0 70 1 # 70"};
  const RowList others = {kPhoto,
                          kPhoto,
                          "205 -90 0 0 0 0 0 2",
                          "205 -45 0 0 0 0 0 2",
                          "112 2 0 0 0 0 0 0",
                          "178 0 18 0 0 0 0 0",
                          "178 0 25 0 0 0 0 0",
                          "183 9 1900 0 0 0 0 0",
                          "183 9 1100 0 0 0 0 0",
                          "206 25 0 0 0 0 0 0",
                          "206 0 0 0 0 0 0 0",
                          "2500 0 0 0 0 0 0 0",
                          "3000 3 0 0 0 0 0 0",
                          "3000 4 0 0 0 0 0 0",
                          "194 1 0 0 0 0 0 0",
                          "31010 0 0 0 0 0 0 0",
                          "114 50 0 0 0 0 0 0",
                          "17 0 0 0 0 # 50",
                          "36 90 0 0 0 # 50",
                          "19 9 0 0 0 0 0 95",
                          "177 @ 2 0 0 0 0 0",
                          "177 @ -1 0 0 0 0 0",
                          "177 2 3 0 0 0 0 0",
                          "224 @ 0 0 0 0 0 0",
                          "600 7 0 0 0 0 0 0",
                          "601 7 1 0 0 0 0 0",
                          kLandStart,
                          kReturn};
  RowList rows = {pick({kTakeOff, "22 15 0 0 0 52 4.003 40", "178 0 18 0 0 0 0 0"})};
  for (int count = 4 + random.below(14); count > 0; --count) {
    rows.push_back(pick(random.below(4) == 0 ? others : places));
  }
  if (random.below(4) == 0)
    rows.push_back(pick({"177 2 2 0 0 0 0 0", "177 2 -1 0 0 0 0 0", "177 @ 1 0 0 0 0 0"}));
  const std::vector<RowList> endings = {{},
                                        {kReturn},
                                        {kLand},
                                        {kLandStart, kLand},
                                        {kLandStart, kApproach, kLand},
                                        {kLandStart, "206 0 0 0 0 0 0 0", kApproach, kLand},
                                        {kLandStart, "16 0 0 0 0 52 4.008 0", kLand}};
  const RowList& ending = endings[random.below(static_cast<int>(endings.size()))];
  rows.insert(rows.end(), ending.begin(), ending.end());
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const std::string place = rounded_text(52.01 + 0.002 * static_cast<double>(index), 3) + ' ' +
                              rounded_text(random.between(4, 4.02), 4);
    const int number = 1 + random.below(static_cast<int>(rows.size()));
    rows[index] = replaced(replaced(rows[index], "#", place), "@", std::to_string(number));
  }
  return rows;
}

/// A random order from the problem's start to its end, which keeps its precedences if it `obeys`.
std::vector<int> random_order(const Problem& problem, bool obeys, Random& random) {
  const int count = static_cast<int>(problem.targets.size());
  std::vector<int> order;
  const auto is_placed = [&order](int target) {
    return std::find(order.begin(), order.end(), target) != order.end();
  };
  if (problem.start || problem.is_closed()) order.push_back(problem.start.value_or(0));
  while (std::ssize(order) < count) {
    std::vector<int> ready;
    for (int target = 0; target < count; ++target) {
      const auto holds_back = [&](Precedence rule) {
        return obeys && rule.after == target && !is_placed(rule.before);
      };
      if (!is_placed(target) && (target != problem.end || std::ssize(order) + 1 == count) &&
          std::none_of(problem.precedences.begin(), problem.precedences.end(), holds_back)) {
        ready.push_back(target);
      }
    }
    REQUIRE(!ready.empty());
    order.push_back(ready[random.below(static_cast<int>(ready.size()))]);
  }
  if (problem.is_closed()) order.push_back(order.front());
  return order;
}

TEST_CASE("a random mission does the same in any order that its barriers allow", "[mission]") {
  int reordered = 0;
  int refused = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    Random random(seed);
    const RowList rows = random_mission(random);
    INFO("seed " << seed << '\n' << joined(rows, "\n"));
    if (contains(refusal(waypoints_file(rows)), "there are no targets")) continue;
    Input input = read_input(waypoints_file(rows));
    Problem& problem = input.problem;
    if (problem.targets.size() < 2) continue;
    problem.radius = 60;
    CHECK(problem.precedences.size() <= 2 * problem.targets.size());
    if (random.below(3) == 0) add_home_and_landing(problem, input.home, input.landing);
    const OutputSettings settings{
        .autopilot = random.below(2) == 0 ? Autopilot::kArduPilot : Autopilot::kNone, .speed = 18};

    const std::vector<int> order = random_order(problem, true, random);
    CAPTURE(order, settings.autopilot);
    RowList written;
    CHECK(refusal_of([&] { written = written_rows(problem, order, settings); }) ==
          "(it was accepted)");
    if (written.empty()) continue;
    INFO("became\n" << joined(written, "\n"));
    CHECK(walked(rows, written, 18) == "the same");
    reordered += std::is_sorted(order.begin() + 1, order.end() - 1) ? 0 : 1;

    // An order that ignores the barriers is refused, unless it happens to do no harm.
    const std::vector<int> careless = random_order(problem, false, random);
    CAPTURE(careless);
    const std::string answer =
        refusal_of([&] { written = written_rows(problem, careless, settings); });
    if (contains(answer, "would change what the mission does")) {
      ++refused;
    } else {
      CHECK(walked(rows, written, 18) == "the same");
    }
  }
  CHECK(reordered > 500);
  CHECK(refused > 300);
}

}  // namespace
}  // namespace dubins_bounds
