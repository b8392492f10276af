#pragma once

#include <cstdint>
#include <vector>

#include "dtsp/bounds/branching/balancing/cut_flows.hpp"

namespace dubins_bounds::branching {

/// Improves a node's multipliers by Sinkhorn's scaling. A pair's odds are a sum over its cells, and
/// the two ports of each interval are scaled until they carry equal flows. No bound rests on it.
class Balance {
 public:
  explicit Balance(VectorWidth width = widest_vector_width()) : width_(width) {}

  /// Starts from the node's multipliers, which `pricing` has just priced.
  void open(const Node& node, const Pricing& pricing, double temperature);
  /// Balances the moats and cuts, and each vertex at which more than `calm` of flow has moved since
  /// its last turn. Returns the flow that was out of balance.
  double sweep(float calm, bool with_moats = true);
  /// Writes the multipliers that the scaling stands for.
  void close(Duals& duals) const;

  void remember();
  /// How much higher the smoothed bound is than when it was last remembered.
  [[nodiscard]] double gain() const;

  struct TileFlow {
    std::array<int, 2> vertices{};
    std::array<int, 2> slots{};  ///< 2 × group + side.
    float flow = 0;
  };
  /// Of the tiles with at least so much.
  [[nodiscard]] std::vector<TileFlow> tile_flows(float least);

  /// Remembers the present state, from which each `try_...` starts and to which it returns.
  void begin_trials();
  /// Estimate how far the bound of child 0 or 1 would rise.
  double try_pair(int link, int child);
  double try_headings(const Node& node, int vertex, Range range, int child);

  [[nodiscard]] PairFlows& pairs() { return pairs_; }
  [[nodiscard]] const PairFlows& pairs() const { return pairs_; }
  /// Through each interval of a group, as of its vertex's last turn before any trial.
  [[nodiscard]] const Octet& flows(int vertex, int group) const {
    return flows_[first_groups_[vertex] + group];
  }
  Work take_work() { return std::exchange(work_, 0) + pairs_.take_work() + cuts_.take_work(); }

 private:
  /// A tile as one of its two vertices sees it.
  struct Face {
    int far = 0;             ///< The other vertex's ports, in `scales_`.
    std::uint16_t near = 0;  ///< 2 × group + side.
    std::uint16_t link = 0;  ///< Among the links at this vertex.
    int tile = 0;
  };
  class Weighing;
  class Sweep;

  double finish_trial();

  VectorWidth width_;
  PairFlows pairs_;
  CutFlows cuts_;
  std::vector<int> first_groups_;
  std::vector<int> first_faces_;
  std::vector<Face> faces_;
  std::vector<Square> weights_;  ///< Of each face: a row for each far port.
  std::vector<Octet> scales_;    ///< At 2 × group + side. Both are 0 if an interval is not live.
  std::vector<Octet> flows_;
  std::vector<float> unrest_;
  std::vector<Octet> scratch_;

  bool is_trying_ = false;
  PairFlows::State saved_pairs_;
  CutFlows::State saved_cuts_;
  std::vector<Octet> saved_scales_;
  Work work_ = 0;
};

}  // namespace dubins_bounds::branching
