#pragma once

#include <functional>
#include <vector>

#include "dtsp/model/incumbent.hpp"
#include "support/task.hpp"

// No part is good at everything, and one more rule or one odd stop should not cost an instance the
// parts that are best for the rest of it. So an instance is also reduced to simpler ones.

namespace dubins_bounds {

struct Reduction {
  /// The simpler instances. None where the reduction does not apply.
  std::vector<Instance> pieces{};
  /// For a relaxation: every tour is at least this much longer than the pieces' optima together.
  double offset = 0;
  /// If the one piece is some of the instance's stops: their numbers there. A tour without the
  /// others is then a tour of the piece.
  std::vector<int> stops{};
  /// Makes a tour of each piece into tours of the instance, and offers them. It may be empty.
  std::function<Task(std::vector<Tour>, Incumbent&)> lift{};
  /// The pieces are done after this share of the time limit, to leave time for mending their tour.
  double time_share = 1;
};

/// Up to this many stops, the parts that obey every rule soon close the gap by themselves.
inline constexpr int kFewStops = 22;

// Relaxations: every tour holds a tour of each piece, so their bounds count (relaxations.cpp).

/// It drops the rules, and mends the order of a tour that breaks them.
Reduction without_precedence(const Instance& instance);
/// An open path for each group of stops that must come in turn.
Reduction in_stages(const Instance& instance);
/// A tour that skips a visit is no longer.
Reduction without_discs(const Instance& instance);
/// A tour passes both ends of each line.
Reduction to_line_ends(const Instance& instance);
/// A vehicle that turns on the spot could go from each disc's visit to its centre and back.
Reduction to_spaced_centres(const Instance& instance);

// These only give tours (restrictions.cpp).

/// `without_precedence`, where the rules hold few enough stops back for mending to pay.
Reduction without_few_precedences(const Instance& instance);
/// The long stretches of a first tour that have no rule within them, each between two fixed poses.
Reduction in_stretches(const Instance& instance);
/// Each disc is its centre. So is each line, unless the instance is a survey.
Reduction to_centres(const Instance& instance);
/// The same on straight lines, for discs that leave room to turn.
Reduction to_straight_centres(const Instance& instance);

}  // namespace dubins_bounds
