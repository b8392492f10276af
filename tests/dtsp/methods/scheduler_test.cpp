#include "dtsp/methods/scheduler.hpp"

#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dtsp/portfolios.hpp"
#include "dtsp/tours/first_order.hpp"
#include "dubins_bounds/solver.hpp"
#include "support/check.hpp"

namespace dubins_bounds::testing {
namespace {

/// Its bound rises by `rate` with each step.
class SteadyPart : public Part {
 public:
  explicit SteadyPart(double rate) : rate_(rate) {}
  void step() override { ++steps_; }
  [[nodiscard]] Work work() const override { return 100'000 * steps_; }
  [[nodiscard]] double lower_bound() const override { return rate_ * static_cast<double>(steps_); }

 private:
  double rate_;
  Work steps_ = 0;
};

Problem plain_problem(int count) {
  Random random(count);
  return random_problem(random, count, 60, {});
}

std::vector<std::string> names_in(const std::vector<PartReport>& reports) {
  std::vector<std::string> names;
  names.reserve(reports.size());
  for (const PartReport& report : reports) names.push_back(report.name);
  return names;
}

TEST_CASE("work moves to the bound that leads, and the searches get their share", "[scheduler]") {
  const Instance instance = plan_instance(plain_problem(5)).instance;
  Incumbent incumbent(instance, first_tour(instance), 0);
  Scheduler scheduler(incumbent);
  const Pace pace{.share = 1, .leading_share = 4, .tour_share = [] { return 0.5; }};
  scheduler.add("slow", Lane::kBounds, pace, std::make_unique<SteadyPart>(0.01));
  scheduler.add("quick", Lane::kBounds, pace, std::make_unique<SteadyPart>(0.1));
  scheduler.add("search", Lane::kTours, {}, std::make_unique<SteadyPart>(0));
  for (int turn = 0; turn < 1500; ++turn) scheduler.step();
  const std::vector<PartReport> reports = scheduler.reports();
  const auto share = [&](int part) {
    return static_cast<double>(reports[part].work) / static_cast<double>(scheduler.work());
  };
  CHECK(share(1) == Approx(4 * share(0)).epsilon(0.03));
  CHECK(share(2) == Approx(1.0 / 3).epsilon(0.01));
  CHECK(reports[0].bound_gain + reports[1].bound_gain == Approx(scheduler.lower_bound()));
  CHECK(reports[1].bound_gain > 0.99 * scheduler.lower_bound());
}

TEST_CASE("a part gets no trait that it does not name, and a trait that none obeys is refused",
          "[scheduler]") {
  const auto suits = [](const Instance&, std::size_t) { return true; };
  const std::array table{
      PartType{.name = "plain", .suits = suits},
      PartType{.name = "windowed", .obeys = Traits::kWindows, .suits = suits},
      PartType{.name = "lenient", .relaxes = Traits::kWindows | Traits::kDiscs, .suits = suits}};
  Instance instance = plan_instance(plain_problem(5)).instance;
  CHECK(choose_parts(instance, untimed({}), true, table).size() == 3);
  instance.stops[1].window = {0, 1};
  const std::vector<ChosenPart> parts = choose_parts(instance, untimed({}), true, table);
  REQUIRE(parts.size() == 2);
  CHECK(parts[0].type->name == "windowed");
  instance.stops[2].reach = 1;
  CHECK_THROWS_WITH(choose_parts(instance, untimed({}), true, table),
                    "the solver cannot keep to this: discs");
}

TEST_CASE("a solver reports its parts, and leaves out those that it is told to", "[scheduler]") {
  Problem problem = plain_problem(40);
  problem.precedences = {{1, 2}};
  using Catch::VectorContains;
  CHECK_THAT(names_in(Solver(problem, {}).parts()),
             VectorContains<std::string>("no-precedence/branching"));
  const std::vector<std::string> names = names_in(Solver(problem, {}, {"branching"}).parts());
  CHECK_THAT(names, !VectorContains<std::string>("no-precedence/branching"));
  CHECK_THAT(names, VectorContains<std::string>("no-precedence/prover"));
  CHECK_THROWS_WITH(Solver(problem, {}, {"branch"}), "there is no part called branch");
}

TEST_CASE("a bound above a tour is a fault, and never a gap of 0", "[scheduler]") {
  const Instance instance = plan_instance(plain_problem(5)).instance;
  Portfolio portfolio(instance, untimed({}));
  const double length = portfolio.best().length;
  portfolio.absorb(portfolio.best(), length * (1 + 1e-12));
  CHECK(portfolio.lower_bound() == length);
  portfolio.absorb(portfolio.best(), length * 1.0001);
  CHECK_THROWS_AS(portfolio.lower_bound(), BrokenInvariant);
}

TEST_CASE("at a vast radius the bounds stay in order, and a notice gives the possible miss") {
  for (const double radius : {1e6, 1e7, 1e8, 1e9}) {
    for (const double aside : {0.1, 0.4, 2.0}) {
      CAPTURE(radius, aside);
      const Problem problem{
          .targets = {{}, {.position = {1, aside * radius * 1e-11}}, {.position = {2, 0}}},
          .radius = radius,
          .start = 0};
      Solver solver(problem, {.time_limit_seconds = 1e6});
      for (int step = 0; step < 100; ++step) solver.advance(0);
      const Result result = solver.result();
      CHECK(result.lower_bound <= result.upper_bound);
      if (result.upper_bound < 3)
        CHECK_THAT(result.notices.at(0), Catch::Contains("miss a target"));
    }
  }
}

}  // namespace
}  // namespace dubins_bounds::testing
