#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "dubins_bounds/pose.hpp"

namespace dubins_bounds {

/// A length below this share of an outline's size is rounding.
inline constexpr double kSliverShare = 1e-9;

/// A closed outline, which answers questions without looking at all of its corners.
///
/// It is halved again and again into runs of edges, and a question skips each run whose box it
/// misses. A box is turned along its run's longest edge, so that it stays narrow on a slanted comb.
class Ring {
 public:
  Ring() = default;
  /// They may run either way round, and repeat the first at the end.
  explicit Ring(const std::vector<Point>& corners);

  /// Without repeats.
  [[nodiscard]] const std::vector<Point>& corners() const { return corners_; }
  /// How far the other corners lie from the first, at most.
  [[nodiscard]] double extent() const { return extent_; }
  /// Positive if it runs counter-clockwise.
  [[nodiscard]] double signed_area() const;

  [[nodiscard]] bool contains(Point point) const;
  /// Whether the straight line passes from one side of an edge to the other.
  [[nodiscard]] bool is_crossed_by(Point from, Point to) const;
  /// False only if every edge is farther than `reach` from `centre`.
  [[nodiscard]] bool may_come_near(Point centre, double reach) const;
  /// A place where two edges cross. Edges that only touch do not count.
  [[nodiscard]] std::optional<Point> self_crossing() const;

 private:
  /// The edges from corner `first` to corner `last`.
  struct Run {
    std::size_t first = 0;
    std::size_t last = 0;
    Point axis{1, 0};  ///< `low` and `high` are measured along it, and to its left.
    Point low{};
    Point high{};
    /// Its first half follows it in `runs_`. 0 if it is not divided.
    std::size_t second_half = 0;

    [[nodiscard]] Point turned(Point point) const;
    [[nodiscard]] bool is_near(Point point, double reach) const;
    [[nodiscard]] bool meets(Point from, Point to) const;
  };

  [[nodiscard]] Point corner(std::size_t index) const {
    return corners_[index == corners_.size() ? 0 : index];
  }
  void add_run(std::size_t first, std::size_t last);
  /// Calls `visit(from, to, is_edge)` for each edge of the runs that it `enters`, and for the line
  /// between the ends of each other run, until it returns true.
  template <typename Enters, typename Visit>
  bool walk(std::size_t run, const Enters& enters, const Visit& visit) const;

  std::vector<Point> corners_;
  std::vector<Run> runs_;
  double extent_ = 0;
};

/// Positive if `point` lies to the left of the line: their triangle's area, twice.
constexpr double side_of(Point from, Point to, Point point) {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

/// The heading in [0, π) of an outline's longest edge: the usual choice for the rows of a survey.
Heading along_longest_edge(const std::vector<Point>& corners);

}  // namespace dubins_bounds
