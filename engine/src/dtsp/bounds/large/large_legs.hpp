#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "dubins_bounds/pose.hpp"

namespace dubins_bounds::large {

inline double squared_distance(Point from, Point to) {
  return (to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y);
}

/// A number for each stop and each of its equal heading intervals. Headings point away from the
/// stop along a leg, so a tour uses two opposite ones there. Opposite intervals hold opposite
/// numbers, and so every tour's potentials add up to exactly 0.
struct Potentials {
  int intervals = 0;  ///< Even.
  std::vector<float> values;

  [[nodiscard]] std::span<const float> at(int stop) const {
    return std::span(values).subspan(static_cast<std::size_t>(stop) * intervals, intervals);
  }
  [[nodiscard]] std::span<float> at(int stop) {
    return std::span(values).subspan(static_cast<std::size_t>(stop) * intervals, intervals);
  }
  [[nodiscard]] int opposite(int interval) const {
    return interval < intervals / 2 ? interval + intervals / 2 : interval - intervals / 2;
  }
};

/// One way to fly a leg: an interval at each end.
struct TableCell {
  std::uint16_t from = 0;
  std::uint16_t to = 0;
  float weight = 0;  ///< exp(-(its reduced cost above the leg's) / temperature).
};

/// Two stops that may well follow each other, in either direction.
struct ListedLeg {
  int from = 0;
  int to = 0;
  /// The least reduced cost of any cell: its interval cost less the potentials at both ends.
  double cost = 0;
  std::span<const TableCell> cells;  ///< Those not far above `cost`.

  [[nodiscard]] int other(int stop) const { return from + to - stop; }
};

/// The legs that matter under some potentials.
struct LegGraph {
  std::vector<ListedLeg> legs;
  std::vector<std::vector<int>> legs_at;  ///< By stop.
  /// Holds the cells. It grows by whole blocks, which never move.
  std::vector<std::vector<TableCell>> blocks;
};

}  // namespace dubins_bounds::large
