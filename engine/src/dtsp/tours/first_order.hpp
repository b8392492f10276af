#pragma once

#include <vector>

#include "dtsp/model/instance.hpp"

namespace dubins_bounds {

/// An order that the instance allows, in O(n log n): along a space-filling curve, as far as the
/// rules permit.
std::vector<int> first_order(const Instance& instance);

/// A legal tour for a solve to begin with, in O(n log n). It has no length yet.
Tour first_tour(const Instance& instance);

}  // namespace dubins_bounds
