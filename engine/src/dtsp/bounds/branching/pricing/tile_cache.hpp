#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <unordered_map>
#include <vector>

#include "dtsp/bounds/branching/nodes/float_lanes.hpp"
#include "dtsp/bounds/branching/nodes/pair_graph.hpp"
#include "support/task.hpp"

namespace dubins_bounds::branching {

/// Lower bounds on the legs of one pair, from each eighth of one sector to each eighth of another.
struct Tile {
  Square costs;
  /// The tiles of the sectors' halves, once they are needed: four with both sectors halved, then
  /// two with only the rows' sector halved, and two with only the columns'.
  std::array<Tile*, 8> finer{};
};

/// The tiles computed so far. Every node cuts headings at the same places, so all share them.
class TileCache {
 public:
  explicit TileCache(const PairGraph& graph);

  /// Where the tile of a pair's whole sectors belongs. `sides` is as a bit of `Pair::sides`.
  Tile*& whole(int pair, int sides) { return wholes_[4 * pair + sides]; }
  Tile* compute(int pair, int sides, Sector rows, Sector columns);

  /// Ends the life of every tile.
  void clear();
  [[nodiscard]] std::size_t bytes() const;
  /// The effort since it was last asked.
  Work take_work() { return std::exchange(work_, 0); }

 private:
  static constexpr std::size_t kTilesPerChunk = 128;

  const IntervalGrid& grid(int vertex, Sector sector, bool is_reversed);

  const PairGraph& graph_;
  std::vector<Tile*> wholes_;
  std::vector<std::unique_ptr<std::array<Tile, kTilesPerChunk>>> chunks_;
  std::size_t tile_count_ = 0;
  std::unordered_map<std::uint32_t, IntervalGrid> grids_;
  Work work_ = 0;
};

}  // namespace dubins_bounds::branching
