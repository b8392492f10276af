#pragma once

#include <span>

#include "dubins_bounds/path.hpp"
#include "geometry/pair_table.hpp"

namespace dubins_bounds {

/// What it takes to get from one place to another. No search or bound calls the geometry itself,
/// so whatever changes the cost of a leg changes it here.
class LegModel {
 public:
  explicit LegModel(double radius) : radius_(radius) {}

  [[nodiscard]] double radius() const { return radius_; }

  /// The leg that a tour flies.
  [[nodiscard]] Path path(Pose from, Pose to) const;
  [[nodiscard]] double length(Pose from, Pose to) const { return path(from, to).length(); }
  /// Rough lengths to guide a search, with a row for each departure.
  void fill_lengths(Point from, const HeadingGrid& departures, Point to,
                    const HeadingGrid& arrivals, std::span<float> lengths) const {
    fill_heading_lengths(from, departures, to, arrivals, radius_, lengths);
  }

  /// The shortest leg that may choose its headings within two intervals.
  [[nodiscard]] Path relaxed_path(Point from, HeadingInterval departure, Point to,
                                  HeadingInterval arrival) const;
  /// No leg with such headings is shorter, either way, even one that uses up its `tolerance`.
  [[nodiscard]] double bound(Point from, HeadingInterval departure, Point to,
                             HeadingInterval arrival) const;
  /// A bound for each pair of intervals, with a row for each departure. Each is within a millionth
  /// of (length + radius) of the shortest leg.
  void fill_bounds(Point from, const IntervalGrid& departures, Point to,
                   const IntervalGrid& arrivals, std::span<float> bounds) const {
    fill_interval_bounds(from, departures, to, arrivals, radius_, bounds);
  }

  /// A closed curve turns through a full circle at least (Fenchel's theorem), so the legs of a loop
  /// add up to this or more.
  [[nodiscard]] double least_loop() const { return kTwoPi * radius_ * (1 - 1e-12); }
  /// By how far rounding lets a leg between these two places miss its goal.
  [[nodiscard]] double tolerance(Point from, Point to) const;

 private:
  double radius_;
};

}  // namespace dubins_bounds
