#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "dtsp/bounds/branching/nodes/node.hpp"
#include "dtsp/bounds/branching/pricing/pricing.hpp"
#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {

/// Newton's step on the logarithm of the odds, damped so that it cannot overshoot far.
inline double factor_towards(double wanted, double total, double slope) {
  const double missing = wanted - total;
  const double base = slope + 1e-4;
  const double step =
      std::min(base + kMultiplierOverRelaxation * std::abs(missing), kMostScaling * base);
  return missing > 0 ? step / base : base / step;
}

/// A smoothed form of the symmetric TSP's linear program, on the near pairs. A pair's odds fall
/// exponentially with its reduced cost over a temperature, and its flow is odds / (1 + odds).
/// Scaling the odds at a vertex moves its multiplier, and across a set's border its moat.
class PairFlows {
 public:
  struct Link {
    int priced = 0;  ///< Its place among the priced pairs.
    int first = 0;
    int second = 0;
    bool is_forced = false;
  };
  /// A link's odds are the product of these.
  struct Odds {
    double lift = 0;    ///< From its least cell, the multipliers and the moats.
    double weight = 1;  ///< Of all its cells against that one, where a `Balance` sets it.
  };
  /// All that scaling changes.
  struct State {
    std::vector<Odds> odds;
    std::vector<double> factors;  ///< So far: of each vertex, then of each moat.
  };

  /// Starts from these multipliers, with the pairs whose reduced cost is within the band.
  void open(const Pricing& pricing, const std::vector<double>& multipliers,
            const std::vector<Moat>& moats, double temperature);
  /// Scales the odds at a vertex, whose flows add up to `total` and grow at `slope`, towards 2.
  /// Returns what was missing or too much.
  double balance_vertex(int vertex, double total, double slope);
  void balance_vertices();
  /// Likewise for the moats. Adds the flow that it moved to the `unrest` of the vertices, if given.
  void balance_moats(std::span<float> unrest = {});
  /// Gives moats of width 0 to sets that too little flow leaves.
  void find_moats();
  /// Writes the multipliers that the scaling stands for.
  void close(std::vector<double>& multipliers, std::vector<Moat>& moats) const;

  /// A pair with many cells has its odds even though each is dear. Cooling would take that away,
  /// and might drop it from the band. This raises the multipliers by about what it is going to
  /// lose.
  void prepare_cooling(double colder, std::vector<double>& multipliers) const;

  void ban(int link) { state.odds[link].lift = 0; }
  void force(int link);
  /// How much higher the smoothed bound is than it was in `before`.
  [[nodiscard]] double gain_over(const State& before) const;

  [[nodiscard]] const std::vector<Link>& links() const { return links_; }
  [[nodiscard]] std::span<const int> links_at(int vertex) const { return members(vertex); }
  [[nodiscard]] double flow(int link) const {
    const double odds = state.odds[link].lift * state.odds[link].weight;
    return odds / (1 + odds);
  }
  /// Stands in for the flow of the pairs left out, as if one lay just beyond the band.
  [[nodiscard]] double leak(int constraint) const { return leak_ * state.factors[constraint]; }
  [[nodiscard]] double temperature() const { return temperature_; }
  Work take_work() { return std::exchange(work_, 0); }

  State state;

 private:
  [[nodiscard]] std::span<const int> members(int constraint) const {
    return {members_.data() + starts_[constraint], members_.data() + starts_[constraint + 1]};
  }
  void add_moat(const Moat& moat);
  void scale(int constraint, double factor);

  double temperature_ = 0;
  double leak_ = 0;
  int size_ = 0;
  std::vector<Link> links_;
  std::vector<double> multipliers_;
  std::vector<Moat> moats_;
  std::vector<double> least_factors_;  ///< At which each moat's width is 0.
  /// The links at each vertex, then those across each moat.
  std::vector<int> members_;
  std::vector<int> starts_;
  Work work_ = 0;
};

}  // namespace dubins_bounds::branching
