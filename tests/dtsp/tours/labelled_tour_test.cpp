#include "dtsp/tours/labelled_tour.hpp"

#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dtsp/tours/first_order.hpp"
#include "dtsp/tours/ruin_recreate.hpp"

namespace dubins_bounds::testing {
namespace {

constexpr Sampling kSampling{.headings = 16, .blur = 1};
constexpr std::size_t kAmpleBudget = std::size_t{1} << 24;

void label(LabelledTour& tour, std::span<const int> order) {
  tour.assign(order);
  while (tour.label_more()) {
  }
}

TEST_CASE("labels give the length of the best samples") {
  Random random(1);
  for (int trial = 0; trial < 10; ++trial) {
    const Problem problem = random_problem(random, 12, 80, {.ends = true});
    const Instance instance = plan_instance(problem).instance;
    SampledCosts costs(instance, {.headings = 16, .blur = 1, .phase = 0.5}, kAmpleBudget);
    LabelledTour tour(instance, costs);
    label(tour, problem.given_order);
    GridOracle oracle(problem, GridOracle::Choices::kIntervals, 16);
    CHECK(tour.length() == Approx(oracle.shortest(problem.given_order)).epsilon(1e-4));
  }
}

TEST_CASE("moves keep the rules, the length and the fingerprint, kept or not") {
  Random random(2);
  for (int trial = 0; trial < 20; ++trial) {
    Mixture mixture = kFreeOrderMixture;
    mixture.precedences = trial % 2 == 0;
    const Instance instance = plan_instance(random_problem(random, 40, 40, mixture)).instance;
    SampledCosts costs(instance, kSampling,
                       0);  // So few blocks that they are dropped and refilled.
    LabelledTour tour(instance, costs);
    LabelledTour afresh(instance, costs);
    Neighbours neighbours(instance, 20);
    RuinRecreate move(instance, tour, neighbours, random);
    label(tour, first_order(instance));
    int kept = 0;
    for (int attempt = 0; attempt < 40; ++attempt) {
      kept += move.attempt(random.below(instance.size()), tour.length() + 100) ? 1 : 0;
      CAPTURE(trial, attempt);
      REQUIRE(instance.allows(tour.order()));
      if (attempt % 8 != 7) continue;
      label(afresh, tour.order());
      REQUIRE(tour.length() == Approx(afresh.length()).epsilon(1e-4));
      REQUIRE(tour.fingerprint() == afresh.fingerprint());
    }
    CHECK(kept > 0);
  }
}

}  // namespace
}  // namespace dubins_bounds::testing
