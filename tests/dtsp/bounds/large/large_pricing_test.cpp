#include "dtsp/bounds/large/large_pricing.hpp"

#include <algorithm>
#include <catch2/catch.hpp>
#include <limits>

#include "dubins_bounds/interval_path.hpp"
#include "support/random.hpp"

namespace dubins_bounds::large {
namespace {

Potentials random_potentials(Random& random, int size, int intervals, double range) {
  Potentials potentials{intervals, std::vector<float>(static_cast<std::size_t>(size) * intervals)};
  for (int stop = 0; stop < size; ++stop) {
    for (int interval = 0; interval < intervals / 2; ++interval) {
      const auto value = static_cast<float>(random.between(-range, range));
      potentials.at(stop)[interval] = value;
      potentials.at(stop)[potentials.opposite(interval)] = -value;
    }
  }
  return potentials;
}

/// Every cell of a pair at radius 1, one by one, with a row per interval of `from`.
std::vector<double> reduced_costs(std::span<const Point> points, const Potentials& potentials,
                                  int from, int to) {
  const double width = kTwoPi / potentials.intervals;
  std::vector<double> costs;
  for (int row = 0; row < potentials.intervals; ++row) {
    for (int column = 0; column < potentials.intervals; ++column) {
      const IntervalProblem leg{
          points[from], {row * width, width}, points[to], {column * width + kPi, width}, 1};
      costs.push_back(shortest_interval_path(leg).length() - potentials.at(from)[row] -
                      potentials.at(to)[column]);
    }
  }
  return costs;
}

TEST_CASE("a leg table leaves out no cell below the threshold") {
  Random random(1);
  const std::vector<double> exact_distances{0, 1e-12, 1e-4, 1, std::sqrt(2.0), 2, 4};
  int below = 0;
  for (int trial = 0; trial < 700; ++trial) {
    const bool is_exact = trial % 4 == 0;
    const double apart = is_exact ? exact_distances[trial % 7] : 6 * random.unit() * random.unit();
    const double direction = is_exact ? random.below(8) * kPi / 4 : random.between(0, kTwoPi);
    const std::vector<Point> points{{}, {apart * std::cos(direction), apart * std::sin(direction)}};
    const int intervals = 8 << random.below(3);
    const Potentials potentials = random_potentials(random, 2, intervals, random.below(4) * 0.7);
    const std::vector<double> costs = reduced_costs(points, potentials, 0, 1);
    LegTable table(points, 1, potentials);
    table.prepare(0);
    table.prepare(1);
    std::vector<double> ranked = costs;
    std::sort(ranked.begin(), ranked.end());
    // A threshold just above a cell is the hardest on the tests that rule cells out.
    for (std::size_t rank = 0; rank < ranked.size(); rank += 1 + rank / 2) {
      const double threshold = ranked[rank] + 1e-9;
      std::vector<double> found(costs.size(), threshold);
      for (const ReducedCell& cell : table.cells_below(0, 1, threshold)) {
        found[cell.from * intervals + cell.to] = cell.cost;
        ++below;
      }
      int wrong = 0;
      for (std::size_t cell = 0; cell < costs.size(); ++cell) {
        wrong += found[cell] > costs[cell] ? 1 : 0;
      }
      INFO("trial " << trial << ", rank " << rank);
      REQUIRE(wrong == 0);
    }
  }
  CHECK(below > 100'000);
}

TEST_CASE("pricing is exact on the pairs that it lists, and a floor under those left out") {
  Random random(2);
  constexpr int kSize = 9;
  constexpr std::size_t kPairs = kSize * (kSize - 1) / 2;
  constexpr int kTrials = 40;
  std::size_t listed = 0;
  for (int trial = 0; trial < kTrials; ++trial) {
    const double side = random.between(0.5, 12);
    std::vector<Point> points;
    Guess guess{random_potentials(random, kSize, 8, random.unit()), {}, {}, 0.1, random.unit()};
    for (int stop = 0; stop < kSize; ++stop) {
      points.push_back({random.between(0, side), random.between(0, side)});
      guess.multipliers.push_back(random.between(-1, 1));
      if (stop > 0) guess.tree.push_back({stop, random.below(stop), random.between(-2, side / 3)});
    }
    Pricing pricing(points, 1, guess);
    for (Task pass = pricing.run(); !pass.done();) pass.step();
    const auto least_cost = [&](int from, int to) {
      const std::vector<double> costs = reduced_costs(points, guess.potentials, from, to);
      return *std::min_element(costs.begin(), costs.end());
    };
    std::vector<double> row(kSize);
    for (int from = 0; from < kSize; ++from) {
      pricing.fill_row(from, row);
      for (int to = 0; to < kSize; ++to) {
        if (to != from) REQUIRE(row[to] <= least_cost(from, to) + 1e-12);
      }
    }
    for (const ListedLeg& leg : pricing.graph().legs) {
      REQUIRE(leg.cost == Approx(least_cost(leg.from, leg.to)).margin(1e-4));
    }
    listed += pricing.graph().legs.size();
  }
  CHECK(listed > kTrials * kPairs / 5);
  CHECK(listed < kTrials * kPairs * 4 / 5);
}

}  // namespace
}  // namespace dubins_bounds::large
