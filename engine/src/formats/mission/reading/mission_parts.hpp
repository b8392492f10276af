#pragma once

#include <optional>

#include "formats/mission/items/mavlink.hpp"

namespace dubins_bounds {

/// A mission's items in the order of flight, cut where the free part begins and ends.
struct MissionParts {
  /// Up to the first place to fly through after the take-off.
  MissionItems beginning{};
  /// Empty, or starting with a place to fly through or a survey line. It holds no jump.
  MissionItems middle{};
  /// The landing and all after it. A jump's first parameter counts items from the jump itself.
  MissionItems ending{};
  /// Of a jump from the end of the middle back to its start.
  std::optional<double> repeats{};
  /// Jumps that a new order would spoil, and the items that they pass over.
  MissionItems dropped_jumps{};
  MissionItems never_flown{};
};

MissionParts parts_of(const MissionItems& items);

}  // namespace dubins_bounds
