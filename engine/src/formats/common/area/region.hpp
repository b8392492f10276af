#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/common/area/polygon.hpp"
#include "formats/common/area/rows.hpp"

namespace dubins_bounds {

/// A polygon that has been checked, and can be measured against others.
class Region {
 public:
  /// Messages call it `label`, and give places in degrees if there is an `origin`. Throws
  /// `InputError` if it is not clear what the polygon encloses.
  Region(const Polygon& polygon, std::string label, std::optional<GeoPosition> origin,
         FillEffort& effort);

  [[nodiscard]] const std::string& label() const { return label_; }
  [[nodiscard]] const Ring& boundary() const { return boundary_; }
  /// Within its boundary, holes and all.
  [[nodiscard]] double area() const { return area_; }
  /// Says where a ring crosses itself by too little to matter, as one that was driven often does.
  [[nodiscard]] const std::optional<std::string>& flaw() const { return flaw_; }

  /// False only if they lie apart.
  [[nodiscard]] bool may_meet(const Region& other) const;
  [[nodiscard]] bool lies_mostly_in(const Region& other, FillEffort& effort) const;
  /// The stretches of the rows within its boundary, and in none of its holes.
  [[nodiscard]] Chords chords_on(const Rows& rows, FillEffort& effort) const;

 private:
  Ring checked_ring(const std::vector<Point>& corners, const std::string& name,
                    std::optional<GeoPosition> origin, FillEffort& effort);
  [[nodiscard]] bool contains(Point point) const;

  std::string label_;
  std::optional<std::string> flaw_;
  Ring boundary_;
  std::vector<Ring> holes_;
  double area_ = 0;
  Point low_{};
  Point high_{};
  /// Spread evenly over its area. Made when they are first needed.
  mutable std::vector<Point> samples_;
};

}  // namespace dubins_bounds
