#include "dtsp/shapes/kept_order.hpp"

#include <algorithm>

#include "dtsp/shapes/cells/polygon_bound.hpp"
#include "dtsp/shapes/tours/one_circle.hpp"
#include "dtsp/shapes/tours/tighten.hpp"

namespace dubins_bounds::shapes {
namespace {

/// There is only one polygon, so it may as well converge.
constexpr int kKeptOrderIterations = 200;

}  // namespace

double KeptOrder::lower_bound() const {
  return std::max(polygon_bound_, proof_ ? proof_->lower_bound() : 0);
}

Task KeptOrder::run(Incumbent& incumbent, std::size_t bytes) {
  const Instance& instance = incumbent.instance();
  // The polygon would have to know each line's direction.
  if (!instance.has_lines()) {
    PolygonBound polygon(instance);
    for (int stop = 0; stop < instance.size(); ++stop) polygon.insert(stop, {stop});
    for (int round = 0; round < kKeptOrderIterations; ++round) co_yield polygon.improve(1);
    polygon_bound_ = polygon.lower_bound();
  }
  offer_one_circle(incumbent);
  if (instance.size() > 1) {
    Random random(1);
    co_yield tighten_polygon(instance, route_of(instance, incumbent.tour()), random, incumbent);
  }
  if (polygon_bound_ >= incumbent.cutoff()) co_return;

  Route skeleton = route_of(instance, incumbent.tour());
  co_yield drop_crossed_discs(instance, skeleton);
  std::vector<int> binding = order_of(skeleton);
  std::sort(binding.begin(), binding.end());
  proof_.emplace(space_, incumbent, instance.listed_order(), binding, bytes);
  co_yield proof_->run();
}

}  // namespace dubins_bounds::shapes
