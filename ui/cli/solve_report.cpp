#include "solve_report.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "dubins_bounds/json.hpp"
#include "dubins_bounds/json_writer.hpp"
#include "formats/common/summary.hpp"
#include "formats/text/csv.hpp"
#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds::cli {
namespace {

constexpr std::array<const char*, 10> kFigureTitles = {
    "targets", "radius",          "lower_bound",  "upper_bound",          "gap_percent",
    "seconds", "euclidean_bound", "given_length", "least_excess_percent", "most_excess_percent"};

using Figures = std::array<std::optional<double>, kFigureTitles.size()>;

/// An ordinary path needs no quotation marks, and is easier for `cut` and `awk` without.
std::string file_cell(const std::string& file) {
  const std::string cell = text_cell(file);
  const bool is_plain =
      cell == '"' + file + '"' && file.find_first_of(",\n\r") == std::string::npos;
  return is_plain ? file : cell;
}

std::string csv_row(const std::string& file, std::string_view status, const Figures& figures,
                    const std::string& message) {
  std::string row = file_cell(file) + ',' + std::string(status);
  for (const auto figure : figures) {
    row += ',' + (figure && std::isfinite(*figure) ? exact_text(*figure) : "");
  }
  return row + ',' + text_cell(printable(message)) + '\n';
}

/// As it was typed. One that follows from a speed has no last digit, and is rounded.
std::string radius_text(double radius) {
  constexpr std::size_t kLongestTyped = 12;
  const std::string exact = exact_text(radius);
  return exact.size() > kLongestTyped && radius >= 1 ? rounded_text(radius, 2) : exact;
}

}  // namespace

std::string text_report(const Problem& problem, const Options& options, const Result& result,
                        std::optional<double> speed) {
  std::string text = printable(result_sentence(problem, result, speed.value_or(0))) + '\n';
  if (result.status == Status::kInfeasible) {
    return text + "Status: infeasible\n";
  }
  if (result.euclidean_bound) {
    const double bound = *result.euclidean_bound;
    text +=
        "The bounds are over " + counted(static_cast<std::size_t>(options.intervals), "interval") +
        " and as many headings. The Euclidean bound is " + shown_bounds(bound, bound).lower + ".\n";
  }
  if (!result.tour.empty()) {
    text += "Order: " + order_text(problem, result) + '\n';
  }
  text += "Status: " + std::string(status_name(result.status)) + " after " +
          rounded_text(result.seconds, 2) + " s, at radius " + radius_text(problem.radius) + '\n';
  for (const std::string& notice : result.notices) {
    text += "Note: " + printable(notice) + '\n';
  }
  return text;
}

std::string parts_report(const std::vector<PartReport>& parts) {
  std::size_t width = 0;
  double all_work = 0;
  for (const PartReport& part : parts) {
    width = std::max(width, part.name.size());
    // A part's work includes that of the parts within it.
    if (part.name.find('/') == std::string::npos) all_work += static_cast<double>(part.work);
  }
  std::string text;
  const auto add_row = [&](std::string name, const std::array<std::string, 3>& cells) {
    constexpr std::size_t kCellWidth = 17;
    name.resize(std::max(width, name.size()), ' ');
    text += name;
    for (const std::string& cell : cells)
      text += std::string(kCellWidth - std::min(cell.size(), kCellWidth - 1), ' ') + cell;
    text += '\n';
  };
  add_row("Part", {"Work", "Shortened tour", "Raised bound"});
  for (const PartReport& part : parts) {
    const double share = static_cast<double>(part.work) / std::max(all_work, 1.0);
    add_row(part.name, {rounded_text(100 * share, 1) + "%", rounded_text(part.tour_gain, 2),
                        rounded_text(part.bound_gain, 2)});
  }
  return text;
}

std::string batch_header() {
  return "file,status," + joined({kFigureTitles.begin(), kFigureTitles.end()}, ",") + ",message\n";
}

std::string batch_row(const std::string& file, const Problem& problem, const Result& result,
                      bool json) {
  if (json) {
    const std::string fields = result_to_json(problem, result).substr(1);
    return JsonWriter().begin_object().key("file").string(file).raw(fields).text() + '\n';
  }
  const auto graded = [&result](double Grade::*figure) {
    return result.grade ? std::optional(*result.grade.*figure) : std::nullopt;
  };
  const Figures figures = {static_cast<double>(problem.targets.size()),
                           problem.radius,
                           result.lower_bound,
                           result.upper_bound,
                           result.gap_percent(),
                           result.seconds,
                           result.euclidean_bound,
                           graded(&Grade::given_length),
                           graded(&Grade::least_excess_percent),
                           graded(&Grade::most_excess_percent)};
  return csv_row(file, status_name(result.status), figures, joined(result.notices, " "));
}

std::string batch_error_row(const std::string& file, const std::string& message, bool json) {
  if (!json) {
    return csv_row(file, "error", {}, message);
  }
  JsonWriter row;
  row.begin_object().key("file").string(file).key("status").string("error");
  return row.key("error").string(message).end_object().text() + '\n';
}

}  // namespace dubins_bounds::cli
