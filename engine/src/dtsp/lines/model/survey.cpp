#include "dtsp/lines/model/survey.hpp"

#include <algorithm>
#include <cmath>

namespace dubins_bounds::lines {
namespace {

/// The gate where a line flown in this direction is left, or entered.
Gate line_gate(const Stop& line, bool is_backwards, EndUse use, TurnCosts& costs) {
  const Pose entry = line.line_entry(is_backwards);
  return use == EndUse::kExit ? costs.make_gate(line.exit_after(entry).position, {entry.heading, 0})
                              : costs.make_gate(entry.position, {entry.heading + kPi, 0});
}

Gate point_gate(const Stop& point, EndUse use, TurnCosts& costs) {
  return costs.make_gate(
      point.position, {point.window.start + (use == EndUse::kExit ? 0 : kPi), point.window.width});
}

std::vector<Gate> terminal_gates(const Instance& instance, std::optional<int> terminal, EndUse use,
                                 TurnCosts& costs) {
  if (!terminal) return {costs.make_gate_anywhere()};
  const Stop& stop = instance.stops[*terminal];
  if (!stop.is_line()) return {point_gate(stop, use, costs)};
  std::vector<Gate> gates{line_gate(stop, false, use, costs)};
  if (!stop.one_way) gates.push_back(line_gate(stop, true, use, costs));
  return gates;
}

}  // namespace

std::vector<int> Survey::inner_stops(const Instance& instance) {
  std::vector<int> stops = instance.listed_order();
  std::erase_if(stops, [&](int stop) {
    return !instance.closed && (stop == instance.first || stop == instance.last);
  });
  return stops;
}

Survey::Survey(const Instance& instance, std::span<const Field> fields, TurnCosts& costs)
    : instance_(instance), link_of_stop_(instance.stops.size(), -1), field_starts_{0} {
  for (const Field& field : fields) {
    stops_.insert(stops_.end(), field.begin(), field.end());
    field_starts_.push_back(link_count());
  }
  for (const int stop : inner_stops(instance)) {
    if (!instance.stops[stop].is_line()) stops_.push_back(stop);
  }
  if (!instance.closed) stops_.push_back(kClosingLink);
  gates_.resize(end_count());
  uses_.assign(end_count(), EndUse::kEither);
  for (int link = 0; link < link_count(); ++link) {
    if (stops_[link] == kClosingLink) {
      add_closing_link(link, costs);
      continue;
    }
    link_of_stop_[stops_[link]] = link;
    if (link < line_count()) {
      add_line(link, costs);
    } else {
      add_point(link, costs);
    }
  }
}

void Survey::make_one_way(int exit) {
  uses_[exit] = EndUse::kExit;
  uses_[other(exit)] = EndUse::kEntry;
  ++one_way_count_;
}

void Survey::add_line(int link, TurnCosts& costs) {
  const Stop& line = instance_.stops[stops_[link]];
  const bool is_aligned = link == 0 || std::cos(line.line_entry(false).heading -
                                                gates_[link - 1].front().outward.start) >= 0;
  const int exit = is_aligned ? link : other(link);
  gates_[exit] = {line_gate(line, false, EndUse::kExit, costs)};
  gates_[other(exit)] = {line_gate(line, false, EndUse::kEntry, costs)};
  if (line.one_way) make_one_way(exit);
}

void Survey::add_point(int link, TurnCosts& costs) {
  const Stop& point = instance_.stops[stops_[link]];
  gates_[link] = {point_gate(point, EndUse::kExit, costs)};
  gates_[other(link)] = {point_gate(point, EndUse::kEntry, costs)};
  if (point.window.width < kTwoPi) make_one_way(link);
}

void Survey::add_closing_link(int link, TurnCosts& costs) {
  gates_[link] = terminal_gates(instance_, instance_.first, EndUse::kExit, costs);
  gates_[other(link)] = terminal_gates(instance_, instance_.last, EndUse::kEntry, costs);
  make_one_way(link);
}

Route Survey::route_of(const Tour& tour) const {
  Route route;
  for (std::size_t place = 0; place < tour.order.size(); ++place) {
    const int link = link_of_stop_[tour.order[place]];
    if (link < 0) continue;
    const bool leaves_by_first_end =
        is_point(link) || std::cos(tour.headings[place] - gates_[link].front().outward.start) > 0;
    route.push_back(leaves_by_first_end ? other(link) : link);
  }
  if (!instance_.closed) route.push_back(end_count() - 1);
  return route;
}

Route Survey::route_of(std::span<const int> mates) const {
  const auto entry = std::find(uses_.begin(), uses_.end(), EndUse::kEntry);
  const int first = entry == uses_.end() ? 0 : static_cast<int>(entry - uses_.begin());
  Route route{first};
  for (int end = mates[other(first)]; end != first; end = mates[other(end)]) {
    if (end < 0 || uses_[end] == EndUse::kExit || route.size() == stops_.size()) return {};
    route.push_back(end);
  }
  return route.size() == stops_.size() ? route : Route{};
}

std::vector<Turn> Survey::turns_of(const Route& route) const {
  std::vector<Turn> turns;
  turns.reserve(route.size());
  for (std::size_t place = 0; place < route.size(); ++place) {
    turns.push_back({other(route[place]), route[(place + 1) % route.size()]});
  }
  return turns;
}

}  // namespace dubins_bounds::lines
