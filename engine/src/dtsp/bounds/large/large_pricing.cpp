#include "dtsp/bounds/large/large_pricing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dubins_bounds::large {
namespace {

constexpr std::size_t kCellsPerBlock = 4096;
/// A leg, its two entries in `legs_at`, room for both to grow, and what `Balance` keeps for it.
constexpr std::size_t kBytesPerLeg = 2 * (sizeof(ListedLeg) + 2 * sizeof(int)) + 48;

}  // namespace

Pricing::Pricing(std::span<const Point> points, double radius, Guess guess)
    : points_(points),
      guess_(std::move(guess)),
      linkage_(guess_.tree),
      table_(points, radius, guess_.potentials) {
  graph_.legs_at.resize(points.size());
}

/// A pair is listed exactly if a cell of it costs less than its threshold.
void Pricing::fill_thresholds(int from, std::span<double> row) const {
  linkage_.fill_bottlenecks(from, row);
  for (int to = 0; to < size(); ++to) {
    row[to] += guess_.band + (guess_.multipliers[from] + guess_.multipliers[to]);
  }
}

Task Pricing::run() {
  Meter meter;
  std::vector<double> thresholds(points_.size());
  std::vector<int> near;
  for (int from = 0; from < size(); ++from) {
    table_.prepare(from);
    fill_thresholds(from, thresholds);
    list_near(from, thresholds, near);
    if (meter.add(Work{2} * size() + table_.take_work())) co_yield meter.take();
    for (const int to : near) {
      const std::span<const ReducedCell> cells = table_.cells_below(from, to, thresholds[to]);
      if (!cells.empty()) meter.add(list_leg(from, to, cells));
      if (meter.add(table_.take_work())) co_yield meter.take();
    }
  }
  co_yield meter.take();
}

/// The earlier stops whose pair with `from` distance alone does not rule out.
void Pricing::list_near(int from, std::span<const double> thresholds,
                        std::vector<int>& near) const {
  near.clear();
  for (int to = from - 1; to >= 0; --to) {
    const double reach = thresholds[to] + peak(from) + peak(to);
    if (reach > 0 && squared_distance(points_[from], points_[to]) < reach * reach)
      near.push_back(to);
  }
}

Work Pricing::list_leg(int from, int to, std::span<const ReducedCell> cells) {
  double least = cells[0].cost;
  for (const ReducedCell& cell : cells) least = std::min(least, cell.cost);
  std::vector<std::vector<TableCell>>& blocks = graph_.blocks;
  if (blocks.empty() || blocks.back().size() + cells.size() > blocks.back().capacity()) {
    blocks.emplace_back().reserve(std::max(kCellsPerBlock, cells.size()));
    bytes_ += blocks.back().capacity() * sizeof(TableCell);
  }
  std::vector<TableCell>& block = blocks.back();
  const std::size_t begin = block.size();
  for (const ReducedCell& cell : cells) {
    if (cell.cost - least > guess_.band) continue;
    block.push_back({static_cast<std::uint16_t>(cell.from), static_cast<std::uint16_t>(cell.to),
                     std::exp(static_cast<float>((least - cell.cost) / guess_.temperature))});
  }
  for (const int stop : {from, to}) {
    graph_.legs_at[stop].push_back(static_cast<int>(graph_.legs.size()));
  }
  graph_.legs.push_back({from, to, least, std::span(block).subspan(begin)});
  bytes_ += kBytesPerLeg;
  cell_count_ += block.size() - begin;
  return 100 + 8 * std::ssize(cells);
}

void Pricing::fill_row(int from, std::span<double> row) const {
  fill_thresholds(from, row);
  for (const int index : graph_.legs_at[from]) {
    const ListedLeg& leg = graph_.legs[index];
    row[leg.other(from)] = leg.cost;
  }
}

}  // namespace dubins_bounds::large
