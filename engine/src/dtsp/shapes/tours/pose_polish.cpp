#include "dtsp/shapes/tours/pose_polish.hpp"

#include <algorithm>
#include <utility>

#include "support/work_units.hpp"

namespace dubins_bounds::shapes {
namespace {

/// Headings all round: near enough for the first steps of a polish to reach what lies between.
constexpr int kHeadingsAllRound = 12;
/// Steps are angles, or shares of a reach. At the last, a route is within a millionth of a leg of a
/// smooth optimum.
constexpr double kFirstPoseStep = 0.3;
constexpr double kLastPoseStep = 2e-5;
/// A step shrinks where it found nothing, and grows where it did.
constexpr double kPoseStepDown = 0.45;
constexpr double kPoseStepUp = 1.2;
constexpr int kMostPolishRounds = 40;
/// A rough polish ends about a thousandth short.
constexpr int kRoughPolishRounds = 8;

/// The pose on the rim that grazes the disc with `heading`, which has it on its left for `side` 1.
Pose grazing(const Stop& stop, Heading heading, double side) {
  return nearest_entry(
      stop, {stop.position - side * stop.reach * left_of(direction_of(heading)), heading});
}

std::vector<Pose> both_ways(const Stop& line, Pose pose) {
  if (line.one_way) return {pose};
  return {pose, line.line_entry(pose.position == line.position)};
}

/// `pose` first, then poses about `step` away from it.
std::vector<Pose> poses_near(const Stop& stop, Pose pose, double step, Random& random) {
  if (stop.is_line()) return both_ways(stop, pose);
  std::vector<Pose> poses{pose};
  if (step < kLastPoseStep) return poses;
  const Point offset = pose.position - stop.position;
  // Turning about the centre keeps a pose that grazes the rim doing so.
  const double inner = random.between(0.2, 0.5);
  for (const double turn : {step, -step, inner * step, -inner * step}) {
    const Point turned = std::cos(turn) * offset + std::sin(turn) * left_of(offset);
    poses.push_back(nearest_entry(stop, {stop.position + turned, pose.heading + turn}));
  }
  if (stop.is_point()) return poses;
  const double side = cross(offset, direction_of(pose.heading)) > 0 ? 1 : -1;
  poses.push_back(grazing(stop, pose.heading, side));
  // A path's end, a window or a rule on the order can hold a pose anywhere else.
  const int kind = random.below(3);
  const Point shift =
      kind == 0 ? Point{} : step * stop.reach * direction_of(kTwoPi * random.unit());
  const double turn = kind == 1 ? 0 : step * random.between(-1, 1);
  for (const double sign : {1, -1}) {
    poses.push_back(
        nearest_entry(stop, {pose.position + sign * shift, pose.heading + sign * turn}));
  }
  return poses;
}

/// Where discs overlap, two visits are often best made at once, and the least step apart would cost
/// a loop. So each visit may also take the choices of its neighbours that lie in its disc.
void share_poses(const Instance& instance, const Route& route, PoseChoices& choices) {
  const std::size_t count = route.size();
  const PoseChoices own = choices;
  for (std::size_t place = 0; place + (instance.closed ? 0 : 1) < count && count > 1; ++place) {
    const std::size_t next = (place + 1) % count;
    for (const auto& [giver, taker] : {std::pair{place, next}, {next, place}}) {
      const Stop& from = instance.stops[route[giver].stop];
      const Stop& disc = instance.stops[route[taker].stop];
      for (const Pose& entry : own[giver]) {
        const Pose pose = giver == place ? from.exit_after(entry) : entry;
        if (!disc.is_line() && distance(disc.position, pose.position) <= disc.reach &&
            disc.window.contains(pose.heading)) {
          choices[taker].push_back(pose);
        }
      }
    }
  }
}

std::size_t any_place(const Route& route, Random& random) {
  return random.below(static_cast<int>(route.size()));
}

}  // namespace

Task choose_poses(const Instance& instance, Route& route, const PoseChoices& choices,
                  std::size_t anchor) {
  const std::size_t count = route.size();
  const std::size_t legs = instance.closed ? count : count - 1;
  const auto place_at = [&](std::size_t step) {
    return instance.closed ? (anchor + step) % count : step;
  };
  const auto width_at = [&](std::size_t step) {
    return instance.closed && step % count == 0 ? std::size_t{1} : choices[place_at(step)].size();
  };
  Meter meter;
  std::vector<std::vector<std::size_t>> came_from(legs + 1);
  std::vector<double> lengths(width_at(0), 0);
  for (std::size_t step = 1; step <= legs; ++step) {
    const std::size_t from = place_at(step - 1);
    const std::size_t to = place_at(step);
    std::vector<double> next(width_at(step), kInfinite);
    came_from[step].resize(next.size());
    for (std::size_t before = 0; before < lengths.size(); ++before) {
      const Visit origin{route[from].stop, choices[from][before]};
      const Point exit = exit_of(instance, origin).position;
      for (std::size_t after = 0; after < next.size(); ++after) {
        const Visit goal{route[to].stop, choices[to][after]};
        if (lengths[before] + norm(goal.entry.position - exit) >= next[after]) continue;
        const double length = lengths[before] + path_between(instance, origin, goal).length();
        meter.add(kWorkPerDubinsPath);
        if (length >= next[after]) continue;
        next[after] = length;
        came_from[step][after] = before;
      }
    }
    lengths = std::move(next);
    if (meter.add(kWorkPerDubinsPath)) co_yield meter.take();
  }
  std::size_t choice = std::min_element(lengths.begin(), lengths.end()) - lengths.begin();
  for (std::size_t step = legs + 1; step-- > 0;) {
    route[place_at(step)].entry = choices[place_at(step)][choice];
    if (step > 0) choice = came_from[step][choice];
  }
  co_yield meter.take();
}

Task choose_among(const Instance& instance, Route& route, PoseChoices choices, Random& random) {
  share_poses(instance, route, choices);
  const std::size_t anchor = any_place(route, random);
  co_yield choose_poses(instance, route, choices, anchor);
  if (!instance.closed) co_return;
  const std::size_t opposite = (anchor + route.size() / 2) % route.size();
  choices[opposite] = {route[opposite].entry};
  co_yield choose_poses(instance, route, choices, opposite);
}

Task try_all_round(const Instance& instance, Route& route, Random& random) {
  PoseChoices choices;
  for (const Visit& visit : route) {
    const Stop& stop = instance.stops[visit.stop];
    choices.push_back(stop.is_line() ? both_ways(stop, visit.entry) : std::vector{visit.entry});
    if (stop.is_line()) continue;
    const double phase = random.unit();
    for (int index = 0; index < kHeadingsAllRound; ++index) {
      const Heading heading =
          stop.window.start + stop.window.width * (index + phase) / kHeadingsAllRound;
      choices.back().push_back(grazing(stop, heading, 1));
      if (stop.is_disc()) choices.back().push_back(grazing(stop, heading, -1));
    }
  }
  co_yield choose_among(instance, route, std::move(choices), random);
}

Task polish_poses(const Instance& instance, Route& route, Random& random, Finish finish) {
  std::vector<double> steps(route.size(), kFirstPoseStep);
  PoseChoices choices(route.size());
  const int rounds = finish == Finish::kRough ? kRoughPolishRounds : kMostPolishRounds;
  for (int round = 0; round < rounds; ++round) {
    if (*std::max_element(steps.begin(), steps.end()) < kLastPoseStep) break;
    for (std::size_t place = 0; place < route.size(); ++place) {
      choices[place] =
          poses_near(instance.stops[route[place].stop], route[place].entry, steps[place], random);
    }
    share_poses(instance, route, choices);
    const std::size_t anchor = instance.closed ? any_place(route, random) : route.size();
    co_yield choose_poses(instance, route, choices, anchor);
    for (std::size_t place = 0; place < route.size(); ++place) {
      if (place == anchor) continue;
      const Pose before = choices[place].front();
      const Pose after = route[place].entry;
      const double reach = instance.stops[route[place].stop].reach;
      const double moved = std::abs(std::remainder(after.heading - before.heading, kTwoPi)) +
                           (reach > 0 ? norm(after.position - before.position) / reach : 0);
      const bool went_far = moved > 0.9 * steps[place];
      steps[place] = std::min(steps[place] * (went_far ? kPoseStepUp : kPoseStepDown), 1.0);
    }
  }
}

}  // namespace dubins_bounds::shapes
