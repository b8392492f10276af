#pragma once

#include <string>
#include <vector>

#include "formats/common/flown_visits.hpp"
#include "formats/mission/items/imported_mission.hpp"

namespace dubins_bounds {

/// A visit of the tour, with all that the mission needs there.
struct TourStop {
  FlownVisit visit{};
  TargetItems items{};
  FlightLevel level{};
  /// Where its commands, such as a loiter in place, take the vehicle to another height.
  std::optional<FlightLevel> leaves_at{};
  /// Otherwise the mission's beginning or ending holds its item already.
  bool is_written = true;
  /// The return to the first target, whose commands are not given again.
  bool closes_loop = false;
  /// Otherwise the mission flies its own way from here.
  bool shapes_next_leg = true;
  /// Otherwise the vehicle hovers or reverses on its way here, and has no turns to follow.
  bool arrives_forwards = true;
  /// An imported mission's other targets in the same place, which the tour does not name.
  std::vector<TourStop> sharers{};

  /// This stop and its sharers, in the mission's own order.
  [[nodiscard]] std::vector<const TourStop*> with_sharers() const;
};

/// A stop for each of `visits`. Adds a warning for each height or frame that had to be invented,
/// and for a take-off or landing that no longer meets the tour. Throws `InputError`.
std::vector<TourStop> tour_stops(const Problem& problem, const ImportedMission& mission,
                                 const std::vector<FlownVisit>& visits,
                                 std::vector<std::string>& warnings);

/// The same stops as the mission had them: in its own order, with each line flown forwards, and
/// without those that were added.
std::vector<TourStop> stops_as_read(const Problem& problem, const std::vector<TourStop>& stops);

}  // namespace dubins_bounds
