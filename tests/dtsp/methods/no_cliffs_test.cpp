// One more rule or one odd target must not cost a problem the parts that suit the rest of it.
#include <catch2/catch.hpp>
#include <functional>

#include "dtsp/lines/surveys.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dtsp/portfolios.hpp"
#include "dtsp/shapes/shape_cases.hpp"

namespace dubins_bounds::testing {
namespace {

constexpr double kFieldSide = 1500;

// The sanitizers look for faults, which a little work shows. Other builds judge the results'
// quality.
#ifdef __SANITIZE_ADDRESS__
constexpr bool kJudgesQuality = false;
#else
constexpr bool kJudgesQuality = true;
#endif

Point anywhere(Random& random) {
  return {random.between(0, kFieldSide), random.between(0, kFieldSide)};
}

/// Lines side by side, then points, then discs.
Problem mixture_of(Random& random, int lines, int points, int discs) {
  Problem problem{.radius = 80};
  Instance field;
  add_field(field, random, lines, 30);
  for (const Stop& line : field.stops)
    problem.targets.push_back({.position = line.position, .to = line.to});
  for (int count = 0; count < points + discs; ++count) {
    problem.targets.push_back({.position = anywhere(random), .reach = count < points ? 0.0 : 10});
  }
  return problem;
}

void put_in_three_groups(Problem& problem) {
  const auto count = static_cast<int>(problem.targets.size());
  for (int before = 1; before < count; ++before) {
    for (int after = 1; after < count; ++after) {
      if (after % 3 == before % 3 + 1) problem.precedences.push_back({before, after});
    }
  }
}

Findings solved_with(const Problem& problem, Work work, Role role = Role::kEverything) {
  const Instance instance = plan_instance(problem).instance;
  Portfolio portfolio(instance, untimed({.role = role}));
  run(portfolio, kJudgesQuality ? work : work / 5);
  CHECK_THAT(
      shape_tour_fault(problem, legs_of(instance, portfolio.best()), portfolio.best().length),
      Catch::Equals(""));
  return portfolio.findings();
}

struct Change {
  const char* name;
  std::function<void(Problem&, Random&)> make_stricter;
  /// Whether it costs the best tour next to nothing.
  bool is_slight;
};

std::vector<Change> stricter_changes() {
  return {
      {"a precedence",
       [](Problem& problem, Random&) {
         problem.precedences = {{5, 9}};
       },
       true},
      {"three groups", [](Problem& problem, Random&) { put_in_three_groups(problem); }, false},
      {"a window, or a one-way line",
       [](Problem& problem, Random&) {
         Target& target = problem.targets[3];
         target.one_way = target.is_line();
         if (!target.is_line()) target.window = {1, 2};
       },
       true},
      {"one more disc",
       [](Problem& problem, Random& random) {
         problem.targets.push_back({.position = anywhere(random), .reach = 5});
       },
       true},
      {"one more line",
       [](Problem& problem, Random& random) {
         const Point from = anywhere(random);
         problem.targets.push_back({.position = from, .to = Point{from.x + 50, from.y}});
       },
       true},
      {"seven more points, and each disc its centre",
       [](Problem& problem, Random& random) {
         for (Target& target : problem.targets) target.reach = 0;
         for (int count = 0; count < 7; ++count)
           problem.targets.push_back({.position = anywhere(random)});
       },
       false},
  };
}

void check_for_cliffs(int lines, int points, int discs, bool is_open) {
  constexpr Work kWork = 400'000'000;
  constexpr double kMuch = 1.1;
  Random random(lines + points + discs);
  Problem relaxed = mixture_of(random, lines, points, discs);
  if (is_open) relaxed.start = 0;
  const Findings loose = solved_with(relaxed, kWork);
  for (const Change& change : stricter_changes()) {
    INFO(change.name);
    Problem stricter = relaxed;
    change.make_stricter(stricter, random);
    const Findings tight = solved_with(stricter, kWork);
    CHECK(loose.lower_bound <= tight.tour.length);
    if (!kJudgesQuality) continue;
    CHECK(loose.tour.length <= kMuch * tight.tour.length);
    CHECK(tight.lower_bound * kMuch >= loose.lower_bound);
    if (change.is_slight) CHECK(tight.tour.length <= kMuch * loose.tour.length);
  }
}

TEST_CASE("a loop through points has no cliffs", "[cliffs]") {
  check_for_cliffs(0, 70, 0, false);
}

TEST_CASE("a path through many points has no cliffs", "[cliffs]") {
  check_for_cliffs(0, 160, 0, true);
}

TEST_CASE("a survey has no cliffs", "[cliffs]") {
  check_for_cliffs(80, 0, 0, false);
}

TEST_CASE("discs have no cliffs", "[cliffs]") {
  check_for_cliffs(0, 0, 60, false);
}

TEST_CASE("a path through every kind of target has no cliffs", "[cliffs]") {
  check_for_cliffs(50, 8, 3, true);
}

TEST_CASE("three groups in turn are toured about as well as each on its own", "[cliffs]") {
  const int count = GENERATE(100, 1000);
  const Work work = count == 100 ? 300'000'000 : 900'000'000;
  Random random(count);
  Problem problem = mixture_of(random, 0, count, 0);
  double apart = 0;
  for (int group = 0; group < 3; ++group) {
    Problem own{.radius = problem.radius};
    for (int target = group; target < count; target += 3)
      own.targets.push_back(problem.targets[target]);
    apart += solved_with(own, work / 3, Role::kTour).tour.length;
  }
  put_in_three_groups(problem);
  const double in_turn = solved_with(problem, work, Role::kTour).tour.length;
  if (kJudgesQuality) CHECK(in_turn <= 1.06 * apart);
}

}  // namespace
}  // namespace dubins_bounds::testing
