#include "formats/mission/items/heights.hpp"

#include <algorithm>

#include "formats/mission/items/imported_mission.hpp"

namespace dubins_bounds {
namespace {

bool is_of_the_flight(const Target& target) {
  return target_items(target).stand_in == StandIn::kNone;
}

/// The height after `item`. None if it is not certain.
std::optional<FlightLevel> level_after(const MissionItem& item, std::optional<FlightLevel> level) {
  if (const auto set = level_set_by(item)) return set;
  const bool may_change = is_entry(item) || is_touchdown(item) || effect_of(item) == Effect::kLeg;
  return may_change && item.command != kCommandGate ? std::nullopt : level;
}

/// Gives a line's stations at 0 the height of the one before, or else of the first that has one.
bool settle_stations(Target& target, TargetItems& items) {
  if (!items.transect || !target.altitude) return false;
  std::vector<Station>& stations = items.transect->stations;
  const double base = *target.altitude;
  const auto has_height = [base](const Station& station) { return base + station.rise != 0; };
  const auto first = std::find_if(stations.begin(), stations.end(), has_height);
  if (first == stations.end() || std::all_of(stations.begin(), stations.end(), has_height)) {
    return false;
  }
  const double first_rise = first->rise;
  double rise = first_rise;
  for (Station& station : stations) {
    if (has_height(station)) rise = station.rise;
    station.rise = rise - first_rise;
  }
  target.altitude = base + first_rise;
  target.mission = mission_text(items);
  return true;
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

std::optional<FlightLevel> level_of(const Target& target) {
  if (!target.altitude) return std::nullopt;
  const bool is_stated = target.altitude_frame != AltitudeFrame::kUnstated;
  return FlightLevel{*target.altitude, is_stated ? target.altitude_frame : AltitudeFrame::kHome};
}

std::optional<std::string> settle_heights(Problem& problem, Autopilot autopilot) {
  const ImportedMission mission = imported_mission(problem);
  std::optional<FlightLevel> level;
  for (const MissionItem& item : mission.beginning) level = level_after(item, level);
  if (mission.repeats) level.reset();
  std::vector<int> settled;
  for (const int index : own_targets(problem)) {
    Target& target = problem.targets[index];
    TargetItems items = target_items(target);
    if (settle_stations(target, items)) settled.push_back(index);
    if (items.own && is_entry(*items.own)) level.reset();
    // In a table, an empty cell is no instruction.
    const auto own = level_of(target);
    const bool keeps_height =
        own ? own->keeps_height() && autopilot != Autopilot::kPx4 : items.own.has_value();
    if (!keeps_height) {
      if (own) level = own;
      if (level && items.transect) level->metres += items.transect->stations.back().rise;
    } else if (level) {
      target.altitude = level->metres;
      target.altitude_frame = level->frame;
      settled.push_back(index);
    }
    for (const MissionItem& item : items.commands) level = level_after(item, level);
  }
  if (settled.empty()) return std::nullopt;
  return "An altitude of 0, or none, means \"keep the present height\", which a new order would "
         "change. It is replaced at " +
         first_and_more(problem, settled) + " by the height that the given order has there.";
}

}  // namespace dubins_bounds
