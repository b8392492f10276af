#include "formats/text/csv.hpp"

#include <algorithm>

#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// Far more than any export of waypoints has, and it bounds the search for a header.
constexpr std::size_t kMaxColumns = 1000;

/// A spreadsheet's error value starts like a comment, but is a cell gone wrong.
bool starts_comment(std::string_view line) {
  constexpr std::array kErrors = {"#DIV/0!", "#N/A",  "#NAME?", "#NULL!",
                                  "#NUM!",   "#REF!", "#VALUE!"};
  if (line.starts_with('#')) {
    return std::none_of(kErrors.begin(), kErrors.end(),
                        [line](const char* error) { return line.starts_with(error); });
  }
  return line.starts_with('%') || line.starts_with("//");
}

/// Whether `text` needs an apostrophe before it. One that has such an apostrophe gets another, so
/// that the guard can be undone.
bool needs_guard(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of("'\" "), text.size()));
  return text.substr(0, 1).find_first_of("=+-@\t\r\n") == 0;
}

/// Up to where a spreadsheet that splits at semicolons or tabs would start another cell. It heeds
/// no quotation marks there, since ours follow a comma.
std::string_view take_piece(std::string_view& text) {
  const std::string_view piece =
      text.substr(0, std::min(text.find_first_of(";\t\r\n"), text.size()) + 1);
  text.remove_prefix(piece.size());
  return piece;
}

}  // namespace

std::optional<Row> RowReader::next() {
  while (!rest_.empty()) {
    const std::size_t empty_lines = std::min(rest_.find_first_not_of('\n'), rest_.size());
    rest_.remove_prefix(empty_lines);
    line_ += empty_lines;
    Row row = read_row();
    while (!row.cells.empty() && trimmed(row.cells.back()).empty()) {
      row.cells.pop_back();
    }
    if (!row.cells.empty() || !row.fault.empty()) {
      return row;
    }
  }
  return std::nullopt;
}

Row RowReader::read_row() {
  Row row{.line = line_};
  skip_padding();
  row.is_comment = starts_comment(rest_);
  while (!rest_.empty() && rest_.front() != '\n' && row.fault.empty()) {
    // A comment's stray quotation mark must not swallow the lines below it.
    row.cells.push_back(rest_.front() == '"' && !row.is_comment ? read_quoted(row) : read_plain());
    skip_padding();
    if (rest_.starts_with(delimiter_)) {
      rest_.remove_prefix(1);
      skip_padding();
    } else if (rest_.starts_with('#') && !row.is_comment) {
      break;  // A remark after the last cell.
    } else if (delimiter_ != ' ' && !rest_.empty() && rest_.front() != '\n') {
      row.fault = "there is text after a closing quotation mark";
    }
    if (row.cells.size() > kMaxColumns) {
      row.fault = "there are more than " + counted(kMaxColumns, "column");
    }
  }
  skip_line();
  return row;
}

std::string RowReader::read_quoted(Row& row) {
  std::size_t end = rest_.find('"', 1);
  while (end != std::string_view::npos && rest_.substr(end).starts_with("\"\"")) {
    end = rest_.find('"', end + 2);
  }
  if (end == std::string_view::npos) {
    row.fault = "a quotation mark is never closed";
    return read_plain();
  }
  const std::string_view inside = rest_.substr(1, end - 1);
  line_ += line_at(inside, inside.size()) - 1;
  rest_.remove_prefix(end + 1);
  return replaced(inside, "\"\"", "\"");
}

std::string RowReader::read_plain() {
  const auto end = std::find_if(rest_.begin(), rest_.end(), [this](char letter) {
    return letter == '\n' || letter == delimiter_ || (letter == '\t' && delimiter_ == ' ');
  });
  std::string_view cell = rest_.substr(0, static_cast<std::size_t>(end - rest_.begin()));
  const std::size_t remark = cell.find(" #");
  if (remark != std::string_view::npos && parse_number(trimmed(cell.substr(0, remark)))) {
    cell = cell.substr(0, remark);
  }
  rest_.remove_prefix(cell.size());
  return std::string(trimmed(cell));
}

void RowReader::skip_padding() {
  const std::size_t length = rest_.find_first_not_of(delimiter_ == '\t' ? " " : " \t");
  rest_.remove_prefix(std::min(length, rest_.size()));
}

void RowReader::skip_line() {
  take_line(rest_);
  ++line_;
}

std::string text_cell(std::string_view text) {
  if (text.empty()) {
    return "";
  }
  const std::string stored = storable(text);
  text = stored;
  std::string guarded;
  while (!text.empty()) {
    guarded += needs_guard(text) ? "'" : "";
    guarded += take_piece(text);
  }
  return '"' + replaced(guarded, "\"", "\"\"") + '"';
}

std::string cell_text(std::string_view cell) {
  std::string text;
  while (!cell.empty()) {
    cell.remove_prefix(cell.starts_with('\'') && needs_guard(cell) ? 1 : 0);
    text += take_piece(cell);
  }
  return text;
}

}  // namespace dubins_bounds
