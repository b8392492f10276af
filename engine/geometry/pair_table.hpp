#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geometry/pose.hpp"

namespace dubins_bounds {

/// Headings at one target, with their sines and cosines worked out once for all its pairs.
class HeadingGrid {
 public:
  HeadingGrid() = default;
  explicit HeadingGrid(std::span<const Heading> headings);
  [[nodiscard]] std::size_t size() const { return headings_.size(); }
  [[nodiscard]] std::span<const Heading> headings() const { return headings_; }

 private:
  std::vector<Heading> headings_;
};

/// Intervals at one target, in any order and with any gaps. Neighbours in the list that touch
/// share a corner, which is then evaluated once.
class IntervalGrid {
 public:
  IntervalGrid() = default;
  explicit IntervalGrid(std::span<const HeadingInterval> intervals);
  [[nodiscard]] std::size_t size() const { return intervals_.size(); }
  [[nodiscard]] std::span<const HeadingInterval> intervals() const { return intervals_; }

 private:
  std::vector<HeadingInterval> intervals_;
};

/// Fills `lengths`, row-major with a row per departure, with Dubins lengths in single precision.
/// They guide a search: a tour is measured again by `shortest_dubins_path`.
void fill_heading_lengths(Point from, const HeadingGrid& departures, Point to,
                          const HeadingGrid& arrivals, double radius, std::span<float> lengths);

/// Fills `bounds` likewise with interval costs. Each is never above the exact cost, all rounding
/// included, and is below it by no more than a few parts in a million of (cost + radius).
void fill_interval_bounds(Point from, const IntervalGrid& departures, Point to,
                          const IntervalGrid& arrivals, double radius, std::span<float> bounds);

}  // namespace dubins_bounds
