#pragma once

#include <span>
#include <vector>

#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"

namespace dubins_bounds {

/// Where a tour passes a target. `entry` and `exit` differ only on a line.
struct FlownVisit {
  int target = 0;
  Point entry{};
  Point exit{};
  Heading heading = 0;

  /// The straight from `entry` to `exit`.
  [[nodiscard]] Path line() const {
    return {heading, heading, {{{Steer::kStraight, distance(entry, exit)}}}, 1};
  }
};

/// The one reading of a tour that every writer and the map follow.
/// Visit i is where leg i begins, and the last is where the last leg ends: a closed tour lists its
/// first target again. Throws `InputError` if there is no tour.
std::vector<FlownVisit> flown_visits(const Problem& problem, std::span<const Leg> tour);

}  // namespace dubins_bounds
