#pragma once

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "dtsp/bounds/branching/nodes/sector.hpp"

// Give every port a colour, 0 or 1. At a whole vertex the two ports of each interval have one
// colour, and at a halved vertex they differ. A tour uses both ports of one interval at each
// vertex. So if an odd number are halved, it uses an odd number of ports of colour 1, and these
// cannot all be joined to each other: at least one leg joins two colours (Edmonds 1965,
// doi:10.6028/jres.069B.013).

namespace dubins_bounds::branching {

/// A vertex's headings are coloured in this many equal slices.
inline constexpr int kSliceLevel = 5;
inline constexpr int kSlices = 1 << kSliceLevel;

/// A bit for each slice that the sector meets.
inline std::uint32_t slices_of(Sector sector) {
  const Range range = range_of(sector);
  const std::uint32_t first = range.begin >> (kDeepestLevel - kSliceLevel);
  const std::uint32_t last = (range.end - 1) >> (kDeepestLevel - kSliceLevel);
  return (~std::uint32_t{0} >> (kSlices - 1 - last)) & (~std::uint32_t{0} << first);
}

/// The colours at one vertex.
struct Colouring {
  std::uint32_t slices = 0;  ///< A bit for each slice whose ports of side 0 have colour 1.
  std::uint16_t vertex = 0;
  std::uint16_t is_halved = 0;

  [[nodiscard]] std::uint32_t on_side(int side) const {
    return side == 1 && is_halved != 0 ? ~slices : slices;
  }
  friend bool operator==(const Colouring&, const Colouring&) = default;
};

struct ParityCut {
  /// Of the vertices that have any colour 1, each once. It never changes, so nodes share it.
  std::shared_ptr<const std::vector<Colouring>> colourings;
  double width = 0;  ///< What a leg earns for joining two colours.

  /// Whether every tour through so many vertices obeys it.
  [[nodiscard]] bool is_valid(int vertex_count) const {
    int halved = 0;
    int before = -1;
    for (const Colouring& colouring : *colourings) {
      if (std::exchange(before, colouring.vertex) >= colouring.vertex) return false;
      halved += colouring.is_halved != 0 ? 1 : 0;
    }
    return halved % 2 == 1 && before < vertex_count && width >= 0;
  }
};

}  // namespace dubins_bounds::branching
