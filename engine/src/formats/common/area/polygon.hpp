#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dubins_bounds/input.hpp"

namespace dubins_bounds {

/// A field or an obstacle. Each ring runs either way round, and may repeat its first corner.
struct Polygon {
  std::vector<Point> boundary{};
  std::vector<std::vector<Point>> holes{};
  std::string name{};
  /// Of the lines that fill it.
  std::optional<double> altitude{};
  AltitudeFrame altitude_frame = AltitudeFrame::kUnstated;
};

std::vector<Polygon> polygons_of(const Input& input);

/// Whether a name such as "No-fly zone 2" marks a place to stay out of.
bool says_keep_out(std::string_view name);

}  // namespace dubins_bounds
