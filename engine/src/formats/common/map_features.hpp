#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/common/places.hpp"

namespace dubins_bounds {

/// What a map file holds, and the choice of targets from it. The points are the targets; only where
/// there are none, the corners of the paths and polygons are. So a track drawn beside the waypoints
/// does not swamp them.
class MapFeatures {
 public:
  using Corners = std::vector<Place>;

  /// A point, a disc, or a line that the file itself calls a survey line.
  void add_target(Place place);
  /// `about` has the name and direction that it would have as a survey line.
  void add_path(Corners corners, Target about = {});
  /// The outline, and then the holes.
  void add_polygon(std::vector<Corners> rings, std::string name);
  /// How many corners of the next path, or of a polygon's ring, are worth reading. One with more
  /// can be neither targets nor a field, and a track may have a million.
  [[nodiscard]] std::size_t room(bool for_ring) const;
  [[noreturn]] static void refuse_too_many_corners();
  /// Counts a feature that has no position.
  void add_empty() { ++empty_count_; }

  /// `path_noun` is the format's word for a path. Throws `InputError`.
  [[nodiscard]] Input to_input(std::string format, std::string_view path_noun,
                               const InputSettings& settings) const;

 private:
  enum class Kind { kTarget, kPath, kPolygon };
  struct Feature {
    Kind kind = Kind::kTarget;
    std::vector<Corners> rings{};
    Target about{};

    [[nodiscard]] bool is_two_point_path() const;
  };

  [[nodiscard]] std::vector<Place> corners() const;
  void add_polygons(Input& input) const;
  void add_filling(const InputSettings& settings, Input& input) const;

  std::vector<Feature> features_;
  std::size_t target_count_ = 0;
  std::size_t empty_count_ = 0;
  std::size_t path_corners_ = 0;
  std::size_t ring_corners_ = 0;
};

/// A line from one place to another, with the details of `about` and else the first's altitude.
Place line_between(const Place& from, const Place& to, Target about);

}  // namespace dubins_bounds
