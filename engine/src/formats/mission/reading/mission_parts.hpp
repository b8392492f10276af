#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "formats/mission/items/mavlink.hpp"

namespace dubins_bounds {

/// A mission's items in the file's order, cut where the free part begins and ends. Nothing is left
/// out, since a failsafe or the operator may reach what the usual flight passes over.
struct MissionParts {
  /// Up to the first place to fly through after the take-off.
  MissionItems beginning{};
  /// Empty, or starting with a place to fly through or a survey line.
  MissionItems middle{};
  /// For each item of the middle, whether a jump passes over it.
  std::vector<bool> is_passed_over{};
  /// The landing, or a jump that never lets the flight go on, and all after it.
  MissionItems ending{};
  /// As in `ImportedMission`.
  std::optional<double> repeats{};
  bool ending_repeats = false;
  /// How many of a repeated tour's last places descend to the landing.
  std::size_t descent_in_loop = 0;
  /// For a notice: all that a jump passes over before the ending.
  MissionItems passed_over{};
};

/// Gives a `destination` to each item that names another by number, and a `label` to that other.
void label_destinations(MissionItems& items);

/// The items must have their labels.
MissionParts parts_of(const MissionItems& items);

}  // namespace dubins_bounds
