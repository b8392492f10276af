#pragma once

#include <vector>

#include "dtsp/model/instance.hpp"

namespace dubins_bounds {

/// Each stop of `before` comes earlier than each of `after`.
struct PrecedenceGroup {
  std::vector<int> before;
  std::vector<int> after;
};

/// The same rules as the instance's, with the stops that have the same followers taken together.
/// The 250,000 rules between two groups of 500 stops become one.
std::vector<PrecedenceGroup> precedence_groups(const Instance& instance);

/// Divides the stops into as many stages as it can, such that the rules put all of one stage before
/// all of the next. `order` is any that the instance allows.
std::vector<std::vector<int>> stages_of(const Instance& instance, const std::vector<int>& order);

}  // namespace dubins_bounds
