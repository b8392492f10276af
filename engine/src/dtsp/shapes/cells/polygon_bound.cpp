#include "dtsp/shapes/cells/polygon_bound.hpp"

#include <algorithm>
#include <cmath>

// For any vector λ no longer than 1, a leg's length is λ · (its end − its start) plus the integral
// of 1 − λ · (its direction), which is never negative. The first terms add up to the dual of the
// shortest polygon.
//
// The integrals add the cost of turning. Where two legs' λ differ by an angle 2α, the heading at
// the visit is at least α off one of them, and it changes by only one radian in a radius ρ. Within
// aρ to each side of the visit they therefore come to at least 2ρ (F(α) − F(α − a)), with F(x) = x
// − sin x and a up to α. Each end of a leg may use half of the gap between its two discs, so no two
// turns share a length of leg.

namespace dubins_bounds::shapes {
namespace {

/// A corner's step, in reaches for each unit of pull. Larger steps suit longer legs.
constexpr double kCornerStep = 1.0;
/// A corner this near to the rim counts as on it. As a share of the reach.
constexpr double kRimDepth = 1e-3;
/// Taken off each leg, as a share of its scale, for rounding and for a Dubins path's tolerance.
constexpr double kPolygonMargin = 1e-7;
constexpr Work kWorkPerCornerStep = 8;

/// In radii: the least integral of 1 − cos(heading) over `room` radii, from a heading of `angle`.
double cost_of_straightening(double angle, double room) {
  const double left = std::max(0.0, angle - room);
  return (angle - std::sin(angle)) - (left - std::sin(left));
}

double angle_between(Point one, Point two) {
  return std::atan2(std::abs(cross(one, two)), dot(one, two));
}

}  // namespace

void PolygonBound::insert(std::size_t place, Step step) {
  const Stop& stop = instance_->stops[step.stop];
  Corner added{stop.position, stop.to.value_or(stop.position), stop.reach};
  if (step.is_backwards) std::swap(added.entry, added.exit);
  corners_.insert(corners_.begin() + static_cast<std::ptrdiff_t>(place), added);

  Corner& corner = corners_[place];
  Corner& before = corners_[(place > 0 ? place : corners_.size()) - 1];
  const Corner& next = corners_[after(place)];
  const bool has_before = corners_.size() > 1 && (instance_->closed || place > 0);
  const bool has_next = corners_.size() > 1 && place < leg_count();
  if (!has_before && !has_next) return;
  const Point from = has_before ? before.exit + before.offset : next.entry + next.offset;
  const Point to = has_next ? next.entry + next.offset : from;
  corner.offset = within(foot_on(from, to, corner.entry) - corner.entry, corner.reach);
  if (has_before) before.pull = unit(side(before, corner));
  if (has_next) corner.pull = unit(side(corner, next));
}

Work PolygonBound::improve(int iterations) {
  const std::size_t count = corners_.size();
  std::vector<Point> ahead(count);
  for (int iteration = 0; iteration < iterations; ++iteration) {
    Point pull_in = corners_.back().pull;
    for (std::size_t place = 0; place < count; ++place) {
      Corner& corner = corners_[place];
      const Point moved = within(
          corner.offset + kCornerStep * corner.reach * (corner.pull - pull_in), corner.reach);
      ahead[place] = 2 * moved - corner.offset;
      corner.offset = moved;
      pull_in = corner.pull;
    }
    for (std::size_t place = 0; place < leg_count(); ++place) {
      Corner& from = corners_[place];
      const Corner& to = corners_[after(place)];
      const Point leg = (to.entry - from.exit) + (ahead[after(place)] - ahead[place]);
      const double inertia = 2 * kCornerStep * (from.reach + to.reach);
      const Point pushed = inertia * from.pull + leg;
      if (const double scale = std::max(inertia, norm(pushed)); scale > 0) {
        from.pull = (1 / scale) * pushed;
      }
    }
  }
  return kWorkPerCornerStep * iterations * static_cast<Work>(count);
}

bool PolygonBound::is_binding(std::size_t place) const {
  const Corner& corner = corners_[place];
  const double rim = corner.reach * (1 - kRimDepth);
  return dot(corner.offset, corner.offset) >= rim * rim;
}

double PolygonBound::dual_value(const std::vector<Corner>& corners) {
  double value = 0;
  const Corner* before = &corners.back();
  for (const Corner& corner : corners) {
    const Point leg = corner.entry - before->exit;
    value += dot(before->pull, leg) - corner.reach * norm(corner.pull - before->pull) -
             kPolygonMargin * (std::abs(leg.x) + std::abs(leg.y));
    if (corner.entry != corner.exit) value += norm(corner.exit - corner.entry);
    before = &corner;
  }
  return value;
}

double PolygonBound::turning_cost(const std::vector<Corner>& corners) const {
  const double radius = instance_->radius;
  // Each end of a leg has half of its least length to itself.
  const auto room = [radius](const Corner& from, const Corner& to) {
    return std::max(0.0, norm(to.entry - from.exit) - from.reach - to.reach) / (2 * radius);
  };
  double cost = 0;
  for (std::size_t place = 0; place < corners.size(); ++place) {
    const Corner& before = corners[(place > 0 ? place : corners.size()) - 1];
    const Corner& corner = corners[place];
    const double room_in = room(before, corner);
    const double room_out = room(corner, corners[(place + 1) % corners.size()]);
    if (const Point line = corner.exit - corner.entry; line != Point{}) {
      cost += norm(before.pull) * cost_of_straightening(angle_between(before.pull, line), room_in) +
              norm(corner.pull) * cost_of_straightening(angle_between(line, corner.pull), room_out);
    } else if (const double both = std::min(room_in, room_out); both > 0) {
      // The cheapest heading lies halfway between the two pulls.
      const double half = angle_between(before.pull, corner.pull) / 2;
      cost += 2 * std::min(norm(before.pull), norm(corner.pull)) *
              cost_of_straightening(half, std::min(half, both));
    }
    cost -= kPolygonMargin;
  }
  return radius * cost;
}

double PolygonBound::straight_bound() const {
  return dual_value(corners_) -
         kPolygonMargin * instance_->radius * static_cast<double>(corners_.size());
}

double PolygonBound::lower_bound() const {
  // A bound without the crossed discs holds too. They would only take room from the turns.
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < corners_.size(); ++place) {
    if (is_binding(place)) places.push_back(place);
  }
  if (places.empty() || instance_->radius == 0) return straight_bound();
  std::vector<Corner> binding;
  binding.reserve(places.size());
  for (std::size_t index = 0; index < places.size(); ++index) {
    Corner& corner = binding.emplace_back(corners_[places[index]]);
    const std::size_t next = places[(index + 1) % places.size()];
    if (next != after(places[index])) corner.pull = unit(side(corner, corners_[next]));
  }
  if (!instance_->closed) binding.back().pull = {};
  return std::max(straight_bound(), dual_value(binding) + turning_cost(binding));
}

double PolygonBound::detour(const Stop& stop) const {
  const Point other_end = stop.to.value_or(stop.position);
  const auto to_end = [&](Point end) {
    return std::max(0.0, std::min(norm(stop.position - end), norm(other_end - end)) - stop.reach) +
           stop.line_length();
  };
  double least = kInfinite;
  if (!instance_->closed && !instance_->first) {
    least = to_end(corners_.front().entry + corners_.front().offset);
  }
  if (!instance_->closed && !instance_->last) {
    least = std::min(least, to_end(corners_.back().exit + corners_.back().offset));
  }
  for (std::size_t place = 0; place < leg_count() && least > 0; ++place) {
    const Point from = corners_[place].exit + corners_[place].offset;
    const Point to = corners_[after(place)].entry + corners_[after(place)].offset;
    double by_way = 0;
    if (stop.is_line()) {
      by_way = stop.line_length() + std::min(norm(stop.position - from) + norm(to - other_end),
                                             norm(other_end - from) + norm(to - stop.position));
    } else {
      const Point towards = foot_on(from, to, stop.position) - stop.position;
      if (dot(towards, towards) <= stop.reach * stop.reach) return 0;
      const Point rim = stop.position + within(towards, stop.reach);
      by_way = norm(rim - from) + norm(to - rim);
    }
    least = std::min(least, by_way - norm(to - from));
  }
  return std::max(0.0, least);
}

}  // namespace dubins_bounds::shapes
