#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "dtsp/bounds/branching/nodes/node.hpp"
#include "dtsp/bounds/branching/pricing/cut_credits.hpp"
#include "dtsp/bounds/branching/pricing/port_tree.hpp"
#include "dtsp/bounds/branching/pricing/tile_cache.hpp"

namespace dubins_bounds::branching {

/// The cells between two groups' ports. A cell's **net cost** is its cost less both potentials,
/// and less what it earns from parity cuts.
struct PricedTile {
  const Tile* tile = nullptr;
  std::uint16_t rows = 0;  ///< 2 × group + side, at the pair's first vertex.
  std::uint16_t columns = 0;
  float least = 0;   ///< Net cost.
  float credit = 0;  ///< From the cuts.
};

struct PricedPair {
  int pair = 0;
  std::uint8_t first = 0;
  std::uint8_t second = 0;
  bool is_forced = false;
  int tiles_begin = 0;  ///< Its tiles whose least net cost is low.
  int tiles_end = 0;
  /// A floor under the net cost of all its other cells, plus both vertices' drift at that time.
  double rest = 0;
  double least = 0;  ///< No cell's net cost is lower, all rounding included.
};

/// A pair whose reduced cost is within the band, or that is forced.
struct NearPair {
  int index = 0;       ///< Among the priced pairs.
  double reduced = 0;  ///< Its least net cost less its credits.
};

/// Finds the least net cost of each pair that is not banned. It is exact for pairs that are nearly
/// worth flying, and a floor for the others, most of whose cells are never computed.
class Pricing {
 public:
  Pricing(const PairGraph& graph, TileCache& cache, VectorWidth width = widest_vector_width())
      : graph_(&graph), cache_(&cache), width_(width) {}

  /// Forgets what it knows. Due before a node with pairs or headings that the last one lacked, or
  /// with wider intervals, and after the cache was cleared.
  void start(const Node& node);
  /// Lists every tile with a cell within `band` of both its pair's credits and its pair's least
  /// cell. For a forced pair only the latter counts.
  Task price(const Node& node, double band);

  [[nodiscard]] const std::vector<PricedPair>& pairs() const { return pairs_; }
  [[nodiscard]] const std::vector<NearPair>& near_pairs() const { return near_; }
  [[nodiscard]] std::span<const PricedTile> tiles_of(const PricedPair& pair) const {
    return {tiles_.data() + pair.tiles_begin, tiles_.data() + pair.tiles_end};
  }
  [[nodiscard]] const PortTree& ports(int vertex) const { return trees_[vertex]; }

  [[nodiscard]] const CutCredits& cut_credits() const { return cut_credits_; }

 private:
  class Pass;

  const PairGraph* graph_;
  TileCache* cache_;
  VectorWidth width_;
  std::vector<PortTree> trees_;
  CutCredits cut_credits_;
  std::vector<PricedPair> pairs_;
  std::vector<NearPair> near_;
  std::vector<PricedTile> tiles_;
};

}  // namespace dubins_bounds::branching
