#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "gtsp/graph/cost.hpp"
#include "support/task.hpp"

namespace dubins_bounds {

/// The shortest relaxed tour in one order, over given intervals, and the shortest through each
/// interval. It needs two stops or more, and a radius above 0.
class RelaxedChain {
 public:
  RelaxedChain(const Instance& instance, std::span<const int> order);

  [[nodiscard]] const std::vector<HeadingInterval>& intervals(int position) const {
    return layers_[position].intervals;
  }
  /// Between solves. This voids what the last solve found out about this position only.
  void set_intervals(int position, std::vector<HeadingInterval> intervals);

  /// Lengths from `cutoff` up need not be told apart.
  Task solve(double cutoff);

  /// No tour whose headings lie in the intervals is shorter.
  [[nodiscard]] double bound() const { return length_of(bound_); }
  /// The same for the tours that use one interval.
  [[nodiscard]] double bound_through(int position, int interval) const;
  /// The best relaxed tour's interval. There is one only if `bound()` is below the cutoff.
  [[nodiscard]] int chosen(int position) const { return chosen_[position]; }
  /// How much the way to a stop varies between an interval and its neighbours, per radian.
  [[nodiscard]] double steepness(int position, int interval) const;

  [[nodiscard]] std::size_t bytes() const;

 private:
  /// In whole units, over and above the straight distances, so that no sum is rounded.
  using Excess = std::int64_t;

  struct Labels {
    gtsp::Costs costs;  ///< Their least is 0.
    Excess offset = 0;
  };
  struct Layer {
    Point position;
    std::vector<HeadingInterval> intervals;
    gtsp::Costs table;  ///< Of the leg to the next layer. Empty unless it is kept.
    Labels forward;
    Labels backward;
    std::vector<Excess> through;
  };
  /// The tours that start in these intervals of a closed loop's first stop.
  struct Starts {
    int begin = 0;
    int end = 0;
  };

  [[nodiscard]] int count(int layer) const;
  [[nodiscard]] double length_of(Excess excess) const;
  const gtsp::Costs& table(int leg);
  void drop_table(int leg);
  void pass_forward(int leg, const Labels& from, Labels& to);
  /// Returns the table that it used.
  const gtsp::Costs& pass_backward(int leg, const Labels& from, Labels& to);
  void reset(Labels& labels, int layer) const;
  Task find_potentials();
  /// Gives the first and the last layer their labels.
  void open_at(Starts starts);
  /// Finds the best walk from the starts: its `value`, and its last interval in `trace_`.
  Task sweep_forward(Excess& value);
  /// Completes `trace_` on its way.
  Task sweep_backward();
  Task collect();

  LegModel legs_;
  bool closed_;
  int leg_count_;
  double straight_length_ = 0;
  /// One more than the legs. A closed loop's last layer is its first stop again.
  std::vector<Layer> layers_;
  std::size_t table_bytes_ = 0;
  std::vector<float> bounds_;
  gtsp::Costs spare_table_;

  std::vector<gtsp::Cost> potentials_;
  Excess bound_ = 0;   ///< The least value of any settled starts.
  Excess unseen_ = 0;  ///< The least value of the starts that reached the cutoff.
  bool has_collected_ = false;
  std::vector<int> trace_;
  std::vector<int> chosen_;
  Meter meter_;
};

}  // namespace dubins_bounds
