#pragma once

#include <string>
#include <string_view>

namespace dubins_bounds {

struct PartedResult {
  /// With `null` where the proof stood, and on the same lines.
  std::string rest{};
  /// Empty if there is none.
  std::string proof{};
};

/// Takes `certificate.proof` out of a result's JSON, letter for letter. Only the checker reads a
/// proof, and it may be larger and deeper than `JsonDocument` allows.
PartedResult part_from_proof(std::string_view text);

}  // namespace dubins_bounds
