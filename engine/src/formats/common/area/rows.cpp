#include "formats/common/area/rows.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <tuple>

#include "dubins_bounds/problem.hpp"

namespace dubins_bounds {
namespace {

constexpr std::size_t kMostFillSteps = 40'000'000;
/// Where a row meets an edge is stored and sorted.
constexpr std::size_t kStepsPerCrossing = 20;
constexpr int kProbingRows = 16;

/// Rows along an axis get round coordinates.
double without_noise(double value) {
  return std::abs(value) < 1e-15 ? 0 : value;
}

void sort_chords(Chords& chords) {
  std::sort(chords.begin(), chords.end(), [](const Chord& one, const Chord& other) {
    return std::tie(one.row, one.low) < std::tie(other.row, other.low);
  });
}

}  // namespace

void FillEffort::spend(std::size_t steps) {
  spent_ += steps;
  if (spent_ > kMostFillSteps) {
    throw InputError(
        "the polygons are too intricate to fill: use a wider spacing, fewer corners or fewer "
        "polygons");
  }
}

double length_of(const Chords& chords) {
  double length = 0;
  for (const Chord& chord : chords) length += chord.high - chord.low;
  return length;
}

Rows::Rows(const Ring& outline, Heading heading)
    : origin_(outline.corners().front()),
      axis_{without_noise(std::cos(heading)), without_noise(std::sin(heading))},
      sliver_(kSliverShare * outline.extent()) {
  for (const Point corner : outline.corners()) {
    lowest_ = std::min(lowest_, to_rows(corner).y);
    highest_ = std::max(highest_, to_rows(corner).y);
  }
}

Rows::Rows(const Ring& outline, double spacing, Heading heading) : Rows(outline, heading) {
  space_out(spacing);
}

Rows Rows::probing(const Ring& outline) {
  Rows rows(outline, along_longest_edge(outline.corners()));
  rows.space_out(std::max(rows.highest_ - rows.lowest_, rows.sliver_) / kProbingRows);
  return rows;
}

void Rows::space_out(double spacing) {
  const double count = std::max(1.0, std::ceil((highest_ - lowest_ - sliver_) / spacing));
  if (!(count <= kMaxTargets)) refuse_too_many_lines();
  count_ = static_cast<int>(count);
  spacing_ = spacing;
  first_ = (lowest_ + highest_ - (count - 1) * spacing) / 2;
}

Point Rows::to_rows(Point point) const {
  const double x = point.x - origin_.x;
  const double y = point.y - origin_.y;
  return {x * axis_.x + y * axis_.y, y * axis_.x - x * axis_.y};
}

Point Rows::point_at(int row, double along) const {
  const double across = first_ + row * spacing_;
  return {origin_.x + (along * axis_.x - across * axis_.y),
          origin_.y + (along * axis_.y + across * axis_.x)};
}

int Rows::rows_below(double across) const {
  return static_cast<int>(std::clamp<double>(std::ceil((across - first_) / spacing_), 0, count_));
}

Chords Rows::chords_in(const Ring& ring, FillEffort& effort) const {
  effort.spend(ring.corners().size());
  // Each is a chord of no length, whose winding is by how much its edge changes that of the row.
  Chords crossings;
  Point from = to_rows(ring.corners().back());
  for (const Point corner : ring.corners()) {
    const Point to = to_rows(corner);
    const int first = rows_below(std::min(from.y, to.y));
    const int end = rows_below(std::max(from.y, to.y));
    effort.spend(kStepsPerCrossing * static_cast<std::size_t>(end - first));
    for (int row = first; row < end; ++row) {
      const double share = (first_ + row * spacing_ - from.y) / (to.y - from.y);
      const double along = from.x + (to.x - from.x) * std::clamp(share, 0.0, 1.0);
      crossings.push_back({row, along, along, to.y < from.y ? 1 : -1});
    }
    from = to;
  }
  sort_chords(crossings);

  Chords chords;
  int winding = 0;  // It is 0 again at the end of each row.
  for (std::size_t index = 0; index + 1 < crossings.size(); ++index) {
    const Chord& crossing = crossings[index];
    winding += crossing.winding;
    if (winding != 0) {
      chords.push_back({crossing.row, crossing.low, crossings[index + 1].low, winding});
    }
  }
  return chords;
}

Chords Rows::without(const Chords& chords, Chords gaps) const {
  sort_chords(gaps);
  Chords left;
  const auto keep = [&](int row, double low, double high) {
    if (high - low <= sliver_) return;
    // A corner that only touches the row does not cut it.
    if (!left.empty() && left.back().row == row && low - left.back().high <= sliver_) {
      left.back().high = high;
    } else {
      left.push_back({row, low, high});
    }
  };
  auto gap = gaps.begin();
  for (Chord chord : chords) {
    for (; gap != gaps.end() && std::tie(gap->row, gap->low) < std::tie(chord.row, chord.high);
         ++gap) {
      if (gap->row < chord.row) continue;
      keep(chord.row, chord.low, gap->low);
      chord.low = std::max(chord.low, gap->high);
      if (gap->high > chord.high) break;  // It may cut the next chord too.
    }
    keep(chord.row, chord.low, chord.high);
  }
  return left;
}

void refuse_too_many_lines() {
  throw InputError("this spacing fills the area with more than " + std::to_string(kMaxTargets) +
                   " lines: use a wider one");
}

}  // namespace dubins_bounds
