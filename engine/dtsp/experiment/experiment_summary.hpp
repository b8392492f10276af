#pragma once

#include <optional>
#include <span>
#include <vector>

#include "dtsp/experiment/experiment.hpp"

namespace dubins_bounds {

/// How many of a path's arcs and straights are really flown. A part of no length (to rounding)
/// does not count, and two parts that steer alike with nothing between them are one.
int flown_segment_count(const Path& path, double radius);

/// The part of a relaxed tour made of legs with at most two segments, each from 0 to 1. Such a leg
/// has a heading inside its interval; a three-segment leg is pinned at both ends.
struct ShortLegShares {
  double of_legs = 0;
  double of_length = 0;
};

ShortLegShares short_leg_shares(std::span<const RelaxedLeg> relaxed_tour, double radius);

/// Whether a solve proved what it was asked for, rather than ending on a limit.
bool is_finished(const Result& result);

/// The shares of a K-interval solve that finished. Any other's relaxed tour need not be the best.
std::optional<ShortLegShares> exact_shares(const Result& result, double radius);

/// The paper's three lengths: of one instance, or their means.
struct Lengths {
  double upper = 0;
  double lower = 0;
  double euclidean = 0;
};

/// The lengths of a K-interval result.
Lengths lengths_of(const Result& result);

/// Means over the instances of one setting.
struct Figures {
  Lengths lengths;
  /// Means of the instances' ratios, which are a little above the ratios of the means.
  double upper_over_lower = 0;
  double upper_over_euclidean = 0;
};

/// How many solves stand behind a figure. Those that ended on a limit are included in the mean
/// lengths, which then are still bounds but no longer the exact K-interval values.
struct Tally {
  int solves = 0;
  int limited = 0;
};

struct StudyRow {
  Setting setting;
  Tally tally;
  std::optional<Figures> ours;
  std::optional<Figures> paper;
  /// Over finished solves only.
  std::optional<ShortLegShares> shares;
  std::optional<ShortLegShares> paper_shares;
  /// The mean gap to which refinement brought the same instances.
  std::optional<double> refined_gap_percent;
  Tally refined_tally;
};

/// Mean percentages by which one length lies above another.
struct Percentages {
  double lower_over_euclidean = 0;
  double upper_over_lower = 0;
  double upper_over_euclidean = 0;
};

/// Taken at the main radius, with the most targets and the largest K.
struct Headline {
  StudyRow row;
  std::optional<Percentages> ours;
  std::optional<Percentages> paper;  ///< Only at the paper's own setting.
};

struct StudySummary {
  std::vector<StudyRow> by_radius;     ///< The paper's Tables 1 and 3.
  std::vector<StudyRow> by_intervals;  ///< Its Table 2.
  Headline headline;
  Tally tally;
};

StudySummary summarize(const Experiment& experiment);

/// `kSolved` if every result so far is finished, and otherwise the limit that the first other met.
Status overall_status(const Experiment& experiment);

}  // namespace dubins_bounds
