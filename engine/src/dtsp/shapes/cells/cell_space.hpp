#pragma once

#include <vector>

#include "dtsp/shapes/cells/cell.hpp"

namespace dubins_bounds::shapes {

/// Says which cells an instance's stops need. A visit can slide along its tour, within its disc, to
/// a closest approach, unless a window, a rule on the order, a line or the tour's end is in its
/// way.
class CellSpace {
 public:
  /// `instance` must outlive it.
  explicit CellSpace(const Instance& instance);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  /// Whether every tour can visit the disc with its centre abeam, if the order may change.
  [[nodiscard]] bool is_passed_abeam(int stop) const { return is_abeam_[stop]; }
  /// The same, or that it can between two other stops with the order unchanged.
  [[nodiscard]] bool is_passed_abeam(int before, int stop, int after) const;

 private:
  const Instance& instance_;
  std::vector<bool> is_abeam_;
};

}  // namespace dubins_bounds::shapes
