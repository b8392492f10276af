#include "dubins_bounds/json.hpp"
#include "dubins_bounds/output.hpp"
#include "formats/common/route.hpp"
#include "formats/common/summary.hpp"
#include "formats/fixtures.hpp"
#include "formats/report/packed_result.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;

/// `tour_in_order` flies the second target backwards.
Problem mixed_problem() {
  Problem problem = read_input(
                        "name,lat1,lon1,lat2,lon2,one_way,reach,alt_agl\n"
                        "Row,47.1,8.1,47.11,8.1,,,60\nBack,47.1,8.11,47.11,8.11,,,60\n"
                        "Mast,47.12,8.12,,,,25,70\nSlope,47.1,8.13,47.11,8.13,1,,60\n"
                        "Barn,47.09,8.1,,,,,50\nLast,47.09,8.11,47.08,8.11,,,60")
                        .problem;
  problem.radius = 80;
  return problem;
}

TEST_CASE("every file that can hold discs and lines reads them back, with the lines as flown") {
  Problem problem = mixed_problem();
  problem.start = GENERATE(std::optional<int>(), std::optional(0));
  for (const OutputFormat& format : output_formats()) {
    if (format.needs_intervals || format.is_mission) continue;
    INFO(format.name);
    std::vector<Target> expected = problem.targets;
    if (!is_one_of(format.name, "json problem svg")) {
      for (const int index : {1, 5})
        std::swap(expected[index].position, expected[index].to.value());
    }
    Problem back = read_input(write_output(format, problem, tour_in_order(problem))).problem;
    for (Target& target : back.targets) target.given_heading.reset();
    CHECK(back.targets == expected);
  }
}

TEST_CASE("a sampled path runs along the lines and through the discs, without a jump") {
  Problem problem = mixed_problem();
  problem.start = GENERATE(std::optional<int>(), std::optional(0));
  const Result result = tour_in_order(problem);
  const Route route = route_of(problem, result.tour, 5);
  for (std::size_t next = 1; next < route.path.size(); ++next) {
    const double step = route.path[next].distance - route.path[next - 1].distance;
    REQUIRE(step <= 5);
    REQUIRE(distance(route.path[next].pose.position, route.path[next - 1].pose.position) ==
            Approx(step).epsilon(1e-3));
  }
  CHECK(route.path.back().distance == Approx(result.upper_bound));
}

TEST_CASE("only a problem with a shape is format 2, and its legs keep their ends") {
  CHECK_THAT(problem_to_json({.targets = {Target{}}}), Contains("\"format\":1"));
  CHECK_THAT(problem_to_json({.targets = {{.reach = 1}}}), Contains("\"format\":2"));
  const Problem problem = mixed_problem();
  const Result result = tour_in_order(problem);
  const std::string json = result_to_json(problem, result);
  CHECK_THAT(json, Contains("\"format\":2") && Contains("\"turn_gap_percent\":"));
  for (const Result& back : {result_from_json(json), unpack_result(pack_result(result))}) {
    CHECK(back.line_length == problem.line_length());
    CHECK(back.tour.at(0).to_position == problem.targets[1].to);
    CHECK(back.tour.at(2).from_position == result.tour[2].from_position);
  }
}

TEST_CASE("a survey's summary speaks of its turns, and of what the new order saves") {
  Result result;
  result.status = Status::kSolved;
  result.line_length = 20'000;
  result.upper_bound = 20'000 + 9150;
  result.lower_bound = 20'000 + 9000;
  result.grade = Grade{20'000 + 15'000, {}};
  CHECK(turns_sentence(result) == "Its turns are 9,150.0 long, within 1.7% of the best.");
  CHECK(saving_sentence(result, 19.5) ==
        "Against your order, flown exactly on its lines: turns 39% shorter, 5 minutes saved.");
  CHECK(saving_sentence(result, 0, "m") ==
        "Against your order, flown exactly on its lines: turns 39% shorter, 5,850.0 m saved.");
  CHECK_THAT(result_sentence(mixed_problem(), result, 100, "m"),
             Contains("is 29,150 m long") && Contains("9,150.0 m long") && Contains("59 seconds"));
  result.grade->given_length = result.upper_bound;
  CHECK(saving_sentence(result, 19.5).empty());
}

}  // namespace
}  // namespace dubins_bounds
