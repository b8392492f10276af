#pragma once

#include "geometry/path.hpp"

namespace dubins_bounds {

/// The shortest forward path between two poses. Radius 0 gives the straight line.
Path shortest_dubins_path(Pose from, Pose to, double radius);

}  // namespace dubins_bounds
