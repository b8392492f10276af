#include "dtsp/shapes/tours/route_annealer.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dtsp/shapes/tours/track.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds::shapes {
namespace {

/// In mean legs. At first a move may cost most of a leg, and at last no more than rough poses do.
constexpr double kFirstHeat = 0.4;
constexpr double kLastHeat = 0.02;
/// Long enough to free a bend from the crossed discs that pin it.
constexpr int kLongestString = 7;
/// The second string begins at the nearest visit after distances are multiplied by up to this.
constexpr double kNearnessNoise = 6;
/// Gaps tried for a stop, the nearest first. Curvature seldom favours one beyond them.
constexpr std::size_t kGapsTried = 4;
/// Radians: headings tried to either side of the one that halves a corner.
constexpr double kHeadingSpread = 1.2;
constexpr Work kWorkPerPlace = 12;

}  // namespace

RouteAnnealer::RouteAnnealer(const Instance& instance, Random& random)
    : instance_(instance), random_(random) {}

Task RouteAnnealer::run(Route& route, long moves) {
  trial_.clear();
  for (const Visit& visit : route) trial_.push_back({visit});
  for (std::size_t place = 0; place < trial_.size(); ++place) measure_leg(place);
  std::vector<Place> present = trial_;
  double length = trial_length();
  const double mean_leg = length / instance_.size();
  double shortest = kInfinite;
  for (long move = 0; move < moves; ++move) {
    const double progress = static_cast<double>(move) / static_cast<double>(moves);
    const double heat = mean_leg * kFirstHeat * std::pow(kLastHeat / kFirstHeat, progress);
    trial_ = present;
    ruin();
    recreate();
    const double tried = trial_length();
    if (tried < length - heat * std::log(1 - random_.unit()) &&
        (instance_.precedences.empty() || instance_.allows(order_of(trial_route())))) {
      // The route that it began with is polished, so it would hide all that come close.
      if (tried < shortest && progress > 0.5) {
        shortest = tried;
        route = trial_route();
      }
      length = tried;
      std::swap(present, trial_);
    }
    if (meter_.add(3 * kWorkPerPlace * instance_.size())) co_yield meter_.take();
  }
  co_yield meter_.take();
}

void RouteAnnealer::mark_string(std::size_t middle, int length, std::vector<bool>& is_removed) {
  const auto count = static_cast<int>(trial_.size());
  const int begin = static_cast<int>(middle) - random_.below(length);
  for (int index = begin; index < begin + length; ++index) {
    if (!instance_.closed && (index < 0 || index >= count)) continue;
    const int place = (index % count + count) % count;
    const int stop = trial_[place].visit.stop;
    trial_[place].is_touched = true;
    is_removed[place] = stop != instance_.first && stop != instance_.last;
  }
}

void RouteAnnealer::ruin() {
  const std::size_t count = trial_.size();
  std::vector<bool> is_removed(count);
  const std::size_t seed = random_.below(static_cast<int>(count));
  mark_string(seed, 1 + random_.below(kLongestString), is_removed);
  std::size_t other = seed;
  double least = kInfinite;
  for (std::size_t place = 0; place < count; ++place) {
    const double gap = norm(trial_[place].visit.entry.position - trial_[seed].visit.entry.position);
    if (trial_[place].is_touched || gap >= least) continue;
    if (const double seeming = gap * random_.between(1, kNearnessNoise); seeming < least) {
      least = seeming;
      other = place;
    }
  }
  const int kind = random_.below(3);
  if (kind > 0) mark_string(other, 1 + random_.below(kLongestString), is_removed);
  if (std::find(is_removed.begin(), is_removed.end(), false) == is_removed.end()) {
    is_removed[random_.below(static_cast<int>(count))] = false;
  }

  removed_.clear();
  std::vector<Place> kept;
  std::vector<std::size_t> holes;
  for (std::size_t place = 0; place < count; ++place) {
    if (place == seed || place == other) holes.push_back(kept.size());
    if (is_removed[place]) {
      removed_.push_back(trial_[place].visit.stop);
      continue;
    }
    kept.push_back(trial_[place]);
    kept.back().is_touched = kept.back().is_touched || is_removed[(place + 1) % count] ||
                             is_removed[(place + count - 1) % count];
  }
  trial_ = std::move(kept);
  if (kind == 2) reverse_between(holes.front(), holes.back());
  for (std::size_t place = 0; place < trial_.size(); ++place) {
    if (trial_[place].is_touched) measure_leg(place);
  }
}

void RouteAnnealer::reverse_between(std::size_t begin, std::size_t end) {
  if (instance_.first) begin = std::max<std::size_t>(begin, 1);
  if (begin >= end) return;
  std::reverse(trial_.begin() + static_cast<std::ptrdiff_t>(begin),
               trial_.begin() + static_cast<std::ptrdiff_t>(end));
  for (std::size_t place = begin; place < end; ++place) {
    Visit& visit = trial_[place].visit;
    visit.entry = nearest_entry(instance_.stops[visit.stop],
                                {visit.entry.position, visit.entry.heading + kPi});
  }
  for (std::size_t place = begin; place < end; ++place) measure_leg(place);
  const std::size_t count = trial_.size();
  for (const std::size_t place : {begin + count - 1, begin, end - 1, end}) {
    trial_[place % count].is_touched = true;
  }
}

void RouteAnnealer::recreate() {
  // Outer stops first let the others be crossed on the way. A random order gives variety.
  Point middle;
  for (const int stop : removed_) {
    middle = middle + (1 / static_cast<double>(removed_.size())) * instance_.stops[stop].position;
  }
  const bool is_outer_first = random_.below(2) == 0;
  std::vector<std::pair<double, int>> queue;
  for (const int stop : removed_) {
    const double clearance = norm(instance_.stops[stop].position - middle);
    queue.emplace_back(is_outer_first ? -clearance : random_.unit(), stop);
  }
  std::sort(queue.begin(), queue.end());
  for (const auto& next : queue) insert(next.second);
  for (std::size_t place = 0; place < trial_.size(); ++place) {
    if (std::exchange(trial_[place].is_touched, false)) refit(place);
  }
}

void RouteAnnealer::insert(int stop) {
  std::size_t first = instance_.closed || instance_.first ? 1 : 0;
  std::size_t last = trial_.size() - (instance_.last ? 1 : 0);
  for (const Precedence& rule : instance_.precedences) {
    if (rule.before != stop && rule.after != stop) continue;
    for (std::size_t place = 0; place < trial_.size(); ++place) {
      if (trial_[place].visit.stop == rule.before) first = std::max(first, place + 1);
      if (trial_[place].visit.stop == rule.after) last = std::min(last, place);
    }
  }
  // Where earlier insertions have left no room, the move will be refused.
  first = std::min(first, last);

  const Stop& shape = instance_.stops[stop];
  const Point centre = centre_of(shape);
  std::vector<std::pair<double, std::size_t>> gaps;
  for (std::size_t gap = first; gap <= last; ++gap) {
    const Visit* from = before_gap(gap);
    const Visit* to = after_gap(gap);
    double detour = from != nullptr && to != nullptr ? -trial_[gap > 0 ? gap - 1 : 0].leg : 0;
    if (from != nullptr) detour += norm(centre - exit_of(instance_, *from).position);
    if (to != nullptr) detour += norm(to->entry.position - centre);
    gaps.emplace_back(detour, gap);
  }
  meter_.add(kWorkPerPlace * std::ssize(trial_) + std::ssize(instance_.precedences));
  const std::size_t tried = std::min(kGapsTried, gaps.size());
  std::partial_sort(gaps.begin(), gaps.begin() + static_cast<std::ptrdiff_t>(tried), gaps.end());
  Insertion best;
  for (std::size_t index = 0; index < tried; ++index) {
    if (gaps[index].first - 2 * shape.reach - shape.line_length() >= best.added) break;
    const std::size_t gap = gaps[index].second;
    try_poses(stop, before_gap(gap), after_gap(gap), gap > 0 ? trial_[gap - 1].leg : 0, best, gap);
  }
  trial_.insert(trial_.begin() + static_cast<std::ptrdiff_t>(best.place),
                {{stop, best.entry}, 0, true});
  measure_leg(best.place);
  for (const std::size_t place : {best.place + trial_.size() - 1, best.place + 1}) {
    trial_[place % trial_.size()].is_touched = true;
  }
  measure_leg((best.place + trial_.size() - 1) % trial_.size());
}

void RouteAnnealer::refit(std::size_t place) {
  const std::size_t before = (place + trial_.size() - 1) % trial_.size();
  Visit& visit = trial_[place].visit;
  Insertion best{trial_[before].leg + trial_[place].leg, place, visit.entry};
  try_poses(visit.stop, before_gap(place), after_gap(place + 1), 0, best, place);
  visit.entry = best.entry;
  measure_leg(before);
  measure_leg(place);
}

std::vector<Pose> RouteAnnealer::likely_poses(const Stop& stop, const Visit* from,
                                              const Visit* to) {
  if (stop.is_line()) return {stop.line_entry(false), stop.line_entry(!stop.one_way)};
  const Point start = from != nullptr ? exit_of(instance_, *from).position : stop.position;
  const Point goal = to != nullptr ? to->entry.position : stop.position;
  Pose near{foot_on(start, goal, stop.position), heading_of(goal - start)};
  if (from == nullptr || to == nullptr) {
    near.position = from != nullptr ? start : goal;
  } else if (stop.is_disc()) {
    const Track track(start, path_between(instance_, *from, *to), instance_.radius);
    const Track::Approach approach = track.approach(stop.position);
    meter_.add(4 * kWorkPerDubinsPath);
    if (approach.distance <= stop.reach && is_crossable(stop)) {
      return {nearest_entry(stop, track.pose_at(approach.travelled))};
    }
  }
  const Point corner = nearest_entry(stop, near).position;
  if (from != nullptr && to != nullptr) {
    near.heading = heading_of(unit(corner - start) + unit(goal - corner));
  }
  std::vector<Pose> poses;
  const Point offset = corner - stop.position;
  const double spread = kHeadingSpread * random_.unit();
  for (const double turn : {0.0, spread, -spread, kTwoPi * random_.unit()}) {
    const Point turned = std::cos(turn) * offset + std::sin(turn) * left_of(offset);
    poses.push_back(nearest_entry(stop, {stop.position + turned, near.heading + turn}));
  }
  return poses;
}

void RouteAnnealer::try_poses(int stop, const Visit* from, const Visit* to, double saved,
                              Insertion& best, std::size_t place) {
  for (const Pose& pose : likely_poses(instance_.stops[stop], from, to)) {
    const Visit visit{stop, pose};
    double added = leg_length(from, &visit) - saved;
    if (added < best.added) added += leg_length(&visit, to);
    if (added < best.added) best = {added, place, pose};
  }
}

double RouteAnnealer::leg_length(const Visit* from, const Visit* to) {
  if (from == nullptr || to == nullptr) return 0;
  meter_.add(kWorkPerDubinsPath);
  return path_between(instance_, *from, *to).length();
}

void RouteAnnealer::measure_leg(std::size_t place) {
  trial_[place].leg = leg_length(&trial_[place].visit, after_gap(place + 1));
}

const Visit* RouteAnnealer::before_gap(std::size_t gap) const {
  if (gap > 0) return &trial_[gap - 1].visit;
  return instance_.closed ? &trial_.back().visit : nullptr;
}

const Visit* RouteAnnealer::after_gap(std::size_t gap) const {
  if (gap < trial_.size()) return &trial_[gap].visit;
  return instance_.closed ? &trial_.front().visit : nullptr;
}

double RouteAnnealer::trial_length() const {
  double length = 0;
  for (const Place& place : trial_) length += place.leg;
  return length;
}

Route RouteAnnealer::trial_route() const {
  Route route;
  route.reserve(trial_.size());
  for (const Place& place : trial_) route.push_back(place.visit);
  return route;
}

}  // namespace dubins_bounds::shapes
