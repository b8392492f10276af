#include "dubins_bounds/output.hpp"

#include "formats/common/places.hpp"
#include "formats/fixtures.hpp"
#include "formats/text/csv.hpp"
#include "formats/text/json_value.hpp"
#include "formats/text/number_text.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;

/// Awkward names and every kind of altitude, across the 180th meridian.
Problem awkward_problem() {
  std::vector<Place> places;
  for (const std::string& name : awkward_names()) {
    const auto index = static_cast<int>(places.size());
    places.push_back(
        {{-17 + index % 4 / 256.0, (index % 2 == 0 ? 1 : -1) * (180 - (index + 1) / 512.0)},
         {.name = name,
          .altitude = 40.5 + index,
          .altitude_frame = static_cast<AltitudeFrame>(1 + index % 3)}});
  }
  Problem problem = problem_of_places(places);
  problem.radius = 80;
  return problem;
}

std::string written(std::string_view name, const Problem& problem, double step = 0) {
  return write_output(output_format_named(name), problem, tour_in_order(problem), {.step = step});
}

TEST_CASE("every written file reads back with its places, names and altitudes") {
  Problem problem = awkward_problem();
  problem.start = GENERATE(std::optional<int>(), std::optional(0));
  for (const OutputFormat& format : output_formats()) {
    if (format.needs_intervals) continue;
    INFO(format.name);
    std::vector<Target> expected = problem.targets;
    std::vector<Target> back = read_input(written(format.name, problem)).problem.targets;
    REQUIRE(back.size() == expected.size());
    for (std::size_t index = 0; index < back.size(); ++index) {
      if (format.name == "waypoints") expected[index].name = "";
      if (format.extension.ends_with(".csv")) expected[index].given_heading = 0.3 * index;
      INFO(expected[index].name << " came back as " << back[index].name);
      CHECK(back[index] == expected[index]);
    }
  }
}

TEST_CASE("no control character in a name makes a written file unreadable") {
  Problem problem = awkward_problem();
  std::string controls;
  for (char code = 0; code < ' '; ++code) controls += code;
  for (Target& target : problem.targets) target.name = "a" + controls + "\x7F" + "b";
  problem.targets[0].name = std::string("\0=1\x1A", 4);
  for (const OutputFormat& format : output_formats()) {
    if (format.needs_intervals) continue;
    INFO(format.name);
    const std::string file = written(format.name, problem);
    CHECK(file.find_first_of(controls.substr(0, '\t') + controls.substr('\r' + 1)) == file.npos);
    const std::vector<Target> back = read_input(file).problem.targets;
    REQUIRE(back.size() == problem.targets.size());
    if (format.name != "waypoints") CHECK(back[1].name.ends_with('b'));
  }
  CHECK(text_cell(problem.targets[0].name) == "\"' =1 \"");
}

TEST_CASE("no cell of a written table is a formula") {
  const std::string table = written(GENERATE("csv", "path"), awkward_problem());
  RowReader reader(table, ',');
  while (const auto row = reader.next()) {
    for (const std::string& cell : row->cells) {
      REQUIRE((parse_number(cell) || cell.find_first_of("=+-@\t\r") != 0));
    }
  }
}

TEST_CASE("a name is no formula where a spreadsheet splits at semicolons or tabs either") {
  const auto [name, guarded] = GENERATE(table<std::string, std::string>({
      {"a;=1+1;b", "a;'=1+1;b"},
      {"a\t@b\n-c", "a\t'@b\n'-c"},
      {"a;'=b", "a;''=b"},
      {"a;'b; c", "a;'b; c"},
  }));
  CHECK(text_cell(name) == '"' + guarded + '"');
  CHECK(cell_text(guarded) == name);
}

TEST_CASE("names stay text in XML and SVG") {
  Problem problem = awkward_problem();
  problem.targets[0].name = "<script>\x01\xFF</script>";
  CHECK_THAT(written(GENERATE("gpx", "kml", "svg"), problem),
             !Contains("<script") && !Contains("<b>") && !Contains("\x01") && !Contains("\xFF") &&
                 Contains("&lt;script&gt;"));
}

TEST_CASE("the sampled path keeps to its step, and closes") {
  Problem problem = read_input("x,y\n0,0\n500,0\n250,400").problem;
  problem.radius = 100;
  const std::string table = written("path", problem, 7);
  RowReader reader(table, ',');
  CHECK(reader.next().value().cell(3) == "distance");
  Point last;
  double flown = 0;
  while (const auto row = reader.next()) {
    const Point here = {require_number(row->cell(0)), require_number(row->cell(1))};
    const double step = require_number(row->cell(3)) - flown;
    REQUIRE(step <= 7);
    REQUIRE(distance(last, here) == Approx(step).epsilon(1e-3));
    last = here;
    flown += step;
  }
  CHECK(last == Point{});
  CHECK(flown == Approx(tour_in_order(problem).upper_bound));
  CHECK_THAT(refusal_of([&] { written("path", problem, 1e-9); }), Contains("use at least"));
}

TEST_CASE("a GeoJSON line is cut at the 180th meridian") {
  const JsonDocument document(written("geojson", awkward_problem()));
  const JsonValue geometry = document.root().at("features").items().back().at("geometry");
  REQUIRE(geometry.at("type").string() == "MultiLineString");
  for (const JsonValue& line : geometry.at("coordinates").items()) {
    const double side = line.items().front().items()[0].number();
    for (const JsonValue& position : line.items()) {
      REQUIRE(std::abs(position.items()[0].number() - side) < 1);
    }
  }
}

TEST_CASE("the longest extension picks the format") {
  CHECK(output_format_of_file("a.path.csv").name == "path");
  CHECK(output_format_of_file("A.CSV").name == "csv");
  CHECK(output_format_of_file("a.geojson").name == "geojson");
  CHECK_THAT(refusal_of([] { output_format_of_file("a.png"); }), Contains(".svg"));
}

TEST_CASE("a format that cannot hold the problem says so") {
  const Problem planar = {.targets = {Target{}}};
  CHECK_THAT(refusal_of([&] { written("gpx", planar); }), Contains("latitude"));
  CHECK_THAT(refusal_of([&] { written("gtsp", planar); }), Contains("intervals"));
  CHECK_THAT(refusal_of([&] { write_output(output_format_named("svg"), planar, {}); }),
             Contains("no tour"));
}

TEST_CASE("a path through one place is written with the target and heading that the rules ask") {
  Problem problem = {
      .targets = {{.name = "A"}, {.name = "B", .window = {{1.5, 0}}}}, .radius = 10, .end = 1};
  const OutputFormat& table = output_format_named("csv");
  CHECK_THAT(write_output(table, problem, {}),
             Catch::EndsWith("distance,window_from_rad,"
                             "window_to_rad\n1,\"B\",0,0,1.5,0,1.5,1.5\n"));
  CHECK_THAT(write_output(output_format_named("json"), problem, {}), Contains(R"("order":[1])"));
  problem.targets[0].position.x = 50;
  CHECK_THAT(refusal_of([&] { write_output(table, problem, {}); }), Contains("no tour"));
}

}  // namespace
}  // namespace dubins_bounds
