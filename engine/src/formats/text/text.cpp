#include "formats/text/text.hpp"

#include <utf8.h>

#include <algorithm>
#include <array>
#include <iterator>

namespace dubins_bounds {
namespace {

constexpr std::array<std::string_view, 6> kWideSpaces = {"\u00A0", "\u2009", "\u200B",
                                                         "\u202F", "\u3000", "\uFEFF"};
/// Enough of a value to recognise it in a one-line message.
constexpr std::size_t kLongestQuote = 48;

/// The length of the space at one end of `text`, or 0.
std::size_t space_length(std::string_view text, bool at_front) {
  if (text.empty()) {
    return 0;
  }
  const char edge = at_front ? text.front() : text.back();
  if (static_cast<unsigned char>(edge) < 0x80) {
    return edge == ' ' || (edge >= '\t' && edge <= '\r') ? 1 : 0;
  }
  for (const std::string_view space : kWideSpaces) {
    if (at_front ? edge == space[0] && text.starts_with(space) : text.ends_with(space)) {
      return space.size();
    }
  }
  return 0;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  while (const std::size_t length = space_length(text, true)) {
    text.remove_prefix(length);
  }
  while (const std::size_t length = space_length(text, false)) {
    text.remove_suffix(length);
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lowered(text);
  for (char& letter : lowered) {
    if (letter >= 'A' && letter <= 'Z') {
      letter = static_cast<char>(letter - 'A' + 'a');
    }
  }
  return lowered;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string changed;
  for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    changed.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return changed.append(text);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
    parts.push_back(text.substr(0, at));
    text.remove_prefix(at + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    text.append(index == 0 ? "" : separator).append(parts[index]);
  }
  return text;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

std::string_view take_word(std::string_view& text) {
  while (const std::size_t length = space_length(text, true)) {
    text.remove_prefix(length);
  }
  std::size_t end = 0;
  while (end < text.size() && space_length(text.substr(end), true) == 0) {
    ++end;
  }
  const std::string_view word = text.substr(0, end);
  text.remove_prefix(end);
  return word;
}

bool is_one_of(std::string_view word, std::string_view list) {
  for (auto entry = take_word(list); !entry.empty(); entry = take_word(list)) {
    if (entry == word) {
      return true;
    }
  }
  return false;
}

std::string valid_utf8(std::string_view text) {
  std::string valid;
  while (true) {
    const auto good = static_cast<std::size_t>(
        std::distance(text.begin(), utf8::find_invalid(text.begin(), text.end())));
    valid.append(text.substr(0, good));
    if (good == text.size()) {
      return valid;
    }
    valid.append("\uFFFD");
    text.remove_prefix(good + 1);
  }
}

std::string storable(std::string_view text) {
  std::string stored = valid_utf8(text);
  const auto is_control = [](unsigned char code) {
    return code < ' ' && code != '\t' && code != '\n' && code != '\r';
  };
  std::replace_if(stored.begin(), stored.end(), is_control, ' ');
  return stored;
}

std::string printable(std::string_view text) {
  const std::string valid = valid_utf8(text);
  std::string shown;
  for (auto next = valid.begin(); next != valid.end();) {
    const auto code = utf8::unchecked::next(next);
    const bool is_control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    utf8::unchecked::append(is_control ? ' ' : code, std::back_inserter(shown));
  }
  return shown;
}

std::string in_quotes(std::string_view text) {
  std::size_t length = std::min(text.size(), kLongestQuote);
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) {
    --length;  // Never cut inside a character.
  }
  return '"' + printable(text.substr(0, length)) + (length < text.size() ? "...\"" : "\"");
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

std::size_t line_at(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'));
}

void fail_at_line(std::size_t line, const std::string& cause) {
  throw InputError("line " + std::to_string(line) + ": " + cause);
}

}  // namespace dubins_bounds
