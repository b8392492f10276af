#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dubins_bounds/options.hpp"
#include "dubins_bounds/parts.hpp"
#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"

// What `solve` prints. Each text ends with a line feed.

namespace dubins_bounds::cli {

/// For people: the sentence, the order and the notices. `speed` turns a saving into time.
std::string text_report(const Problem& problem, const Options& options, const Result& result,
                        std::optional<double> speed);

/// A batch is CSV, or with `json` one JSON object on each line.
std::string batch_header();
std::string batch_row(const std::string& file, const Problem& problem, const Result& result,
                      bool json);
std::string batch_error_row(const std::string& file, const std::string& message, bool json);

/// A table of each part's share of the work, and of what it gained.
std::string parts_report(const std::vector<PartReport>& parts);

}  // namespace dubins_bounds::cli
