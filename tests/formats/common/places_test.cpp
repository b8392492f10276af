#include "formats/common/places.hpp"

#include "formats/fixtures.hpp"

namespace dubins_bounds {
namespace {

using namespace testing;
using Catch::Contains;

using Places = std::vector<GeoPosition>;

TEST_CASE("each map format gives its points, with names and altitudes") {
  const std::string file = GENERATE(
      R"({"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"name": "A & B"},
         "geometry": {"type": "Point", "coordinates": [8.5, 47.25, 410]}},
        {"type": "Feature", "properties": null, "geometry": null},
        {"type": "Feature", "geometry": {"type": "GeometryCollection", "geometries": [
          {"type": "MultiPoint", "coordinates": [[8.75, 47.5]]},
          {"type": "LineString", "coordinates": [[1, 1], [2, 2]]}]}}]})",
      R"(<?xml version="1.0"?><g:gpx xmlns:g="urn:g"><g:wpt lat="47.25" lon="8.5"/>
        <g:wpt lon="8.75" lat=" 47.5"/><g:rte><g:name>Route</g:name><g:rtept lat="47.25" lon="8.5">
        <g:ele>410</g:ele><g:name>A &amp; B</g:name></g:rtept></g:rte>
        <g:trk><g:trkseg><g:trkpt lat="1" lon="1"/></g:trkseg></g:trk></g:gpx>)",
      R"(<!-- a comment --><kml><Document><Folder><Placemark><name><![CDATA[A & B]]></name>
        <Point><altitudeMode>absolute</altitudeMode><coordinates>8.5, 47.25, 410</coordinates></Point>
        </Placemark></Folder><Placemark><MultiGeometry><Point><coordinates>8.75,47.5,0</coordinates>
        </Point><LineString><coordinates>1,1 2,2</coordinates></LineString></MultiGeometry>
        </Placemark></Document></kml>)");
  const Problem problem = read_input(file).problem;
  CHECK(places_of(problem) == Places{{47.25, 8.5}, {47.5, 8.75}});
  CHECK(names_of(problem) == std::vector<std::string>{"A & B", ""});
  CHECK(problem.targets[0].altitude == 410);
  CHECK(problem.targets[0].altitude_frame == AltitudeFrame::kSeaLevel);
  CHECK_FALSE(problem.targets[1].altitude);
  CHECK_THAT(notices_in(file), Contains("the file has other targets"));
}

TEST_CASE("without points, the corners of lines are the targets, and a loop's end is not") {
  const std::string file = GENERATE(
      R"({"type": "Polygon", "coordinates": [[[2, 1], [4, 3], [2, 3], [2, 1]]]})",
      R"(<gpx><trk><trkseg><trkpt lat="1" lon="2"/><trkpt lat="3" lon="4"/></trkseg>
         <trkseg><trkpt lat="3" lon="2"/></trkseg></trk></gpx>)",
      "<kml><Placemark><LinearRing><coordinates>2,1\n4,3\t2,3 2,1</coordinates></LinearRing>"
      "</Placemark></kml>",
      "<kml><Placemark><gx:Track><gx:coord>2 1 0</gx:coord><gx:coord>4 3 0</gx:coord>"
      "<gx:coord>2 3 0</gx:coord></gx:Track></Placemark></kml>");
  CHECK(places_of(read_input(file).problem) == Places{{1, 2}, {3, 4}, {3, 2}});
  CHECK_THAT(notices_in(file), Contains("corners"));
}

TEST_CASE("a faulty map file is refused, with the place and the cause") {
  const auto [file, cause] = GENERATE(table<std::string, std::string>({
      {R"({"type": "Point", "coordinates": [47, 120]})",
       "coordinates is not [longitude, latitude]"},
      {R"({"type": "Point", "coordinates": [1, 2], "crs": {"properties": {"name": "EPSG:2056"}}})",
       "the reference system \"EPSG:2056\" is not converted"},
      {R"({"type": "FeatureCollection", "features": []})", "no targets"},
      {"<gpx>\n<wpt lat='1'/></gpx>", "line 2: a point has no attribute \"lon\""},
      {"<gpx>\n\n<wpt lat='1,5' lon='2'/></gpx>", "line 3: \"1,5\" is not a finite number"},
      {"<gpx>\n<wpt lat='1' lon='2'>\n</gpx>", "line 3: the XML is malformed"},
      {"<gpx/>\n<gpx/>", "line 2: a second XML document"},
      {"<kml><Placemark><Point><coordinates>8,5,47,25</coordinates></Point></Placemark></kml>",
       "is not longitude, latitude"},
      {"<kml><Placemark>\n<Data name='altitude_frame'><value>up</value></Data>"
       "<Point><coordinates>1,2</coordinates></Point></Placemark></kml>",
       "line 2: an altitude is measured from"},
      {"<html/>", "root element is \"html\""},
      {"<svg/>", "only if Dubins Bounds drew it"},
      {R"(<!DOCTYPE gpx [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><gpx>&b;</gpx>)",
       "never expanded"},
  }));
  INFO(file);
  CHECK_THAT(refusal(file), Contains(cause));
}

TEST_CASE("XML may be nested 64 levels deep and no more") {
  const auto nested = [](std::size_t levels) {
    const std::string marks(levels - 1, '.');
    return "<gpx><wpt lat='1' lon='2'/>" + replaced(marks, ".", "<a>") +
           replaced(marks, ".", "</a>") + "</gpx>";
  };
  CHECK(points_in(nested(64)).size() == 1);
  CHECK_THAT(refusal(nested(65)), Contains("nested more than 64"));
  CHECK_THAT(refusal(nested(50'000)), Contains("nested more than 64"));
}

}  // namespace
}  // namespace dubins_bounds
