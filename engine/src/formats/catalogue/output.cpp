#include "dubins_bounds/output.hpp"

#include <cmath>

#include "formats/catalogue/format_table.hpp"
#include "formats/mission/writing/written_mission.hpp"

namespace dubins_bounds {
namespace {

std::string listed(std::string_view OutputFormat::*field) {
  std::vector<std::string> words;
  for (const OutputFormat& format : output_formats()) {
    words.emplace_back(format.*field);
  }
  return joined(words, " ");
}

const FormatWriter& writer_of(const OutputFormat& wanted) {
  for (const Format& format : format_table()) {
    if (format.writer.write != nullptr && format.writer.about.name == wanted.name) {
      return format.writer;
    }
  }
  throw InputError("there is no format " + in_quotes(wanted.name));
}

}  // namespace

const OutputFormat& output_format_named(std::string_view name) {
  for (const OutputFormat& format : output_formats()) {
    if (format.name == name) {
      return format;
    }
  }
  throw InputError("the format " + in_quotes(name) + " is none of: " + listed(&OutputFormat::name));
}

const OutputFormat& output_format_of_file(std::string_view file_name) {
  const std::string name = lower_case(file_name);
  const OutputFormat* best = nullptr;
  for (const OutputFormat& format : output_formats()) {
    if (name.ends_with(format.extension) &&
        (best == nullptr || format.extension.size() > best->extension.size())) {
      best = &format;
    }
  }
  if (best == nullptr) {
    throw InputError("the extension is none of: " + listed(&OutputFormat::extension));
  }
  return *best;
}

void check_output(const OutputFormat& format, const Problem& problem,
                  const OutputSettings& settings) {
  const std::string extension(format.extension);
  if (!(settings.step >= 0 && std::isfinite(settings.step))) {
    throw InputError("the step must be a positive number");
  }
  if (format.needs_geographic && !problem.origin) {
    throw InputError("a " + extension + " file needs targets with latitude and longitude");
  }
  if (format.needs_intervals && settings.intervals < 1) {
    throw InputError("a " + extension + " file needs a number of intervals");
  }
  if (const auto check = writer_of(format).check) {
    check(problem, settings);
  }
}

std::string write_output(const OutputFormat& format, const Problem& problem, const Result& result,
                         const OutputSettings& settings) {
  check_output(format, problem, settings);
  return writer_of(format).write({problem, result, settings});
}

std::vector<std::string> output_warnings(const OutputFormat& format, const Problem& problem,
                                         const Result& result, const OutputSettings& settings) {
  check_output(format, problem, settings);
  if (!writer_of(format).about.is_mission) {
    return {};
  }
  const MissionFile file = format.name == "plan" ? MissionFile::kPlan : MissionFile::kWaypoints;
  return written_mission(problem, result.tour, settings, file).warnings;
}

}  // namespace dubins_bounds
