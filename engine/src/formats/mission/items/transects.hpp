#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "formats/mission/items/imported_mission.hpp"

// QGroundControl's surveys and corridor scans as lines, and lines as mission items again.

namespace dubins_bounds {

/// Gives each of the pattern's `items` the number of its transect, counting on from `count`.
/// Removes the waypoints that follow the terrain between two transects, and returns how many.
/// Throws `InputError` where the transects cannot be told apart.
std::size_t mark_transects(const JsonValue& pattern, MissionItems& items, int& count);

struct TransectLine {
  GeoPosition from{};
  GeoPosition to{};
  MissionItem first{};  ///< The first station, with its altitude and name.
  Transect transect{};
};

/// One transect's items, as a line for each straight piece, with the run-in and the run-out.
/// `trigger` is the camera trigger that is running, before and after. Throws `InputError`.
std::vector<TransectLine> lines_of(std::span<const MissionItem> items,
                                   std::optional<MissionItem>& trigger);

/// The stations in the order of flight, with the camera's start and stop among their commands.
/// A survey that photographs its turns leaves the camera running from one line to the next.
std::vector<Station> flown_stations(Transect transect, bool is_backwards, bool camera_runs_before,
                                    bool camera_runs_after);

}  // namespace dubins_bounds
