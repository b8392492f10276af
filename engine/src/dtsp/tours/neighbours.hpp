#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "dtsp/model/instance.hpp"

namespace dubins_bounds {

/// Each stop's nearest others, worked out when first asked for.
class Neighbours {
 public:
  Neighbours(const Instance& instance, int count);

  /// Nearest first.
  std::span<const int> of(int stop) {
    if (lists_[stop].empty()) lists_[stop] = nearest(stop, count_);
    return lists_[stop];
  }

  /// The same for any count up to the number of others, worked out afresh.
  std::vector<int> nearest(int stop, int count);

  [[nodiscard]] std::uint64_t work() const { return work_; }
  [[nodiscard]] std::size_t bytes() const { return lists_.size() * count_ * sizeof(int); }

 private:
  std::vector<Point> places_;
  int count_;
  std::vector<std::vector<int>> lists_;
  std::vector<std::pair<double, int>> others_;
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds
