#include "dtsp/shapes/bounds/insertion_search.hpp"

#include <algorithm>

#include "dtsp/shapes/bounds/order_proof.hpp"

namespace dubins_bounds::shapes {
namespace {

/// Iterations of a polygon: from nothing, and for a child from its parent's.
constexpr int kNodeIterations = 32;
constexpr int kChildIterations = 10;
constexpr Work kWorkPerCorner = 80;
constexpr Work kWorkPerDetour = 10;
/// A proof that takes longer than this for each stop is put off, so that one order that is
/// infeasible by a hair cannot hold up the others. Each delay multiplies it.
constexpr double kFirstProofWork = 4e6;
constexpr double kProofWorkGrowth = 4;

/// The stops that a chain of `rules` leads to from `stop`.
std::vector<bool> reached_from(const std::vector<std::vector<int>>& rules, int stop) {
  std::vector<bool> is_reached(rules.size());
  for (std::vector<int> pending{stop}; !pending.empty();) {
    const int from = pending.back();
    pending.pop_back();
    for (const int to : rules[from]) {
      if (!is_reached[to]) pending.push_back(to);
      is_reached[to] = true;
    }
  }
  return is_reached;
}

/// The stop that lies farthest from the first, and so on the outside.
int outer_stop(const Instance& instance) {
  const auto clearance = [&instance](const Stop& stop) {
    return distance(instance.stops.front().position, stop.position) - stop.reach;
  };
  const auto outer = std::max_element(
      instance.stops.begin(), instance.stops.end(),
      [&](const Stop& one, const Stop& two) { return clearance(one) < clearance(two); });
  return static_cast<int>(outer - instance.stops.begin());
}

}  // namespace

InsertionSearch::InsertionSearch(Incumbent& incumbent, std::size_t bytes)
    : space_(incumbent.instance()),
      instance_(incumbent.instance()),
      incumbent_(incumbent),
      bytes_(bytes),
      is_reversible_(instance_.is_reversible()),
      is_ordered_(ordered_stops(instance_)),
      earlier_(instance_.size()),
      later_(instance_.size()),
      nodes_(1),
      polygon_(instance_) {
  for (const Precedence& rule : instance_.precedences) {
    earlier_[rule.after].push_back(rule.before);
    later_[rule.before].push_back(rule.after);
  }
  start(run());
}

// What was dropped is known only to reach the cutoff.
double InsertionSearch::lower_bound() const {
  const double open = open_.empty() ? kInfinite : open_.top().bound;
  return std::min({present_.bound, open, least_stuck_, incumbent_.cutoff()});
}

Task InsertionSearch::run() {
  open_.push({});
  while (!open_.empty() && open_.top().bound < incumbent_.cutoff()) {
    // The other half is for the proof of one order.
    if (nodes_.size() * sizeof(Node) + open_.size() * sizeof(Open) > bytes_ / 2) {
      ran_out_of_memory_ = true;
      break;
    }
    present_ = open_.top();
    open_.pop();
    restore(present_.node);
    if (!order_.empty()) {
      const Work work = polygon_.improve(kNodeIterations);
      present_.bound = std::max(present_.bound, polygon_.lower_bound());
      co_yield work + 2 * kWorkPerCorner* std::ssize(order_);
      if (present_.bound >= incumbent_.cutoff()) continue;
    }
    std::optional<int> stop;
    co_yield choose_stop(stop);
    if (!stop) co_yield prove(stop);
    if (stop) co_yield branch(*stop);
  }
  present_.bound = kInfinite;
}

void InsertionSearch::restore(std::uint32_t node) {
  std::vector<Node> lineage;
  for (; node != 0; node = nodes_[node].parent) lineage.push_back(nodes_[node]);
  order_.clear();
  polygon_ = PolygonBound(instance_);
  for (auto step = lineage.rbegin(); step != lineage.rend(); ++step) {
    order_.insert(order_.begin() + step->place, step->stop);
    polygon_.insert(step->place, {step->stop, step->is_backwards != 0});
  }
}

Task InsertionSearch::choose_stop(std::optional<int>& chosen) {
  std::vector<bool> is_placed(instance_.size());
  for (const int stop : order_) is_placed[stop] = true;
  for (const std::optional<int> end : {instance_.first, instance_.last}) {
    if (!chosen && end && !is_placed[*end]) chosen = end;
  }
  if (!chosen && order_.empty()) chosen = outer_stop(instance_);
  if (chosen) co_return;

  Meter meter;
  double longest = -1;
  for (int stop = 0; stop < instance_.size(); ++stop) {
    if (is_placed[stop]) continue;
    const double detour = polygon_.detour(instance_.stops[stop]);
    const bool is_served = detour == 0 && is_crossable(instance_.stops[stop]) && !is_ordered_[stop];
    if (!is_served && detour > longest) {
      longest = detour;
      chosen = stop;
    }
    if (meter.add(kWorkPerDetour * std::ssize(order_))) co_yield meter.take();
  }
  co_yield meter.take();
}

Task InsertionSearch::prove(std::optional<int>& missed) {
  std::vector<int> binding;
  for (std::size_t place = 0; place < order_.size(); ++place) {
    if (polygon_.is_binding(place) || !is_crossable(instance_.stops[order_[place]])) {
      binding.push_back(order_[place]);
    }
  }
  if (binding.empty()) binding.push_back(order_.front());

  OrderProof proof(space_, incumbent_, order_, binding, bytes_ / 2);
  const double allowed = kFirstProofWork * static_cast<double>(order_.size()) *
                         std::pow(kProofWorkGrowth, present_.delays);
  const Work before = work();
  Task task = proof.run();
  while (!task.done() && static_cast<double>(work() - before) < allowed) {
    co_yield task.step();
    present_.bound = std::max(present_.bound, proof.lower_bound());
  }
  if (present_.bound >= incumbent_.cutoff()) co_return;
  missed = proof.missed_stop();
  if (!task.done()) {
    open_.push({present_.bound, present_.node, present_.delays + 1});
  } else if (!missed) {
    least_stuck_ = std::min(least_stuck_, present_.bound);
    ran_out_of_memory_ = ran_out_of_memory_ || proof.ran_out_of_memory();
  }
}

std::pair<std::size_t, std::size_t> InsertionSearch::places_for(int stop) const {
  const std::size_t count = order_.size();
  if (count == 0 || stop == instance_.last) return {count, count};
  // A loop is counted from the stop that was placed first.
  std::size_t first = instance_.closed || instance_.first ? 1 : 0;
  std::size_t last = instance_.last ? count - 1 : count;
  if (!is_ordered_[stop]) return {first, last};
  const std::vector<bool> is_earlier = reached_from(earlier_, stop);
  const std::vector<bool> is_later = reached_from(later_, stop);
  for (std::size_t place = 0; place < count; ++place) {
    if (is_earlier[order_[place]]) first = std::max(first, place + 1);
    if (is_later[order_[place]]) last = std::min(last, place);
  }
  return {first, last};
}

Task InsertionSearch::branch(int stop) {
  const Stop& shape = instance_.stops[stop];
  const std::pair<std::size_t, std::size_t> places = places_for(stop);
  std::size_t last = places.second;
  int ways = shape.is_line() && !shape.one_way ? 2 : 1;
  // While the order is its own reverse, half of the children are the reverses of the others.
  const auto is_line = [this](int other) { return instance_.stops[other].is_line(); };
  if (is_reversible_ && std::none_of(order_.begin(), order_.end(), is_line)) {
    if (order_.size() < 2) ways = 1;
    if (order_.size() == 2) last = places.first;
  }

  Meter meter;
  PolygonBound child = polygon_;
  for (std::size_t place = places.first; place <= last; ++place) {
    for (int way = 0; way < ways; ++way) {
      child = polygon_;
      child.insert(place, {stop, way == 1});
      if (meter.add(kWorkPerDetour * std::ssize(order_))) co_yield meter.take();
      if (child.straight_bound() >= incumbent_.cutoff()) continue;
      meter.add(child.improve(kChildIterations) + kWorkPerCorner * std::ssize(order_));
      const double bound = std::max(present_.bound, child.lower_bound());
      if (bound >= incumbent_.cutoff()) continue;
      open_.push({bound, static_cast<std::uint32_t>(nodes_.size())});
      nodes_.push_back({present_.node, static_cast<std::uint16_t>(stop),
                        static_cast<std::uint16_t>(place), static_cast<std::uint16_t>(way)});
    }
  }
  co_yield meter.take();
}

}  // namespace dubins_bounds::shapes
