#pragma once

#include <cstddef>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "dtsp/shapes/plane.hpp"
#include "support/task.hpp"

namespace dubins_bounds::shapes {

/// A stop in an order, with the direction in which a line is flown.
struct Step {
  int stop = 0;
  bool is_backwards = false;
};

/// A quick lower bound on the tours that take some steps in a given order: the shortest polygon
/// through their stops, plus what its corners must cost a vehicle that cannot turn on the spot.
class PolygonBound {
 public:
  /// Without any step. `instance` must outlive it.
  explicit PolygonBound(const Instance& instance) : instance_(&instance) {}

  /// Takes in a step before the one now at `place`, and keeps what it knows of the others.
  void insert(std::size_t place, Step step);
  /// Moves towards the shortest polygon, by the primal-dual method of Chambolle and Pock (2011).
  Work improve(int iterations);

  /// True after any number of iterations. It includes the lines among its steps.
  [[nodiscard]] double lower_bound() const;
  /// The same for a vehicle that turns on the spot, which is much quicker to work out.
  [[nodiscard]] double straight_bound() const;

  /// About how much longer the polygon must get to visit `stop` too. 0 if it crosses it.
  [[nodiscard]] double detour(const Stop& stop) const;
  /// The direction of the leg that leaves `place`. It is shorter than 1 if the leg has no length.
  [[nodiscard]] Point course(std::size_t place) const { return corners_[place].pull; }
  /// Where the polygon enters the stop at `place`.
  [[nodiscard]] Point corner(std::size_t place) const {
    return corners_[place].entry + corners_[place].offset;
  }
  /// Whether the polygon is held by the stop at `place`, and does not just cross it.
  [[nodiscard]] bool is_binding(std::size_t place) const;

 private:
  struct Corner {
    Point entry;
    Point exit;
    double reach = 0;
    Point offset{};  ///< Of the polygon's corner, from the disc's centre.
    Point
        pull{};  ///< The dual variable of the leg that follows: its direction, if it has a length.
  };

  [[nodiscard]] std::size_t leg_count() const {
    return corners_.size() - (instance_->closed || corners_.empty() ? 0 : 1);
  }
  [[nodiscard]] std::size_t after(std::size_t place) const {
    return place + 1 < corners_.size() ? place + 1 : 0;
  }
  /// The polygon's side from one corner to another.
  static Point side(const Corner& from, const Corner& to) {
    return (to.entry - from.exit) + (to.offset - from.offset);
  }
  static double dual_value(const std::vector<Corner>& corners);
  [[nodiscard]] double turning_cost(const std::vector<Corner>& corners) const;

  const Instance* instance_;
  /// On an open path the last corner's pull is 0.
  std::vector<Corner> corners_;
};

}  // namespace dubins_bounds::shapes
