#include "formats/catalogue/format_table.hpp"

#include <array>

#include "dubins_bounds/json.hpp"
#include "formats/catalogue/matrix_rules.hpp"
#include "formats/common/summary.hpp"
#include "formats/geo/geojson.hpp"
#include "formats/geo/gpx.hpp"
#include "formats/geo/kml.hpp"
#include "formats/geo/polygon_file.hpp"
#include "formats/geo/wpml.hpp"
#include "formats/json/problem_json.hpp"
#include "formats/link/link.hpp"
#include "formats/mission/files/qgc_plan.hpp"
#include "formats/mission/files/qgc_waypoints.hpp"
#include "formats/report/svg.hpp"
#include "formats/table/table.hpp"
#include "formats/table/workbook.hpp"
#include "formats/tsplib/cross_check.hpp"
#include "formats/tsplib/tsplib.hpp"

namespace dubins_bounds {
namespace {

using File = const Source&;
using Settings = const InputSettings&;

constexpr OutputFormat for_tour(OutputFormat format) {
  format.needs_tour = true;
  return format;
}

constexpr OutputFormat for_map(OutputFormat format) {
  format.needs_geographic = true;
  return for_tour(format);
}

const Result& with_tour(const Output& out) {
  if (visiting_order(out.problem, out.result.tour).empty()) {
    throw InputError("there is no tour to write");
  }
  return out.result;
}

/// For a writer that draws the path, and for one that needs only the visits.
Route sampled_route(const Output& out) {
  return route_of(out.problem, with_tour(out).tour, out.settings.step);
}

Route plain_route(const Output& out) {
  return route_of(out.problem, with_tour(out).tour, 0);
}

template <MissionFile kFile>
constexpr FormatWriter mission_writer(OutputFormat about) {
  about.is_mission = true;
  return {for_map(about),
          [](const Output& out) {
            const auto mission = written_mission(out.problem, out.result.tour, out.settings, kFile);
            return kFile == MissionFile::kPlan ? write_plan(mission, out.settings)
                                               : write_waypoints(mission);
          },
          check_mission};
}

template <CrossCheck kForm>
constexpr FormatWriter cross_check_writer(OutputFormat about) {
  about.needs_intervals = true;
  return {about,
          [](const Output& out) {
            return write_cross_check(kForm, interval_matrix(out.problem, out.settings.intervals));
          },
          [](const Problem& problem, const OutputSettings& settings) {
            check_matrix_can_hold(problem);
            const auto intervals = static_cast<std::size_t>(settings.intervals);
            check_cross_check_size(kForm, problem.targets.size() * intervals);
          }};
}

constexpr std::array kFormatTable = {
    Format{.reader = {{"our JSON", ".json"},
                      Syntax::kJson,
                      [](File file) { return looks_like_problem(file.json()); },
                      [](File file, Settings) { return read_problem_file(file.json()); }},
           .writer = {for_tour({"json", ".json", "Result (JSON)"}),
                      [](const Output& out) {
                        return result_to_json(out.problem, out.result) + '\n';
                      }}},
    Format{.writer = {{"problem", ".problem.json", "Problem (JSON)"},
                      [](const Output& out) { return problem_to_json(out.problem) + '\n'; }}},
    Format{.writer = {for_tour({"csv", ".csv", "Order and headings (CSV)"}),
                      [](const Output& out) { return write_order_table(plain_route(out)); }}},
    Format{.writer = {for_tour({"path", ".path.csv", "Sampled path (CSV)"}),
                      [](const Output& out) { return write_path_table(sampled_route(out)); }}},
    Format{.reader = {{"our SVG", ".svg"},
                      Syntax::kXml,
                      [](File file) { return file.xml().name() == "svg"; },
                      [](File file, Settings) { return read_svg(file.xml()); }},
           .writer = {for_tour({"svg", ".svg", "Drawing (SVG)"}),
                      [](const Output& out) { return write_svg(out.problem, with_tour(out)); }}},
    Format{.reader = {{"GeoJSON", ".geojson .json"},
                      Syntax::kJson,
                      [](File file) { return file.json().has("type"); },
                      [](File file, Settings how) { return read_geojson(file.json(), how); }},
           .writer = {for_map({"geojson", ".geojson", "GeoJSON"}),
                      [](const Output& out) { return write_geojson(sampled_route(out)); }}},
    Format{.reader = {{"GPX", ".gpx"},
                      Syntax::kXml,
                      [](File file) { return file.xml().name() == "gpx"; },
                      [](File file, Settings how) { return read_gpx(file.xml(), how); }},
           .writer = {for_map({"gpx", ".gpx", "GPX route"}),
                      [](const Output& out) { return write_gpx(sampled_route(out)); }}},
    Format{.reader = {{"DJI WPML", ".wpml .kmz"},
                      Syntax::kXml,
                      [](File file) { return looks_like_wpml(file.xml()); },
                      [](File file, Settings) { return read_wpml(file.xml()); }}},
    Format{.reader = {{"KMZ", ".kmz"},
                      Syntax::kZip,
                      [](File file) { return looks_like_kmz(file.archive()); },
                      [](File file, Settings how) { return read_kmz(file.archive(), how); }}},
    Format{.reader = {{"KML", ".kml"},
                      Syntax::kXml,
                      [](File file) { return is_one_of(file.xml().name(), "kml Document Folder"); },
                      [](File file, Settings how) { return read_kml(file.xml(), how); }},
           .writer = {for_map({"kml", ".kml", "KML"}),
                      [](const Output& out) { return write_kml(sampled_route(out)); }}},
    Format{
        .reader = {{"Mission Planner's polygon", ".poly .fen"},
                   Syntax::kText,
                   [](File file) { return looks_like_planner_polygon(file.text()); },
                   [](File file, Settings how) { return read_planner_polygon(file.text(), how); },
                   [](File file) { return TableText{std::string(file.text())}; }}},
    Format{
        .reader = {{"Osmosis's polygon", ".poly"},
                   Syntax::kText,
                   [](File file) { return looks_like_osmosis_polygon(file.text()); },
                   [](File file, Settings how) { return read_osmosis_polygon(file.text(), how); }}},

    Format{.reader = {{"QGroundControl plan", ".plan"},
                      Syntax::kJson,
                      [](File file) { return file.json().has("mission"); },
                      [](File file, Settings how) { return read_plan(file.json(), how.lines); }},
           .writer = mission_writer<MissionFile::kPlan>({"plan", ".plan", "QGroundControl plan"})},
    Format{.reader = {{"QGC WPL", ".waypoints .txt"},
                      Syntax::kText,
                      [](File file) { return looks_like_waypoints(file.text()); },
                      [](File file, Settings) { return read_waypoints(file.text()); }},
           .writer = mission_writer<MissionFile::kWaypoints>(
               {"waypoints", ".waypoints", "Waypoints (QGC WPL 110)"})},

    Format{.writer = cross_check_writer<CrossCheck::kGtsp>(
               {"gtsp", ".gtsp", "K-interval GTSP (for GLKH)"})},
    Format{.writer = cross_check_writer<CrossCheck::kAtsp>(
               {"atsp", ".atsp", "K-interval ATSP (Noon-Bean)"})},
    Format{.writer = cross_check_writer<CrossCheck::kTsp>(
               {"tsp", ".tsp", "K-interval TSP (for Concorde)"})},
    Format{.reader = {{"a link", ".txt"},
                      Syntax::kText,
                      [](File file) { return looks_like_link(file.text()); },
                      [](File file, Settings) { return read_link(file.text()); }}},
    Format{
        .reader = {{"TSPLIB", ".tsp .gtsp"},
                   Syntax::kText,
                   [](File file) { return looks_like_tsplib(file.text()); },
                   [](File file, Settings) { return tsplib_targets(parse_tsplib(file.text())); }}},
    Format{.reader = {.about = {"an Excel workbook", ".xlsx"},
                      .syntax = Syntax::kZip,
                      .recognises = [](File file) { return looks_like_workbook(file.archive()); },
                      .table = [](File file) { return table_of_workbook(file.archive()); }}},
    Format{.reader = {.about = {"an array", ".txt"},
                      .syntax = Syntax::kArray,
                      .recognises = [](File) { return true; },
                      .table = [](File file) { return file.array(); }}},
    // Last, since any text may be a table.
    Format{.reader = {.about = {"a table", ".csv .tsv .txt .dat"},
                      .recognises = [](File) { return true; },
                      .table = [](File file) { return TableText{std::string(file.text())}; }}},
};

/// The descriptions of those rows' halves that are filled, side by side.
template <auto kHalf>
constexpr auto descriptions() {
  constexpr auto kCount = [] {
    std::size_t count = 0;
    for (const Format& format : kFormatTable) {
      count += (format.*kHalf).about.label.empty() ? 0 : 1;
    }
    return count;
  }();
  std::array<decltype((Format{}.*kHalf).about), kCount> all{};
  std::size_t next = 0;
  for (const Format& format : kFormatTable) {
    if (!(format.*kHalf).about.label.empty()) {
      all[next++] = (format.*kHalf).about;
    }
  }
  return all;
}

constexpr auto kInputFormats = descriptions<&Format::reader>();
constexpr auto kOutputFormats = descriptions<&Format::writer>();

}  // namespace

std::span<const Format> format_table() {
  return kFormatTable;
}

std::span<const InputFormat> input_formats() {
  return kInputFormats;
}

std::span<const OutputFormat> output_formats() {
  return kOutputFormats;
}

}  // namespace dubins_bounds
