#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "dtsp/tours/worm/cost_lanes.hpp"
#include "support/task.hpp"

namespace dubins_bounds::worm {

/// A table holds this many headings at each end, around the straight line's: a half circle or less.
inline constexpr int kTableWidth = 128;

/// The straight line from one stop to another.
struct Chord {
  float length = 0;          ///< In radii.
  std::int16_t bearing = 0;  ///< The nearest heading of the grid.
  std::uint16_t table = 0;
};

/// What a leg adds to its chord, by departure (row) and arrival (column). Both count from the
/// chord's bearing. Only the headings from `first` to `last` are worth flying.
struct LegTable {
  int first = 0;
  int last = -1;
  int stride = 0;  ///< A row, and a vector of `kBlocked`.
  std::vector<Units> cells;
  /// By row less `first`: the least column worth flying up to that row, and the greatest from it
  /// on.
  std::vector<std::array<std::int8_t, 2>> reach;

  [[nodiscard]] int aperture() const { return std::max(-first, last); }
  [[nodiscard]] const Units* at(int row, int column) const {
    return &cells[(row - first) * stride + (column - first)];
  }
};

/// Leg costs on one grid of headings that all stops share. A leg depends only on its chord's length
/// and on the headings against it, so a few hundred small tables serve every pair of stops.
///
/// A table stands for a small range of lengths and bearings, and holds the worst cost at that
/// range's corners. Good tours fly legs that are barely possible, and a hair's error in the other
/// direction would cost a full circle.
class LegTables {
 public:
  /// `headings` is even.
  LegTables(const Instance& instance, int headings);
  /// It must be done before any table is read.
  Task fill();

  [[nodiscard]] int headings() const { return headings_; }
  [[nodiscard]] Heading angle_of(int heading) const { return heading * kTwoPi / headings_; }
  [[nodiscard]] int opposite(int heading) const {
    return heading + (heading < headings_ / 2 ? headings_ : -headings_) / 2;
  }
  /// The same turn within half a circle of 0, for one within a circle and a half.
  [[nodiscard]] int shortest_turn(int turn) const {
    turn -= turn >= headings_ / 2 ? headings_ : 0;
    return turn + (turn < -headings_ / 2 ? headings_ : 0);
  }

  /// How many headings lie between two that are less than a circle and a half apart.
  [[nodiscard]] int apart(int one, int other) const {
    const int turn = std::abs(one - other);
    return std::min(turn, std::abs(headings_ - turn));
  }

  /// Headings of the grid, counter-clockwise from `first`.
  struct Range {
    int first = 0;
    int count = 0;
  };
  /// Those inside a stop's window, or else the nearest one. None where there is no window.
  [[nodiscard]] Range window(int stop) const { return windows_[stop]; }

  [[nodiscard]] Point place(int stop) const { return places_[stop]; }  ///< In radii.
  [[nodiscard]] float distance(int from, int to) const {
    const auto x = static_cast<float>(places_[to].x - places_[from].x);
    const auto y = static_cast<float>(places_[to].y - places_[from].y);
    return std::sqrt(x * x + y * y);
  }
  [[nodiscard]] Chord chord(int from, int to) const;
  [[nodiscard]] Chord reversed(Chord chord) const {
    return {chord.length, static_cast<std::int16_t>(opposite(chord.bearing)), chord.table};
  }
  [[nodiscard]] const LegTable& table(Chord chord) const { return tables_[chord.table]; }

  [[nodiscard]] std::size_t bytes() const;

 private:
  [[nodiscard]] int band_of(float length) const;
  [[nodiscard]] float shortest_in(int band) const;

  int headings_;
  float fine_length_;  ///< Below about this length the bands stop getting narrower.
  int band_count_ = 0;
  int first_long_band_ = 0;
  std::vector<Point> places_;
  std::vector<Range> windows_;
  std::vector<std::uint8_t> is_off_grid_;  ///< Its window holds no heading of the grid.
  std::vector<LegTable> tables_;           ///< By being off the grid, band and slice.
};

}  // namespace dubins_bounds::worm
