#pragma once

#include "dtsp/model/instance.hpp"
#include "dtsp/model/part.hpp"

namespace dubins_bounds::shapes {

/// No tour is shorter than its lines, plus half the gaps from each stop to its nearest neighbours:
/// each leg spans such a gap. It takes time in the square of the stops.
class NeighbourBound : public TaskPart {
 public:
  explicit NeighbourBound(const Instance& instance) { start(run(instance)); }
  [[nodiscard]] double lower_bound() const override { return bound_; }

 private:
  Task run(const Instance& instance);

  double bound_ = 0;
};

}  // namespace dubins_bounds::shapes
