#include "formats/mission/writing/turn_shaping.hpp"

#include <algorithm>
#include <cmath>

#include "formats/common/projection.hpp"
#include "formats/text/number_text.hpp"

namespace dubins_bounds {
namespace {

constexpr double kUsualBankDegrees = 30;

// These are seconds of flight, since ArduPlane's look-ahead grows with the speed. They were fitted
// in a model of its L1 guidance at the default settings, on random tours at the bank limit.

/// A waypoint is left this early on a straight.
constexpr double kLeadSeconds = 1.86;
/// The aircraft lags in a turn, so it needs more after one, and more again if the turn goes on.
constexpr double kLeadAfterTurnSeconds = 0.8;
constexpr double kLeadInSameTurnSeconds = 0.53;
/// A turn that begins too early cuts its corner.
constexpr double kLeadBeforeTurnSeconds = -0.28;
/// How much of the path behind and ahead decides that.
constexpr double kSecondsBehind = 3.4;
constexpr double kSecondsAhead = 0.17;
/// Between closer waypoints the direction of the line says little.
constexpr double kLeastSecondsApart = 0.58;
constexpr double kCloseLeadSeconds = 0.5;

/// ArduPlane keeps the radius in one byte, and reads 0 as "choose one".
double whole_acceptance(double metres) {
  return std::clamp(std::round(metres), 1.0, 255.0);
}

}  // namespace

double usual_speed(double radius) {
  return std::sqrt(radius / turning_radius(1, kUsualBankDegrees));
}

TurnShaper::TurnShaper(const std::vector<Leg>& tour, const std::vector<FlownVisit>& visits,
                       double radius, double speed)
    : tour_(tour), visits_(visits), radius_(radius), speed_(speed) {
  Stretch next;
  const auto fly = [&](double side, double length) {
    next.side = side;
    stretches_.push_back(next);
    next.start += length;
    next.turned += side * length;
  };
  for (std::size_t visit = 0; visit < visits.size(); ++visit) {
    entries_.push_back(next.start);
    fly(0, distance(visits[visit].entry, visits[visit].exit));
    if (visit == tour.size()) break;
    for (const Segment& segment : tour[visit].path.segments()) {
      fly(segment.type == Steer::kStraight ? 0
          : segment.type == Steer::kLeft   ? 1
                                           : -1,
          segment.length);
    }
  }
}

std::vector<TourPoint> TurnShaper::shaping_points(std::size_t leg, double cut_degrees) const {
  const Path& path = tour_[leg].path;
  const Point start = visits_[leg].exit;
  const double offset = entries_[leg] + distance(visits_[leg].entry, start);
  const double least_apart = std::min(kLeastSecondsApart * speed_, radius_ / 4);
  std::vector<TourPoint> points;
  Point previous = start;
  double before = 0;
  for (const Segment& segment : path.segments()) {
    const bool is_arc = segment.type != Steer::kStraight && radius_ > 0;
    const double turn = is_arc ? std::min(segment.length / radius_, kTwoPi) : 0;
    const int parts = std::max(1, static_cast<int>(std::ceil(turn / to_radians(cut_degrees))));
    for (int part = 1; part <= parts && radius_ > 0; ++part) {
      const double along = before + segment.length * part / parts;
      const Point here = pose_along(start, path, radius_, along).position;
      if (distance(here, previous) > least_apart &&
          distance(here, visits_[leg + 1].entry) > least_apart) {
        points.push_back({here, offset + along});
        previous = here;
      }
    }
    before += segment.length;
  }
  return points;
}

double TurnShaper::acceptance_radius(double distance) const {
  const double behind = mean_bank(distance - kSecondsBehind * speed_, distance);
  const double ahead = mean_bank(distance, distance + kSecondsAhead * speed_);
  return whole_acceptance(speed_ * (kLeadSeconds + kLeadAfterTurnSeconds * std::abs(behind) +
                                    kLeadInSameTurnSeconds * behind * ahead +
                                    kLeadBeforeTurnSeconds * std::abs(ahead)));
}

double TurnShaper::close_acceptance_radius() const {
  return whole_acceptance(kCloseLeadSeconds * speed_);
}

double TurnShaper::turned_at(double distance) const {
  const auto after =
      std::upper_bound(stretches_.begin(), stretches_.end(), distance,
                       [](double value, const Stretch& stretch) { return value < stretch.start; });
  if (after == stretches_.begin()) return 0;
  const Stretch& stretch = *(after - 1);
  return stretch.turned + stretch.side * (distance - stretch.start);
}

double TurnShaper::mean_bank(double from, double to) const {
  if (!(to > from && radius_ > 0)) return 0;
  const double steepness = std::min(turning_radius(speed_, kUsualBankDegrees) / radius_, 1.0);
  return steepness * (turned_at(to) - turned_at(from)) / (to - from);
}

}  // namespace dubins_bounds
