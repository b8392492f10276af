#include "dtsp/model/orientation.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace dubins_bounds {
namespace {

HeadingInterval opposite(HeadingInterval interval) {
  return {normalized(interval.start + kPi), interval.width};
}

RelaxedLeg flown_backwards(const RelaxedLeg& leg) {
  Path path = leg.path;
  path.departure = normalized(leg.path.arrival + kPi);
  path.arrival = normalized(leg.path.departure + kPi);
  for (std::size_t index = 0; index < path.part_count; ++index) {
    Segment part = leg.path.parts.at(path.part_count - 1 - index);
    if (part.type != Steer::kStraight) {
      part.type = part.type == Steer::kLeft ? Steer::kRight : Steer::kLeft;
    }
    path.parts.at(index) = part;
  }
  return {{leg.to, leg.from, path, leg.to_position, leg.from_position},
          opposite(leg.arrival_interval),
          opposite(leg.departure_interval)};
}

/// The mean cosine between `heading` and the headings of `intervals`.
double agreement(const std::vector<HeadingInterval>& intervals, Heading heading) {
  double integral = 0;
  double width = 0;
  for (const HeadingInterval interval : intervals) {
    integral += std::sin(interval.end() - heading) - std::sin(interval.start - heading);
    width += interval.width;
  }
  return width > 0 ? integral / width : 0;
}

void turn_relaxed_tour(std::vector<RelaxedLeg>& legs, const std::vector<Heading>& flown) {
  double along = 0;
  for (const RelaxedLeg& leg : legs) along += std::cos(leg.path.departure - flown[leg.from]);
  if (along >= 0) return;
  std::reverse(legs.begin(), legs.end());
  std::transform(legs.begin(), legs.end(), legs.begin(), flown_backwards);
}

void turn_alive_headings(std::vector<std::vector<HeadingInterval>>& alive,
                         const std::vector<Heading>& flown) {
  // Whole circles agree with nothing, but for rounding.
  constexpr double kNoise = 1e-9;
  double along = 0;
  for (std::size_t target = 0; target < alive.size(); ++target) {
    along += agreement(alive[target], flown[target]);
  }
  if (along > -kNoise) return;
  for (auto& intervals : alive) {
    std::transform(intervals.begin(), intervals.end(), intervals.begin(), opposite);
  }
}

}  // namespace

void face_the_tour(const Instance& instance, const Options& options, Result& result) {
  // Under an odd K or the user's cuts, an interval's opposite is not one of the intervals.
  const bool has_opposite_intervals = options.intervals % 2 == 0 && options.cuts.empty();
  if (!instance.is_reversible() || !has_opposite_intervals) return;
  std::vector<Heading> flown(std::max(result.tour.size(), result.alive_headings.size()));
  for (const Leg& leg : result.tour) flown[leg.from] = leg.path.departure;
  if (result.relaxed_tour) turn_relaxed_tour(*result.relaxed_tour, flown);
  turn_alive_headings(result.alive_headings, flown);
}

}  // namespace dubins_bounds
