#include "dtsp/tours/order_guard.hpp"

#include <algorithm>

namespace dubins_bounds {

OrderGuard::OrderGuard(const Instance& instance, const LabelledTour& tour)
    : instance_(instance), tour_(tour) {
  if (!instance.closed) anchor_ = tour.seam();
  if (!has_precedences()) return;  // Then a closed loop can be read from any stop.
  if (instance.closed) anchor_ = instance.first;
  ranks_.resize(tour.node_count());
  for (auto& lists : must_lie_) lists.resize(instance.stops.size());
  groups_ = precedence_groups(instance);
  for (const PrecedenceGroup& group : groups_) {
    for (const int stop : group.before) must_lie_[kForward][stop].push_back(&group.after);
    for (const int stop : group.after) must_lie_[kBackward][stop].push_back(&group.before);
  }
}

bool OrderGuard::may_remove(int node) const {
  return !anchor_ || (node != anchor_ && node != instance_.first && node != instance_.last);
}

bool OrderGuard::may_cut(int node) const {
  return node == tour_.seam() ? !instance_.first : node != instance_.last;
}

bool OrderGuard::review() {
  if (!has_precedences()) return true;
  int node = anchor_.value_or(0);
  double rank = 0;
  do {
    ranks_[node] = rank++;
    node = tour_.next(node);
  } while (node != anchor_);
  work_ += 2 * ranks_.size();
  return std::all_of(groups_.begin(), groups_.end(), [&](const PrecedenceGroup& group) {
    work_ += 2 * (group.before.size() + group.after.size());
    double latest = -1;
    for (const int stop : group.before) {
      if (tour_.contains(stop)) latest = std::max(latest, ranks_[stop]);
    }
    return std::none_of(group.after.begin(), group.after.end(),
                        [&](int stop) { return tour_.contains(stop) && ranks_[stop] < latest; });
  });
}

/// The nearest stop of the tour that must lie `way` from `stop`, also by way of absent stops.
std::optional<int> OrderGuard::nearest_present(int stop, Way way) {
  std::optional<int> nearest;
  reached_ = must_lie_[way][stop];
  for (std::size_t index = 0; index < reached_.size(); ++index) {
    work_ += 2 * reached_[index]->size();
    for (const int other : *reached_[index]) {
      if (!tour_.contains(other)) {
        for (const std::vector<int>* group : must_lie_[way][other]) {
          if (std::count(reached_.begin(), reached_.end(), group) == 0) reached_.push_back(group);
        }
      } else if (!nearest || (ranks_[other] < ranks_[*nearest]) == (way == kForward)) {
        nearest = other;
      }
    }
  }
  return nearest;
}

OrderGuard::Range OrderGuard::range_for(int stop) {
  const int anchor = anchor_.value_or(0);
  return {nearest_present(stop, kBackward).value_or(anchor),
          tour_.next(nearest_present(stop, kForward).value_or(anchor), kBackward)};
}

void OrderGuard::note_insertion(int stop) {
  if (!has_precedences()) return;
  // One move inserts too few stops to halve a gap of 1 down to nothing.
  const double before = ranks_[tour_.next(stop, kBackward)];
  const int after = tour_.next(stop);
  ranks_[stop] = after == anchor_ ? before + 1 : (before + ranks_[after]) / 2;
}

}  // namespace dubins_bounds
