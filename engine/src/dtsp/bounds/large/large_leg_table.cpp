#include "dtsp/bounds/large/large_leg_table.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "dtsp/model/leg_model.hpp"

// Two facts rule cells out unseen.
// Detours: a leg is longer than the distance by at least radius * (a - sin a) for each end, where a
// is the angle between the heading there and the straight line.
// Cones: closer than two radii, a leg either keeps both headings within asin(distance / 2 radii) of
// that line, or is no shorter than the long arc through both stops.
//
// The cones are Schwarz's theorem on curves of bounded curvature. For the detours, let θ be the
// heading against the line, and g(a) = a − sin a. A leg exceeds the distance by the integral of 1 −
// cos θ, and θ changes by at most 1 / radius per unit of length. If θ passes through 0, turning
// there from a adds at least radius * g(a), and likewise on to the other end. If it never does, the
// leg can advance only if θ sweeps a half turn or more through π. That adds at least as much, since
// g is convex up to π.

namespace dubins_bounds::large {
namespace {

/// Directions are rounded to ticks, always towards the smaller angle.
constexpr int kTicksPerInterval = 8;
/// Sectors of directions in the first, constant-time test of a pair. Divides any count of ticks.
constexpr int kSectors = 32;
/// In radii. Closer stops have no direction worth trusting.
constexpr double kCoincident = 1e-5;
/// Of the radius and the threshold: covers the rounding of the tests, single precision included.
constexpr double kSlack = 1e-5;
constexpr double kNever = std::numeric_limits<double>::infinity();

}  // namespace

LegTable::LegTable(std::span<const Point> points, double radius, const Potentials& potentials)
    : points_(points),
      radius_(radius),
      potentials_(potentials),
      peaks_(points.size()),
      sector_shares_(points.size() * kSectors) {
  for (int tick = 0; tick <= ticks() / 2; ++tick) {
    const double angle = kTwoPi * tick / ticks();
    detours_.push_back(radius * (angle - std::sin(angle)));
  }
}

int LegTable::ticks() const {
  return potentials_.intervals * kTicksPerInterval;
}

/// The least angle between the tick that starts at `direction` and an interval.
int LegTable::ticks_between(int direction, int interval) const {
  int ahead = interval * kTicksPerInterval - direction;
  if (ahead < 0) ahead += ticks();
  return std::max(0, std::min(ahead - 1, ticks() - ahead - kTicksPerInterval));
}

void LegTable::prepare(int stop) {
  const std::span<const float> potentials = potentials_.at(stop);
  peaks_[stop] = *std::max_element(potentials.begin(), potentials.end());
  const int width = ticks() / kSectors;
  for (int sector = 0; sector < kSectors; ++sector) {
    double least = kNever;
    for (int interval = 0; interval < potentials_.intervals; ++interval) {
      const int angle = ticks_between(sector * width + width / 2, interval) - width / 2;
      least = std::min(least, detours_[std::max(0, angle)] - potentials[interval]);
    }
    sector_shares_[stop * kSectors + sector] = static_cast<float>(least);
  }
  work_ += 2 * kSectors * potentials.size();
}

/// Lists the intervals within `cone` ticks of `direction`, counter-clockwise.
void LegTable::open_end(End& end, int stop, int direction, int cone) {
  const int count = potentials_.intervals;
  const int reach = std::min(cone / kTicksPerInterval + 2, count / 2);
  end.potentials = potentials_.at(stop);
  end.intervals.clear();
  end.shares.clear();
  end.least_share = kNever;
  int interval = (direction / kTicksPerInterval - reach + count) % count;
  for (int left = std::min(2 * reach + 1, count); left > 0; --left) {
    const int angle = ticks_between(direction, interval);
    if (angle <= cone) {
      end.intervals.push_back(interval);
      end.shares.push_back(detours_[angle] - end.potentials[interval]);
      end.least_share = std::min(end.least_share, end.shares.back());
    }
    interval = interval + 1 < count ? interval + 1 : 0;
  }
  work_ += 8 * reach + 20;
}

std::span<const ReducedCell> LegTable::cells_below(int from, int to, double threshold) {
  cells_.clear();
  const double apart = distance(points_[from], points_[to]);
  const double limit =
      threshold + kSlack * (radius_ + std::abs(threshold) + peaks_[from] + peaks_[to]);
  const double room = apart > kCoincident * radius_ ? limit - apart : kNever;
  const int forward =
      static_cast<int>(bearing(points_[from], points_[to]) / kTwoPi * ticks()) % ticks();
  const int backward = (forward + ticks() / 2) % ticks();
  work_ += 60;
  if (sector_shares_[from * kSectors + forward * kSectors / ticks()] +
          sector_shares_[to * kSectors + backward * kSectors / ticks()] >=
      room) {
    return {};
  }

  int cone = ticks();
  double long_arc = 0;
  if (room < kNever && apart < 2 * radius_) {
    const double angle = std::asin(apart / (2 * radius_));
    long_arc = 2 * radius_ * (kPi - angle);
    cone = static_cast<int>(angle / kTwoPi * ticks()) + 1;
  }
  const bool only_cones = long_arc - peaks_[from] - peaks_[to] >= limit;
  open_end(departure_, from, forward, only_cones ? cone : ticks());
  open_end(arrival_, to, backward, only_cones ? cone : ticks());

  const auto narrow = [&](End& end, int direction, double other_share, double other_peak) {
    std::size_t kept = 0;
    for (std::size_t place = 0; place < end.intervals.size(); ++place) {
      const int interval = end.intervals[place];
      if (end.shares[place] + other_share >= room) continue;
      if (ticks_between(direction, interval) > cone &&
          long_arc - end.potentials[interval] - other_peak >= limit) {
        continue;
      }
      end.intervals[kept++] = interval;
    }
    end.intervals.resize(kept);
  };
  narrow(departure_, forward, arrival_.least_share, peaks_[to]);
  narrow(arrival_, backward, departure_.least_share, peaks_[from]);
  if (!departure_.intervals.empty() && !arrival_.intervals.empty()) price(from, to, threshold);
  return cells_;
}

void LegTable::price(int from, int to, double threshold) {
  const double width = kTwoPi / potentials_.intervals;
  headings_.clear();
  for (const int interval : departure_.intervals) headings_.push_back({interval * width, width});
  const IntervalGrid departures(headings_);
  headings_.clear();
  for (const int interval : arrival_.intervals) {
    headings_.push_back({potentials_.opposite(interval) * width, width});
  }
  const IntervalGrid arrivals(headings_);
  const std::size_t count = departures.size() * arrivals.size();
  bounds_.resize(std::max(bounds_.size(), count));
  LegModel(radius_).fill_bounds(points_[from], departures, points_[to], arrivals, bounds_);

  const float* bound = bounds_.data();
  for (const int row : departure_.intervals) {
    const double potential = departure_.potentials[row];
    for (const int column : arrival_.intervals) {
      const double cost = *bound++ - potential - arrival_.potentials[column];
      if (cost < threshold) cells_.push_back({row, column, cost});
    }
  }
  work_ += 1000 + 100 * (departures.size() + arrivals.size()) + 8 * count;
}

}  // namespace dubins_bounds::large
