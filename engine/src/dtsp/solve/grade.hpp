#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dtsp/methods/portfolio.hpp"
#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"

namespace dubins_bounds {

/// Why the user's own tour is no tour of the problem, in one sentence. Nothing if it is one.
std::optional<std::string> given_tour_fault(const Problem& problem);

/// Measures the user's own tour: its order, its headings where it gives them, and the best
/// headings elsewhere. It passes each disc where that is best.
class Grader {
 public:
  /// Throws `InputError` with the `given_tour_fault`, if there is one.
  explicit Grader(const Problem& problem);

  /// Works for a millisecond or two at most, whatever the size.
  void step() { solver_.step(); }
  [[nodiscard]] bool done() const;

  /// The given tour as a tour of the same problem's `instance`, for a search to start from.
  [[nodiscard]] Tour tour_in(const Instance& instance) const;

  /// The grade, given bounds on the problem's optimum. Both excesses hold before `done()` too.
  [[nodiscard]] Grade grade(double lower_bound, double upper_bound) const;

 private:
  Instance given_;
  Portfolio solver_;
  std::vector<int> rank_of_;  ///< Per target, its place in the given order.
};

}  // namespace dubins_bounds
