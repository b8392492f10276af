#pragma once

#include <string>
#include <vector>

#include "formats/mission/items/imported_mission.hpp"
#include "formats/mission/writing/flown_visits.hpp"

namespace dubins_bounds {

struct FlightLevel {
  double metres = 0;
  AltitudeFrame frame = AltitudeFrame::kHome;
};

/// A visit of the tour, with all that the mission needs there.
struct TourStop {
  FlownVisit visit{};
  TargetItems items{};
  FlightLevel level{};
  /// Otherwise the mission's beginning or ending holds its item already.
  bool is_written = true;
  /// The return to the first target, whose commands are not given again.
  bool closes_loop = false;
  /// Otherwise the mission flies its own way from here.
  bool shapes_next_leg = true;
  /// An imported mission's other targets in the same place, which the tour does not name.
  std::vector<TourStop> sharers{};
};

/// A stop for each of `visits`. Adds a warning for each height or frame that had to be invented,
/// and for a take-off or landing that no longer meets the tour. Throws `InputError`.
std::vector<TourStop> tour_stops(const Problem& problem, const ImportedMission& mission,
                                 const std::vector<FlownVisit>& visits,
                                 std::vector<std::string>& warnings);

}  // namespace dubins_bounds
