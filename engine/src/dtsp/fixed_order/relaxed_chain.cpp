#include "dtsp/fixed_order/relaxed_chain.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "gtsp/graph/min_plus.hpp"
#include "support/work_units.hpp"

// A closed loop is cut open at its first stop. A walk may then end in another interval than it
// began in, but pays that one's potential on leaving and is paid the other's on arriving. For a
// tour the two cancel, so any potentials give a bound. Good ones make the best walk close. Where it
// does not, the starts are split in two and each half is solved alone.

namespace dubins_bounds {
namespace {

using gtsp::Cost;

constexpr double kUnitsPerRadius = 1 << 22;
// No leg exceeds its straight line by 9 radii, and capping a cost can only lower a bound.
constexpr double kMostUnits = 9 * kUnitsPerRadius;
// Covers the rounding of 5,000 distances, of their sum, and of the change of units.
constexpr double kSumRounding = 1e-12;
constexpr std::int64_t kNoExcess = std::numeric_limits<std::int64_t>::max() / 2;
// Labels forget where they began within a few legs.
constexpr int kWarmUpLegs = 12;
// Tables beyond this are filled again for each pass.
constexpr std::size_t kMostTableBytes = std::size_t{96} << 20;
constexpr std::uint64_t kWorkPerLabel = 6;
constexpr std::uint64_t kCellsPassedPerWork = 8;

}  // namespace

RelaxedChain::RelaxedChain(const Instance& instance, std::span<const int> order)
    : legs_(instance.legs()),
      closed_(instance.closed),
      leg_count_(static_cast<int>(order.size()) - (instance.closed ? 0 : 1)),
      layers_(leg_count_ + 1),
      trace_(leg_count_ + 1) {
  for (int layer = 0; layer <= leg_count_; ++layer) {
    const Stop& stop = instance.stops[order[layer % order.size()]];
    layers_[layer].position = stop.position;
    layers_[layer].intervals = {stop.window};
    if (layer > 0) straight_length_ += distance(layers_[layer - 1].position, stop.position);
  }
}

int RelaxedChain::count(int layer) const {
  return static_cast<int>(layers_[layer].intervals.size());
}

double RelaxedChain::length_of(Excess excess) const {
  const double units = static_cast<double>(std::max<Excess>(excess, 0));
  return (straight_length_ + units * legs_.radius() / kUnitsPerRadius) * (1 - kSumRounding);
}

void RelaxedChain::drop_table(int leg) {
  table_bytes_ -= layers_[leg].table.size() * sizeof(Cost);
  layers_[leg].table = gtsp::Costs();
}

void RelaxedChain::set_intervals(int position, std::vector<HeadingInterval> intervals) {
  if (intervals == layers_[position].intervals) return;
  if (position == 0 && closed_) {
    layers_.back().intervals = intervals;
    drop_table(leg_count_ - 1);
  }
  layers_[position].intervals = std::move(intervals);
  if (position > 0) drop_table(position - 1);
  drop_table(position);
}

const gtsp::Costs& RelaxedChain::table(int leg) {
  Layer& from = layers_[leg];
  if (!from.table.empty()) return from.table;
  const Layer& to = layers_[leg + 1];
  const std::size_t rows = from.intervals.size();
  const std::size_t columns = to.intervals.size();
  bounds_.resize(rows * columns);
  legs_.fill_bounds(from.position, IntervalGrid(from.intervals), to.position,
                    IntervalGrid(to.intervals), bounds_);
  meter_.add(
      static_cast<Work>(kWorkPerTableCell * bounds_.size() + kWorkPerInterval * (rows + columns)));

  const std::size_t width = gtsp::padded(count(leg + 1));
  const bool is_kept = table_bytes_ < kMostTableBytes;
  gtsp::Costs& costs = is_kept ? from.table : spare_table_;
  costs.assign(rows * width, gtsp::kInfinity);
  if (is_kept) table_bytes_ += costs.size() * sizeof(Cost);

  // The conversions round down. No path is shorter than the straight line, so 0 is a safe floor.
  const double straight = distance(from.position, to.position);
  const double scale = kUnitsPerRadius / legs_.radius();
  const auto excess = [&](double length) {
    return static_cast<Cost>(std::min(std::max((length - straight) * scale, 0.0), kMostUnits));
  };
  for (std::size_t row = 0; row < rows; ++row) {
    const float* bounds = &bounds_[row * columns];
    std::transform(bounds, bounds + columns, &costs[row * width], excess);
  }
  if (bounds_.size() == 1 && from.intervals[0].width == 0 && to.intervals[0].width == 0) {
    // Nothing is left to refine, so a table's lenience beside a jump would stay for good.
    costs[0] = excess(legs_.length({from.position, from.intervals[0].start},
                                   {to.position, to.intervals[0].start}));
  }
  return costs;
}

void RelaxedChain::reset(Labels& labels, int layer) const {
  labels.costs.assign(gtsp::padded(count(layer)), gtsp::kInfinity);
  std::fill_n(labels.costs.begin(), count(layer), 0);
  labels.offset = 0;
}

namespace {

/// Takes the least of the first `count` costs off them all, and returns it.
Cost take_off_least(gtsp::Costs& costs, int count) {
  const Cost least = *std::min_element(costs.begin(), costs.begin() + count);
  for (int index = 0; index < count; ++index) costs[index] -= least;
  std::fill(costs.begin() + count, costs.end(), gtsp::kInfinity);
  return least;
}

}  // namespace

void RelaxedChain::pass_forward(int leg, const Labels& from, Labels& to) {
  const gtsp::Costs& costs = table(leg);
  const int width = gtsp::padded(count(leg + 1));
  to.costs.assign(width, gtsp::kInfinity);
  gtsp::min_plus().product(from.costs.data(), count(leg), costs.data(), width, 0, to.costs.data());
  to.offset = from.offset + take_off_least(to.costs, count(leg + 1));
  meter_.add(static_cast<Work>(costs.size() / kCellsPassedPerWork + kWorkPerLabel * width));
}

const gtsp::Costs& RelaxedChain::pass_backward(int leg, const Labels& from, Labels& to) {
  const gtsp::Costs& costs = table(leg);
  const int width = gtsp::padded(count(leg + 1));
  const auto least_sum = gtsp::min_plus().least_sum;
  to.costs.resize(gtsp::padded(count(leg)));
  for (int row = 0; row < count(leg); ++row) {
    to.costs[row] =
        least_sum(&costs[static_cast<std::size_t>(row) * width], from.costs.data(), width);
  }
  to.offset = from.offset + take_off_least(to.costs, count(leg));
  meter_.add(static_cast<Work>(costs.size() / kCellsPassedPerWork + kWorkPerLabel * width));
  return costs;
}

Task RelaxedChain::solve(double cutoff) {
  bound_ = unseen_ = kNoExcess;
  has_collected_ = false;
  if (closed_) co_yield find_potentials();
  std::vector<Starts> open_starts(1, {0, count(0)});
  while (!open_starts.empty()) {
    const Starts starts = open_starts.back();
    open_starts.pop_back();
    open_at(starts);
    Excess value = 0;
    co_yield sweep_forward(value);
    if (length_of(value) >= cutoff) {
      unseen_ = std::min(unseen_, value);
      bound_ = std::min(bound_, value);
      continue;
    }
    co_yield sweep_backward();
    if (value < bound_) {
      if (closed_ && trace_.front() != trace_.back()) {
        const int middle = (trace_.front() + trace_.back() + 1) / 2;
        open_starts.push_back({starts.begin, middle});
        open_starts.push_back({middle, starts.end});
        continue;
      }
      bound_ = value;
      chosen_ = trace_;
    }
    co_yield collect();
  }
  co_yield meter_.take();
}

/// Sets each potential to half of (the way there − the way on): both ends then prefer the interval
/// for which their sum is least.
Task RelaxedChain::find_potentials() {
  const int legs = std::min(leg_count_, kWarmUpLegs);
  Labels there;
  Labels onwards;
  Labels next;
  reset(there, leg_count_ - legs);
  for (int leg = leg_count_ - legs; leg < leg_count_; ++leg) {
    pass_forward(leg, there, next);
    std::swap(there, next);
    if (meter_.add(0)) co_yield meter_.take();
  }
  reset(onwards, legs);
  for (int leg = legs - 1; leg >= 0; --leg) {
    pass_backward(leg, onwards, next);
    std::swap(onwards, next);
    if (meter_.add(0)) co_yield meter_.take();
  }
  potentials_.resize(count(0));
  for (int start = 0; start < count(0); ++start) {
    potentials_[start] = there.costs[start] / 2 - onwards.costs[start] / 2;
  }
}

void RelaxedChain::open_at(Starts starts) {
  Labels& leaving = layers_.front().forward;
  Labels& arriving = layers_.back().backward;
  reset(leaving, 0);
  reset(arriving, leg_count_);
  for (int start = 0; closed_ && start < count(0); ++start) {
    const bool is_in = start >= starts.begin && start < starts.end;
    // Lifted, so that no label is negative.
    constexpr auto kLift = static_cast<Cost>(kMostUnits);
    leaving.costs[start] = is_in ? kLift + potentials_[start] : gtsp::kUnreachable;
    arriving.costs[start] = is_in ? kLift - potentials_[start] : gtsp::kUnreachable;
    leaving.offset = arriving.offset = -kLift;
  }
}

Task RelaxedChain::sweep_forward(Excess& value) {
  for (int leg = 0; leg < leg_count_; ++leg) {
    pass_forward(leg, layers_[leg].forward, layers_[leg + 1].forward);
    if (meter_.add(0)) co_yield meter_.take();
  }
  const Layer& last = layers_.back();
  const auto total = [&](int end) { return last.forward.costs[end] + last.backward.costs[end]; };
  int best = 0;
  for (int end = 1; end < count(leg_count_); ++end) best = total(end) < total(best) ? end : best;
  trace_.back() = best;
  value = last.forward.offset + last.backward.offset + total(best);
}

Task RelaxedChain::sweep_backward() {
  for (int leg = leg_count_ - 1; leg >= 0; --leg) {
    const gtsp::Costs& costs = pass_backward(leg, layers_[leg + 1].backward, layers_[leg].backward);
    // While the table is at hand: the best walk's interval here, given its interval at the next
    // stop.
    const std::size_t width = gtsp::padded(count(leg + 1));
    const auto way = [&](int row) {
      return layers_[leg].forward.costs[row] + costs[row * width + trace_[leg + 1]];
    };
    int best = 0;
    for (int row = 1; row < count(leg); ++row) best = way(row) < way(best) ? row : best;
    trace_[leg] = best;
    if (meter_.add(0)) co_yield meter_.take();
  }
}

Task RelaxedChain::collect() {
  for (Layer& layer : layers_) {
    const std::size_t intervals = layer.intervals.size();
    if (!has_collected_) layer.through.assign(intervals, kNoExcess);
    for (std::size_t index = 0; index < intervals; ++index) {
      if (layer.forward.costs[index] >= gtsp::kUnreachable) continue;  // Not one of these starts.
      const Excess through = layer.forward.offset + layer.forward.costs[index] +
                             layer.backward.offset + layer.backward.costs[index];
      layer.through[index] = std::min(layer.through[index], through);
    }
    if (meter_.add(static_cast<Work>(intervals))) co_yield meter_.take();
  }
  has_collected_ = true;
}

double RelaxedChain::bound_through(int position, int interval) const {
  return length_of(has_collected_ ? std::min(unseen_, layers_[position].through[interval])
                                  : unseen_);
}

double RelaxedChain::steepness(int position, int interval) const {
  const std::vector<HeadingInterval>& intervals = layers_[position].intervals;
  // A closed loop's first labels are potentials. Its last layer has the ways to the same stop.
  const gtsp::Costs& costs =
      layers_[closed_ && position == 0 ? leg_count_ : position].forward.costs;
  double steepest = -1;
  for (const int other : {interval - 1, interval + 1}) {
    if (other < 0 || other >= static_cast<int>(intervals.size())) continue;
    const double apart = std::abs(intervals[other].middle() - intervals[interval].middle());
    steepest = std::max(steepest, std::abs(costs[other] - costs[interval]) / apart);
  }
  return steepest < 0 ? legs_.radius() : steepest * legs_.radius() / kUnitsPerRadius;
}

std::size_t RelaxedChain::bytes() const {
  constexpr std::size_t kPerInterval = sizeof(HeadingInterval) + 2 * sizeof(Cost) + sizeof(Excess);
  std::size_t bytes = table_bytes_ + 2 * bounds_.capacity() * sizeof(float);
  for (const Layer& layer : layers_) bytes += sizeof layer + layer.intervals.size() * kPerInterval;
  return bytes;
}

}  // namespace dubins_bounds
