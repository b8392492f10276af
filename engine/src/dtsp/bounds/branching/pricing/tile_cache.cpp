#include "dtsp/bounds/branching/pricing/tile_cache.hpp"

#include <algorithm>
#include <cstring>

namespace dubins_bounds::branching {
namespace {

constexpr Work kWorkPerTile = 2500;
constexpr std::size_t kBytesPerGrid = 1000;

}  // namespace

TileCache::TileCache(const PairGraph& graph) : graph_(graph), wholes_(4 * graph.pairs.size()) {}

const IntervalGrid& TileCache::grid(int vertex, Sector sector, bool is_reversed) {
  const std::uint32_t key = (2 * sector + (is_reversed ? 1 : 0)) * kMostVertices + vertex;
  const auto [place, is_new] = grids_.try_emplace(key);
  if (is_new) {
    std::array<HeadingInterval, kLanes> intervals;
    for (int lane = 0; lane < kLanes; ++lane) {
      intervals[lane] = graph_.interval_of(vertex, kLanes * sector + lane);
      if (is_reversed) intervals[lane].start += kPi;
    }
    place->second = IntervalGrid(intervals);
  }
  return place->second;
}

Tile* TileCache::compute(int pair, int sides, Sector rows, Sector columns) {
  if (tile_count_ % kTilesPerChunk == 0) {
    chunks_.push_back(std::make_unique<std::array<Tile, kTilesPerChunk>>());
  }
  Tile& tile = (*chunks_.back())[tile_count_++ % kTilesPerChunk];
  const int first = graph_.pairs[pair].first;
  const int second = graph_.pairs[pair].second;
  if (graph_.vertices[second].is_depot) return &tile;
  // A leg and its reverse are equally long, so this one leaves `first`. It arrives against the
  // direction of the other port.
  std::array<float, std::size_t{kLanes} * kLanes> costs;
  LegModel(graph_.radius)
      .fill_bounds(graph_.vertices[first].position, grid(first, rows, sides / 2 == 1),
                   graph_.vertices[second].position, grid(second, columns, sides % 2 == 0), costs);
  std::memcpy(static_cast<void*>(&tile.costs), costs.data(), sizeof costs);
  work_ += kWorkPerTile;
  return &tile;
}

void TileCache::clear() {
  std::fill(wholes_.begin(), wholes_.end(), nullptr);
  chunks_.clear();
  grids_.clear();
  tile_count_ = 0;
}

std::size_t TileCache::bytes() const {
  return tile_count_ * sizeof(Tile) + grids_.size() * kBytesPerGrid;
}

}  // namespace dubins_bounds::branching
