#include "dtsp/shapes/tours/tighten.hpp"

#include <utility>

#include "dtsp/shapes/cells/polygon_bound.hpp"
#include "dtsp/shapes/tours/pose_polish.hpp"
#include "dtsp/shapes/tours/skeleton.hpp"

namespace dubins_bounds::shapes {
namespace {

/// Each skeleton takes in the discs that the last one missed. Few need more than three.
constexpr int kMostSkeletons = 8;
/// A skeleton this far above the best tour after a rough polish is not worth a fine one.
constexpr double kHopelessExcess = 0.01;
/// The polygon only has to tell the discs that bind from the others.
constexpr int kSkeletonIterations = 30;

/// `order` has all stops, and `route` is a part of it.
Task tighten_skeleton(const Instance& instance, Route route, std::vector<int> order, Random& random,
                      Incumbent& incumbent) {
  Threaded threaded;
  for (int round = 0; round < kMostSkeletons; ++round) {
    co_yield polish_poses(instance, route, random, Finish::kRough);
    if (round == 0) {
      co_yield thread_discs(instance, route, order, threaded);
      incumbent.offer(measured(instance, threaded.route));
    }
    co_yield try_all_round(instance, route, random);
    co_yield polish_poses(instance, route, random, Finish::kRough);
    co_yield thread_discs(instance, route, order, threaded);
    incumbent.offer(measured(instance, threaded.route));
    if (threaded.is_complete()) {
      if (measured(instance, route).length > incumbent.length() * (1 + kHopelessExcess)) break;
      co_yield polish_poses(instance, route, random);
      co_yield thread_discs(instance, route, order, threaded);
      incumbent.offer(measured(instance, threaded.route));
    }

    std::vector<bool> is_needed(instance.size());
    for (const Visit& visit : route) is_needed[visit.stop] = true;
    const std::size_t skeleton_size = route.size();
    route.clear();
    for (const Visit& visit : threaded.route) {
      if (is_needed[visit.stop] || threaded.miss[visit.stop] > 0) route.push_back(visit);
    }
    order = order_of(threaded.route);
    // Later rounds only add discs, so that they come to an end.
    if (round < kMostSkeletons / 2) co_yield drop_crossed_discs(instance, route);
    if (threaded.is_complete() && route.size() == skeleton_size) break;
  }
}

}  // namespace

Task tighten(const Instance& instance, Route route, Random& random, Incumbent& incumbent) {
  incumbent.offer(measured(instance, route));
  std::vector<int> order = order_of(route);
  co_yield drop_crossed_discs(instance, route);
  co_yield tighten_skeleton(instance, std::move(route), std::move(order), random, incumbent);
}

Task tighten_polygon(const Instance& instance, Route route, Random& random, Incumbent& incumbent) {
  incumbent.offer(measured(instance, route));
  const std::size_t count = route.size();
  PolygonBound polygon(instance);
  for (std::size_t place = 0; place < count; ++place) {
    const Visit& visit = route[place];
    polygon.insert(place, {visit.stop, visit.entry.position == instance.stops[visit.stop].to});
  }
  for (int round = 0; round < kSkeletonIterations; ++round) co_yield polygon.improve(1);

  Route skeleton;
  for (std::size_t place = 0; place < count; ++place) {
    Visit visit = route[place];
    const Stop& stop = instance.stops[visit.stop];
    const bool is_last_chance = skeleton.empty() && place + 1 == count;
    if (is_crossable(stop) && !polygon.is_binding(place) && !is_last_chance) continue;
    if (stop.is_disc()) {
      const Point course = polygon.course((place + count - 1) % count) + polygon.course(place);
      visit.entry = nearest_entry(stop, {polygon.corner(place), heading_of(course)});
    }
    skeleton.push_back(visit);
  }
  co_yield tighten_skeleton(instance, std::move(skeleton), order_of(route), random, incumbent);
}

}  // namespace dubins_bounds::shapes
