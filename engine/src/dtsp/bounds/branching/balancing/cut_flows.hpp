#pragma once

#include <span>
#include <vector>

#include "dtsp/bounds/branching/balancing/pair_flows.hpp"

namespace dubins_bounds::branching {

/// The parity cuts' part in a balance. A tile lies within one colour at each end, so it crosses a
/// cut whole or not at all. Scaling the odds of the tiles that cross a cut moves its width.
class CutFlows {
 public:
  /// All that scaling changes.
  struct State {
    std::vector<float> lifts;     ///< Per tile: the product of its cuts' factors.
    std::vector<float> weights;   ///< Per tile: its part of its link's weight.
    std::vector<double> factors;  ///< Per cut, so far.
  };

  /// Begins a list of tiles, which are then added link by link.
  void open(const CutCredits& credits, double temperature);
  /// The ports are as `credits` names them.
  void add_tile(int link, float weight, const CutCredits& credits, int rows, int columns);

  /// Scales each cut towards being crossed once, and adds the flow that it moved to `unrest`.
  void balance(PairFlows& pairs, std::span<float> unrest);
  /// Writes the widths that the scaling stands for, and drops the cuts that have none.
  void close(std::vector<ParityCut>& cuts) const;
  /// The cuts' part of `PairFlows::gain_over`.
  [[nodiscard]] double gain_over(const std::vector<double>& factors) const;

  [[nodiscard]] bool empty() const { return widths_.empty(); }
  Work take_work() { return std::exchange(work_, 0); }

  State state;

 private:
  struct Member {
    int tile = 0;
    int link = 0;
  };
  /// The tiles of one link that cross one cut.
  struct Part {
    int link = 0;
    float weight = 0;
    float flow = 0;
  };

  double temperature_ = 0;
  std::vector<double> widths_;
  std::vector<double> least_factors_;  ///< At which each width is 0.
  std::vector<std::vector<Member>> members_;
  std::vector<Part> parts_;
  Work work_ = 0;
};

}  // namespace dubins_bounds::branching
