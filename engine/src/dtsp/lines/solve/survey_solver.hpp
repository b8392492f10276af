#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "dtsp/lines/proof/branch_and_cut.hpp"
#include "dtsp/model/incumbent.hpp"

// Each step that discards tours, and why no better one is lost. `proof_test` compares the first
// four with brute force, and `survey_solver_test` the others.
//
// - Costs are whole numbers: each is rounded down, from a path with more tolerance than a tour's.
//   Sums are taken in 64 bits, over all pairs of ends.
// - Most pairs skip the Dubins path: none is shorter than its chord. If that is over 2πρ long,
//   leaving at an angle α to it also loses ρ (α − sin α) at each end.
// - A node forks into at most k and at least k + 2 crossings: k + 1 has the wrong parity.
// - A node is closed: its bound stays in the minimum that is reported, whatever closed it.
// - The first bound is half the sum of each end's cheapest turn: each turn has two ends.
// - A point has intervals of headings, halved as needed: a turn costs the least over its interval,
//   and the intervals cover the window. That a tour arrives and leaves by the same one is one more
//   rule with a multiplier.
// - No turn joins two exits, or two entries: one-way lines forbid it. Where they are several, a
//   two-way line has a pair of ends for each direction, tied as a point's intervals are.

namespace dubins_bounds::lines {

/// Whether the instance has enough lines, and few enough other stops, for `SurveySolver` to be
/// quick.
bool is_survey(const Instance& instance);

/// The searches and bounds for lines and points in a free order, and what they share. Each is a
/// task for a scheduler. Whichever runs first prepares the survey, and the others may help.
class SurveySolver {
 public:
  /// `bytes` is for the turns' costs.
  SurveySolver(Incumbent& incumbent, std::size_t bytes);
  SurveySolver(const SurveySolver&) = delete;
  SurveySolver& operator=(const SurveySolver&) = delete;

  /// Searches for tours, for ever.
  Task kick(std::uint64_t seed);
  Task branch_and_cut(std::size_t bytes);
  /// It follows the multipliers of `branch_and_cut`.
  Task sweep(std::size_t bytes);

  // Of the whole tour, with its lines.
  [[nodiscard]] double branched_bound() const;
  [[nodiscard]] double swept_bound() const { return length_of(swept_bound_); }
  [[nodiscard]] bool is_short_of_memory() const {
    return has_no_room_for_proof_ || (proof_ && proof_->is_short_of_memory());
  }

 private:
  Task prepare();
  Task finish_preparing();
  [[nodiscard]] double length_of(Cost turns) const;

  Incumbent& incumbent_;
  double line_length_;
  TurnCosts costs_;
  std::optional<Survey> survey_;
  Neighbours neighbours_;
  Cost nearest_bound_ = 0;  ///< By each end's cheapest turn.
  Cost swept_bound_ = 0;
  std::optional<BranchAndCut> proof_;
  bool has_no_room_for_proof_ = false;
  Task preparation_;
};

}  // namespace dubins_bounds::lines
