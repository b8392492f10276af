#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

#include "dtsp/lines/model/survey.hpp"
#include "dubins_bounds/dubins_path.hpp"
#include "support/random.hpp"

// Seeded surveys, and their optimum by brute force, which shares only the Dubins path with the
// solver.
namespace dubins_bounds::testing {

inline constexpr std::size_t kSurveyBytes = 32'000'000;

inline void add_line(Instance& instance, Point from, Point to) {
  instance.stops.push_back(
      {.position = from, .window = {}, .targets = {instance.size()}, .to = to});
}

inline void add_point(Instance& instance, Point position, HeadingInterval window = {}) {
  instance.stops.push_back({position, window, {instance.size()}});
}

/// Parallel lines 25 apart at a random angle, whose ends wander by up to `ragged` a line.
inline void add_field(Instance& instance, Random& random, int count, double ragged) {
  const Point corner{random.between(-600, 600), random.between(-600, 600)};
  const Heading heading = random.between(0, kTwoPi);
  const auto at = [&](double along, double aside) {
    return Point{corner.x + along * std::cos(heading) - aside * std::sin(heading),
                 corner.y + along * std::sin(heading) + aside * std::cos(heading)};
  };
  double low = 0;
  double high = 500;
  for (int line = 0; line < count; ++line) {
    low += random.between(-ragged, ragged);
    high = std::max(high + random.between(-ragged, ragged), low + 50);
    add_line(instance, at(low, 25.0 * line), at(high, 25.0 * line));
  }
}

inline Instance field_survey(std::uint64_t seed, int count, double ragged = 30) {
  Random random(seed);
  Instance instance;
  instance.radius = 60;
  add_field(instance, random, count, ragged);
  return instance;
}

/// One or two fields or scattered lines, with any of the rules that the solver serves.
inline Instance random_survey(std::uint64_t seed, int lines, int points) {
  Random random(seed);
  Instance instance;
  instance.radius = random.below(10) == 0 ? 0 : random.between(10, 110);
  const auto anywhere = [&] { return Point{random.between(-400, 400), random.between(-400, 400)}; };
  const int layout = random.below(4);
  if (layout < 3)
    add_field(instance, random, layout == 2 ? lines / 2 : lines, layout == 0 ? 0 : 30);
  if (layout == 2) add_field(instance, random, lines - lines / 2, 30);
  while (instance.size() < lines) {
    const Point from = anywhere();
    add_line(instance, from, anywhere());
  }
  const double one_way_share = std::max(random.between(-1.2, 1.3), 0.0);
  for (Stop& line : instance.stops) {
    line.one_way = random.unit() < one_way_share;
    if (line.to && random.below(2) == 0) std::swap(line.position, *line.to);
  }
  for (int point = 0; point < points; ++point) {
    const Point position = anywhere();
    const HeadingInterval window{random.between(0, kTwoPi), random.below(2) * random.between(0, 5)};
    add_point(instance, position, random.below(2) == 0 ? HeadingInterval{} : window);
  }
  const int rule = random.below(6);
  const int first = random.below(instance.size());
  const int last = (first + 1 + random.below(instance.size() - 1)) % instance.size();
  instance.closed = rule < 3;
  if (rule >= 2 && rule <= 4) instance.first = first;
  if (rule >= 4) instance.last = last;
  return instance;
}

struct SampledVisit {
  int stop;
  Pose entry;
};

inline std::vector<SampledVisit> sampled_visits(const Instance& instance, int samples) {
  std::vector<SampledVisit> visits;
  for (int index = 0; index < instance.size(); ++index) {
    const Stop& stop = instance.stops[index];
    for (int way = 0; way < (!stop.is_line() ? samples : stop.one_way ? 1 : 2); ++way) {
      const Heading heading = stop.window.start + stop.window.width * way / (samples - 1);
      visits.push_back(
          {index, stop.is_line() ? stop.line_entry(way == 1) : Pose{stop.position, heading}});
    }
  }
  return visits;
}

/// The shortest tour by Held and Karp's recursion. It is exact for lines, and no shorter than the
/// optimum with points, whose headings it samples. A loop is counted from stop 0, a line.
inline double brute_force_length(const Instance& instance, int samples = 24) {
  const std::vector<SampledVisit> visits = sampled_visits(instance, samples);
  const std::size_t count = visits.size();
  std::vector<double> legs;
  for (const SampledVisit& from : visits) {
    for (const SampledVisit& to : visits) {
      const Pose exit = instance.stops[from.stop].exit_after(from.entry);
      legs.push_back(shortest_dubins_path(exit, to.entry, instance.radius).length());
    }
  }
  const double none = std::numeric_limits<double>::infinity();
  const std::size_t all = (std::size_t{1} << instance.size()) - 1;
  const auto bit = [&](std::size_t visit) { return std::size_t{1} << visits[visit].stop; };
  double best = none;
  for (std::size_t home = 0; home < (instance.closed && !instance.stops[0].one_way ? 2 : 1);
       ++home) {
    std::vector<double> least((all + 1) * count, none);
    for (std::size_t at = 0; at < count; ++at) {
      if (instance.closed ? at == home
                          : instance.first.value_or(visits[at].stop) == visits[at].stop) {
        least[bit(at) * count + at] = 0;
      }
    }
    for (std::size_t state = 0; state < least.size(); ++state) {
      if (least[state] == none) continue;
      const std::size_t seen = state / count;
      const std::size_t at = state % count;
      if (seen == all && instance.last.value_or(visits[at].stop) == visits[at].stop) {
        best = std::min(best, least[state] + (instance.closed ? legs[at * count + home] : 0));
      }
      for (std::size_t next = 0; next < count; ++next) {
        if ((seen & bit(next)) != 0) continue;
        double& reached = least[(seen | bit(next)) * count + next];
        reached = std::min(reached, least[state] + legs[at * count + next]);
      }
    }
  }
  return best + instance.line_length();
}

inline void finish(Task task) {
  while (!task.done()) task.step();
}

inline std::vector<lines::Field> fields_of(const Instance& instance) {
  std::vector<lines::Field> fields;
  finish(lines::find_fields(instance, lines::Survey::inner_stops(instance), fields));
  return fields;
}

/// An instance with the parts that are built on it.
struct SurveyParts {
  explicit SurveyParts(Instance given)
      : instance(std::move(given)),
        costs(instance, kSurveyBytes),
        survey(instance, fields_of(instance), costs) {}

  Instance instance;
  lines::TurnCosts costs;
  lines::Survey survey;
};

/// Every route that enters link 0 first, and obeys the one-way links.
inline void for_each_route(const lines::Survey& survey,
                           const std::function<void(const lines::Route&)>& visit) {
  const int links = survey.link_count();
  std::vector<int> order;
  while (std::ssize(order) < links) order.push_back(static_cast<int>(order.size()));
  do {
    for (int sides = 0; sides < 1 << links; ++sides) {
      lines::Route route = order;
      for (int& entry : route) entry += (sides >> entry & 1) * links;
      if (std::none_of(route.begin(), route.end(),
                       [&](int entry) { return survey.use_of(entry) == lines::EndUse::kExit; })) {
        visit(route);
      }
    }
  } while (std::next_permutation(order.begin() + 1, order.end()));
}

}  // namespace dubins_bounds::testing
