#include <catch2/catch.hpp>
#include <set>

#include "dtsp/every_order.hpp"
#include "dubins_bounds/solver.hpp"
#include "helpers/drive.hpp"

namespace dubins_bounds {
namespace {

Problem scattered_targets(int count, double radius) {
  Random random(count);
  return testing::random_problem(random, count, radius, {});
}

TEST_CASE("shares have different seeds, and together the memory limit", "[branching]") {
  for (const int count : {10, 40, 200, 400}) {
    for (const int cores : {2, 4, 64}) {
      const auto shares =
          share_out(scattered_targets(count, 50), {.memory_limit_mb = 1000, .seed = 7}, cores);
      CHECK(shares.size() >= 2);
      CHECK(static_cast<int>(shares.size()) <= cores);
      std::set<std::uint64_t> seeds;
      double memory = 0;
      for (const Options& share : shares) {
        CHECK(share.role == (seeds.empty() ? Role::kBound : Role::kTour));
        CHECK(share.helps_bound == (count == 40 || count == 200));
        seeds.insert(share.seed);
        memory += share.memory_limit_mb;
      }
      CHECK(seeds.size() == shares.size());
      CHECK(memory == Approx(1000));
    }
  }
}

TEST_CASE("work that cannot be shared gets one solver, with the options as given", "[branching]") {
  Problem problem = scattered_targets(30, 50);
  CHECK(share_out(problem, {.seed = 7}, 1) == std::vector<Options>{{.seed = 7}});
  CHECK(share_out(problem, {.intervals = 8}, 4) == std::vector<Options>{{.intervals = 8}});
  CHECK(share_out(problem, {.certify = true}, 4) == std::vector<Options>{{.certify = true}});
  problem.keep_order = true;
  CHECK(share_out(problem, {}, 4) == std::vector<Options>{{}});
}

TEST_CASE("solvers that pass messages close 26 targets together", "[branching]") {
  const Problem problem = scattered_targets(26, 90);
  const std::vector<Options> shares = share_out(problem, {.time_limit_seconds = 1e6}, 2);
  Solver leader(problem, shares.at(0));
  Solver helper(problem, shares.at(1));
  int lent = 0;
  while (leader.advance(0)) {
    helper.advance(0);
    for (const Message& message : leader.take_messages()) {
      lent += message.peer == 1 ? 1 : 0;
      helper.receive({Message::kLeader, message.bytes});
    }
    for (const Message& message : helper.take_messages()) {
      leader.absorb(helper.result());
      helper.absorb(leader.result());
      leader.receive({1, message.bytes});
    }
  }
  const Result result = leader.result();
  CHECK(result.status == Status::kGapReached);
  CHECK_THAT(testing::tour_fault(problem, result), Catch::Equals(""));
  CHECK(lent > 0);
  CHECK(result.nodes > lent);

  const Result alone = solve(problem, {.time_limit_seconds = 1e6});
  CHECK(result.lower_bound <= alone.upper_bound);
  CHECK(alone.lower_bound <= result.upper_bound);
  CHECK(alone.nodes == solve(problem, {.time_limit_seconds = 1e6}).nodes);
}

}  // namespace
}  // namespace dubins_bounds
