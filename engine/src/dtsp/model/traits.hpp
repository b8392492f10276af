#pragma once

#include <string>

#include "dtsp/model/instance.hpp"

namespace dubins_bounds {

/// The ways in which an instance can differ from a closed loop through points in a free order.
/// Combine them with `|`. A part of the solver names those that it can handle, and gets no others.
enum class Traits : unsigned {
  kNone = 0,
  kEnds = 1 << 0,  ///< An open path, or a loop with a given start.
  kWindows = 1 << 1,
  kPrecedence = 1 << 2,
  kOneOrder = 1 << 3,  ///< A kept order, or a lone stop.
  kDiscs = 1 << 4,
  kLines = 1 << 5,  ///< Two-way or one-way.
};

constexpr Traits operator|(Traits one, Traits other) {
  return static_cast<Traits>(static_cast<unsigned>(one) | static_cast<unsigned>(other));
}

/// Those of `traits` that are not among `allowed`.
constexpr Traits beyond(Traits traits, Traits allowed) {
  return static_cast<Traits>(static_cast<unsigned>(traits) & ~static_cast<unsigned>(allowed));
}

constexpr bool includes(Traits allowed, Traits traits) {
  return beyond(traits, allowed) == Traits::kNone;
}

Traits traits_of(const Instance& instance);

/// Such as "precedence, discs".
std::string describe_traits(Traits traits);

}  // namespace dubins_bounds
