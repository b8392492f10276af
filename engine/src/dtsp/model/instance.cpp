#include "dtsp/model/instance.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "dtsp/model/traits.hpp"

namespace dubins_bounds {

Pose Stop::line_entry(bool is_backwards) const {
  return is_backwards ? Pose{*to, bearing(*to, position)} : Pose{position, bearing(position, *to)};
}

std::optional<Pose> Stop::entry_at(Pose pose, bool is_exit) const {
  if (to) {
    if (pose.position != position && pose.position != *to) return std::nullopt;
    const bool is_backwards = (pose.position == position) == is_exit;
    if (is_backwards && one_way) return std::nullopt;
    return line_entry(is_backwards);
  }
  if (is_point()) pose.position = position;
  if (!(distance(position, pose.position) <= reach) || !std::isfinite(pose.heading) ||
      !window.contains(pose.heading, kHeadingRounding)) {
    return std::nullopt;
  }
  return Pose{pose.position, normalized(pose.heading)};
}

bool Instance::has_lines() const {
  return std::any_of(stops.begin(), stops.end(), std::mem_fn(&Stop::is_line));
}

bool Instance::has_discs() const {
  return std::any_of(stops.begin(), stops.end(), std::mem_fn(&Stop::is_disc));
}

double Instance::line_length() const {
  double sum = 0;
  for (const Stop& stop : stops) sum += stop.line_length();
  return sum;
}

double Instance::least_length() const {
  constexpr double kSumRounding = 1e-12;
  return line_length() * (1 - kSumRounding) + (closed ? legs().least_loop() : 0);
}

std::vector<int> Instance::listed_order() const {
  std::vector<int> order(stops.size());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

bool Instance::is_reversible() const {
  // A trait that is not named here counts against it. So does a window: none short of the whole
  // circle holds the opposite of each of its headings.
  constexpr Traits kEitherWay = Traits::kEnds | Traits::kOneOrder | Traits::kDiscs | Traits::kLines;
  return closed && !fixed_order && includes(kEitherWay, traits_of(*this)) &&
         std::none_of(stops.begin(), stops.end(), std::mem_fn(&Stop::one_way));
}

bool Instance::allows(std::span<const int> order) const {
  if (order.size() != stops.size() || order.empty()) return false;
  std::vector<int> position_of(stops.size(), -1);
  for (int position = 0; position < size(); ++position) {
    const int stop = order[position];
    if (stop < 0 || stop >= size() || position_of[stop] >= 0) return false;
    if (fixed_order && stop != position) return false;
    position_of[stop] = position;
  }
  if ((first && order.front() != *first) || (last && order.back() != *last)) return false;
  return std::all_of(precedences.begin(), precedences.end(), [&](const Precedence& rule) {
    return position_of[rule.before] < position_of[rule.after];
  });
}

StopBox box_around(const Instance& instance) {
  if (instance.stops.empty()) return {};
  Point low = instance.stops.front().position;
  Point high = low;
  for (const Stop& stop : instance.stops) {
    low = {std::min(low.x, stop.position.x), std::min(low.y, stop.position.y)};
    high = {std::max(high.x, stop.position.x), std::max(high.y, stop.position.y)};
  }
  return {low, {high.x - low.x, high.y - low.y}};
}

Heading nearest_heading(HeadingInterval window, Heading heading) {
  const double offset = normalized(heading - window.start);
  if (offset <= window.width) return normalized(heading);
  return normalized(offset - window.width < kTwoPi - offset ? window.end() : window.start);
}

Pose entry_of(const Instance& instance, const Tour& tour, std::size_t place) {
  const Heading heading = tour.headings[place];
  if (!tour.positions.empty()) return {tour.positions[place], heading};
  const Stop& stop = instance.stops[tour.order[place]];
  return stop.is_line() ? stop.line_entry_towards(heading) : Pose{stop.position, heading};
}

std::vector<Path> paths_of(const Instance& instance, const Tour& tour) {
  const std::size_t count = tour.order.size();
  std::vector<Path> paths;
  double length = 0;
  for (std::size_t from = 0; from + (instance.closed ? 0 : 1) < count; ++from) {
    const Stop& stop = instance.stops[tour.order[from]];
    paths.push_back(instance.legs().path(stop.exit_after(entry_of(instance, tour, from)),
                                         entry_of(instance, tour, (from + 1) % count)));
    length += stop.line_length() + paths.back().length();
  }
  // A loop that moves at all turns through a full circle, so a shorter one has only rounding in it.
  if (instance.closed && count > 0 && length < kPi * instance.radius) {
    paths.back().parts = {Segment{Steer::kLeft, kTwoPi * instance.radius}};
    paths.back().part_count = 1;
  }
  return paths;
}

double tour_length(const Instance& instance, const Tour& tour) {
  double length = 0;
  for (const Path& path : paths_of(instance, tour)) length += path.length();
  return length + instance.line_length();
}

double tour_length(const Instance& instance, std::span<const int> order,
                   std::span<const Heading> headings) {
  return tour_length(instance, {{order.begin(), order.end()}, {headings.begin(), headings.end()}});
}

}  // namespace dubins_bounds
