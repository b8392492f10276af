#include "dtsp/shapes/tours/skeleton.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "dtsp/shapes/tours/track.hpp"

namespace dubins_bounds::shapes {
namespace {

constexpr Work kWorkPerApproach = 500;
/// A disc that the route only grazes is what holds it there, so it stays. As a share of the reach.
constexpr double kCrossingDepth = 1e-3;
/// Dropping one more disc from a leg checks all others on it again, so their number is limited.
constexpr std::size_t kMostDiscsOnLeg = 40;

/// Where on the skeleton a stop is visited. The skeleton's own visit begins each leg.
struct PlacedVisit {
  std::size_t leg = 0;
  double travelled = 0;
  Visit visit;
};

/// A skeleton's legs. An open one has two more of no length, before its start and after its end.
struct Tracks {
  std::vector<Track> legs;
  std::size_t first_own = 0;  ///< The leg that leaves the skeleton's first visit.
  /// The legs on which a visit breaks no rule on the ends.
  std::size_t begin = 0;
  std::size_t end = 0;

  Tracks(const Instance& instance, const Route& skeleton) : first_own(instance.closed ? 0 : 1) {
    const auto stay_at = [&](Pose pose) {
      if (!instance.closed) legs.emplace_back(pose.position, Path{pose.heading, pose.heading}, 0);
    };
    stay_at(skeleton.front().entry);
    for (const Path& path : paths_of(instance, unmeasured(skeleton))) {
      legs.emplace_back(exit_of(instance, skeleton[legs.size() - first_own]).position, path,
                        instance.radius);
    }
    stay_at(exit_of(instance, skeleton.back()));
    begin = skeleton.front().stop == instance.first ? first_own : 0;
    end = legs.size() - (skeleton.back().stop == instance.last ? 1 : 0);
  }

  /// The leg that comes nearest to `stop`, or the first one from `home` on that crosses it.
  std::size_t nearest(const Stop& stop, std::size_t home, Meter& meter) const {
    std::size_t best = home;
    double least = kInfinite;
    const Point centre = centre_of(stop);
    for (std::size_t step = 0; step < legs.size() && least > stop.reach; ++step) {
      const std::size_t leg = (home + step) % legs.size();
      meter.add(kWorkPerApproach / 50);
      if (leg < begin || leg >= end) continue;
      if (norm(centre - legs[leg].start()) - legs[leg].length() >= least) continue;
      meter.add(kWorkPerApproach);
      if (const double gap = legs[leg].approach(centre).distance; gap < least) {
        least = gap;
        best = leg;
      }
    }
    return best;
  }
};

/// Whether the visit lies well inside a disc that needs no other.
bool lies_deep_in(const Stop& disc, Pose pose) {
  return is_crossable(disc) &&
         norm(pose.position - disc.position) < disc.reach * (1 - kCrossingDepth);
}

/// Removes the discs at an open route's ends that hold the next visit.
void trim_ends(const Instance& instance, Route& route) {
  for (const bool is_start : {true, false}) {
    // Each pass works from the back.
    std::reverse(route.begin(), route.end());
    std::size_t size = route.size();
    const auto holds_next = [&](const Visit& visit) {
      const Visit& next = route[size - 2];
      return lies_deep_in(instance.stops[visit.stop],
                          is_start ? next.entry : exit_of(instance, next));
    };
    while (size > 1 && std::all_of(route.begin() + static_cast<std::ptrdiff_t>(size) - 1,
                                   route.end(), holds_next))
      --size;
    route.resize(size);
  }
}

/// Whether the path from one visit to another crosses the discs of all between, in their order.
bool crosses_all(const Instance& instance, const Visit& from, std::span<const Visit> between,
                 const Visit& to, const std::vector<bool>& is_ordered) {
  const Track track(exit_of(instance, from).position, path_between(instance, from, to),
                    instance.radius);
  double earliest = 0;
  for (const Visit& visit : between) {
    const Stop& disc = instance.stops[visit.stop];
    const Track::Approach near =
        track.approach(disc.position, is_ordered[visit.stop] ? earliest : 0);
    if (near.distance > disc.reach * (1 - kCrossingDepth)) return false;
    if (is_ordered[visit.stop]) earliest = track.entry(disc, earliest, near.travelled);
  }
  return true;
}

}  // namespace

bool Threaded::is_complete() const {
  return std::all_of(miss.begin(), miss.end(), [](double gap) { return gap == 0; });
}

Task thread_discs(const Instance& instance, const Route& skeleton, std::span<const int> order,
                  Threaded& threaded) {
  const Tracks tracks(instance, skeleton);
  const std::vector<bool> is_ordered = ordered_stops(instance);
  threaded.miss.assign(instance.size(), kInfinite);

  std::vector<PlacedVisit> placed;
  for (const Visit& visit : skeleton) {
    placed.push_back({tracks.first_own + placed.size(), -1, visit});
    threaded.miss[visit.stop] = 0;
  }

  // The stops of `order` on a loop from the skeleton's first on, then those that it lacks.
  std::vector<int> stops(order.begin(), order.end());
  if (instance.closed) {
    std::rotate(stops.begin(), std::find(stops.begin(), stops.end(), skeleton[0].stop),
                stops.end());
  }
  std::vector<bool> is_listed(instance.size());
  for (const int stop : order) is_listed[stop] = true;
  for (int stop = 0; stop < instance.size(); ++stop) {
    if (!is_listed[stop]) stops.push_back(stop);
  }

  Meter meter;
  std::size_t passed = 0;
  double earliest = 0;
  for (const int index : stops) {
    if (passed < skeleton.size() && index == skeleton[passed].stop) {
      ++passed;
      earliest = 0;
      continue;
    }
    const Stop& stop = instance.stops[index];
    const bool is_end = !instance.closed && (index == instance.first || index == instance.last);
    std::size_t leg = tracks.first_own + passed - 1;
    if (!is_ordered[index] && !is_end) leg = tracks.nearest(stop, leg, meter);
    const Track& track = tracks.legs[leg];
    Track::Approach near = track.approach(centre_of(stop), is_ordered[index] ? earliest : 0);
    const bool is_served = is_crossable(stop) && near.distance <= stop.reach &&
                           (is_listed[index] || !is_ordered[index]);
    if (is_ordered[index]) {
      // The earliest visit leaves the most room for those that must follow.
      if (is_served) near.travelled = track.entry(stop, earliest, near.travelled);
      earliest = near.travelled;
    }
    threaded.miss[index] =
        is_served ? 0 : std::max(near.distance - stop.reach, std::numeric_limits<double>::min());
    const bool is_last = is_end && index == instance.last;
    placed.push_back({leg,
                      is_last ? kInfinite : near.travelled,
                      {index, nearest_entry(stop, track.pose_at(near.travelled))}});
    if (meter.add(2 * kWorkPerApproach)) co_yield meter.take();
  }
  std::stable_sort(placed.begin(), placed.end(),
                   [](const PlacedVisit& one, const PlacedVisit& two) {
                     return std::tie(one.leg, one.travelled) < std::tie(two.leg, two.travelled);
                   });
  threaded.route.clear();
  for (const PlacedVisit& each : placed) threaded.route.push_back(each.visit);
  co_yield meter.take();
}

Task drop_crossed_discs(const Instance& instance, Route& route) {
  const std::vector<bool> is_ordered = ordered_stops(instance);
  if (instance.closed) {
    // The first visit stays, so let it be one that must, or else the one nearest to its rim.
    const auto depth = [&](const Visit& visit) {
      const Stop& stop = instance.stops[visit.stop];
      if (!is_crossable(stop)) return -1.0;
      return 1 - distance(stop.position, visit.entry.position) / stop.reach;
    };
    const auto is_shallower = [&](const Visit& one, const Visit& two) {
      return depth(one) < depth(two);
    };
    std::rotate(route.begin(), std::min_element(route.begin(), route.end(), is_shallower),
                route.end());
    route.push_back(route.front());
  } else {
    trim_ends(instance, route);
  }
  Meter meter;
  Route skeleton{route.front()};
  std::size_t kept = 0;
  for (std::size_t place = 1; place < route.size(); ++place) {
    const std::span<const Visit> between(route.data() + kept + 1, place - kept);
    if (place + 1 == route.size() || !is_crossable(instance.stops[route[place].stop]) ||
        between.size() > kMostDiscsOnLeg ||
        !crosses_all(instance, route[kept], between, route[place + 1], is_ordered)) {
      skeleton.push_back(route[place]);
      kept = place;
    }
    if (meter.add(kWorkPerApproach * (1 + std::ssize(between)))) co_yield meter.take();
  }
  if (instance.closed) skeleton.pop_back();
  route = std::move(skeleton);
  co_yield meter.take();
}

}  // namespace dubins_bounds::shapes
