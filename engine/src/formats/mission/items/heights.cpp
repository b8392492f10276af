#include "formats/mission/items/heights.hpp"

#include <algorithm>

#include "formats/mission/items/imported_mission.hpp"

namespace dubins_bounds {
namespace {

bool is_of_the_flight(const Target& target) {
  return target_items(target).stand_in == StandIn::kNone;
}

}  // namespace

void inherit_height(const Problem& problem, Target& added) {
  const auto source = std::find_if(
      problem.targets.rbegin(), problem.targets.rend(),
      [](const Target& target) { return target.altitude && is_of_the_flight(target); });
  if (source != problem.targets.rend()) {
    added.altitude = source->altitude;
    added.altitude_frame = source->altitude_frame;
  }
}

void set_heights(Problem& problem, std::optional<double> metres, AltitudeFrame frame) {
  for (Target& target : problem.targets) {
    if (!is_of_the_flight(target)) continue;
    if (metres) target.altitude = metres;
    if (metres || (target.altitude && target.altitude_frame == AltitudeFrame::kUnstated)) {
      target.altitude_frame = frame;
    }
  }
}

}  // namespace dubins_bounds
