#pragma once

#include <string>
#include <vector>

#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"

// Results in words, for the page and the command line alike.

namespace dubins_bounds {

/// A finer gap is mostly rounding: it is neither shown nor worth asking for.
inline constexpr double kFinestGapPercent = 0.001;

/// Rounded outwards, so that what is shown is still true, with digits enough to show the gap.
struct ShownBounds {
  std::string lower;  ///< "4,700.0"
  std::string upper;  ///< "4,704.8"
  std::string gap;    ///< "0.1%", or "∞" over a lower bound of 0.
};

ShownBounds shown_bounds(double lower_bound, double upper_bound);

/// A percentage rounded up, or down, to about two digits: "0.083%".
std::string percent_at_most(double percent);
std::string percent_at_least(double percent);

/// Rounded up, and to at least `kFinestGapPercent` unless it is 0.
std::string gap_text(double percent);

/// "This tour is 4,704.8 long. No tour is shorter than 4,700.0: it is within 0.1% of the best."
/// It goes on with the grade, if there is one, and with why the solve stopped early, if it did.
/// With lines it also speaks of the turns, and a `speed` in m/s lets it give a saving as time.
/// A `unit`, here and below, follows each length.
std::string result_sentence(const Problem& problem, const Result& result, double speed = 0,
                            std::string_view unit = {});

/// The same without the turns and the grade, for a place that lists those beside it.
std::string brief_sentence(const Problem& problem, const Result& result, double speed = 0,
                           std::string_view unit = {});

/// "Its turns are 3,029.0 long, within 2.1% of the best." Empty without lines.
std::string turns_sentence(const Result& result, std::string_view unit = {});

/// "Against your order, flown exactly on its lines: turns 39% shorter, 5 minutes saved." An
/// autopilot that cuts the turns of that order is quicker, and misses the lines' ends. Without a
/// `speed` the saving is a length. Empty without lines or a grade, or if nothing is saved.
std::string saving_sentence(const Result& result, double speed = 0, std::string_view unit = {});

/// The grade alone: "Your tour is 5,120.3 long: between 8.8% and 9% longer than the best."
std::string grade_sentence(const Problem& problem, const Grade& grade, std::string_view unit = {});

/// A target's name, or its index if it has none.
std::string target_label(const Problem& problem, int target);

/// The targets that `tour` visits. A closed tour's return to its first is not listed.
std::vector<int> visiting_order(const Problem& problem, const std::vector<Leg>& tour);

/// "A → C → B → A". Empty without a tour.
std::string order_text(const Problem& problem, const Result& result);

}  // namespace dubins_bounds
