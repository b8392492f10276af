#pragma once

#include <bit>
#include <cstdint>

namespace dubins_bounds::branching {

/// A part of a vertex's headings that comes from halving: 1 is all of them, and the halves of
/// sector a are 2a and 2a + 1.
using Sector = std::uint32_t;

inline constexpr Sector kWholeSector = 1;
inline constexpr int kDeepestLevel = 24;
/// A vertex's headings are counted from 0 to this, so that ranges of them compare exactly.
inline constexpr std::uint32_t kPositions = std::uint32_t{1} << kDeepestLevel;

struct Range {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  [[nodiscard]] bool holds(std::uint32_t position) const {
    return begin <= position && position < end;
  }
};

/// How often the whole was halved.
inline int level_of(Sector sector) {
  return 31 - std::countl_zero(sector);
}

inline Range range_of(Sector sector) {
  const int shift = kDeepestLevel - level_of(sector);
  const std::uint32_t begin = (sector << shift) - kPositions;
  return {begin, begin + (std::uint32_t{1} << shift)};
}

}  // namespace dubins_bounds::branching
