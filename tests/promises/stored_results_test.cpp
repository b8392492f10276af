// What users stored with a release opens whole in every later one.
#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "dubins_bounds/json.hpp"
#include "formats/link/link.hpp"
#include "formats/text/files.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

std::string stored_file(const std::string& name) {
  return read_file(TEST_DATA_DIR "/" + name);
}

TEST_CASE("a stored result is written again with every value that it had") {
  const std::string text =
      stored_file(GENERATE("format-1/rules.json", "format-1/kept.json", "format-1/intervals.json",
                           "format-2/discs.json", "format-2/lines.json"));
  const auto stored = nlohmann::json::parse(text);
  const auto again =
      nlohmann::json::parse(result_to_json(problem_from_json(text), result_from_json(text)));
  for (const auto& change : nlohmann::json::diff(stored, again)) {
    INFO(change.dump());
    CHECK(change["op"] == "add");
  }
  CHECK(again["tour"].size() >= 3);
}

TEST_CASE("a stored link is written again as it was") {
  const std::string text =
      stored_file(GENERATE("format-1/rules.link", "format-1/places.link", "format-1/kept.link",
                           "format-1/options.link", "format-2/discs.link", "format-2/lines.link",
                           "format-2/mixed.link", "format-2/ponds.link", "format-2/survey.link"));
  CHECK('#' + write_link(parse_link(trimmed(text))) + '\n' == text);
}

}  // namespace
}  // namespace dubins_bounds
