#include "formats/common/rule_table.hpp"

#include "dtsp/model/instance_plan.hpp"
#include "dubins_bounds/json.hpp"
#include "formats/fixtures.hpp"
#include "formats/link/link.hpp"

namespace dubins_bounds {
namespace {

const std::string kThreeTargets = "radius=100&targets=0,0;500,0;250,400";

std::string link_with(const Rule& rule) {
  return kThreeTargets + '&' + std::string(rule.link_parameter) + '=' + std::string(rule.example);
}

TEST_CASE("every rule means the same as a flag, in a link and in JSON") {
  const Problem plain = parse_link(kThreeTargets).problem;
  for (const Rule& rule : rule_table()) {
    INFO(rule.json_field);
    const Problem ruled = parse_link(link_with(rule)).problem;
    REQUIRE_FALSE(ruled == plain);
    CHECK(rule.spell(plain).empty());
    CHECK(write_link({.problem = ruled}) == link_with(rule));

    const std::string json = problem_to_json(ruled);
    CHECK_THAT(json, Catch::Contains('"' + std::string(rule.json_field) + "\":"));
    CHECK(problem_from_json(json) == ruled);

    Problem flagged = plain;
    rule.parse(flagged, rule.spell(ruled), Prefer::kName);
    CHECK(flagged == ruled);
    CHECK(rule.flag.empty() == rule.help.empty());
  }
}

TEST_CASE("the engine flies a tour backwards only under the rules that allow it") {
  for (const Rule& rule : rule_table()) {
    INFO(rule.json_field);
    const Problem ruled = parse_link(link_with(rule)).problem;
    CHECK(plan_instance(ruled).instance.is_reversible() == rule.is_reversible);
  }
}

}  // namespace
}  // namespace dubins_bounds
