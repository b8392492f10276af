#pragma once

#include <vector>

#include "dubins_bounds/problem.hpp"
#include "formats/common/area/fill_polygons.hpp"

namespace dubins_bounds::ui {

/// An area and the lines that fill it. It lasts while they are the problem's last targets, so that
/// another spacing or angle can replace them.
struct AreaFill {
  std::vector<Polygon> polygons{};
  double spacing = 0;
  Heading heading = 0;
  std::vector<Target> lines{};
  std::vector<std::size_t> owners{};  ///< For each line, the index of its polygon.

  /// About twenty rows along the largest polygon's longest edge, and no lines yet.
  static AreaFill suggested_for(std::vector<Polygon> polygons);

  [[nodiscard]] bool is_part_of(const Problem& problem) const;
  /// Takes over the lines with which a reader has filled these polygons, at this spacing and angle.
  void adopt_lines();
  /// `problem` with new lines in place of `lines`, which then holds those. Throws `InputError`.
  Problem refill(Problem problem);
};

}  // namespace dubins_bounds::ui
