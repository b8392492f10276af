#include "dubins_bounds/json.hpp"

#include <limits>

#include "formats/fixtures.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;

TEST_CASE("any problem survives JSON exactly") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Problem problem = random_rich_problem(random);
    const std::string text = problem_to_json(problem);
    INFO(text);
    REQUIRE(problem_from_json(text) == problem);
    REQUIRE(read_input(text).problem == problem);
  }
}

TEST_CASE("options survive JSON exactly, and absent ones keep their defaults") {
  const Options options = {0.0123,      1.5,  300, ~std::uint64_t{0}, 7, {{0.1, 3}, {}},
                           Role::kTour, true, true};
  CHECK(options_from_json(options_to_json(options)) == options);
  CHECK(options_from_json(R"({"targets": []})") == Options{});
  CHECK_THAT(refusal_of([] { options_from_json(R"({"seed": -1})"); }), Contains("seed is not"));
  CHECK_THAT(refusal_of([] { options_from_json(R"({"gap": null})"); }), Contains("gap"));
}

TEST_CASE("a result survives JSON exactly, and opens as its problem") {
  const Problem problem = read_input("name,x,y\nA,0,0\nB,500,0.1\nC,250,400").problem;
  Result result = tour_in_order({.targets = problem.targets, .radius = 70});
  result.seconds = 1.0 / 3;
  result.relaxed_tour = {{result.tour[1], {0.1, 0.2}, {6, 1}}};
  result.euclidean_bound = 1443.4;
  result.euclidean_order = {0, 2, 1};
  result.alive_headings = {{{0, 1}, {2, 0.5}}, {}, {{1, 0}}};
  result.grade = {2000.5, result.tour, 1.25, std::numeric_limits<double>::infinity()};
  result.notices = {"a \"quoted\"\nnotice"};

  const std::string text = result_to_json(problem, result);
  const Result back = result_from_json(text);
  CHECK(result_to_json(problem, back) == text);
  CHECK(back.status == Status::kTimeLimit);
  CHECK(back.upper_bound == result.upper_bound);
  CHECK(back.seconds == result.seconds);
  CHECK(back.tour.at(2).path.length() == result.tour[2].path.length());
  CHECK(back.relaxed_tour.value().at(0).arrival_interval == HeadingInterval{6, 1});
  CHECK(back.euclidean_bound == 1443.4);
  CHECK(back.euclidean_order == result.euclidean_order);
  CHECK(back.alive_headings == result.alive_headings);
  CHECK(back.grade.value().given_tour.size() == 3);
  CHECK(std::isinf(back.grade.value().most_excess_percent));
  CHECK(back.notices == result.notices);
  CHECK(problem_from_json(text) == problem);
}

TEST_CASE("a result's nodes and its proof survive JSON, however deep that is") {
  const Problem problem{.targets = {{.name = R"("certificate":{"proof":{)"}, {.position = {9, 0}}}};
  Result result = tour_in_order(problem);
  result.nodes = 5'000'000'000;
  result.open_nodes = 7;
  result.proof =
      R"({"z":1.50,"a":"}\"]","tree":)" + std::string(200, '[') + std::string(200, ']') + "}";
  const std::string text = result_to_json(problem, result);
  const Result back = result_from_json(text);
  CHECK(back.nodes == result.nodes);
  CHECK(back.open_nodes == 7);
  CHECK(back.proof == result.proof);
  CHECK(problem_from_json(text) == problem);
  CHECK_THROWS_AS(result_from_json(text.substr(0, text.find("]]]"))), InputError);
}

TEST_CASE("infinite bounds are null in JSON") {
  Result result;
  result.status = Status::kInfeasible;
  result.lower_bound = result.upper_bound = std::numeric_limits<double>::infinity();
  const std::string text = result_to_json({.targets = {Target{}}}, result);
  CHECK_THAT(text, Contains(R"("lower_bound":null,"upper_bound":null)") &&
                       Contains(R"("relaxed_tour":null)"));
  CHECK(std::isinf(result_from_json(text).lower_bound));
  CHECK_FALSE(result_from_json(text).relaxed_tour);
}

TEST_CASE("hand-written JSON may use pairs, names and latitudes") {
  const Problem planar = problem_from_json(
      R"({"radius": 5, "targets": [[1, 2], {"name": "B", "x": 3, "y": 4, "window": 1.5}],
          "start": "B", "precedences": [["B", 0]]})");
  CHECK(planar.targets[0].position == Point{1, 2});
  CHECK(planar.targets[1].window == HeadingInterval{1.5, 0});
  CHECK(planar.start == 1);
  CHECK(planar.precedences == std::vector<Precedence>{{1, 0}});

  const Input input = read_input(R"([{"latitude": 47, "longitude": 8}, {"lat": 47.1, "lng": 8}])");
  CHECK(places_of(input.problem) == std::vector<GeoPosition>{{47, 8}, {47.1, 8}});
  CHECK_FALSE(input.has_radius);
}

TEST_CASE("bad JSON is refused with its cause") {
  const auto [text, cause] = GENERATE(table<std::string, std::string>({
      {R"({"format": 3, "targets": []})", "needs a newer release"},
      {"{\n\"targets\": [[1, 2],]\n}", "line 2: the JSON is malformed"},
      {R"({"targets": [[1, 2], {"x": true, "y": 0}]})", "targets[1].x is not a finite number"},
      {R"({"targets": [{"x": 1}]})", "targets[0] has no value for \"y\""},
      {R"({"targets": [[1e999, 0]]})", "too large"},
      {R"({"targets": [[0, 0]], "radius": -1})", "radius is negative"},
      {R"({"targets": [[0, 0]], "start": 4})", "target 4"},
      {R"({"targets": [[0, 0]], "precedences": [[0, "Z"]]})",
       "precedences[0][1] cannot be used: no target is named"},
      {R"({"targets": [{"x": 0, "y": 0, "altitude_frame": "agl"}]})", "targets[0] cannot be used"},
      {R"({"targets": [{"lat": 99, "lon": 2}]})", "targets[0] cannot be used: the latitude 99"},
      {R"({"mission": {"plannedHomePosition": [99, 0]}})", "plannedHomePosition cannot be used"},
      {R"({"targets": [{"lat": 1, "lon": 2}, [0, 0]]})", "targets[1] has no latitude"},
      {R"({"origin": {"latitude": 0, "longitude": 0},
           "targets": [{"x": 0, "y": 0, "latitude": 1, "longitude": 0}]})",
       "disagree"},
      {R"({"colour": "red"})", "is none of: our JSON, GeoJSON"},
      {std::string(100'000, '['), "nested more than 64"},
  }));
  CHECK_THAT(refusal(text), Contains(cause));
}

TEST_CASE("comments in JSON are passed over, and cannot hide nesting") {
  CHECK(points_in("// mine\n[[1, 2] /* ] */]") == std::vector<Point>{{1, 2}});
  CHECK_THAT(refusal("[[ /* \" */" + std::string(100, '[')), Contains("nested more than 64"));
}

TEST_CASE("brackets inside a name are not nesting") {
  const Problem problem = {.targets = {{.name = "\\\"" + std::string(100, '[')}}};
  CHECK(problem_from_json(problem_to_json(problem)) == problem);
}

}  // namespace
}  // namespace dubins_bounds
