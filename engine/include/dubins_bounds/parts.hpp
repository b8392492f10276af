#pragma once

#include <cstdint>
#include <string>
#include <vector>

// A solve shares its work among parts: searches for tours, and bounds (docs/architecture.md). This
// is for seeing what each earns. Their names may change in any release.

namespace dubins_bounds {

struct PartReport {
  /// A part that works on a simpler problem follows the part that posed it: "centres/worm".
  std::string name;
  std::int64_t work = 0;  ///< Counted, not timed. A unit is about a nanosecond.
  double tour_gain = 0;   ///< By how much it shortened the best tour of its problem.
  double bound_gain = 0;  ///< By how much it raised the bound.
};

/// The names of all parts.
std::vector<std::string> part_names();

/// Adds each of `more` to the report of the same name, or else to the end.
void add_reports(std::vector<PartReport>& reports, const std::vector<PartReport>& more);

}  // namespace dubins_bounds
