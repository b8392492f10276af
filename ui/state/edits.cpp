#include "state/edits.hpp"

#include <algorithm>
#include <numeric>

#include "formats/mission/items/heights.hpp"
#include "state/numbers.hpp"

namespace dubins_bounds::ui {

Problem with_target(Problem problem, Target added) {
  if (problem.targets.size() >= kMaxTargets) {
    throw InputError("a problem can have at most " + fixed_text(kMaxTargets, 0) + " targets");
  }
  if (!problem.given_order.empty()) {
    problem.given_order.push_back(static_cast<int>(problem.targets.size()));
  }
  if (!added.altitude) inherit_height(problem, added);
  problem.targets.push_back(std::move(added));
  return problem;
}

Problem without_target(Problem problem, int target) {
  const auto renumber = [target](int& index) { index -= index > target ? 1 : 0; };
  problem.targets.erase(problem.targets.begin() + target);
  for (std::optional<int>* end : {&problem.start, &problem.end}) {
    if (*end == target) end->reset();
    if (*end) renumber(**end);
  }
  std::erase_if(problem.precedences, [target](Precedence rule) {
    return rule.before == target || rule.after == target;
  });
  for (Precedence& rule : problem.precedences) {
    renumber(rule.before);
    renumber(rule.after);
  }
  std::erase(problem.given_order, target);
  std::for_each(problem.given_order.begin(), problem.given_order.end(), renumber);
  return problem;
}

Problem with_precedence(Problem problem, Precedence rule) {
  if (rule.before == rule.after) throw InputError("a target cannot come before itself");
  std::vector<Precedence>& rules = problem.precedences;
  std::erase(rules, Precedence{rule.after, rule.before});
  if (std::find(rules.begin(), rules.end(), rule) == rules.end()) rules.push_back(rule);
  return problem;
}

Problem with_given_order(Problem problem, std::vector<int> order) {
  if (order == own_order(problem)) return problem;
  problem.given_order = std::move(order);
  for (Target& target : problem.targets) target.given_heading.reset();
  return problem;
}

std::vector<int> own_order(const Problem& problem) {
  if (!problem.given_order.empty()) return problem.given_order;
  std::vector<int> order(problem.targets.size());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

std::vector<int> parse_order(const Problem& problem, std::string_view text) {
  Problem ordered = problem;
  ordered.given_order.clear();
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find_first_of(",; "));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (word.empty()) continue;
    const std::optional<int> target = parse_integer(word);
    if (!target) throw InputError("“" + std::string(word) + "” is not a target's number");
    ordered.given_order.push_back(*target);
  }
  validate(ordered);
  return own_order(ordered);
}

bool differ_only_in_heights(Problem one, const Problem& other) {
  if (one.targets.size() != other.targets.size()) return false;
  for (std::size_t index = 0; index < one.targets.size(); ++index) {
    one.targets[index].altitude = other.targets[index].altitude;
    one.targets[index].altitude_frame = other.targets[index].altitude_frame;
  }
  return one == other;
}

}  // namespace dubins_bounds::ui
