#pragma once

#include <map>
#include <optional>
#include <vector>

#include "dtsp/bounds/intervals/interval_model.hpp"
#include "dtsp/model/incumbent.hpp"

namespace dubins_bounds {

/// Intervals that can be halved without end. It cuts off at the wanted gap below the best tour, and
/// polishes relaxed tours, since they lead into basins that sampling misses.
class GapModel : public IntervalModel {
 public:
  explicit GapModel(Incumbent& incumbent);

  [[nodiscard]] gtsp::Total cutoff() const override { return cost_of(incumbent_.cutoff()); }
  Task offer(gtsp::Walk tour, gtsp::Total cost) override;

  [[nodiscard]] const std::optional<RelaxedTour>& latest() const { return latest_; }

 private:
  Incumbent& incumbent_;
  /// By order: the mean width of intervals below which it is worth polishing (again).
  std::map<std::vector<int>, double> polish_below_;
  std::optional<RelaxedTour> latest_;
};

}  // namespace dubins_bounds
