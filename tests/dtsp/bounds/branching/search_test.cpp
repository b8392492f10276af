#include "dtsp/bounds/branching/search/search.hpp"

#include <catch2/catch.hpp>

#include "dtsp/bounds/branching/branching_cases.hpp"
#include "dtsp/bounds/branching/search/helper.hpp"
#include "dtsp/bounds/branching/tuning.hpp"
#include "dtsp/portfolios.hpp"
#include "dtsp/tours/first_order.hpp"

namespace dubins_bounds::branching {
namespace {

constexpr double kWantedGap = 1e-3;
constexpr std::size_t kAmpleBytes = std::size_t{256} << 20;

/// Steps to the end. The bound never falls, and never passes a tour of length `known`.
void search_below(Search& search, double known) {
  for (double last = 0; !search.done(); last = search.lower_bound()) {
    search.step();
    if (search.lower_bound() > known || search.lower_bound() < last) FAIL(search.lower_bound());
  }
}

/// The length of a good tour, which the search itself is not told.
double good_length(const Instance& instance) {
  return testing::tour_after(instance, 20'000'000, 7).length;
}

TEST_CASE("the search closes the gap below the best of all orders", "[branching]") {
  Random random(6);
  for (int trial = 0; trial < 48; ++trial) {
    CAPTURE(trial);
    const double radius = std::array{100.0, 350.0, 0.0, 1.0, 200.0}[trial % 5];
    const Instance instance = testing::branching_instance(random, trial, 2 + trial / 12, radius);
    double best = testing::kNoTour;
    for (const Tour& tour : testing::tour_of_each_order(instance, 0.02)) {
      best = std::min(best, tour.length);
    }
    for (const bool records : {false, true}) {
      Incumbent tours(instance, first_tour(instance), kWantedGap);
      Proof proof;
      CAPTURE(records, best);
      Search search(tours, kAmpleBytes, records ? &proof : nullptr);
      search_below(search, best);
      CHECK(search.lower_bound() * (1 + kWantedGap) >= tours.length());
      if (records) CHECK(proof.bound_under() * search.graph().unit >= search.lower_bound());
    }
  }
}

TEST_CASE("with no memory for open nodes it closes the gap depth first", "[branching]") {
  Random random(7);
  for (int trial = 0; trial < 4; ++trial) {
    const Instance instance = testing::branching_instance(random, trial, 10, 150);
    const std::size_t bytes = kWorkingBytesPerStop * instance.size();
    REQUIRE(Search::can_bound(instance, bytes));
    CHECK_FALSE(Search::can_bound(instance, bytes - 1));
    Incumbent tours(instance, first_tour(instance), kWantedGap);
    Search search(tours, bytes);
    search_below(search, good_length(instance));
    Findings findings;
    search.describe(findings);
    CHECK(findings.is_short_of_memory);
    CHECK(search.lower_bound() * (1 + kWantedGap) >= tours.length());
  }
}

TEST_CASE("a helper shares the search, and may start again or fall silent", "[branching]") {
  Random random(8);
  const Instance instance = testing::branching_instance(random, 0, 18, 170);
  const double known = good_length(instance);
  const std::string fate = GENERATE("lives", "starts again", "falls silent");
  CAPTURE(fate);
  Incumbent tours(instance, first_tour(instance), kWantedGap);
  Incumbent helper_tours(instance, first_tour(instance), kWantedGap);
  Search search(tours, kAmpleBytes);
  std::optional<Helper> helper(std::in_place, helper_tours, kAmpleBytes);
  int loans = 0;
  while (!search.done()) {
    search.step();
    if (search.lower_bound() > known) FAIL(search.lower_bound());
    for (const Message& message : search.take_messages(search.work())) {
      if (helper) helper->receive(message);
      if (++loans != 4 || fate == "lives") continue;
      helper.reset();
      if (fate == "starts again") helper.emplace(helper_tours, kAmpleBytes);
    }
    if (!helper) continue;
    if (helper->is_ready()) helper->step();
    tours.offer(helper_tours.tour());
    helper_tours.offer(tours.tour());
    for (const Message& message : helper->take_messages(search.work()))
      search.receive({1, message.bytes});
  }
  CHECK(loans > (helper ? 6 : 3));
  CHECK(search.lower_bound() * (1 + kWantedGap) >= tours.length());
}

}  // namespace
}  // namespace dubins_bounds::branching
