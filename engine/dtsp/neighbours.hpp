#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "dtsp/mission.hpp"

namespace dubins_bounds {

/// Each stop's nearest others, worked out when first asked for.
class Neighbours {
 public:
  Neighbours(const Mission& mission, int count);

  /// Nearest first.
  std::span<const int> of(int stop) {
    if (lists_[stop].empty()) find(stop);
    return lists_[stop];
  }

  [[nodiscard]] std::uint64_t work() const { return work_; }
  [[nodiscard]] std::size_t bytes() const { return lists_.size() * count_ * sizeof(int); }

 private:
  void find(int stop);

  std::vector<Point> places_;
  std::size_t count_;
  std::vector<std::vector<int>> lists_;
  std::vector<std::pair<double, int>> others_;
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds
