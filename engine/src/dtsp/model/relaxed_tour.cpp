#include "dtsp/model/relaxed_tour.hpp"

namespace dubins_bounds {

std::vector<RelaxedLeg> relaxed_legs_of(const Instance& instance, const RelaxedTour& tour) {
  std::vector<RelaxedLeg> legs;
  for (int position = 0; position < instance.size() - (instance.closed ? 0 : 1); ++position) {
    const int next = (position + 1) % instance.size();
    const Stop& from = instance.stops[tour.order[position]];
    const Stop& to = instance.stops[tour.order[next]];
    HeadingInterval departure = tour.intervals[position];
    HeadingInterval arrival = tour.intervals[next];
    departure.start = normalized(departure.start);
    arrival.start = normalized(arrival.start);
    const Path path = instance.legs().relaxed_path(from.position, departure, to.position, arrival);
    legs.push_back({{from.targets.front(), to.targets.front(), path, from.position, to.position},
                    departure,
                    arrival});
  }
  return legs;
}

Tour through_middles(const Instance& instance, const RelaxedTour& tour) {
  Tour real{.order = tour.order, .headings = {}, .length = 0};
  for (const HeadingInterval& interval : tour.intervals) {
    real.headings.push_back(normalized(interval.middle()));
  }
  real.length = tour_length(instance, real.order, real.headings);
  return real;
}

}  // namespace dubins_bounds
