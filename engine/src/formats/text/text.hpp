#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "dubins_bounds/problem.hpp"

// Small text tools for the readers and writers. All text is UTF-8.

namespace dubins_bounds {

constexpr bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

constexpr bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// Without white space at either end, no-break and zero-width spaces included.
std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);

/// One more part than there are separators.
std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// Removes the first line from `text`, and returns it without its line feed.
std::string_view take_line(std::string_view& text);
/// Removes the first run of anything but white space from `text`. Empty if there is none.
std::string_view take_word(std::string_view& text);
/// Whether `word` is one of the words of `list`.
bool is_one_of(std::string_view word, std::string_view list);

/// With U+FFFD in place of bytes that are not UTF-8.
std::string valid_utf8(std::string_view text);
/// Valid UTF-8 that any text file can hold: ASCII's control characters become spaces, except for
/// tabs and line ends.
std::string storable(std::string_view text);
/// Safe to print on one line of a terminal: control characters become spaces.
std::string printable(std::string_view text);
/// Printable, cut short if long, and in quotation marks: a user's text inside a message.
std::string in_quotes(std::string_view text);
/// "1 point", "2 points".
std::string counted(std::size_t count, std::string_view noun);

/// The line, counted from 1, that holds the byte at `offset`.
std::size_t line_at(std::string_view text, std::size_t offset);
/// Throws `InputError` with "line N: cause".
[[noreturn]] void fail_at_line(std::size_t line, const std::string& cause);

/// Runs `work`, and puts the line before the message of any `InputError`.
template <typename Work>
auto at_line(std::size_t line, Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    fail_at_line(line, error.what());
  }
}

}  // namespace dubins_bounds
