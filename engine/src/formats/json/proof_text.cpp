#include "formats/json/proof_text.hpp"

#include <utility>

#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// Where the string that opens at `at` has its closing quotation mark.
std::size_t end_of_json_string(std::string_view text, std::size_t at) {
  ++at;
  while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
  return at;
}

}  // namespace

PartedResult part_from_proof(std::string_view text) {
  // An object that is a member follows its key, so the last string before a brace names it.
  std::string_view key;
  bool is_in_certificate = false;
  std::size_t begin = 0;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    if (letter == '"') {
      const std::size_t end = end_of_json_string(text, at);
      key = text.substr(at + 1, end - at - 1);
      at = end;
    } else if (letter == '{' || letter == '[') {
      if (++depth == 2) is_in_certificate = letter == '{' && key == "certificate";
      if (depth == 3 && is_in_certificate && key == "proof") begin = at;
    } else if ((letter == '}' || letter == ']') && --depth == 2 && begin > 0) {
      const std::string_view proof = text.substr(begin, at + 1 - begin);
      std::string rest = std::string(text.substr(0, begin)) + "null";
      rest.append(line_at(proof, proof.size()) - 1, '\n').append(text.substr(at + 1));
      return {std::move(rest), std::string(proof)};
    }
  }
  return {std::string(text)};
}

}  // namespace dubins_bounds
