#include "formats/fixtures.hpp"
#include "formats/text/files.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;

std::string map_file(const std::string& name) {
  return read_file(TEST_DATA_DIR "/maps/" + name);
}

std::string polygon_feature(const std::string& properties, const std::string& corners) {
  return R"({"type": "Feature", "properties": {)" + properties +
         R"(}, "geometry": {"type": "Polygon", "coordinates": [[)" + corners + "]]}}";
}

std::string collection_of(const std::vector<std::string>& features) {
  return R"({"type": "FeatureCollection", "features": [)" + joined(features, ",") + "]}";
}

const std::string kFieldCorners =
    "[7.31, 51.42], [7.3157502, 51.42], [7.3157502, 51.4226066], [7.31, 51.4226066]";
const std::string kPondCorners =
    "[7.3121563, 51.4208988], [7.3135938, 51.4208988], [7.3135938, 51.4217977], [7.3121563, "
    "51.4217977]";

TEST_CASE("a pond that is drawn as its own polygon is left out of its field") {
  const std::string file =
      GENERATE(map_file("overlapping-polygons.kml"),
               collection_of({polygon_feature(R"("NAME": "Pond")", kPondCorners),
                              polygon_feature("", kFieldCorners)}));
  const Input input = read_input(file, {.fill_spacing = 25});
  // Twelve rows of 400 m, of which four lose 100 m.
  CHECK(input.problem.line_length() == Approx(4400).margin(1));
  CHECK_THAT(joined(input.notices, " "), Contains("(\"Pond\") lies inside polygon"));
}

TEST_CASE("a polygon that crosses itself is named with the place, and refused if it matters") {
  const Input driven = read_input(map_file("bad-polygon-unplaced.kml"), {.fill_spacing = 25});
  CHECK(driven.problem.line_length() == Approx(3 * 4800).margin(5));
  CHECK_THAT(joined(driven.notices, " "),
             Contains("Polygon 2 (\"Driven\") crosses itself at latitude 51.42, longitude 7.31"));

  const std::string file = collection_of(
      {polygon_feature("", kFieldCorners),
       polygon_feature(R"("name": "Bow")",
                       "[7.32, 51.42], [7.322, 51.422], [7.322, 51.42], [7.32, 51.422]")});
  CHECK_THAT(refusal_of([&] { read_input(file, {.fill_spacing = 25}); }),
             Contains("polygon 2 (\"Bow\") crosses itself at latitude 51.421, longitude 7.321"));
}

TEST_CASE("a level polygon gives its lines its altitude, wherever that stands") {
  const std::string kml = map_file("polygon-height-dropped.kml");
  const std::string data = "<ExtendedData><Data name='agl'><value>80</value></Data></ExtendedData>";
  const auto [file, frame] = GENERATE_COPY(table<std::string, AltitudeFrame>({
      {kml, AltitudeFrame::kTerrain},
      {replaced(replaced(kml, ",80", ""), "</name>", "</name>" + data), AltitudeFrame::kTerrain},
      {polygon_feature("", replaced(kFieldCorners, "]", ", 80]")), AltitudeFrame::kSeaLevel},
      {polygon_feature(R"("rel_alt": 80)", kFieldCorners), AltitudeFrame::kHome},
  }));
  const Input input = read_input(file, {.fill_spacing = 50});
  REQUIRE(input.problem.targets.size() == 6);
  for (const Target& line : input.problem.targets) {
    CHECK(line.altitude == 80);
    CHECK(line.altitude_frame == frame);
  }
}

TEST_CASE("a polygon's heights that are the ground's give its lines none") {
  const std::string kml = map_file("polygon-height-dropped.kml");
  const auto [file, notice] = GENERATE_COPY(table<std::string, std::string>({
      {replaced(kml, "51.4226066,80", "51.4226066,95"), "(\"Area\") differ in altitude"},
      {replaced(kml, "relativeToGround", "clampToGround"), "Heights were dropped"},
  }));
  const Input input = read_input(file, {.fill_spacing = 50});
  CHECK_FALSE(input.problem.targets[0].altitude);
  CHECK_THAT(joined(input.notices, " "), Contains(notice));
}

TEST_CASE("a zone beside the targets is named, as not avoided") {
  const std::string point = R"({"type": "Point", "coordinates": [7.3, 51.4]})";
  const std::string zone = polygon_feature(R"("name": "No-fly zone")", kPondCorners);
  const std::string outline = replaced(zone, "Polygon", "MultiLineString");
  const auto [file, what] = GENERATE_COPY(table<std::string, std::string>({
      {map_file("no-fly-zone-in-map.kml"), "1 polygon"},
      {collection_of({point, zone}), "1 polygon"},
      {collection_of({point, outline}), "1 line"},
  }));
  CHECK_THAT(notices_in(file),
             Contains("Skipped " + what + " (\"No-fly zone\")") && Contains("may cross it"));
}

TEST_CASE("a .poly file holds degrees, however it is spelled") {
  const std::string planner = map_file("ground-station-polygon.poly");
  const std::string file = GENERATE_COPY(
      as<std::string>{}, planner, replaced(planner, ".", ","), replaced(planner, " 7", ",7"),
      "\uFEFF" + replaced(replaced(planner, " 7", "\t7"), "\n", "\r\n\r\n"),
      replaced(planner, "Mission Planner 1.3.80", "APM Planner 1.3.80\n51.42 7.31"),
      std::string("field\n1\n 7.3071249 51.4182023\n 7.3272505E+00 5.14182023E+01\n"
                  " 7.3272505 51.4280895\n 7.3071249 51.4280895\nEND\nEND\n"));
  INFO(file);
  CHECK(places_of(read_input(file).problem) == std::vector<GeoPosition>{{51.4182023, 7.3071249},
                                                                        {51.4182023, 7.3272505},
                                                                        {51.4280895, 7.3272505},
                                                                        {51.4280895, 7.3071249}});
  CHECK(read_input(file, {.fill_spacing = 101}).problem.targets.size() == 11);
}

TEST_CASE("a .poly file's faults are named, and its columns may still be chosen") {
  const std::string planner = map_file("ground-station-polygon.poly");
  CHECK_THAT(refusal(planner + "91 7\n"), Contains("line 7: the latitude 91"));
  CHECK_THAT(refusal(planner + "51.4\n"), Contains("line 7: \"51.4\" is not a corner"));
  CHECK_THAT(refusal("#saved by Mission Planner 1.3.80\nRALLY\t51.4\t7.3\t40\t0\t0\t0\n"),
             Contains("rally points"));
  CHECK_THAT(refusal("a\n!1\n7 51\nEND\nEND"), Contains("line 2: the title"));
  CHECK(read_input("a\n1\n7 51\n7.1 51\n7 51.1\nEND\n!2\n7.01 51.01\nEND\nEND")
            .polygons.at(0)
            .size() == 2);
  CHECK_FALSE(read_input(planner, {.columns = "x,y"}).problem.origin);
}

}  // namespace
}  // namespace dubins_bounds
