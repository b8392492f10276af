#include "formats/mission/writing/flown_visits.hpp"

#include "formats/common/summary.hpp"

namespace dubins_bounds {
namespace {

/// `where` is on the target. For a line it is the entry or else the exit.
FlownVisit visit_at(const Problem& problem, int index, Point where, bool is_entry) {
  const Target& target = problem.targets.at(static_cast<std::size_t>(index));
  if (!target.to) {
    const Point place = target.is_disc() ? where : target.position;
    return {index, place, place};
  }
  const bool is_at_first = distance(where, target.position) <= distance(where, *target.to);
  return is_at_first == is_entry ? FlownVisit{index, target.position, *target.to}
                                 : FlownVisit{index, *target.to, target.position};
}

}  // namespace

std::vector<FlownVisit> flown_visits(const Problem& problem, const std::vector<Leg>& tour) {
  if (tour.empty()) {
    const std::vector<int> only = visiting_order(problem, tour);
    if (only.empty()) throw InputError("there is no tour to write");
    return {visit_at(problem, only[0], problem.targets[only[0]].position, true)};
  }
  std::vector<FlownVisit> visits;
  visits.reserve(tour.size() + 1);
  for (const Leg& leg : tour) {
    visits.push_back(visit_at(problem, leg.from, leg.from_position, false));
  }
  visits.push_back(visit_at(problem, tour.back().to, tour.back().to_position, true));
  return visits;
}

}  // namespace dubins_bounds
