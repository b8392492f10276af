// Solves in which threads trade all that they can. `./run test threads` runs them under the thread
// sanitizer, where any data race is a failure.
#include <algorithm>
#include <catch2/catch.hpp>

#include "dubins_bounds/threaded_solve.hpp"
#include "study/experiment.hpp"

#ifndef __EMSCRIPTEN__

namespace dubins_bounds {
namespace {

TEST_CASE("threads that trade tours and bounds keep them in order, until they are cancelled") {
  // One size for each way of sharing the work: the prover, the branching, and dense tours.
  const int targets = GENERATE(14, 32, 400);
  constexpr int kReports = 60;
  Result last;
  int reports = 0;
  const auto on_progress = [&](const Result& now) {
    if (reports++ > 0) {
      CHECK(now.lower_bound >= last.lower_bound);
      CHECK(now.upper_bound <= last.upper_bound);
    }
    last = now;
    return reports < kReports;
  };
  const Result result = solve_on_threads(random_problem(targets, 100, 1),
                                         {.time_limit_seconds = 600}, 3, on_progress);
  CHECK((result.status == Status::kCancelled || result.status == Status::kGapReached));
  CHECK(result.lower_bound <= result.upper_bound);
  CHECK(std::ssize(result.tour) == targets);
}

TEST_CASE("every thread leaves a part out, and reports on the others") {
  std::vector<PartReport> parts;
  int reports = 0;
  const Result result = solve_on_threads(
      random_problem(400, 100, 1), {.time_limit_seconds = 600}, 64,
      [&](const Result&) { return ++reports < 5; }, {"worm"}, parts);
  CHECK(result.status == Status::kCancelled);
  const auto has = [&](const char* name) {
    return std::any_of(parts.begin(), parts.end(),
                       [name](const PartReport& part) { return part.name == name; });
  };
  CHECK(has("regions"));
  CHECK_FALSE(has("worm"));
}

}  // namespace
}  // namespace dubins_bounds

#endif
