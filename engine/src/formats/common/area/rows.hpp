#pragma once

#include <cstddef>
#include <vector>

#include "formats/common/area/ring.hpp"

namespace dubins_bounds {

/// Counts the work of filling a map's polygons, which nothing can interrupt.
class FillEffort {
 public:
  /// A step is about a look at one corner. Throws `InputError` beyond a second's worth.
  void spend(std::size_t steps);

 private:
  std::size_t spent_ = 0;
};

/// A stretch of one row.
struct Chord {
  int row = 0;
  double low = 0;
  double high = 0;
  /// How often its ring runs around it, counter-clockwise.
  int winding = 0;
};

/// Row by row, and from low to high in each.
using Chords = std::vector<Chord>;

double length_of(const Chords& chords);

/// Parallel rows, centred on an outline. Row 0 is the rightmost along their heading.
class Rows {
 public:
  /// Throws `InputError` if there would be more than `kMaxTargets`.
  Rows(const Ring& outline, double spacing, Heading heading);
  /// A few rows, which are enough to tell roughly where the outline's area lies.
  static Rows probing(const Ring& outline);

  /// The stretches that `ring` runs around. A corner on a row counts as below it.
  [[nodiscard]] Chords chords_in(const Ring& ring, FillEffort& effort) const;
  /// What `gaps` leave of `chords`. The gaps may come in any order, and overlap.
  [[nodiscard]] Chords without(const Chords& chords, Chords gaps) const;
  [[nodiscard]] Point point_at(int row, double along) const;

 private:
  /// Measures the outline, and has no rows yet.
  Rows(const Ring& outline, Heading heading);
  void space_out(double spacing);
  [[nodiscard]] Point to_rows(Point point) const;
  [[nodiscard]] int rows_below(double across) const;

  /// The plane is turned about one of the corners, which keeps the digits of far coordinates.
  Point origin_;
  Point axis_;
  double sliver_;
  double lowest_ = 0;
  double highest_ = 0;
  double first_ = 0;
  double spacing_ = 0;
  int count_ = 0;
};

[[noreturn]] void refuse_too_many_lines();

}  // namespace dubins_bounds
