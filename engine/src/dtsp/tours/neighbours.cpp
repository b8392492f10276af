#include "dtsp/tours/neighbours.hpp"

#include <algorithm>

namespace dubins_bounds {

Neighbours::Neighbours(const Instance& instance, int count)
    : count_(std::min(count, instance.size() - 1)), lists_(instance.stops.size()) {
  for (const Stop& stop : instance.stops) places_.push_back(stop.position);
}

std::vector<int> Neighbours::nearest(int stop, int count) {
  others_.clear();
  for (int other = 0; other < static_cast<int>(places_.size()); ++other) {
    const double x = places_[other].x - places_[stop].x;
    const double y = places_[other].y - places_[stop].y;
    if (other != stop) others_.emplace_back(x * x + y * y, other);
  }
  const auto end = others_.begin() + count;
  std::partial_sort(others_.begin(), end, others_.end());
  std::vector<int> stops(count);
  std::transform(others_.begin(), end, stops.begin(),
                 [](const auto& other) { return other.second; });
  constexpr std::uint64_t kWorkPerKept = 100;
  work_ += 3 * others_.size() + kWorkPerKept * count;
  return stops;
}

}  // namespace dubins_bounds
