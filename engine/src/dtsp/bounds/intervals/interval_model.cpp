#include "dtsp/bounds/intervals/interval_model.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "gtsp/graph/set_mask.hpp"

namespace dubins_bounds {
namespace {

/// The first tour's length in units. Half the range leaves room for a cutoff just above it.
constexpr double kTourUnits = gtsp::kMaxTourCost / 2.0;
/// Covers the rounding of the double-precision products that change between lengths and units.
constexpr double kConversionMargin = 1e-14;
/// Sixteenths of the circle. Coarser tables cost nearly as much, and say little.
constexpr double kFirstWidth = kTwoPi / 15;
/// Per pair of sets: its first blocks, and as much again for walks and for searching.
constexpr std::size_t kFirstBytesPerPair = 8000;

void round_down(const float* lengths, int count, double units_per_length, gtsp::Cost* costs) {
  for (int column = 0; column < count; ++column) {
    const double units = std::min<double>(lengths[column] * units_per_length, gtsp::kInfinity);
    const auto cost = static_cast<gtsp::Cost>(std::max(units, 0.0));
    costs[column] = cost > gtsp::kMaxTourCost ? gtsp::kInfinity : cost;
  }
}

}  // namespace

IntervalModel::IntervalModel(const Instance& instance, std::vector<Partition> partitions,
                             bool is_symmetric, double upper_bound)
    : instance_(instance),
      circuit_(instance),
      units_per_length_(upper_bound > 0 ? kTourUnits / upper_bound : 1) {
  const std::optional<Heading> start_heading = circuit_.start_heading();
  for (int set = 0; set < circuit_.set_count(); ++set) {
    const int stop = circuit_.stop_of(set);
    if (stop == Circuit::kNoStop) {
      trees_.emplace_back(Partition{{HeadingInterval{}}});
    } else if (set == 0 && start_heading && is_symmetric) {
      trees_.emplace_back(half_around(partitions[stop], *start_heading));
    } else {
      trees_.emplace_back(std::move(partitions[stop]));
    }
  }
}

gtsp::NodeLists IntervalModel::nodes_within(double width) {
  gtsp::NodeLists tags;
  for (IntervalTree& tree : trees_) tags.push_back(tree.cover(width));
  return tags;
}

gtsp::NodeLists IntervalModel::first_nodes() {
  return nodes_within(kFirstWidth);
}

Task IntervalModel::add_arcs(gtsp::Graph& graph, const gtsp::Legs& legs) {
  Meter meter;
  std::vector<IntervalGrid> grids;
  for (int set = 0; set < graph.set_count(); ++set) {
    std::vector<HeadingInterval> intervals;
    for (const int tag : graph.tags()[set]) intervals.push_back(trees_[set].interval(tag));
    grids.emplace_back(intervals);
    if (meter.add(Work{50} * graph.size(set))) co_yield meter.take();
  }
  std::vector<float> lengths;
  for (const auto& leg : legs) {
    const int from = circuit_.stop_of(leg.first);
    const int to = circuit_.stop_of(leg.second);
    const int rows = graph.size(leg.first);
    const int columns = graph.size(leg.second);
    lengths.assign(static_cast<std::size_t>(rows) * columns, 0);
    if (from != Circuit::kNoStop && to != Circuit::kNoStop) {
      instance_.legs().fill_bounds(instance_.stops[from].position, grids[leg.first],
                                   instance_.stops[to].position, grids[leg.second], lengths);
    }
    gtsp::Block costs(rows, columns);
    for (int row = 0; row < rows; ++row) {
      round_down(lengths.data() + std::ptrdiff_t{row} * columns, columns, units_per_length_,
                 costs.row(row));
    }
    meter.add(1000 + 40 * (rows + columns) + 6 * std::ssize(lengths));
    if (meter.add(graph.add_arc(leg.first, leg.second, std::move(costs)))) co_yield meter.take();
  }
  co_yield meter.take();
}

bool IntervalModel::is_provable(const Instance& instance, std::size_t bytes) {
  const std::size_t sets = Circuit(instance).set_count();
  return sets >= 2 && sets <= gtsp::kMaxSets && sets * sets * kFirstBytesPerPair <= bytes;
}

double IntervalModel::length_of(gtsp::Total cost) const {
  return static_cast<double>(cost) / units_per_length_ * (1 - kConversionMargin);
}

gtsp::Total IntervalModel::cost_of(double length) const {
  const double units = std::ceil(length * units_per_length_ * (1 + 100 * kConversionMargin));
  return static_cast<gtsp::Total>(std::min<double>(units, gtsp::kMaxTourCost));
}

RelaxedTour IntervalModel::relaxed_tour(const gtsp::Walk& tour) const {
  RelaxedTour relaxed;
  for (int position = instance_.closed ? 0 : 1; position < circuit_.set_count(); ++position) {
    const gtsp::Visit visit = tour[position];
    relaxed.order.push_back(circuit_.stop_of(visit.set));
    relaxed.intervals.push_back(interval(visit));
  }
  if (instance_.closed) {
    const auto first =
        std::find(relaxed.order.begin(), relaxed.order.end(), instance_.first.value_or(0));
    std::rotate(relaxed.intervals.begin(),
                relaxed.intervals.begin() + (first - relaxed.order.begin()),
                relaxed.intervals.end());
    std::rotate(relaxed.order.begin(), first, relaxed.order.end());
  }
  return relaxed;
}

std::vector<std::vector<HeadingInterval>> IntervalModel::headings_of(
    const gtsp::NodeLists& tags) const {
  constexpr double kTouching = 1e-12;
  std::vector<std::vector<HeadingInterval>> headings(instance_.size());
  for (int set = instance_.closed ? 0 : 1; set < circuit_.set_count(); ++set) {
    std::vector<HeadingInterval>& joined = headings[circuit_.stop_of(set)];
    for (const int tag : tags[set]) append_joined(joined, interval({set, tag}), kTouching);
    for (HeadingInterval& piece : joined) piece.start = normalized(piece.start);
  }
  return headings;
}

}  // namespace dubins_bounds
