#include "dtsp/lines/solve/survey_solver.hpp"

#include <catch2/catch.hpp>

#include "dtsp/lines/surveys.hpp"
#include "dtsp/portfolios.hpp"

namespace dubins_bounds::testing {
namespace {

constexpr double kTightGap = 1e-5;
constexpr int kMostSurveySteps = 5000;

/// The lines' own parts alone.
Setup survey_setup(double gap, std::size_t bytes = kSurveyBytes) {
  std::vector<std::string> others = part_names();
  std::erase_if(others, [](const std::string& name) {
    return name == "line-kicks" || name == "line-cuts" || name == "line-sweep";
  });
  return untimed({.gap_percent = 100 * gap}, bytes, others);
}

void check_flyable(const Instance& instance, const Tour& tour) {
  REQUIRE(instance.allows(tour.order));
  CHECK(tour.length == tour_length(instance, tour));
  for (int place = 0; place < instance.size(); ++place) {
    const Stop& stop = instance.stops[tour.order[place]];
    const Heading heading = tour.headings[place];
    CHECK((stop.is_line() ? heading == stop.line_entry_towards(heading).heading
                          : instance.radius == 0 || stop.window.contains(heading, 1e-9)));
  }
}

/// Solves to the gap, and returns the highest bound on the way.
double solve_survey(const Instance& instance, Portfolio& solver, double gap) {
  check_flyable(instance, solver.best());
  double highest = solver.lower_bound();
  for (int step = 0; solver.best().length > highest * (1 + gap) && step < kMostSurveySteps;
       ++step) {
    solver.step();
    highest = std::max(highest, solver.lower_bound());
  }
  CHECK(solver.best().length <= highest * (1 + gap));
  CHECK(highest <= solver.best().length);
  check_flyable(instance, solver.best());
  return highest;
}

void check_against_brute_force(const Instance& instance, double gap) {
  REQUIRE(lines::is_survey(instance));
  Portfolio solver(instance, survey_setup(gap));
  CHECK(solve_survey(instance, solver, gap) <= brute_force_length(instance));
}

TEST_CASE("a survey is solved as brute force solves it, under every rule", "[lines]") {
  for (int seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    check_against_brute_force(random_survey(seed, 3 + seed % 8, 0), kTightGap);
  }
}

TEST_CASE("a survey with points is solved to the gap, and its bound holds", "[lines]") {
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    check_against_brute_force(random_survey(seed, 3 + seed % 4, 1 + seed % 3),
                              seed % 3 == 0 ? 1e-4 : 1e-3);
  }
}

TEST_CASE("lines may touch, coincide or continue each other", "[lines]") {
  Instance instance;
  instance.radius = GENERATE(0, 40);
  instance.closed = GENERATE(true, false);
  if (!instance.closed) instance.first = 0;
  const Point step{30, 70};
  for (const int piece : {0, 1, 2, 4, 4}) {
    add_line(instance, {piece * step.x, piece * step.y},
             {(piece + 1) * step.x, (piece + 1) * step.y});
  }
  check_against_brute_force(instance, kTightGap);
  add_point(instance, step);
  check_against_brute_force(instance, kTightGap);
}

TEST_CASE("a survey's answer scales and moves with it", "[lines]") {
  const double scale = GENERATE(1e-3, 1.0, 1e6);
  const double shift = scale == 1 ? 5e6 : 0;
  Instance instance = field_survey(3, 11);
  const double optimum = scale * brute_force_length(instance);
  instance.radius *= scale;
  for (Stop& line : instance.stops) {
    for (Point* end : {&line.position, &line.to.value()}) {
      *end = {end->x * scale + shift, end->y * scale + shift};
    }
  }
  Portfolio solver(instance, survey_setup(kTightGap));
  CHECK(solve_survey(instance, solver, kTightGap) <= optimum);
  CHECK(solver.best().length == Approx(optimum).epsilon(kTightGap));
}

TEST_CASE("an odd number of parallel lines is proven, the same way each time", "[lines]") {
  const Instance instance = field_survey(1, 41);
  Portfolio one(instance, survey_setup(1e-4));
  Portfolio other(instance, survey_setup(1e-4));
  CHECK(solve_survey(instance, one, 1e-4) == solve_survey(instance, other, 1e-4));
  CHECK(one.best() == other.best());
}

TEST_CASE("a survey without memory for a proof still has both bounds", "[lines]") {
  const Instance instance = field_survey(2, 11);
  Portfolio solver(instance, survey_setup(kTightGap, 1000));
  for (int step = 0; step < 100; ++step) solver.step();
  CHECK(solver.findings().is_short_of_memory);
  CHECK(solver.lower_bound() > instance.line_length());
  CHECK(solver.lower_bound() <= brute_force_length(instance));
  check_flyable(instance, solver.best());
}

TEST_CASE("a survey with as many points as lines is solved, and its bound holds", "[lines]") {
  for (int seed = 0; seed < 4; ++seed) {
    CAPTURE(seed);
    check_against_brute_force(random_survey(seed, 4, 4), 1e-2);
  }
}

TEST_CASE("a survey has three lines or more, and few other stops", "[lines]") {
  CHECK_FALSE(lines::is_survey(field_survey(1, 2)));
  for (const auto& [count, points] : {std::pair{3, 6}, {40, 40}}) {
    Instance instance = field_survey(1, count);
    for (int point = 0; point < points; ++point) add_point(instance, {10.0 * point, 0});
    CHECK(lines::is_survey(instance));
    add_point(instance, {0, 10});
    CHECK_FALSE(lines::is_survey(instance));
  }
}

}  // namespace
}  // namespace dubins_bounds::testing
