#pragma once

#include "dtsp/model/instance.hpp"
#include "dtsp/shapes/plane.hpp"

namespace dubins_bounds::shapes {

/// A path laid down in the plane, to see what it passes.
class Track {
 public:
  struct Approach {
    double distance = kInfinite;
    double travelled = 0;
  };

  Track(Point start, const Path& path, double radius);

  [[nodiscard]] Point start() const { return start_; }
  [[nodiscard]] double length() const { return path_.length(); }
  [[nodiscard]] Pose pose_at(double travelled) const {
    return pose_along(start_, path_, radius_, travelled);
  }
  /// Where it comes nearest to `point`, from `earliest` on.
  [[nodiscard]] Approach approach(Point point, double earliest = 0) const;
  /// Where it enters a disc on its way from `earliest` to a place `inside` it.
  [[nodiscard]] double entry(const Stop& disc, double earliest, double inside) const;

 private:
  Point start_;
  Path path_;
  double radius_;
};

}  // namespace dubins_bounds::shapes
