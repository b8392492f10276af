#include "solve/session/preview.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "dubins_bounds/dubins_path.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr int kHeadingsTried = 16;
/// Choosing a heading takes about 30 Dubins paths, so this many fit well within a frame.
constexpr int kMostHeadingsChosen = 40;

struct Visit {
  int target = 0;
  Heading heading = 0;
  bool disturbed = false;  ///< Whether its heading is worth choosing anew.
  Point place{};           ///< Where it was visited. Only a disc leaves a choice.
};

class Sketch {
 public:
  Sketch(const Problem& problem, std::vector<Visit> visits)
      : problem_(problem), visits_(std::move(visits)) {}

  /// Puts a target where the straight-line detour is least.
  void insert(int target) {
    const Point place = problem_.targets[target].position;
    double least = std::numeric_limits<double>::infinity();
    int best = 0;
    for (int leg = 0; leg < leg_count(); ++leg) {
      const Point from = pose(leg, true).position;
      const Point to = pose(leg + 1, false).position;
      const double detour = distance(from, place) + distance(place, to) - distance(from, to);
      if (detour < least) {
        least = detour;
        best = leg;
      }
    }
    visits_.insert(visits_.begin() + best + 1, {target, 0, true, place});
  }

  void choose_headings() {
    int budget = kMostHeadingsChosen;
    for (int index = 0; index < size() && budget > 0; ++index) {
      if (at(index - 1).disturbed || at(index).disturbed || at(index + 1).disturbed) {
        choose_heading(index);
        --budget;
      }
    }
  }

  [[nodiscard]] std::vector<Leg> legs() const {
    std::vector<Leg> all;
    all.reserve(visits_.size());
    for (int leg = 0; leg < leg_count(); ++leg) {
      all.push_back({at(leg).target, at(leg + 1).target, path(leg), pose(leg, true).position,
                     pose(leg + 1, false).position});
    }
    return all;
  }

 private:
  [[nodiscard]] int size() const { return static_cast<int>(visits_.size()); }
  [[nodiscard]] int leg_count() const { return problem_.is_closed() ? size() : size() - 1; }
  [[nodiscard]] const Visit& at(int index) const { return visits_[(index + size()) % size()]; }
  /// How a visit begins, or with `leaving` how it ends.
  [[nodiscard]] Pose pose(int index, bool leaving) const {
    const Visit& visit = at(index);
    const Target& target = problem_.targets[visit.target];
    const Point centre = target.position;
    if (target.to) {
      const Heading along = bearing(centre, *target.to);
      const bool forwards = target.one_way || std::cos(visit.heading - along) >= 0;
      return {forwards == leaving ? *target.to : centre,
              forwards ? along : normalized(along + kPi)};
    }
    const double away = distance(centre, visit.place);
    const double share = away > target.reach ? target.reach / away : 1;
    return {{centre.x + share * (visit.place.x - centre.x),
             centre.y + share * (visit.place.y - centre.y)},
            visit.heading};
  }
  [[nodiscard]] Path path(int leg) const {
    return shortest_dubins_path(pose(leg, true), pose(leg + 1, false), problem_.radius);
  }
  [[nodiscard]] double length_around(int index) const {
    const bool has_leg_in = index > 0 || problem_.is_closed();
    return (has_leg_in ? path(index - 1).length() : 0) +
           (index < leg_count() ? path(index).length() : 0);
  }

  void choose_heading(int index) {
    constexpr double kNudge = 0.05;
    Heading& heading = visits_[index].heading;
    const HeadingInterval window =
        problem_.targets[at(index).target].window.value_or(HeadingInterval{});
    double least = std::numeric_limits<double>::infinity();
    Heading best = window.start;
    const auto attempt = [&](Heading candidate) {
      if (!window.contains(candidate)) return;
      heading = candidate;
      const double length = length_around(index);
      if (length < least) {
        least = length;
        best = candidate;
      }
    };
    for (const Heading near : {heading, heading - kNudge, heading + kNudge}) attempt(near);
    for (int step = 0; step < kHeadingsTried; ++step) {
      attempt(window.start + window.width * step / kHeadingsTried);
    }
    heading = normalized(best);
  }

  const Problem& problem_;
  std::vector<Visit> visits_;
};

std::vector<Visit> visits_of(const std::vector<Leg>& legs) {
  std::vector<Visit> visits;
  visits.reserve(legs.size() + 1);
  for (const Leg& leg : legs)
    visits.push_back({leg.from, leg.path.departure, false, leg.from_position});
  if (legs.back().to != legs.front().from)
    visits.push_back({legs.back().to, legs.back().path.arrival, false, legs.back().to_position});
  return visits;
}

}  // namespace

std::vector<Leg> preview_tour(const Problem& before, const std::vector<Leg>& legs,
                              const Problem& problem) {
  const int growth =
      static_cast<int>(problem.targets.size()) - static_cast<int>(before.targets.size());
  if (legs.empty() || problem.targets.size() < 2 || std::abs(growth) > 1) return {};

  // Where a target was added or deleted, those after it have other numbers.
  const auto same_place = [](const Target& one, const Target& other) {
    return one.position == other.position;
  };
  const auto first_change =
      static_cast<int>(std::mismatch(before.targets.begin(), before.targets.end(),
                                     problem.targets.begin(), problem.targets.end(), same_place)
                           .first -
                       before.targets.begin());
  std::vector<Visit> visits;
  bool after_deleted = false;
  for (Visit visit : visits_of(legs)) {
    if (growth < 0 && visit.target == first_change) {
      after_deleted = true;
      continue;
    }
    const Target& was = before.targets[visit.target];
    if (visit.target >= first_change) visit.target += growth;
    visit.disturbed =
        after_deleted || was != problem.targets[visit.target] || before.radius != problem.radius;
    after_deleted = false;
    visits.push_back(visit);
  }
  if (visits.empty()) return {};

  Sketch sketch(problem, std::move(visits));
  if (growth > 0) sketch.insert(first_change);
  sketch.choose_headings();
  return sketch.legs();
}

}  // namespace dubins_bounds::ui
