#include "dtsp/shapes/cells/cell_space.hpp"

#include <algorithm>

#include "dtsp/shapes/tours/route.hpp"

namespace dubins_bounds::shapes {
namespace {

/// Whether a leg that meets `other` surely does so outside `disc`.
bool is_clear_of(const Stop& disc, const Stop& other) {
  constexpr double kRounding = 1e-7;
  const double nearest = (disc.reach + other.reach) * (1 + kRounding);
  return norm(other.position - disc.position) > nearest &&
         (!other.to || norm(*other.to - disc.position) > nearest);
}

}  // namespace

CellSpace::CellSpace(const Instance& instance)
    : instance_(instance), is_abeam_(instance.size(), false) {
  const bool has_free_end = !instance.closed && !(instance.first && instance.last);
  if (has_free_end || instance.radius == 0 || instance.fixed_order) return;
  std::vector<int> obstacles;
  for (int stop = 0; stop < instance.size(); ++stop) {
    const bool is_end = !instance.closed && (stop == instance.first || stop == instance.last);
    if (is_end || instance.stops[stop].is_line()) obstacles.push_back(stop);
  }
  const std::vector<bool> is_ordered = ordered_stops(instance);
  for (int stop = 0; stop < instance.size(); ++stop) {
    const Stop& disc = instance.stops[stop];
    const auto is_clear = [&](int other) { return is_clear_of(disc, instance.stops[other]); };
    is_abeam_[stop] = is_crossable(disc) && !is_ordered[stop] &&
                      std::all_of(obstacles.begin(), obstacles.end(), is_clear);
  }
}

bool CellSpace::is_passed_abeam(int before, int stop, int after) const {
  const Stop& disc = instance_.stops[stop];
  return is_abeam_[stop] ||
         (instance_.radius > 0 && is_crossable(disc) &&
          is_clear_of(disc, instance_.stops[before]) && is_clear_of(disc, instance_.stops[after]));
}

}  // namespace dubins_bounds::shapes
