#pragma once

#include <string>

#include "formats/input.hpp"
#include "formats/json_value.hpp"
#include "formats/route.hpp"

namespace dubins_bounds {

/// A QGroundControl `.plan`, with the waypoints of its surveys and corridor scans.
Input read_plan(const JsonValue& root);

std::string write_plan(const Route& route);

}  // namespace dubins_bounds
