#pragma once

#include <vector>

#include "dtsp/model/instance.hpp"
#include "dtsp/shapes/plane.hpp"

namespace dubins_bounds::shapes {

/// The gradient of a function of a pose. `position` is at most 1 long.
struct Slope {
  Point position;
  double heading = 0;
};

struct Range {
  double low = 0;
  double high = 0;

  [[nodiscard]] double middle() const { return (low + high) / 2; }
  [[nodiscard]] double half() const { return (high - low) / 2; }
};

/// Some of the ways to visit a stop: an interval of headings, and the part of its disc within a
/// box. For a point the box is that point. For a line the cell is one of its directions.
struct Cell {
  /// The centre of the disc, twice. Of a line, the end where it is entered and the other.
  Point entry;
  Point exit;
  double reach = 0;
  /// The box, measured from the centre along `axis` and to the left of it.
  Point axis{1, 0};
  Range along{};
  Range across{};
  HeadingInterval headings{};
  /// Lagrange multipliers on arriving and leaving with the same pose. The leg in is refunded
  /// `multipliers` times the pose's offset from the cell's middle, and the leg out is charged it.
  Slope multipliers{};
  /// It holds only poses that have the centre abeam, as at a closest approach to it. That leaves
  /// two dimensions of three.
  bool is_abeam = false;

  // These follow from the above.
  Point middle{};     ///< Of the box, from the centre.
  Point direction{};  ///< Of the middle heading.
  Point first_direction{};
  Point last_direction{};
  double half_sine = 0;     ///< Of half the interval's width.
  double half_versine = 0;  ///< 1 − its cosine.

  /// The most that `weight` · (position − middle) comes to in the cell.
  [[nodiscard]] double support(Point weight) const;
  /// A pose of the cell, or next to it, for a real tour to try.
  [[nodiscard]] Pose sample() const;
};

/// Cells that cover a stop, with `sectors` intervals of headings to the circle, at least 8.
std::vector<Cell> first_cells(const Stop& stop, double radius, int sectors, bool is_abeam);
/// One or two cells that cover `cell`. None if it is as small as rounding allows.
std::vector<Cell> split_cell(const Cell& cell, double radius);
/// Roughly the most that a bound can lose in the cell.
double cell_size(const Cell& cell, double radius);

}  // namespace dubins_bounds::shapes
