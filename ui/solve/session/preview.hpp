#pragma once

#include <vector>

#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"

namespace dubins_bounds::ui {

/// A quick sketch of a tour of `problem`, in the order of `legs`, which are a tour of the slightly
/// different problem `before`. It may break rules on the order, and comes with no bound. Empty if
/// the problems differ too much.
std::vector<Leg> preview_tour(const Problem& before, const std::vector<Leg>& legs,
                              const Problem& problem);

}  // namespace dubins_bounds::ui
