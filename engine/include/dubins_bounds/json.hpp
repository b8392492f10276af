#pragma once

#include <string>
#include <string_view>

#include "json_writer.hpp"
#include "options.hpp"
#include "problem.hpp"
#include "result.hpp"

// The project's own JSON (docs/files.md). Every round trip is exact. Readers ignore fields that
// they do not know, and throw `InputError` naming the field at fault.

namespace dubins_bounds {

inline constexpr int kFormatVersion = 1;
/// Of a problem with a disc or a line, so that a release without them refuses it.
inline constexpr int kShapesFormatVersion = 2;

std::string problem_to_json(const Problem& problem);
/// Also opens a result. The radius is required, and the problem is validated.
Problem problem_from_json(std::string_view text);

/// The fields are `gap`, `time_limit`, `memory_limit`, `seed`, `intervals`, `cuts`, `role`,
/// `certify` and `helps_bound`.
std::string options_to_json(const Options& options);
/// Absent fields keep their defaults. The options are validated.
Options options_from_json(std::string_view text);

/// Writes the status, the bounds and the other single figures into an object that is open.
void write_figures(JsonWriter& json, const Result& result);

/// One line, holding the problem's fields too.
std::string result_to_json(const Problem& problem, const Result& result);
Result result_from_json(std::string_view text);

}  // namespace dubins_bounds
