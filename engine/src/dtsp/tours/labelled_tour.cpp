#include "dtsp/tours/labelled_tour.hpp"

#include <algorithm>
#include <utility>

namespace dubins_bounds {
namespace {

using gtsp::Cost;

// Labels round a very short or very dense cycle may never settle. They only guide the search.
constexpr int kLongestSpread = 48;
constexpr std::uint64_t kWorkPerProduct = 40;
constexpr std::uint64_t kCellsPerWork = 14;
constexpr std::uint64_t kWorkPerNode = 15;

}  // namespace

LabelledTour::LabelledTour(const Instance& instance, SampledCosts& costs)
    : instance_(instance),
      costs_(costs),
      kernels_(gtsp::min_plus()),
      width_(costs.headings()),
      is_reversible_(instance.is_reversible()),
      nodes_(instance.stops.size() + (instance.closed ? 0 : 1)),
      labels_(2 * nodes_.size() * width_),
      scratch_(3 * static_cast<std::size_t>(width_)),
      is_edited_(nodes_.size()),
      saved_nodes_(nodes_.size()),
      saved_labels_(labels_.size()) {
  for (const Stop& stop : instance.stops) places_.push_back(stop.position);
}

void LabelledTour::assign(std::span<const int> order) {
  std::fill(nodes_.begin(), nodes_.end(), Node{});
  std::fill(labels_.begin(), labels_.end(), 0);
  sums_ = {};
  int previous = instance_.closed ? order.back() : seam();
  for (const int stop : order) link(std::exchange(previous, stop), stop);
  if (!instance_.closed) link(previous, seam());
  label_cursors_ = {previous, previous};
  legs_to_label_ = node_count() + kLongestSpread;
}

bool LabelledTour::label_more() {
  if (legs_to_label_ == 0) return false;
  for (const Way way : {kForward, kBackward}) {
    relabel_next(label_cursors_[way], way);
    label_cursors_[way] = next(label_cursors_[way], way);
  }
  if (--legs_to_label_ == 0) commit();
  return legs_to_label_ > 0;
}

void LabelledTour::extend(const Cost* from_labels, int from, int to, Way way, Cost* to_labels) {
  if (width_ == 0) return;
  if (from == seam() || to == seam()) {
    std::fill_n(to_labels, width_, 0);
    return;
  }
  std::fill_n(to_labels, width_, gtsp::kInfinity);
  kernels_.product(from_labels, width_, costs_.block(from, to, way), width_, 0, to_labels);
  work_ += kWorkPerProduct + static_cast<std::uint64_t>(width_) * width_ / kCellsPerWork;
}

Cost LabelledTour::least(const Cost* costs) const {
  return width_ == 0 ? 0 : kernels_.least_sum(costs, &scratch_.back() + 1 - width_, width_);
}

Cost LabelledTour::meet(const Cost* forward, const Cost* backward) const {
  if (width_ == 0) return 0;
  const int half = width_ / 2;
  return std::min(kernels_.least_sum(forward, backward + half, half),
                  kernels_.least_sum(forward + half, backward, half));
}

double LabelledTour::insertion_cost(int stop, int node, double limit) {
  const int after = next(node);
  work_ += kWorkPerNode;
  const double unit = costs_.unit();
  const double present = nodes_[after].arrivals[kForward] +
                         unit * meet(labels(after, kForward), labels(after, kBackward));
  // Labels and blocks are never negative, so each partial sum is a lower bound.
  const double detour = straight(node, stop) + straight(stop, after) - present;
  if (detour >= limit) return detour;
  Cost* forward = scratch_.data();
  Cost* backward = forward + width_;
  extend(labels(node, kForward), node, stop, kForward, forward);
  if (const double part = detour + unit * least(forward); part >= limit) return part;
  extend(labels(after, kBackward), after, stop, kBackward, backward);
  return detour + unit * meet(forward, backward);
}

double LabelledTour::join_cost(const Piece& from, const Piece& to) {
  extend(labels(from.exit, from.way), from.exit, to.entry, kForward, scratch_.data());
  return straight(from.exit, to.entry) +
         costs_.unit() * meet(scratch_.data(), labels(to.entry, opposite(to.way)));
}

void LabelledTour::save(int node) {
  if (is_edited_[node] != 0) return;
  is_edited_[node] = 1;
  edited_.push_back(node);
  saved_nodes_[node] = nodes_[node];
  const Cost* own = labels(node, kForward);
  std::copy_n(own, 2 * width_, saved_labels_.data() + (own - labels_.data()));
  work_ += kWorkPerNode;
}

void LabelledTour::commit() {
  for (const int node : edited_) is_edited_[node] = 0;
  edited_.clear();
  saved_sums_ = sums_;
}

void LabelledTour::roll_back() {
  for (const int node : edited_) {
    nodes_[node] = saved_nodes_[node];
    Cost* own = labels(node, kForward);
    std::copy_n(saved_labels_.data() + (own - labels_.data()), 2 * width_, own);
  }
  sums_ = saved_sums_;
  commit();
}

/// Returns whether the next node's labels changed.
bool LabelledTour::relabel_next(int node, Way way) {
  const int after = next(node, way);
  save(after);
  Cost* fresh = scratch_.data();
  extend(labels(node, way), node, after, way, fresh);
  const Cost offset = least(fresh);
  Cost* own = labels(after, way);
  Cost differences = 0;
  for (int sample = 0, width = width_; sample < width; ++sample) {
    differences |= own[sample] ^ (fresh[sample] - offset);
    own[sample] = fresh[sample] - offset;
  }
  const double arrival = straight(node, after) + costs_.unit() * offset;
  if (way == kForward) sums_.length += arrival - nodes_[after].arrivals[way];
  nodes_[after].arrivals[way] = arrival;
  work_ += kWorkPerNode;
  return differences != 0;
}

void LabelledTour::spread(int node, Way way, int least_legs) {
  for (int legs = 1; legs <= kLongestSpread; ++legs, node = next(node, way)) {
    if (!relabel_next(node, way) && legs >= least_legs) return;
  }
}

void LabelledTour::spread_across(int from, int to, int least_legs) {
  spread(from, kForward, least_legs);
  spread(to, kBackward, least_legs);
}

std::uint64_t LabelledTour::leg_print(int from, int to) const {
  if (is_reversible_ && from > to) std::swap(from, to);
  // Any odd constant and shifts that mix well would do.
  constexpr std::uint64_t kMixer = 0xd6e8feb86659fd93;
  std::uint64_t print = (static_cast<std::uint64_t>(from) * nodes_.size() + to + 1) * kMixer;
  print = (print ^ print >> 32) * kMixer;
  return print ^ print >> 32;
}

void LabelledTour::link(int from, int to) {
  save(from);
  save(to);
  if (contains(from)) sums_.fingerprint -= leg_print(from, next(from));
  sums_.fingerprint += leg_print(from, to);
  nodes_[from].links[kForward] = to;
  nodes_[to].links[kBackward] = from;
}

void LabelledTour::insert(int stop, int node) {
  const int after = next(node);
  link(node, stop);
  link(stop, after);
  spread_across(node, after, 2);
}

void LabelledTour::remove_after(int node, int count, std::vector<int>& removed) {
  int after = next(node);
  for (int taken = 0; taken < count; ++taken) {
    const int stop = std::exchange(after, next(after));
    save(stop);
    sums_.length -= nodes_[stop].arrivals[kForward];
    sums_.fingerprint -= leg_print(stop, after);
    nodes_[stop] = {};
    removed.push_back(stop);
  }
  link(node, after);
  spread_across(node, after, 1);
}

/// A stretch flown backwards keeps its labels, with the two ways swapped, except at a window.
void LabelledTour::turn_round(const Piece& piece, std::vector<int>& windowed) {
  for (int node = piece.entry;; node = next(node)) {
    save(node);
    Node& own = nodes_[node];
    sums_.length += own.arrivals[kBackward] - own.arrivals[kForward];
    sums_.fingerprint +=
        leg_print(node, own.links[kBackward]) - leg_print(node, own.links[kForward]);
    std::swap(own.links[kForward], own.links[kBackward]);
    std::swap(own.arrivals[kForward], own.arrivals[kBackward]);
    std::swap_ranges(labels(node, kForward), labels(node, kBackward), labels(node, kBackward));
    if (instance_.stops[node].window.width < kTwoPi) windowed.push_back(node);
    if (node == piece.exit) return;
  }
}

void LabelledTour::rejoin(std::span<const Piece> pieces) {
  std::vector<int> windowed;
  for (const Piece& piece : pieces) {
    if (piece.way == kBackward) turn_round(piece, windowed);
  }
  int exit = pieces.back().exit;
  for (const Piece& piece : pieces) link(std::exchange(exit, piece.exit), piece.entry);
  for (const Piece& piece : pieces) spread_across(piece.exit, next(piece.exit), 1);
  for (const int node : windowed) spread_across(next(node, kBackward), next(node), 2);
}

std::vector<int> LabelledTour::order() const {
  std::vector<int> stops(instance_.stops.size());
  int node = instance_.closed ? instance_.first.value_or(0) : next(seam());
  for (int& stop : stops) stop = std::exchange(node, next(node));
  return stops;
}

std::size_t LabelledTour::bytes() const {
  return 2 * (nodes_.size() * sizeof(Node) + labels_.size() * sizeof(Cost));
}

}  // namespace dubins_bounds
