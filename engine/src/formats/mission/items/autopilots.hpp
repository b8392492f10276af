#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "dubins_bounds/output.hpp"

namespace dubins_bounds {

struct AutopilotKind {
  Autopilot autopilot;
  std::string_view name;  ///< As `--autopilot` takes it.
  std::string_view label;
  int firmware_type;  ///< MAV_AUTOPILOT, as a plan states it.
  /// PX4's default, and what ArduPilot holds in the usual 16 KB of storage.
  std::size_t item_limit;
};

inline constexpr std::array<AutopilotKind, 2> kAutopilots = {
    {{Autopilot::kArduPilot, "ardupilot", "ArduPilot", 3, 655},
     {Autopilot::kPx4, "px4", "PX4", 12, 500}}};

/// Null for `Autopilot::kNone`.
inline const AutopilotKind* kind_of(Autopilot autopilot) {
  for (const AutopilotKind& kind : kAutopilots) {
    if (kind.autopilot == autopilot) return &kind;
  }
  return nullptr;
}

/// The one that is chosen, or else the one that a plan's "firmwareType" names.
inline Autopilot flying_autopilot(Autopilot chosen, int firmware_type) {
  for (const AutopilotKind& kind : kAutopilots) {
    if (chosen == Autopilot::kNone && kind.firmware_type == firmware_type) return kind.autopilot;
  }
  return chosen;
}

}  // namespace dubins_bounds
