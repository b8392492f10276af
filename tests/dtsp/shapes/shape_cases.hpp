#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <string>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "dubins_bounds/dubins_path.hpp"
#include "helpers/drive.hpp"
#include "support/random.hpp"
#include "support/task.hpp"

// Small problems with shapes, their best tours by brute force, and a check of a tour that uses none
// of the engine's own geometry.
namespace dubins_bounds::testing {

inline void run_to_end(Task task) {
  while (!task.done()) task.step();
}

/// Discs, points and lines in a square of side 10, under any of the rules.
inline Problem random_shapes(Random& random, int count) {
  Problem problem;
  problem.radius = random.below(8) == 0 ? 0 : random.between(0.2, 2);
  const bool has_only_discs = random.below(2) == 0;
  for (int index = 0; index < count; ++index) {
    Target target{.position = {random.between(0, 10), random.between(0, 10)}};
    const int kind = has_only_discs || index == 0 ? 0 : random.below(3);
    if (kind == 0) target.reach = random.between(0.1, 2.5);
    if (kind == 1) {
      target.to = Point{random.between(0, 10), random.between(0, 10)};
      target.one_way = random.below(3) == 0;
    } else if (random.below(8) == 0) {
      target.window = {random.between(0, kTwoPi), random.below(2) * random.between(0, 4)};
    }
    problem.targets.push_back(target);
  }
  if (random.below(3) == 0) problem.start = 0;
  if (random.below(3) == 0) problem.end = count - 1;
  if (problem.start && random.below(4) == 0) problem.end = 0;
  if (count > 3 && random.below(3) == 0) problem.precedences = {{1, 2}};
  return problem;
}

/// Ways to enter a stop: round the rim along it and square to it, and through the centre.
inline std::vector<Pose> entries_of(const Stop& stop) {
  if (stop.to) {
    std::vector<Pose> ways{{stop.position, bearing(stop.position, *stop.to)}};
    if (!stop.one_way) ways.push_back({*stop.to, bearing(*stop.to, stop.position)});
    return ways;
  }
  constexpr int kHeadings = 10;
  std::vector<Pose> poses;
  for (int index = 0; index < kHeadings; ++index) {
    const Heading heading = stop.window.start + stop.window.width * index / kHeadings;
    poses.push_back({stop.position, heading});
    for (int quarter = 0; stop.reach > 0 && quarter < 4; ++quarter) {
      const double angle = heading + quarter * kPi / 2;
      poses.push_back({{stop.position.x + stop.reach * std::cos(angle),
                        stop.position.y + stop.reach * std::sin(angle)},
                       heading});
    }
  }
  return poses;
}

/// The shortest tour over every allowed order and every choice among `entries_of`. No lower bound
/// may exceed it.
class SampledTours {
 public:
  explicit SampledTours(const Instance& instance) : instance_(instance) {
    for (const Stop& stop : instance.stops) entries_.push_back(entries_of(stop));
    for (int from = 0; from < instance.size(); ++from) {
      for (int to = 0; to < instance.size(); ++to) add_legs(from, to);
    }
  }

  [[nodiscard]] double shortest() const {
    double best = std::numeric_limits<double>::infinity();
    std::vector<int> order = instance_.listed_order();
    do {
      const bool is_turned = instance_.closed && order[0] != instance_.first.value_or(0);
      if (!is_turned && instance_.allows(order)) best = std::min(best, shortest_in(order));
    } while (std::next_permutation(order.begin(), order.end()));
    return best;
  }

  [[nodiscard]] double shortest_in(std::vector<int> order) const {
    constexpr double kNone = std::numeric_limits<double>::infinity();
    const std::size_t starts = entries_[order[0]].size();
    if (instance_.closed) order.push_back(order[0]);
    double best = kNone;
    for (std::size_t start = 0; start < (instance_.closed ? starts : 1); ++start) {
      std::vector<double> lengths(starts, instance_.closed ? kNone : 0);
      lengths[start] = 0;
      for (std::size_t place = 1; place < order.size(); ++place) {
        const double* leg = legs_[order[place - 1] * instance_.size() + order[place]].data();
        std::vector<double> next(entries_[order[place]].size(), kNone);
        for (const double before : lengths) {
          for (double& after : next) after = std::min(after, before + *leg++);
        }
        lengths = next;
      }
      best = std::min(best, instance_.closed ? lengths[start]
                                             : *std::min_element(lengths.begin(), lengths.end()));
    }
    return std::max(best + instance_.line_length(),
                    instance_.closed ? kTwoPi * instance_.radius : 0);
  }

 private:
  void add_legs(int from, int to) {
    const Stop& stop = instance_.stops[from];
    legs_.emplace_back();
    if (from == to && instance_.size() > 1) return;
    for (Pose exit : entries_[from]) {
      if (stop.to) exit.position = exit.position == stop.position ? *stop.to : stop.position;
      for (const Pose& entry : entries_[to]) {
        legs_.back().push_back(shortest_dubins_path(exit, entry, instance_.radius).length());
      }
    }
  }

  const Instance& instance_;
  std::vector<std::vector<Pose>> entries_;
  std::vector<std::vector<double>> legs_;
};

/// What is wrong with a visit between two legs, of which an open path's end lacks one.
inline std::string visit_fault(const Problem& problem, const Leg* in, const Leg* out) {
  const Target& target = problem.targets[in != nullptr ? in->to : out->from];
  const Point position = in != nullptr ? in->to_position : out->from_position;
  const Heading heading = in != nullptr ? in->path.arrival : out->path.departure;
  const bool is_joint = in != nullptr && out != nullptr;
  const auto differs = [&](Heading other) {
    return problem.radius > 0 && angle_between(heading, other) > kDriveTolerance;
  };
  if (is_joint && (in->to != out->from || differs(out->path.departure))) return "a kink";
  if (!target.to) {
    if (is_joint && position != out->from_position) return "a jump";
    if (distance(position, target.position) > target.reach) return "a visit out of reach";
    const bool is_bound = problem.radius > 0 && target.window;
    return is_bound && !target.window->contains(heading, kDriveTolerance) ? "a missed window" : "";
  }
  if (position != target.position && position != *target.to) return "a line not met at an end";
  const bool is_forwards = (position == target.position) == (in != nullptr);
  if (!is_forwards && target.one_way) return "a line flown the wrong way";
  if (is_joint && out->from_position != (is_forwards ? *target.to : target.position)) {
    return "a line not left at its other end";
  }
  return differs(bearing(target.position, *target.to) + (is_forwards ? 0 : kPi)) ? "a bent line"
                                                                                 : "";
}

inline std::string shape_order_fault(const Problem& problem, const std::vector<int>& order) {
  std::vector<int> listed(problem.targets.size());
  std::iota(listed.begin(), listed.end(), 0);
  if (!std::is_permutation(order.begin(), order.end(), listed.begin(), listed.end())) {
    return "a target is not visited once";
  }
  if (problem.keep_order && order != listed) return "the order is not kept";
  if (problem.start && order.front() != *problem.start) return "a wrong start";
  if (!problem.is_closed() && problem.end && order.back() != *problem.end) return "a wrong end";
  const auto place_of = [&](int target) { return std::find(order.begin(), order.end(), target); };
  for (const Precedence& rule : problem.precedences) {
    if (place_of(rule.before) > place_of(rule.after)) return "a broken precedence";
  }
  return "";
}

/// Whether `tour` can be flown, obeys every rule, and with the lines is `length` long.
inline std::string shape_tour_fault(const Problem& problem, const std::vector<Leg>& tour,
                                    double length) {
  double driven = problem.line_length();
  std::vector<int> order(tour.empty() ? 1 : 0, 0);
  const std::size_t visits = tour.size() + (problem.is_closed() || tour.empty() ? 0 : 1);
  for (std::size_t place = 0; place < visits; ++place) {
    const Leg* out = place < tour.size() ? &tour[place] : nullptr;
    const Leg* in = place > 0 ? &tour[place - 1] : (problem.is_closed() ? &tour.back() : nullptr);
    if (std::string fault = visit_fault(problem, in, out); !fault.empty()) return fault;
    order.push_back(out != nullptr ? out->from : in->to);
    if (out == nullptr) continue;
    std::string fault = path_fault(out->from_position, out->path, out->to_position, problem.radius);
    if (!fault.empty()) return "a leg " + fault;
    driven += out->path.length();
  }
  if (std::abs(driven - length) > 1e-9 * driven) return "the legs and lines do not add up";
  return shape_order_fault(problem, order);
}

}  // namespace dubins_bounds::testing
