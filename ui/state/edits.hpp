#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "dubins_bounds/problem.hpp"

// Changes to a problem that keep its rules pointing at the right targets.
namespace dubins_bounds::ui {

/// Without a height of its own, it takes one from the others. Throws `InputError` at the limit.
Problem with_target(Problem problem, Target added);
Problem without_target(Problem problem, int target);
/// Replaces the opposite rule, if there is one.
Problem with_precedence(Problem problem, Precedence rule);
/// Headings that came with another order are dropped.
Problem with_given_order(Problem problem, std::vector<int> order);

/// The user's own order, spelt out even where the problem leaves it implied.
std::vector<int> own_order(const Problem& problem);
/// Target numbers between commas or spaces. Throws `InputError` unless each target is there once.
std::vector<int> parse_order(const Problem& problem, std::string_view text);

/// Heights add no length, so what was proven of one problem then holds of the other.
bool differ_only_in_heights(Problem one, const Problem& other);

}  // namespace dubins_bounds::ui
