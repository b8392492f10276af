#pragma once

#include <cstddef>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "dtsp/tours/annealer.hpp"

namespace dubins_bounds {

/// One run of the annealer, and how its finds are to be tried.
struct Round {
  Annealer::Schedule schedule;
  int headings = 0;
  /// Whether speed counts for more than judgement, so that the cheapest tables will do.
  bool is_hasty = false;
  double proof_gap_percent = 0;
  /// Whether the region's headings may still be rough, whatever becomes of its order.
  bool is_unsettled = false;
};

/// Plans passes over the instance, region by region. Wide passes of growing length change a tour's
/// plan. Narrow ones between them make changes small enough to be judged one by one.
class RoundPlanner {
 public:
  RoundPlanner(const Instance& instance, std::size_t budget_bytes, Neighbours& neighbours,
               Random& random);

  Round next();
  /// Mends the few faults of an order that is mostly right, and keeps its outline.
  [[nodiscard]] Round mending_round() const;

 private:
  void begin_pass();
  std::vector<int> next_region();
  [[nodiscard]] double most_sweeps() const;
  [[nodiscard]] int wanted_headings() const;

  const Instance& instance_;
  std::size_t budget_bytes_;
  Neighbours& neighbours_;
  Random& random_;
  std::vector<int> stops_;  ///< Near each other in this list, and so on the ground.
  std::vector<bool> is_covered_;
  std::size_t cursor_ = 0;
  int wide_passes_ = 0;
  double sweeps_ = 0;  ///< Of the latest wide pass.
  int narrow_passes_left_ = 0;
  bool is_narrow_ = false;
  int region_size_ = 0;
};

}  // namespace dubins_bounds
