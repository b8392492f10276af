#pragma once

#include <algorithm>
#include <limits>
#include <numeric>
#include <vector>

#include "dubins_bounds/dubins_path.hpp"
#include "dubins_bounds/interval_path.hpp"
#include "dubins_bounds/problem.hpp"
#include "support/random.hpp"

// Brute force over a problem as it is stated. It knows nothing of instances, merging or tables.
namespace dubins_bounds::testing {

inline constexpr double kNoTour = std::numeric_limits<double>::infinity();

inline std::vector<int> counting(std::size_t count) {
  std::vector<int> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

/// Every order that obeys the problem's rules. A closed loop is listed from one target only.
inline std::vector<std::vector<int>> allowed_orders(const Problem& problem) {
  std::vector<int> order = counting(problem.targets.size());
  std::vector<int> given = problem.given_order.empty() ? order : problem.given_order;
  const std::optional<int> first = problem.is_closed() ? problem.start.value_or(0) : problem.start;
  if (problem.is_closed()) {
    std::rotate(given.begin(), std::find(given.begin(), given.end(), first), given.end());
  }
  const auto obeys = [&](const Precedence& rule) {
    return std::find(order.begin(), order.end(), rule.before) <
           std::find(order.begin(), order.end(), rule.after);
  };
  std::vector<std::vector<int>> orders;
  do {
    if ((!first || order.front() == first) &&
        (problem.is_closed() || !problem.end || order.back() == problem.end) &&
        (!problem.keep_order || order == given) &&
        std::all_of(problem.precedences.begin(), problem.precedences.end(), obeys)) {
      orders.push_back(order);
    }
  } while (std::next_permutation(order.begin(), order.end()));
  return orders;
}

/// Tours over a few choices per target: single headings for a real tour, or intervals for a bound.
class GridOracle {
 public:
  enum class Choices { kHeadings, kIntervals };

  GridOracle(const Problem& problem, Choices kind, int count)
      : problem_(problem), kind_(kind), legs_(problem.targets.size() * problem.targets.size()) {
    for (const Target& target : problem.targets) {
      const HeadingInterval window = target.window.value_or(HeadingInterval{});
      const int pieces = window.width > 0 && problem.radius > 0 ? count : 1;
      const double width = window.width / pieces;
      const bool is_sampled = kind == Choices::kHeadings;
      std::vector<HeadingInterval>& own = choices_.emplace_back();
      for (int piece = 0; piece < pieces + (is_sampled ? 1 : 0); ++piece) {
        own.push_back({window.start + piece * width, is_sampled ? 0 : width});
      }
    }
  }

  double shortest(std::vector<int> order) {
    const bool closed = problem_.is_closed();
    if (closed) order.push_back(order.front());
    const std::size_t starts = choices_[order.front()].size();
    double best = kNoTour;
    for (std::size_t start = 0; start < (closed ? starts : 1); ++start) {
      std::vector<double> lengths(starts, closed ? kNoTour : 0);
      lengths[start] = 0;
      for (std::size_t leg = 1; leg < order.size(); ++leg) {
        lengths = extended(lengths, order[leg - 1], order[leg]);
      }
      best = std::min(best,
                      closed ? lengths[start] : *std::min_element(lengths.begin(), lengths.end()));
    }
    return std::max(best, closed ? kTwoPi * problem_.radius : 0);  // A loop cannot stand still.
  }

  double shortest_of_all_orders() {
    double best = kNoTour;
    for (const auto& order : allowed_orders(problem_)) best = std::min(best, shortest(order));
    return best;
  }

 private:
  const std::vector<double>& leg_lengths(int from, int to) {
    std::vector<double>& lengths = legs_[from * choices_.size() + to];
    if (!lengths.empty()) return lengths;
    const Point origin = problem_.targets[from].position;
    const Point goal = problem_.targets[to].position;
    for (const HeadingInterval& departure : choices_[from]) {
      for (const HeadingInterval& arrival : choices_[to]) {
        const Path path =
            kind_ == Choices::kHeadings
                ? shortest_dubins_path({origin, departure.start}, {goal, arrival.start},
                                       problem_.radius)
                : shortest_interval_path({origin, departure, goal, arrival, problem_.radius});
        lengths.push_back(path.length());
      }
    }
    return lengths;
  }

  std::vector<double> extended(const std::vector<double>& lengths, int from, int to) {
    const double* cell = leg_lengths(from, to).data();
    std::vector<double> further(choices_[to].size(), kNoTour);
    for (const double length : lengths) {
      for (double& least : further) least = std::min(least, length + *cell++);
    }
    return further;
  }

  const Problem& problem_;
  Choices kind_;
  std::vector<std::vector<HeadingInterval>> choices_;
  std::vector<std::vector<double>> legs_;
};

/// Which constraints `random_problem` may use. Each is used in some problems only.
struct Mixture {
  bool windows = false;
  bool ends = false;
  bool precedences = false;
  bool kept_order = false;
  bool duplicates = false;
};

inline std::vector<int> shuffled(Random& random, int count) {
  std::vector<int> order = counting(count);
  for (int left = count; left > 1; --left) std::swap(order[random.below(left)], order[left - 1]);
  return order;
}

/// Targets in a square of side 1,000. Its `given_order` obeys its rules.
inline Problem random_problem(Random& random, int count, double radius, Mixture mixture) {
  Problem problem{.radius = radius, .given_order = shuffled(random, count)};
  std::vector<int>& order = problem.given_order;
  for (int index = 0; index < count; ++index) {
    Target target{.position = {random.between(0, 1000), random.between(0, 1000)}};
    if (mixture.duplicates && index > 0 && random.unit() < 0.35) {
      target.position = problem.targets[random.below(index)].position;
    }
    if (mixture.windows && random.unit() < 0.5) {
      target.window = {random.between(-7, 7), random.unit() < 0.3 ? 0 : random.between(0, 5)};
    }
    problem.targets.push_back(target);
  }
  const int shape = mixture.ends ? random.below(5) : 0;
  if (shape == 0) std::swap(order.front(), *std::find(order.begin(), order.end(), 0));
  if (shape == 1) problem.start = problem.end = order.front();
  if (shape == 2 || shape == 4) problem.start = order.front();
  if (shape == 3 || shape == 4) problem.end = order.back();
  for (int rule = mixture.precedences ? random.below(count + 1) : 0; rule > 0; --rule) {
    const int one = random.below(count);
    const int other = random.below(count);
    if (one != other) {
      problem.precedences.push_back({order[std::min(one, other)], order[std::max(one, other)]});
    }
  }
  problem.keep_order = mixture.kept_order && random.unit() < 0.5;
  return problem;
}

inline constexpr Mixture kFreeOrderMixture{true, true, true, false, true};
inline constexpr Mixture kEveryMixture{true, true, true, true, true};

}  // namespace dubins_bounds::testing
