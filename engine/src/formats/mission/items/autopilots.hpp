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
  /// PX4's default, and about what ArduPilot stores on a Pixhawk.
  std::size_t item_limit;
};

inline constexpr std::array<AutopilotKind, 2> kAutopilots = {
    {{Autopilot::kArduPilot, "ardupilot", "ArduPilot", 3, 700},
     {Autopilot::kPx4, "px4", "PX4", 12, 500}}};

/// Null for `Autopilot::kNone`.
inline const AutopilotKind* kind_of(Autopilot autopilot) {
  for (const AutopilotKind& kind : kAutopilots) {
    if (kind.autopilot == autopilot) return &kind;
  }
  return nullptr;
}

}  // namespace dubins_bounds
