#include "dtsp/model/incumbent.hpp"

#include <algorithm>

#include "support/check.hpp"

namespace dubins_bounds {
namespace {

Tour admitted_first(const Instance& instance, Tour first) {
  std::optional<Tour> tour = admitted(instance, std::move(first));
  check_that(tour.has_value(), "the first tour obeys the rules");
  return std::move(tour).value_or(Tour{});
}

}  // namespace

std::optional<Tour> admitted(const Instance& instance, Tour tour) {
  const std::size_t count = instance.stops.size();
  if (tour.order.size() != count || tour.headings.size() != count ||
      (!tour.positions.empty() && tour.positions.size() != count)) {
    return std::nullopt;
  }
  if (instance.closed && instance.first) {
    const auto turn =
        std::find(tour.order.begin(), tour.order.end(), *instance.first) - tour.order.begin();
    const auto rotate = [turn](auto& list) {
      if (!list.empty()) std::rotate(list.begin(), list.begin() + turn, list.end());
    };
    rotate(tour.order);
    rotate(tour.headings);
    rotate(tour.positions);
  }
  if (!instance.allows(tour.order)) return std::nullopt;

  std::vector<Point> positions;
  const bool has_shapes = instance.has_shapes();
  for (std::size_t place = 0; place < count; ++place) {
    const std::optional<Pose> entry =
        instance.stops[tour.order[place]].entry_at(entry_of(instance, tour, place));
    if (!entry) return std::nullopt;
    tour.headings[place] = entry->heading;
    if (has_shapes) positions.push_back(entry->position);
  }
  tour.positions = std::move(positions);
  tour.length = tour_length(instance, tour);
  return tour;
}

Incumbent::Incumbent(const Instance& instance, Tour first, double gap)
    : instance_(instance), tour_(admitted_first(instance, std::move(first))), gap_(gap) {}

void Incumbent::offer(const Tour& tour) {
  if (tour.length >= tour_.length) {
    shortest_offer_ = std::min(shortest_offer_, tour.length);
  } else if (std::optional<Tour> legal = admitted(instance_, tour)) {
    shortest_offer_ = std::min(shortest_offer_, legal->length);
    if (legal->length < tour_.length) tour_ = std::move(*legal);
  }
}

double checked_bound(double radius, double bound, const Tour& tour) {
  if (bound <= tour.length) return bound;
  // Where two turning circles just touch, a leg may undercut the exact one by this share of its
  // length and the radius (geometry/pair_frame.hpp).
  constexpr double kLegRounding = 1e-6;
  const double rounding =
      kLegRounding * (tour.length + radius * static_cast<double>(tour.order.size()));
  check_that(bound <= tour.length + rounding, "no lower bound is above a tour");
  return tour.length;
}

}  // namespace dubins_bounds
