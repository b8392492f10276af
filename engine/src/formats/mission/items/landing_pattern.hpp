#pragma once

#include "formats/mission/items/mavlink.hpp"

namespace dubins_bounds {

/// With each of QGroundControl's landing patterns replaced by the items that it uploads for it
/// (its LandingComplexItem.cc). Other patterns stay. Throws `InputError` for a faulty pattern.
MissionItems with_landings_expanded(const MissionItems& items);

}  // namespace dubins_bounds
