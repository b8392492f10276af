#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"
#include "formats/common/area/ring.hpp"

namespace dubins_bounds {

/// A polygon or a circle of an imported mission's fence, in the problem's plane.
struct FenceZone {
  /// Whether the vehicle must stay inside it, or else outside.
  bool is_inclusion = true;
  Ring outline{};  ///< It has no corners for a circle.
  Point centre{};
  double radius = 0;
};

/// Throws `InputError` for a fence that cannot be read.
std::vector<FenceZone> checked_fence_zones(const Problem& problem);
/// None for such a fence.
std::vector<FenceZone> fence_zones(const Problem& problem);

/// Whether any point of the straight line is on the wrong side of any zone.
bool breaks_fence(const std::vector<FenceZone>& zones, Point from, Point to);

/// The indices of the legs that break the fence. A line counts with the leg that leaves it, and at
/// a path's end with the leg that reaches it.
std::vector<int> fence_crossings(const Problem& problem, const std::vector<Leg>& tour);
/// The same for `zones` that have been read already.
std::vector<int> fence_crossings(const std::vector<FenceZone>& zones, const Problem& problem,
                                 const std::vector<Leg>& tour);

/// "the leg from target 3 to target 5 (Mast)", or the first few of several.
std::string describe_legs(const Problem& problem, const std::vector<Leg>& tour,
                          const std::vector<int>& legs);

/// A warning that names those legs, if there are any.
std::optional<std::string> fence_notice(const Problem& problem, const std::vector<Leg>& tour);
/// The same for `legs` that have been found already.
std::optional<std::string> fence_notice(const Problem& problem, const std::vector<Leg>& tour,
                                        const std::vector<int>& legs);

/// For one result after another. It reads a fence only once, which takes longer than checking it.
class FenceCheck {
 public:
  void follow(const Problem& problem);
  [[nodiscard]] const std::vector<FenceZone>& zones() const { return zones_; }
  /// As `add_fence_notice`.
  void add_notice_to(Result& result, const Problem& problem);

 private:
  std::string mission_;
  std::optional<GeoPosition> origin_;
  std::vector<FenceZone> zones_;
};

}  // namespace dubins_bounds
