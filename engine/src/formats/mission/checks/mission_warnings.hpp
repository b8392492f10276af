#pragma once

#include <vector>

#include "formats/mission/writing/tour_waypoints.hpp"
#include "formats/mission/writing/written_mission.hpp"

namespace dubins_bounds {

/// How a mission came to be written.
struct MissionDraft {
  const Problem& problem;
  const std::vector<Leg>& tour;
  const OutputSettings& settings;
  MissionFile file;
  const std::vector<TourWaypoint>& waypoints;
  double speed;
  bool has_coarse_turns;
  std::size_t item_count;
};

/// What the planner must know before flying it, apart from invented heights.
void add_mission_warnings(const MissionDraft& draft, WrittenMission& written);

}  // namespace dubins_bounds
