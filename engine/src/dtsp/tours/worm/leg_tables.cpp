#include "dtsp/tours/worm/leg_tables.hpp"

#include <algorithm>
#include <cstring>

#include "dtsp/tours/worm/tuning.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds::worm {
namespace {

/// A short chord's bearing is known to a slice of the grid's spacing. A long one's leaves so much
/// room that one table serves all its slices.
constexpr int kSlices = 4;
constexpr float kLongChord = 1.3F;
/// Bands of length are steps of (length + fine) / (length + coarse), so that they are about 2% wide
/// in between, and few beyond. A step is what the last 18 bits of a float leave: 32 to a doubling.
constexpr int kBitsWithinBand = 18;
constexpr float kFineLengthInSpacings = 16;
constexpr float kCoarseLength = 4;

constexpr int kHalfWidth = kTableWidth / 2;

std::int32_t bits_of(float value) {
  std::int32_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

/// atan2 to within 1e-5, in [0, 2π]. The polynomial is Hastings's (1955).
float quick_bearing(float x, float y) {
  constexpr auto kHalfTurn = static_cast<float>(kPi);
  const float across = std::abs(x);
  const float up = std::abs(y);
  const float z = std::min(across, up) / (std::max(across, up) + 1e-30F);
  const float s = z * z;
  const float high = -0.11643287F + s * (0.05265332F - 0.0117212F * s);
  const float small = z * ((0.99997726F - 0.33262347F * s) + s * s * (0.19354346F + s * high));
  // Signs stand in for branches, which a processor could not foresee here.
  const float acute = kHalfTurn / 4 + std::copysign(kHalfTurn / 4 - small, up - across);
  const float upper = kHalfTurn / 2 - std::copysign(kHalfTurn / 2 - acute, x);
  return kHalfTurn - std::copysign(kHalfTurn - upper, y);
}

/// Costs in units, for the headings within `half` of a chord's bearing.
struct Square {
  int half = 0;
  std::vector<Units> cells;

  explicit Square(int half_width, int units = 0)
      : half(half_width), cells(side() * side(), static_cast<Units>(units)) {}
  [[nodiscard]] std::size_t side() const { return 2 * half + 1; }
  Units& at(int row, int column) { return cells[(row + half) * side() + column + half]; }
};

/// Raises `worst` to the costs of one chord, which is turned by `slant` against the grid.
void include_chord(Square& worst, const HeadingGrid& grid, double length, double slant) {
  std::vector<float> lengths(worst.cells.size());
  LegModel(1).fill_lengths({}, grid, {length * std::cos(slant), length * std::sin(slant)}, grid,
                           lengths);
  const auto straight = static_cast<float>(length);
  for (std::size_t cell = 0; cell < lengths.size(); ++cell) {
    const float units =
        std::min<float>((lengths[cell] - straight) / kRadiiPerUnit + 0.5F, kBlocked);
    worst.cells[cell] = std::max(worst.cells[cell], static_cast<Units>(std::max(units, 0.0F)));
  }
}

/// The worst cost within one heading of each cell, for a stop that is passed between two headings.
Square with_margin(Square& costs) {
  Square worst(costs.half, kBlocked);
  for (int row = 1 - costs.half; row < costs.half; ++row) {
    for (int column = 1 - costs.half; column < costs.half; ++column) {
      worst.at(row, column) =
          std::max({costs.at(row, column), costs.at(row - 1, column), costs.at(row + 1, column),
                    costs.at(row, column - 1), costs.at(row, column + 1)});
    }
  }
  return worst;
}

LegTable trimmed(Square costs) {
  constexpr std::array<std::int8_t, 2> kNone{kHalfWidth, -kHalfWidth};
  std::vector<std::array<std::int8_t, 2>> reach(costs.side(), kNone);
  LegTable table{.first = kHalfWidth, .last = -kHalfWidth, .cells = {}, .reach = {}};
  for (int row = -costs.half; row <= costs.half; ++row) {
    auto& [low, high] = reach[row + costs.half];
    for (int column = -costs.half; column <= costs.half; ++column) {
      if (costs.at(row, column) >= kHopelessUnits) continue;
      low = std::min(low, static_cast<std::int8_t>(column));
      high = static_cast<std::int8_t>(column);
      table.first = std::min({table.first, row, column});
      table.last = std::max({table.last, row, column});
    }
  }
  const int side = table.last - table.first + 1;
  if (side <= 0) return table;
  table.stride = side + kLaneCount;
  table.cells.assign(static_cast<std::size_t>(side) * table.stride, kBlocked);
  for (int row = 0; row < side; ++row) {
    std::copy_n(&costs.at(table.first + row, table.first), side, &table.cells[row * table.stride]);
    table.reach.push_back(reach[table.first + row + costs.half]);
  }
  for (int row = 1, back = side - 2; row < side; ++row, --back) {
    table.reach[row][0] = std::min(table.reach[row][0], table.reach[row - 1][0]);
    table.reach[back][1] = std::max(table.reach[back][1], table.reach[back + 1][1]);
  }
  return table;
}

}  // namespace

LegTables::LegTables(const Instance& instance, int headings)
    : headings_(headings), fine_length_(kFineLengthInSpacings * static_cast<float>(angle_of(1))) {
  constexpr float kEndless = 1e6;
  band_count_ = band_of(kEndless) + 1;
  first_long_band_ = band_of(kLongChord);
  const Point origin = instance.stops.front().position;
  for (const auto& stop : instance.stops) {
    places_.push_back({(stop.position.x - origin.x) / instance.radius,
                       (stop.position.y - origin.y) / instance.radius});
    const double start = normalized(stop.window.start) / angle_of(1);
    const double end = start + stop.window.width / angle_of(1);
    const auto inside = static_cast<int>(std::floor(end) - std::ceil(start)) + 1;
    const auto first = static_cast<int>(inside > 0 ? std::ceil(start) : std::round(start));
    const bool has_window = stop.window.width < kTwoPi;
    windows_.push_back(has_window ? Range{first % headings, std::clamp(inside, 1, headings)}
                                  : Range{});
    is_off_grid_.push_back(inside > 0 ? 0 : 1);
  }
}

int LegTables::band_of(float length) const {
  const float ratio = (length + fine_length_) / (length + kCoarseLength);
  return std::max(bits_of(ratio) - bits_of(fine_length_ / kCoarseLength), 0) >> kBitsWithinBand;
}

float LegTables::shortest_in(int band) const {
  const std::int32_t bits = bits_of(fine_length_ / kCoarseLength) + (band << kBitsWithinBand);
  float ratio = 0;
  std::memcpy(&ratio, &bits, sizeof ratio);
  // Beyond a thousand radii a leg's excess no longer depends on its length.
  ratio = std::min(ratio, 0.996F);
  return std::max((ratio * kCoarseLength - fine_length_) / (1 - ratio), 1e-4F);
}

Task LegTables::fill() {
  const bool needs_margins = std::count(is_off_grid_.begin(), is_off_grid_.end(), 1) > 0;
  const int plain_count = band_count_ * kSlices;
  tables_.resize(needs_margins ? 2 * plain_count : plain_count);
  for (int band = 0; band < band_count_; ++band) {
    // Two stops within two radii are joined cheaply only within the arc through both.
    const double widest = std::asin(std::min(shortest_in(band + 1) / 2.0, 1.0)) / angle_of(1);
    const int half = std::min(static_cast<int>(widest) + 2, kHalfWidth - 1);
    std::vector<Heading> angles;
    for (int heading = -half; heading <= half; ++heading) angles.push_back(angle_of(heading));
    const HeadingGrid grid(angles);
    const int slices = band < first_long_band_ ? kSlices : 1;
    for (int slice = 0; slice < slices; ++slice) {
      Square worst(half);
      for (int corner = 0; corner < 4; ++corner) {
        const int edge = slice + corner / 2;
        const double slant = (static_cast<double>(edge) / slices - 0.5) * angle_of(1);
        include_chord(worst, grid, shortest_in(band + corner % 2), slant);
        co_yield static_cast<Work>(kWorkPerTableCell * worst.cells.size());
      }
      const int index = band * kSlices + slice;
      if (needs_margins) tables_[plain_count + index] = trimmed(with_margin(worst));
      tables_[index] = trimmed(std::move(worst));
    }
  }
}

Chord LegTables::chord(int from, int to) const {
  const auto x = static_cast<float>(places_[to].x - places_[from].x);
  const auto y = static_cast<float>(places_[to].y - places_[from].y);
  const float length = std::sqrt(x * x + y * y);
  const float slices_per_radian =
      static_cast<float>(headings_) * static_cast<float>(kSlices / kTwoPi);
  const auto slice =
      static_cast<unsigned>(quick_bearing(x, y) * slices_per_radian + kSlices / 2.0F);
  const auto bearing = static_cast<int>(slice / kSlices);
  const int band = std::min(band_of(length), band_count_ - 1);
  const int family = (is_off_grid_[from] | is_off_grid_[to]) * band_count_;
  const unsigned within = slice % kSlices * static_cast<unsigned>(band < first_long_band_);
  return {length, static_cast<std::int16_t>(bearing < headings_ ? bearing : 0),
          static_cast<std::uint16_t>((family + band) * kSlices + within)};
}

std::size_t LegTables::bytes() const {
  std::size_t sum = places_.size() * (sizeof(Point) + sizeof(Range));
  for (const LegTable& table : tables_) sum += sizeof table + table.cells.size();
  return sum;
}

}  // namespace dubins_bounds::worm
