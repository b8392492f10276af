#include "formats/common/area/region.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/common/projection.hpp"
#include "formats/text/number_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

constexpr double kLargestCorner = 1e15;
/// A ring that crosses itself is taken if it leaves at most this share of its area in doubt.
constexpr double kMostDoubtfulShare = 0.01;
/// A prime, so that the samples do not line up from row to row.
constexpr std::size_t kRegionSamples = 37;

std::string crossing_place(Point point, std::optional<GeoPosition> origin) {
  constexpr int kDecimals = 6;
  if (!origin) {
    return "x " + rounded_text(point.x, kDecimals) + ", y " + rounded_text(point.y, kDecimals);
  }
  const GeoPosition place = Projection(*origin).to_globe(point);
  return "latitude " + rounded_text(place.latitude, kDecimals) + ", longitude " +
         rounded_text(place.longitude, kDecimals);
}

/// In doubt is what the ring runs around twice, or the wrong way.
bool leaves_much_in_doubt(const Ring& ring, FillEffort& effort) {
  Chords chords = Rows::probing(ring).chords_in(ring, effort);
  const double whole = length_of(chords);
  const int usual = ring.signed_area() > 0 ? 1 : -1;
  std::erase_if(chords, [usual](const Chord& chord) { return chord.winding == usual; });
  return length_of(chords) > kMostDoubtfulShare * whole;
}

/// A band across a field has all its corners on the boundary, so its diagonals are tried too.
bool reaches_into(const Ring& hole, const Ring& boundary) {
  const std::vector<Point>& corners = hole.corners();
  for (std::size_t index = 0; index < corners.size(); ++index) {
    const Point one = corners[index];
    const Point other = corners[(index + 2) % corners.size()];
    const Point middle{(one.x + other.x) / 2, (one.y + other.y) / 2};
    if (boundary.contains(one) || boundary.contains(middle)) return true;
  }
  return false;
}

}  // namespace

Region::Region(const Polygon& polygon, std::string label, std::optional<GeoPosition> origin,
               FillEffort& effort)
    : label_(std::move(label)) {
  boundary_ = checked_ring(polygon.boundary, label_, origin, effort);
  area_ = std::abs(boundary_.signed_area());
  low_ = high_ = polygon.boundary.front();
  for (const Point corner : polygon.boundary) {
    low_ = {std::min(low_.x, corner.x), std::min(low_.y, corner.y)};
    high_ = {std::max(high_.x, corner.x), std::max(high_.y, corner.y)};
  }
  for (const std::vector<Point>& corners : polygon.holes) {
    const std::string name = "hole " + std::to_string(holes_.size() + 1) + " of " + label_;
    holes_.push_back(checked_ring(corners, name, origin, effort));
    if (!reaches_into(holes_.back(), boundary_)) {
      throw InputError(name + " has no corner inside it");
    }
  }
}

Ring Region::checked_ring(const std::vector<Point>& corners, const std::string& name,
                          std::optional<GeoPosition> origin, FillEffort& effort) {
  for (const Point corner : corners) {
    if (!(std::abs(corner.x) <= kLargestCorner && std::abs(corner.y) <= kLargestCorner)) {
      throw InputError(name + " has a coordinate that is not finite, or beyond the limit of 1e15");
    }
  }
  Ring ring(corners);
  if (ring.corners().size() < 3) throw InputError(name + " needs at least three different corners");
  if (const std::optional<Point> crossing = ring.self_crossing()) {
    flaw_ = name + " crosses itself at " + crossing_place(*crossing, origin);
    if (leaves_much_in_doubt(ring, effort)) throw InputError(*flaw_);
  }
  if (2 * std::abs(ring.signed_area()) <= kSliverShare * ring.extent() * ring.extent()) {
    throw InputError(name + " encloses no area");
  }
  return ring;
}

bool Region::may_meet(const Region& other) const {
  return low_.x < other.high_.x && other.low_.x < high_.x && low_.y < other.high_.y &&
         other.low_.y < high_.y;
}

bool Region::contains(Point point) const {
  return boundary_.contains(point) &&
         std::none_of(holes_.begin(), holes_.end(),
                      [point](const Ring& hole) { return hole.contains(point); });
}

bool Region::lies_mostly_in(const Region& other, FillEffort& effort) const {
  if (!may_meet(other)) return false;
  if (samples_.empty()) {
    const Rows rows = Rows::probing(boundary_);
    const Chords chords = chords_on(rows, effort);
    const double step = length_of(chords) / kRegionSamples;
    double ahead = step / 2;
    for (const Chord& chord : chords) {
      while (ahead < chord.high - chord.low) {
        samples_.push_back(rows.point_at(chord.row, chord.low + ahead));
        ahead += step;
      }
      ahead -= chord.high - chord.low;
    }
  }
  effort.spend(kRegionSamples * (1 + other.holes_.size()));
  const auto inside = std::count_if(samples_.begin(), samples_.end(),
                                    [&other](Point sample) { return other.contains(sample); });
  return 2 * inside > std::ssize(samples_);
}

Chords Region::chords_on(const Rows& rows, FillEffort& effort) const {
  Chords gaps;
  for (const Ring& hole : holes_) {
    const Chords own = rows.chords_in(hole, effort);
    gaps.insert(gaps.end(), own.begin(), own.end());
  }
  return rows.without(rows.chords_in(boundary_, effort), std::move(gaps));
}

}  // namespace dubins_bounds
