#pragma once

#include <string_view>

#include "dubins_bounds/input.hpp"

// Two formats share the extension .poly. Both list degrees without titles, so a table's reader
// would take them for x and y.

namespace dubins_bounds {

/// Mission Planner's polygon, or its fence (.fen): a latitude and a longitude on each line. Its
/// rally points (.ral) begin alike, and are refused.
bool looks_like_planner_polygon(std::string_view text);
Input read_planner_polygon(std::string_view text, const InputSettings& settings);

/// OpenStreetMap's polygon: a name, and then rings of longitude and latitude that close with END.
bool looks_like_osmosis_polygon(std::string_view text);
Input read_osmosis_polygon(std::string_view text, const InputSettings& settings);

}  // namespace dubins_bounds
