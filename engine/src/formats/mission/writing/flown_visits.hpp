#pragma once

#include <optional>
#include <vector>

#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"

namespace dubins_bounds {

/// Where a tour passes a target. `entry` and `exit` differ only on a line.
struct FlownVisit {
  int target = 0;
  Point entry{};
  Point exit{};
};

/// Visit i is where leg i begins, and the last is where the last leg ends: a closed tour lists its
/// first target again. Throws `InputError` if there is no tour.
std::vector<FlownVisit> flown_visits(const Problem& problem, const std::vector<Leg>& tour);

}  // namespace dubins_bounds
