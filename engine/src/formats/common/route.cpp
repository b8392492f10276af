#include "formats/common/route.hpp"

#include <algorithm>
#include <cmath>

#include "formats/common/flown_visits.hpp"
#include "formats/common/projection.hpp"
#include "formats/text/number_text.hpp"

namespace dubins_bounds {
namespace {

/// A chord of an eighth of the radius strays from its arc by 0.2% of the radius.
constexpr double kDefaultStepsPerRadius = 8;
constexpr double kMostDefaultSteps = 20'000;
constexpr double kStepsWithoutTurns = 200;

double checked_step(double step, double length, double radius) {
  if (step == 0) {
    const double smooth =
        radius > 0 ? radius / kDefaultStepsPerRadius : length / kStepsWithoutTurns;
    return length > 0 ? std::max(smooth, length / kMostDefaultSteps) : 1;
  }
  if (length / step > kMaxPathSamples) {
    throw InputError("a step of " + exact_text(step) + " gives more than " +
                     std::to_string(kMaxPathSamples) + " samples: use at least " +
                     exact_text(std::exp2(std::ceil(std::log2(length / kMaxPathSamples)))));
  }
  return step;
}

/// Adds visits and samples in the order in which they are flown.
class RouteBuilder {
 public:
  RouteBuilder(const Problem& problem, double step, Route& route)
      : problem_(problem), step_(step), route_(route) {}

  /// Flies a line whole.
  void visit(const FlownVisit& flown) {
    Target target = problem_.targets[flown.target];
    if (target.to) {
      target.position = flown.entry;
      target.to = flown.exit;
    }
    route_.path.push_back(
        {{flown.entry, flown.heading}, flown_, static_cast<int>(route_.visits.size())});
    route_.visits.push_back({flown.target, target, flown.heading, flown_});
    if (target.to) {
      fly(flown.entry, flown.line());
      route_.path.push_back({.pose = {flown.exit, flown.heading}, .distance = flown_});
    }
  }

  /// Every segment's own start is a sample, so that no chord cuts across a joint.
  void fly(Point start, const Path& path) {
    double before = 0;
    for (const Segment& segment : path.segments()) {
      const auto pieces = static_cast<int>(std::ceil(segment.length / step_));
      for (int piece = before == 0 ? 1 : 0; piece < pieces; ++piece) {
        const double along = before + segment.length * piece / pieces;
        route_.path.push_back(
            {.pose = pose_along(start, path, problem_.radius, along), .distance = flown_ + along});
      }
      before += segment.length;
    }
    flown_ += path.length();
  }

  void close() { route_.path.push_back({.pose = route_.path.front().pose, .distance = flown_}); }

 private:
  const Problem& problem_;
  double step_;
  Route& route_;
  double flown_ = 0;
};

Point point_on(const Problem& problem, int index, Point stated) {
  const Target& target = problem.targets.at(static_cast<std::size_t>(index));
  return target.is_point() ? target.position : stated;
}

}  // namespace

Point leg_start(const Problem& problem, const Leg& leg) {
  return point_on(problem, leg.from, leg.from_position);
}

Point leg_end(const Problem& problem, const Leg& leg) {
  return point_on(problem, leg.to, leg.to_position);
}

std::vector<Visit> Route::round_trip() const {
  std::vector<Visit> trip = visits;
  if (is_closed && visits.size() > 1) {
    trip.push_back(visits.front());
  }
  return trip;
}

Route route_of(const Problem& problem, const std::vector<Leg>& tour, double step) {
  double length = problem.line_length();
  for (const Leg& leg : tour) {
    length += leg.path.length();
  }
  step = checked_step(step, length, problem.radius);

  Route route{.is_closed = !tour.empty() && tour.back().to == tour.front().from,
              .is_geographic = problem.origin.has_value()};
  RouteBuilder builder(problem, step, route);
  const std::vector<FlownVisit> visits = flown_visits(problem, tour);
  for (std::size_t leg = 0; leg < tour.size(); ++leg) {
    builder.visit(visits[leg]);
    builder.fly(visits[leg].exit, tour[leg].path);
  }
  if (route.is_closed) {
    builder.close();
  } else {
    builder.visit(visits.back());
  }

  if (const auto projection = projection_of(problem)) {
    for (Visit& visit : route.visits) {
      visit.place = projection->to_globe(visit.target.position);
      visit.end_place = visit.target.to ? projection->to_globe(*visit.target.to) : visit.place;
    }
    for (PathSample& sample : route.path) {
      sample.place = projection->to_globe(sample.pose.position);
    }
  }
  return route;
}

}  // namespace dubins_bounds
