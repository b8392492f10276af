#include "formats/common/flown_visits.hpp"

#include "formats/common/summary.hpp"

namespace dubins_bounds {
namespace {

/// `where` is on the target. For a line it is the entry or else the exit.
FlownVisit visit_at(const Problem& problem, int index, Point where, Heading heading,
                    bool is_entry) {
  const Target& target = problem.targets.at(static_cast<std::size_t>(index));
  if (!target.to) {
    const Point place = target.is_disc() ? where : target.position;
    return {index, place, place, heading};
  }
  const bool is_at_first = distance(where, target.position) <= distance(where, *target.to);
  const Point entry = is_at_first == is_entry ? target.position : *target.to;
  const Point exit = is_at_first == is_entry ? *target.to : target.position;
  return {index, entry, exit, bearing(entry, exit)};
}

}  // namespace

std::vector<FlownVisit> flown_visits(const Problem& problem, std::span<const Leg> tour) {
  if (tour.empty()) {
    const std::vector<int> only = visiting_order(problem, {});
    if (only.empty()) throw InputError("there is no tour to write");
    const Target& target = problem.targets[only[0]];
    return {visit_at(problem, only[0], target.position, target.window ? target.window->start : 0,
                     true)};
  }
  std::vector<FlownVisit> visits;
  visits.reserve(tour.size() + 1);
  for (const Leg& leg : tour) {
    visits.push_back(visit_at(problem, leg.from, leg.from_position, leg.path.departure, false));
  }
  visits.push_back(
      visit_at(problem, tour.back().to, tour.back().to_position, tour.back().path.arrival, true));
  return visits;
}

}  // namespace dubins_bounds
