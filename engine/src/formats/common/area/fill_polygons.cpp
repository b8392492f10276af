#include "formats/common/area/fill_polygons.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/common/area/region.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// A polygon inside another with more than this share of its area is the same field drawn again.
constexpr double kLargestObstacleShare = 0.9;
/// Neighbours overlap by this share of their lines merely because their corners are rounded.
constexpr double kLeastOverlapShare = 1e-3;
/// What an overlap leaves of a row is not worth two turns below this share of the spacing.
constexpr double kShortestRemnantShare = 0.1;
constexpr std::size_t kMostFillNotices = 10;

std::string polygon_label(const std::vector<Polygon>& polygons, std::size_t index) {
  const std::string& name = polygons[index].name;
  return (polygons.size() == 1 ? "the polygon" : "polygon " + std::to_string(index + 1)) +
         (name.empty() ? "" : " (" + in_quotes(name) + ")");
}

class Filler {
 public:
  Filler(const std::vector<Polygon>& polygons, std::optional<GeoPosition> origin)
      : polygons_(polygons), is_obstacle_(polygons.size()) {
    for (std::size_t index = 0; index < polygons.size(); ++index) {
      const Region& region =
          regions_.emplace_back(polygons[index], polygon_label(polygons, index), origin, effort_);
      if (const auto& flaw = region.flaw()) note(*flaw + ", by too little to change its lines.");
    }
    find_obstacles();
  }

  Filling fill(double spacing, std::optional<Heading> heading) {
    for (std::size_t index = 0; index < regions_.size(); ++index) {
      if (is_obstacle_[index]) continue;
      const Ring& boundary = regions_[index].boundary();
      const Rows rows(boundary, spacing, heading.value_or(along_longest_edge(boundary.corners())));
      add_lines(index, rows, chords_to_fly(index, rows, spacing));
    }
    if (filling_.lines.empty()) {
      throw InputError("no line is left to fly. " + joined(filling_.notices, " ") +
                       " Rename or remove the obstacle");
    }
    if (unsaid_ > 0) {
      filling_.notices.push_back("The same goes for " + counted(unsaid_, "more case") + ".");
    }
    return std::move(filling_);
  }

 private:
  void note(std::string sentence) {
    if (filling_.notices.size() == kMostFillNotices) {
      ++unsaid_;
      return;
    }
    sentence[0] = static_cast<char>(sentence[0] - 'a' + 'A');
    filling_.notices.push_back(std::move(sentence));
  }

  void find_obstacles() {
    std::vector<std::size_t> fields;
    for (std::size_t index = 0; index < regions_.size(); ++index) {
      is_obstacle_[index] = says_keep_out(polygons_[index].name);
      if (is_obstacle_[index]) {
        note_obstacle(index, "has a name that says to keep out");
      } else {
        fields.push_back(index);
      }
    }
    for (const std::size_t index : fields) {
      const Region& region = regions_[index];
      const auto around = std::find_if(fields.begin(), fields.end(), [&](std::size_t other) {
        return region.area() < kLargestObstacleShare * regions_[other].area() &&
               region.lies_mostly_in(regions_[other], effort_);
      });
      if (around == fields.end()) continue;
      is_obstacle_[index] = true;
      note_obstacle(index, "lies inside " + regions_[*around].label());
    }
  }

  void note_obstacle(std::size_t index, const std::string& reason) {
    note(regions_[index].label() + ' ' + reason +
         ", so it is left unfilled. The tour does not avoid it, and may fly across it from one "
         "line to the next.");
  }

  /// Of two fields, the larger fills what they share, or else the earlier.
  [[nodiscard]] bool gives_way(std::size_t field, std::size_t other) const {
    return is_obstacle_[other] ||
           std::pair(regions_[other].area(), field) > std::pair(regions_[field].area(), other);
  }

  Chords chords_to_fly(std::size_t index, const Rows& rows, double spacing) {
    const Region& region = regions_[index];
    Chords chords = region.chords_on(rows, effort_);
    if (chords.empty()) {
      throw InputError("the holes leave no line in " + region.label() + " at this spacing");
    }
    const double whole = length_of(chords);
    bool overlaps = false;
    for (std::size_t other = 0; other < regions_.size(); ++other) {
      if (!region.may_meet(regions_[other]) || !gives_way(index, other)) continue;
      effort_.spend(chords.size());
      const double before = length_of(chords);
      chords = rows.without(chords, regions_[other].chords_on(rows, effort_));
      if (is_obstacle_[other] || before - length_of(chords) <= kLeastOverlapShare * whole) continue;
      overlaps = true;
      note(region.label() + " overlaps " + regions_[other].label() +
           ". Both are filled, and what they share only once. Make an obstacle a hole, or call it "
           "\"no-fly\".");
    }
    std::erase_if(chords, [&](const Chord& chord) {
      return overlaps && chord.high - chord.low < kShortestRemnantShare * spacing;
    });
    return chords;
  }

  void add_lines(std::size_t index, const Rows& rows, Chords chords) {
    if (filling_.lines.size() + chords.size() > kMaxTargets) refuse_too_many_lines();
    bool is_forward = true;
    for (auto chord = chords.begin(); chord != chords.end(); is_forward = !is_forward) {
      const auto row_end = std::find_if(
          chord, chords.end(), [row = chord->row](const Chord& later) { return later.row != row; });
      if (!is_forward) std::reverse(chord, row_end);
      for (; chord != row_end; ++chord) {
        const Point from = rows.point_at(chord->row, is_forward ? chord->low : chord->high);
        const Point to = rows.point_at(chord->row, is_forward ? chord->high : chord->low);
        if (from == to) continue;
        filling_.lines.push_back({.position = from,
                                  .altitude = polygons_[index].altitude,
                                  .altitude_frame = polygons_[index].altitude_frame,
                                  .to = to});
        filling_.owners.push_back(index);
      }
    }
  }

  const std::vector<Polygon>& polygons_;
  std::vector<Region> regions_;
  std::vector<bool> is_obstacle_;
  FillEffort effort_;
  Filling filling_;
  std::size_t unsaid_ = 0;
};

}  // namespace

Filling fill_polygons(const std::vector<Polygon>& polygons, double spacing,
                      std::optional<Heading> heading, std::optional<GeoPosition> origin) {
  if (!std::isfinite(spacing) || spacing <= 0) {
    throw InputError("the spacing of the lines must be a number above 0");
  }
  if (!std::isfinite(heading.value_or(0))) {
    throw InputError("the angle of the lines must be a finite number");
  }
  if (polygons.empty() || polygons.size() > kMaxTargets) {
    throw InputError("from 1 to " + counted(kMaxTargets, "polygon") + " can be filled");
  }
  return Filler(polygons, origin).fill(spacing, heading);
}

}  // namespace dubins_bounds
