#pragma once

#include <cstddef>

#include "gtsp/stopwatch.hpp"
#include "gtsp/task.hpp"

namespace dubins_bounds::gtsp {

struct Budget {
  std::size_t bytes = 0;
  /// The work that the time limit is expected to allow in all.
  Work work = 0;
  /// The real time. It is read only once the cutoff looks out of reach within `work`, so that a
  /// proof that finishes in good time does not depend on the clock.
  Stopwatch stopwatch{};
  double seconds = 0;

  /// For a run that starts now.
  static Budget of(double memory_limit_mb, double time_limit_seconds);
  [[nodiscard]] double seconds_left() const { return seconds - stopwatch.seconds(); }
};

}  // namespace dubins_bounds::gtsp
