#pragma once

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include "gtsp/graph.hpp"
#include "gtsp/ordering.hpp"

namespace dubins_bounds::gtsp {

/// Stretches of walks that no tour has, with how often each occurred. A stretch leaves a set, and
/// then comes back to it or reaches one that had to come earlier.
class Offences {
 public:
  void record(const Walk& walk, const Ordering& ordering, double weight);
  void clear() { weights_.clear(); }

  /// By the set that was left and the sets passed since.
  using Weights = std::map<std::pair<int, SetMask>, double>;
  [[nodiscard]] const Weights& weights() const { return weights_; }

 private:
  Weights weights_;
};

/// The ng-route memory of Baldacci, Mingozzi and Roberti. A walk remembers a set that it has
/// visited for as long as each set since has watched it, and does not enter one that it remembers.
/// A tour never enters a set twice, so no memory rules out a tour.
class WalkMemory {
 public:
  explicit WalkMemory(int set_count = 0) : watched_(set_count) {}

  [[nodiscard]] const std::vector<int>& watched_by(int set) const { return watched_[set]; }
  /// How many (set, what is remembered) pairs there are.
  [[nodiscard]] std::size_t state_count() const;

  /// Rules out the offences that occur most for the states that they add: at most `most` of them,
  /// and within `state_limit`. Returns how many.
  int grow(const Offences& offences, std::size_t state_limit, int most);

 private:
  [[nodiscard]] bool watches(int set, int other) const;
  [[nodiscard]] std::size_t added_states(int left, const SetMask& passed) const;

  std::vector<std::vector<int>> watched_;
};

}  // namespace dubins_bounds::gtsp
