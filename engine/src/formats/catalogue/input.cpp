#include "dubins_bounds/input.hpp"

#include <cmath>

#include "formats/catalogue/format_table.hpp"
#include "formats/common/places.hpp"
#include "formats/mission/reading/barriers.hpp"
#include "formats/text/encoding.hpp"

namespace dubins_bounds {
namespace {

const FormatReader& reader_of(const Source& source) {
  std::vector<std::string> tried;
  for (const Format& format : format_table()) {
    const FormatReader& reader = format.reader;
    if (reader.recognises == nullptr || reader.syntax != source.syntax()) {
      continue;
    }
    if (reader.recognises(source)) {
      return reader;
    }
    tried.emplace_back(reader.about.label);
  }
  const std::string none = " is none of: " + joined(tried, ", ");
  if (source.syntax() == Syntax::kXml) {
    throw InputError("this XML" + none + ". Its root element is " + in_quotes(source.xml().name()));
  }
  if (source.syntax() == Syntax::kJson) {
    throw InputError("this JSON" + none);
  }
  if (!source.archive().names_ending(".shp").empty()) {
    throw InputError(std::string(kShapefileRefusal));
  }
  throw InputError("this ZIP archive" + none + ". Unpack it, or save a sheet as CSV or .xlsx");
}

void check_settings(const InputSettings& settings) {
  if (!(settings.reach >= 0 && std::isfinite(settings.reach))) {
    throw InputError("the reach must be a finite number, and not negative");
  }
  if (!(settings.fill_spacing >= 0 && std::isfinite(settings.fill_spacing))) {
    throw InputError("the spacing of the lines must be a positive number");
  }
  if (settings.fill_angle && !(settings.fill_spacing > 0 && std::isfinite(*settings.fill_angle))) {
    throw InputError("the angle of the lines must be a finite number, and needs their spacing");
  }
}

}  // namespace

Input read_input(std::string_view bytes) {
  return read_input(bytes, {});
}

Input read_input(std::string_view bytes, const InputSettings& settings) {
  check_settings(settings);
  Input log;
  const Source source(bytes, log);
  const FormatReader& reader = reader_of(source);
  if (!settings.columns.empty() && reader.table == nullptr) {
    throw InputError("columns were chosen, but the file is no table: it is " +
                     std::string(reader.about.label));
  }
  const bool is_table = reader.read == nullptr || !settings.columns.empty();
  Input input =
      is_table ? read_table(reader.table(source), settings) : reader.read(source, settings);
  if (settings.fill_spacing > 0 && input.polygons.empty()) {
    throw InputError("the file has no polygon to fill: one may be in GeoJSON, KML or a .poly file");
  }
  if (settings.lines && !input.problem.has_lines()) {
    throw InputError(
        "the file has no survey lines: they are a map's lines of two points, a plan's transects, "
        "or a table's columns x1, y1, x2 and y2");
  }
  add_barriers_to_saved(input);
  give_reach(input.problem, settings.reach);
  prepend_notices(input, log);
  validate(input.problem);
  return input;
}

std::optional<TablePreview> preview_table(std::string_view bytes) {
  try {
    Input log;
    const Source source(bytes, log);
    const FormatReader& reader = reader_of(source);
    return reader.read == nullptr ? std::optional(preview_of(reader.table(source))) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace dubins_bounds
