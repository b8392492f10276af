#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "dtsp/bounds/large/large_pricing.hpp"
#include "gtsp/one_tree/one_tree.hpp"

namespace dubins_bounds::large {

/// All that the large bound keeps of an instance.
struct Layout {
  std::vector<Point> points;
  double radius = 0;
  bool closed = true;
  std::vector<int> ends;  ///< The stops at which an open path must begin or end.

  [[nodiscard]] int size() const { return static_cast<int>(points.size()); }
};

/// The layout as a closed tour over `fill_row`'s costs. An open path closes through one more node,
/// which costs `end_cost` to reach from each stop.
gtsp::TourCosts tour_costs(const Layout& layout,
                           std::function<void(int, std::span<double>)> fill_row,
                           std::function<double(int)> end_cost);

/// The bound that knows of headings. Each round prices a guess, proves a bound with it, and
/// improves it, at a lower temperature or with finer intervals than the last.
class HeadingRounds {
 public:
  /// `layout` must outlive it, and has three or more stops.
  HeadingRounds(const Layout& layout, std::size_t memory_bytes)
      : layout_(layout), memory_bytes_(memory_bytes) {}

  /// `euclidean` is done with the same stops.
  Task run(const gtsp::OneTreeBound& euclidean);
  [[nodiscard]] double lower_bound() const { return lower_bound_; }
  [[nodiscard]] std::size_t bytes() const;

 private:
  [[nodiscard]] std::size_t fixed_bytes(int intervals) const;
  [[nodiscard]] bool can_split() const;
  /// Leaves no `pricing_` if even the retries outgrow the memory.
  Task price(Guess guess);
  /// Sets `bound` to the round's own.
  Task prove(double& bound);

  const Layout& layout_;
  std::size_t memory_bytes_;
  int retries_ = 0;
  std::optional<Pricing> pricing_;
  double lower_bound_ = 0;
};

}  // namespace dubins_bounds::large
