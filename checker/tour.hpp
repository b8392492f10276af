#pragma once

#include "instance.hpp"

namespace dubins_check {

struct DrivenTour {
  double length = 0;
  /// The most by which a leg ends beside its target, and beside a heading or window in radians.
  double position_miss = 0;
  double heading_miss = 0;
};

/// Drives a certificate's `tour`. Throws `Refusal` unless it serves every target by the rules.
DrivenTour drive_tour(const Problem& problem, const Json& visits);

}  // namespace dubins_check
