#include "formats/mission/fence.hpp"

#include "dubins_bounds/fence_notice.hpp"
#include "formats/mission/missions.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;

TEST_CASE("a line breaks a zone if any of it is on the wrong side", "[mission]") {
  // A square with a notch in its upper side.
  std::vector<Point> corners{{0, 0}, {10, 0}, {10, 10}, {5, 4}, {0, 10}};
  if (GENERATE(false, true)) std::reverse(corners.begin(), corners.end());
  FenceZone zone{true, Ring(corners)};
  CHECK_FALSE(breaks_fence({zone}, {1, 3}, {9, 3}));
  CHECK(breaks_fence({zone}, {1, 7}, {9, 7}));
  CHECK(breaks_fence({zone}, {-5, 3}, {-4, 3}));
  zone.is_inclusion = false;
  CHECK(breaks_fence({zone}, {1, 3}, {9, 3}));
  CHECK(breaks_fence({zone}, {-5, 3}, {15, 3}));
  CHECK_FALSE(breaks_fence({zone}, {5, 6}, {5, 20}));

  CHECK_FALSE(breaks_fence({{.radius = 5}}, {-3, 3}, {3, 3}));
  CHECK(breaks_fence({{.radius = 5}}, {-3, 3}, {5, 3}));
  CHECK(breaks_fence({{.is_inclusion = false, .radius = 5}}, {-9, 4}, {9, 4}));
  CHECK_FALSE(breaks_fence({{.is_inclusion = false, .radius = 5}}, {-9, 6}, {9, 6}));
}

TEST_CASE("a leg across the fence is named", "[mission]") {
  const Problem problem = read_input(kFencedPlan).problem;
  REQUIRE(fence_zones(problem).size() == 2);
  CHECK(fence_crossings(problem, tour_through(problem, {0, 1, 2, 3, 4}).tour) == std::vector{2});
  CHECK_THAT(warnings_of("plan", problem, {0, 1, 2, 3, 4}),
             Contains("crosses the fence on the leg from target 2 to target 3."));
  CHECK_FALSE(fence_notice(problem, tour_through(problem, {0, 3, 1, 2, 4}).tour));
}

TEST_CASE("a result has one notice of the fence, which follows its tour", "[mission]") {
  const Problem problem = read_input(kFencedPlan).problem;
  Result result = tour_through(problem, {0, 1, 2, 3, 4});
  add_fence_notice(problem, result);
  add_fence_notice(problem, result);
  REQUIRE(result.notice_codes == std::vector{NoticeCode::kFence});
  CHECK_THAT(result.notices[0], Contains("from target 2 to target 3"));
  result.tour = tour_through(problem, {0, 3, 1, 2, 4}).tour;
  add_fence_notice(problem, result);
  CHECK(result.notices.empty());
}

TEST_CASE("a turn that swings wide crosses the fence, though its targets are inside", "[mission]") {
  Problem problem = read_input(kFencedPlan).problem;
  problem.radius = 100;  // Target 1 is 34 m from the fence.
  CHECK_THAT(warnings_of("plan", problem, {0, 3, 1, 2, 4}),
             Contains("crosses the fence") && Contains("from target 3 to target 1"));
}

TEST_CASE("a fence is read from a waypoint file, and from an early plan", "[mission]") {
  const std::vector<std::string> rows = {kPointA, kPointB, "5004 200 0 0 0 52.01 4.01 0"};
  const Problem problem = read_input(waypoints_file(rows)).problem;
  CHECK(fence_crossings(problem, tour_through(problem, {0, 1}).tour) == std::vector{0});
  CHECK(written_rows(problem, {0, 1}) == rows);

  const auto zones =
      fence_zones(read_input(R"({"geoFence": {"polygon": [[52, 4], [53, 4], [52, 5]]},
    "mission": {"items": [{"command": 16, "frame": 3, "coordinate": [52.1, 4.1, 80]}]}})")
                      .problem);
  REQUIRE(zones.size() == 1);
  CHECK(zones[0].is_inclusion);
}

}  // namespace
}  // namespace dubins_bounds
