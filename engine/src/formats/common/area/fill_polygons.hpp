#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "formats/common/area/polygon.hpp"

namespace dubins_bounds {

struct Filling {
  /// At least one, and at most `kMaxTargets`. Each has its polygon's altitude.
  std::vector<Target> lines{};
  /// For each line, the index of its polygon.
  std::vector<std::size_t> owners{};
  /// What was assumed of the polygons, a sentence each.
  std::vector<std::string> notices{};
};

/// Fills each polygon with rows that lie `spacing` apart and run along `heading`, or else along its
/// longest edge. The rows are centred, so the outer two keep at most half a spacing from its
/// extremes. They come as a plough takes them: the rightmost along the heading, the next one back,
/// and so on. A hole or a bay cuts a row into several lines.
///
/// A polygon that lies mostly in a larger one, or whose name says to keep out, is an obstacle: it
/// is not filled, and cuts the others' rows. What other polygons share is filled once.
///
/// Throws `InputError`, naming the polygon. With an `origin`, it gives places in degrees.
Filling fill_polygons(const std::vector<Polygon>& polygons, double spacing,
                      std::optional<Heading> heading, std::optional<GeoPosition> origin = {});

}  // namespace dubins_bounds
