#include "dtsp/shapes/bounds/cell_model.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dtsp/shapes/cells/leg_bound.hpp"
#include "dtsp/shapes/tours/tighten.hpp"
#include "gtsp/graph/set_mask.hpp"

namespace dubins_bounds::shapes {
namespace {

/// As for points. Coarser tables cost nearly as much, and say little.
constexpr int kModelSectors = 16;
/// A disc's first cells are no larger than this share of radius and reach, about that of a point's.
constexpr double kFirstCellSize = 0.2;
/// Per pair of first cells: their costs, and as much again for walks and for searching.
constexpr double kModelBytesPerPair = 32;
/// As a share of the first tour: covers the rounding between lengths and units.
constexpr double kUnitMargin = 1e-12;
/// A polish costs as much as several rounds of refinement, and most coarse tours vanish in those.
/// So an order waits until its cells are this share of radius and reach, and then ever smaller.
constexpr double kFirstPolishSize = 0.1;
constexpr double kShrinkingBetweenPolishes = 8;

/// A disc's cells have more dimensions than a point's, and must shrink as quickly.
std::vector<Cell> pieces_of(const Cell& cell, double radius) {
  std::vector<Cell> halves = split_cell(cell, radius);
  if (cell.reach == 0) return halves;
  std::vector<Cell> pieces;
  for (const Cell& half : halves) {
    std::vector<Cell> quarters = split_cell(half, radius);
    if (quarters.empty()) quarters.push_back(half);
    pieces.insert(pieces.end(), quarters.begin(), quarters.end());
  }
  return pieces;
}

std::vector<Cell> model_cells(const CellSpace& space, int stop) {
  const double radius = space.instance().radius;
  std::vector<Cell> pending =
      first_cells(space.instance().stops[stop], radius, kModelSectors, space.is_passed_abeam(stop));
  std::vector<Cell> cells;
  for (std::size_t next = 0; next < pending.size(); ++next) {
    const Cell cell = pending[next];
    const bool is_large = cell_size(cell, radius) > kFirstCellSize * (radius + cell.reach);
    const std::vector<Cell> halves = is_large ? split_cell(cell, radius) : std::vector<Cell>();
    if (halves.empty()) cells.push_back(cell);
    pending.insert(pending.end(), halves.begin(), halves.end());
  }
  return cells;
}

}  // namespace

CellModel::CellModel(Incumbent& incumbent)
    : space_(incumbent.instance()),
      instance_(incumbent.instance()),
      incumbent_(incumbent),
      circuit_(instance_),
      nodes_(circuit_.set_count()),
      uncounted_(instance_.line_length()) {
  for (int set = 0; set < set_count(); ++set) uncounted_ -= 2 * refund_of(set);
  // Half the range leaves room for a cutoff just above the first tour.
  const double counted = incumbent.length() * (1 + kUnitMargin) - uncounted_;
  if (counted > 0) units_per_length_ = gtsp::kMaxTourCost / 2.0 / counted;
}

double CellModel::refund_of(int set) const {
  // The first cells' multipliers are never changed. They charge for moving along the box alone.
  const int stop = circuit_.stop_of(set);
  return stop == Circuit::kNoStop ? 0 : instance_.stops[stop].reach * (1 + 1e-6);
}

gtsp::NodeLists CellModel::first_nodes() {
  gtsp::NodeLists tags(set_count());
  for (int set = 0; set < set_count(); ++set) {
    const int stop = circuit_.stop_of(set);
    const std::vector<Cell> cells =
        stop == Circuit::kNoStop ? std::vector<Cell>(1) : model_cells(space_, stop);
    nodes_[set].clear();
    for (const Cell& cell : cells) {
      // A tour or its reverse passes the start within any half circle of headings.
      const std::optional<Heading> half = set == 0 ? circuit_.start_heading() : std::nullopt;
      if (half && std::abs(std::remainder(cell.headings.middle() - *half, kTwoPi)) >
                      (kPi + cell.headings.width) / 2 + 1e-9) {
        continue;
      }
      tags[set].push_back(static_cast<int>(nodes_[set].size()));
      nodes_[set].push_back({cell});
    }
  }
  return tags;
}

std::vector<int> CellModel::split(int set, int tag) {
  const int stop = circuit_.stop_of(set);
  std::vector<Node>& nodes = nodes_[set];
  if (stop != Circuit::kNoStop && nodes[tag].pieces.empty()) {
    for (const Cell& piece : pieces_of(nodes[tag].cell, instance_.radius)) {
      nodes[tag].pieces.push_back(static_cast<int>(nodes.size()));
      nodes.push_back({piece});
    }
  }
  return nodes[tag].pieces;
}

double CellModel::breadth(int set, int tag) const {
  const int stop = circuit_.stop_of(set);
  return stop == Circuit::kNoStop ? 0 : cell_size(nodes_[set][tag].cell, instance_.radius);
}

Task CellModel::fill_lengths(const gtsp::Graph& graph, int from, int to,
                             std::vector<double>& lengths) const {
  const std::vector<int>& rows = graph.tags()[from];
  const std::vector<int>& columns = graph.tags()[to];
  const int origin = circuit_.stop_of(from);
  const int goal = circuit_.stop_of(to);
  lengths.clear();
  if (origin != Circuit::kNoStop && goal != Circuit::kNoStop &&
      instance_.stops[origin].is_point() && instance_.stops[goal].is_point()) {
    const auto grid_of = [&](int set) {
      std::vector<HeadingInterval> intervals;
      for (const int tag : graph.tags()[set]) intervals.push_back(nodes_[set][tag].cell.headings);
      return IntervalGrid(intervals);
    };
    std::vector<float> bounds(rows.size() * columns.size());
    instance_.legs().fill_bounds(instance_.stops[origin].position, grid_of(from),
                                 instance_.stops[goal].position, grid_of(to), bounds);
    lengths.assign(bounds.begin(), bounds.end());
    co_yield 100 * (std::ssize(rows) + std::ssize(columns)) + 6 * std::ssize(lengths);
    co_return;
  }
  Meter meter;
  for (const int row : rows) {
    const Cell& exit = nodes_[from][row].cell;
    for (const int column : columns) {
      const Cell& entry = nodes_[to][column].cell;
      // The leg that closes an open path has no length, but settles the multipliers at its ends.
      lengths.push_back(
          origin == Circuit::kNoStop || goal == Circuit::kNoStop
              ? -exit.support(-1 * exit.multipliers.position) -
                    entry.support(entry.multipliers.position)
              : bound_leg(exit, entry, instance_.radius, unit(entry.entry - exit.exit)).length);
    }
    if (meter.add(kWorkPerLegBound * std::ssize(columns))) co_yield meter.take();
  }
  co_yield meter.take();
}

Task CellModel::add_arcs(gtsp::Graph& graph, const gtsp::Legs& legs) {
  std::vector<double> lengths;
  for (const auto& leg : legs) {
    co_yield fill_lengths(graph, leg.first, leg.second, lengths);
    // No path is shorter than 0, so with the refunds no cost is either.
    const double refunds = refund_of(leg.first) + refund_of(leg.second);
    const int columns = graph.size(leg.second);
    gtsp::Block costs(graph.size(leg.first), columns);
    for (int row = 0; row < costs.rows(); ++row) {
      for (int column = 0; column < columns; ++column) {
        const double units =
            std::max(0.0, (lengths[row * columns + column] + refunds) * units_per_length_);
        costs.row(row)[column] =
            units > gtsp::kMaxTourCost ? gtsp::kInfinity : static_cast<gtsp::Cost>(units);
      }
    }
    co_yield graph.add_arc(leg.first, leg.second, std::move(costs));
  }
}

gtsp::Total CellModel::cutoff() const {
  const double length = incumbent_.cutoff() * (1 + kUnitMargin) - uncounted_;
  const double units = std::ceil(length * units_per_length_) + 1;
  return static_cast<gtsp::Total>(std::clamp<double>(units, 0, gtsp::kMaxTourCost));
}

double CellModel::length_of(gtsp::Total cost) const {
  const double counted = static_cast<double>(cost) / units_per_length_;
  return counted + uncounted_ - kUnitMargin / 2 * (counted + std::abs(uncounted_));
}

bool CellModel::is_provable(const Instance& instance, std::size_t bytes) {
  const std::size_t sets = Circuit(instance).set_count();
  if (sets < 2 || sets > gtsp::kMaxSets) return false;
  const CellSpace space(instance);
  double cells = 0;
  for (int stop = 0; stop < instance.size(); ++stop) {
    cells += std::max<double>(kModelSectors, static_cast<double>(model_cells(space, stop).size()));
  }
  return cells * cells * kModelBytesPerPair <= static_cast<double>(bytes);
}

Task CellModel::offer(gtsp::Walk tour, gtsp::Total /*cost*/) {
  Route route;
  double size = 0;
  for (int place = instance_.closed ? 0 : 1; place < set_count(); ++place) {
    const gtsp::Visit visit = tour[place];
    const int stop = circuit_.stop_of(visit.set);
    const Stop& shape = instance_.stops[stop];
    route.push_back({stop, nearest_entry(shape, nodes_[visit.set][visit.node].cell.sample())});
    if (const double cell = breadth(visit.set, visit.node); cell > 0) {
      size += cell / (instance_.radius + shape.reach) / instance_.size();
    }
  }
  incumbent_.offer(measured(instance_, route));
  double& threshold = polish_below_.try_emplace(order_of(route), kFirstPolishSize).first->second;
  if (size >= threshold) co_return;
  threshold = size / kShrinkingBetweenPolishes;
  co_yield tighten(instance_, std::move(route), random_, incumbent_);
}

}  // namespace dubins_bounds::shapes
