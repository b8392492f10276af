#pragma once

#include <string_view>

#include "map/map.hpp"
#include "state/link_parameters.hpp"

namespace dubins_bounds::ui {

/// Moves the map to the parameter's "x,y,span", and returns whether there is one. Throws
/// `InputError`.
bool read_camera(const LinkParameters& parameters, std::string_view name, Map& map);

/// Only a map that the user has moved is written.
void write_camera(LinkParameters& parameters, std::string_view name, const Map& map);

}  // namespace dubins_bounds::ui
