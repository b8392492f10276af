#include <catch2/catch.hpp>

#include "dtsp/model/instance_plan.hpp"
#include "dtsp/shapes/bounds/cell_chain.hpp"
#include "dtsp/shapes/bounds/cell_model.hpp"
#include "dtsp/shapes/bounds/insertion_search.hpp"
#include "dtsp/shapes/bounds/neighbour_bound.hpp"
#include "dtsp/shapes/shape_cases.hpp"
#include "dtsp/shapes/tours/pose_polish.hpp"
#include "dtsp/shapes/tours/tighten.hpp"
#include "dtsp/tours/first_order.hpp"
#include "gtsp/prover/prover.hpp"

// Each bound works alone here, from a poor tour. One that prunes too much then ends above a tour
// that it has not seen: brute force's, or the same polished.

namespace dubins_bounds::shapes {
namespace {

using testing::random_shapes;
using testing::run_to_end;
using testing::SampledTours;

/// The stops in `order`, with their best sampled poses, polished.
Tour polished_in(const Instance& instance, const std::vector<int>& order) {
  Random random(1);
  Route route;
  PoseChoices choices;
  for (const int stop : order) {
    route.push_back({stop, {}});
    choices.push_back(testing::entries_of(instance.stops[stop]));
  }
  run_to_end(choose_poses(instance, route, choices, 0));
  run_to_end(try_all_round(instance, route, random));
  run_to_end(polish_poses(instance, route, random));
  return measured(instance, route);
}

double shortest_known(const Instance& instance) {
  const SampledTours sampled(instance);
  double best = sampled.shortest();
  const double promising = 1.05 * best;
  std::vector<int> order = instance.listed_order();
  do {
    const bool is_turned = instance.closed && order[0] != 0;
    if (is_turned || !instance.allows(order) || sampled.shortest_in(order) > promising) continue;
    best = std::min(best, polished_in(instance, order).length);
  } while (std::next_permutation(order.begin(), order.end()));
  return best;
}

TEST_CASE("no tour in an order is below its polygon's bound", "[shapes]") {
  Random random(3);
  int tight_cases = 0;
  for (int trial = 0; trial < 80; ++trial) {
    const Instance instance = plan_instance(random_shapes(random, 2 + trial % 4)).instance;
    const Tour tour = polished_in(instance, instance.listed_order());
    PolygonBound polygon(instance);
    for (int stop = 0; stop < instance.size(); ++stop) {
      polygon.insert(stop, {stop, tour.positions[stop] == instance.stops[stop].to});
    }
    for (const int iterations : {0, 2, 10, 100}) {
      polygon.improve(iterations);
      REQUIRE(polygon.straight_bound() <= polygon.lower_bound());
      REQUIRE(polygon.lower_bound() <= tour.length);
    }
    const double turns = tour.length - polygon.straight_bound();
    if (polygon.lower_bound() > tour.length - turns / 5) ++tight_cases;
  }
  CHECK(tight_cases >= 5);
}

TEST_CASE("a chain's bound rises towards the best tour in its order, and not past it", "[shapes]") {
  Random random(4);
  int close_cases = 0;
  for (int trial = 0; trial < 24; ++trial) {
    Problem problem = random_shapes(random, 2 + trial % 4);
    problem.keep_order = true;
    const Instance instance = plan_instance(problem).instance;
    const double known = polished_in(instance, instance.listed_order()).length;
    const CellSpace space(instance);
    std::vector<int> stops = instance.listed_order();
    stops.erase(stops.begin() + 1);
    CellChain chain(space, stops);
    for (int level = 0;
         level < 14 && chain.bytes() < 3e5 && (level < 4 || chain.lower_bound() < 0.99 * known);
         ++level) {
      const double cutoff = (trial % 2 == 0 ? 1.001 : 0.995) * known;
      run_to_end(chain.solve(cutoff));
      REQUIRE(chain.lower_bound() <= known);
      chain.refine(cutoff);
      if (level == 2) chain.insert(1, 1);
    }
    if (chain.lower_bound() > 0.95 * known) ++close_cases;
  }
  CHECK(close_cases >= 12);
}

TEST_CASE("the insertion search finds and proves the best order", "[shapes]") {
  constexpr double kGap = 0.01;
  Random random(5);
  int proven_cases = 0;
  for (int trial = 0; trial < 30; ++trial) {
    const Problem problem = random_shapes(random, 2 + trial % 4);
    const Instance instance = plan_instance(problem).instance;
    Incumbent best(instance, first_tour(instance), kGap);
    InsertionSearch search(best, trial % 10 == 9 ? 200 : 1 << 26);
    while (!search.done() && search.work() < 60'000'000) search.step();
    INFO("trial " << trial);
    REQUIRE(search.lower_bound() <= shortest_known(instance));
    CHECK(
        testing::shape_tour_fault(problem, legs_of(instance, best.tour()), best.length()).empty());
    if (search.lower_bound() * (1 + kGap) >= best.length()) ++proven_cases;
  }
  CHECK(proven_cases >= 20);
}

TEST_CASE("the prover over cells and the quick bounds stay below every tour", "[shapes]") {
  constexpr double kGap = 0.05;
  Random random(6);
  int proven_cases = 0;
  for (int trial = 0; trial < 24; ++trial) {
    const Instance instance = plan_instance(random_shapes(random, 2 + trial % 4)).instance;
    const double known = shortest_known(instance);
    Incumbent best(instance, first_tour(instance), kGap);
    CellModel model(best);
    gtsp::Prover prover(model, model.set_count(), Budget::of(64, 1e6));
    while (!prover.done() && prover.work() < 50'000'000) prover.step();
    INFO("trial " << trial);
    REQUIRE(model.length_of(prover.bound()) <= known);
    if (model.length_of(prover.bound()) * (1 + kGap) >= best.length()) ++proven_cases;

    REQUIRE(instance.least_length() <= known);
    NeighbourBound neighbours(instance);
    while (!neighbours.done()) neighbours.step();
    REQUIRE(neighbours.lower_bound() <= known);
  }
  CHECK(proven_cases >= 10);
}

}  // namespace
}  // namespace dubins_bounds::shapes
