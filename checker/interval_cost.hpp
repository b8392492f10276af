#pragma once

#include <complex>
#include <numbers>

namespace dubins_check {

inline constexpr double kCircle = 2 * std::numbers::pi;

/// A point or a direction in the plane.
using Vector = std::complex<double>;

/// The headings from `start`, counter-clockwise over `width` radians.
struct Arc {
  double start = 0;
  double width = 0;
};

/// A lower bound on every path of that turning radius which leaves `from` with a heading in
/// `leaving`, and reaches `to` with a heading in `arriving`.
double interval_cost(Vector from, Arc leaving, Vector to, Arc arriving, double radius);

}  // namespace dubins_check
