#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "dtsp/shapes/cells/cell_space.hpp"
#include "dtsp/shapes/tours/pose_polish.hpp"
#include "support/task.hpp"

namespace dubins_bounds::shapes {

/// A lower bound on the tours that visit some of an instance's stops in a given order: the shortest
/// path through one cell of each.
class CellChain {
 public:
  /// `space` must outlive it.
  CellChain(const CellSpace& space, std::span<const int> stops);

  /// Bounds the tours through each cell, and fits its multipliers to its best two legs. Pairs of
  /// cells that no tour below `cutoff` passes are not looked at again.
  Task solve(double cutoff);
  /// After `solve`: drops the cells that no tour below `cutoff` passes, and splits the most
  /// promising. False if none could be split.
  bool refine(double cutoff);
  /// Takes in one more stop, before the one now at `place`.
  void insert(std::size_t place, int stop);

  /// It includes the lines among its stops, and never falls.
  [[nodiscard]] double lower_bound() const { return lower_bound_; }
  /// After `solve`: per stop, poses from up to `count` cells, the best first.
  [[nodiscard]] PoseChoices samples(std::size_t count) const;
  [[nodiscard]] std::vector<int> stops() const;
  /// What the next `solve` will take.
  [[nodiscard]] double bytes() const;

 private:
  struct Link {
    int stop = 0;
    std::vector<Cell> cells;
    Point course{};                 ///< Of the leg to the next link, in the shortest polygon.
    std::vector<double> through{};  ///< Per cell, a bound on the tours that pass it.
    /// Per cell, the index at the last `solve` of the cell that it came from.
    std::vector<std::size_t> parents{};
    /// From then, per cell here and per cell of the next link: whether the pair was of interest.
    /// Empty if all are.
    std::vector<std::vector<bool>> is_paired{};

    /// Its cells' indices, the lowest bound first.
    [[nodiscard]] std::vector<std::size_t> ranking() const;
  };
  /// Costs, row after row.
  using Table = std::vector<double>;
  struct Sweep;

  [[nodiscard]] std::size_t narrowest_link() const;
  /// Gives the link at `place` its first cells, unless those that it has cover what it needs.
  void cover(std::size_t place);
  /// Finds the courses, and from them the multipliers of the cells that are new.
  Task follow_polygon();
  Task sweep_forwards(Sweep& sweep);
  Task sweep_backwards(Sweep& sweep, double cutoff);
  void fit_multipliers(const Sweep& sweep, std::size_t step, std::size_t cell, std::size_t start);
  bool refine(Link& link, double cutoff, double least_size);

  const CellSpace& space_;
  const Instance& instance_;
  std::vector<Link> links_;
  double lower_bound_ = 0;
  /// What was dropped is known only to reach this.
  double least_cutoff_ = kInfinite;
};

}  // namespace dubins_bounds::shapes
