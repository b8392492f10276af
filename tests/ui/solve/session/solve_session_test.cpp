#include "solve/session/solve_session.hpp"

#include <catch2/catch.hpp>

#include "helpers/scripted_platform.hpp"
#include "ui/square_tour.hpp"

namespace dubins_bounds::ui {

namespace {

Result bracket(Status status, double lower, double upper) {
  Result result;
  result.status = status;
  result.lower_bound = lower;
  result.upper_bound = upper;
  result.seconds = 1;
  result.tour = loop_through(square_problem());
  return result;
}

struct Bench {
  Bench() {
    document.replace(square_problem());
    follow();
  }
  void follow(bool holding = false) { session.follow(platform, document, options, now, holding); }
  void answer(Status status, double lower, double upper) {
    platform.solves.back()->next = bracket(status, lower, upper);
    follow();
  }
  void set_radius(double radius) {
    Problem problem = document.problem();
    problem.radius = radius;
    document.edit(problem);
  }

  testing::ScriptedPlatform platform;
  Document document;
  Options options;
  SolveSession session;
  double now = 0;
};

}  // namespace

TEST_CASE_METHOD(Bench, "an edit cancels the solve and takes its result away") {
  answer(Status::kRunning, 400, 420);
  CHECK(session.announcement().lower_bound == 400);
  set_radius(20);
  platform.solves[0]->next = bracket(Status::kGapReached, 410, 410);
  follow();

  CHECK_FALSE(platform.solves[0]->alive);
  CHECK(platform.solves.at(1)->problem.radius == 20);
  CHECK_FALSE(session.result());
  CHECK(session.history().empty());
  CHECK(session.preview().size() == 4);
  const Announcement said = session.announcement();
  CHECK(said.status == "running");
  CHECK_FALSE(said.lower_bound);
  CHECK_FALSE(said.upper_bound);
}

TEST_CASE_METHOD(Bench, "a new height keeps the solve and its result") {
  answer(Status::kRunning, 400, 420);
  Problem raised = document.problem();
  raised.targets[1].altitude = 80;
  document.edit(raised);
  follow();
  CHECK(platform.solves.size() == 1);
  CHECK(platform.solves[0]->alive);
  CHECK(session.announcement().lower_bound == 400);
  CHECK(session.announcement().answer->problem == raised);
}

TEST_CASE_METHOD(Bench, "a drag starts a solve only when it rests") {
  for (int step = 1; step <= 20; ++step) {
    now += 0.016;
    set_radius(10 + step);
    follow(true);
  }
  CHECK(platform.solves.size() == 1);
  now += 0.2;
  follow(true);
  CHECK(platform.solves.size() == 2);
}

TEST_CASE_METHOD(Bench, "tightening keeps what was proven") {
  answer(Status::kGapReached, 400, 420);
  options.gap_percent = 0.01;
  follow();
  answer(Status::kRunning, 405, 500);
  const Result result = session.result().value_or(Result{});
  CHECK(result.lower_bound == 405);
  CHECK(result.upper_bound == 420);
  CHECK(result.seconds == 2);
}

TEST_CASE_METHOD(Bench, "the numbers for K intervals are never mixed with others") {
  answer(Status::kGapReached, 400, 420);
  options.intervals = 4;
  follow();
  answer(Status::kSolved, 300, 500);
  CHECK(session.announcement().lower_bound == 300);
  CHECK(session.announcement().upper_bound == 500);
}

TEST_CASE_METHOD(Bench, "a stopped solve stays stopped, and a suspended one goes on") {
  session.suspend();
  CHECK_FALSE(platform.solves[0]->alive);
  follow();
  session.stop();
  CHECK(platform.solves.at(1)->stop_asked);
  answer(Status::kCancelled, 400, 420);
  session.suspend();
  follow();
  CHECK(platform.solves.size() == 2);
  CHECK(session.announcement().status == "cancelled");
}

TEST_CASE_METHOD(Bench, "what cannot be solved is announced with its cause") {
  platform.solves[0]->failure = "the worker died";
  follow();
  CHECK_THAT(session.announcement().sentence, Catch::Contains("the worker died"));
  set_radius(-1);
  follow();
  CHECK(session.announcement().status == "error");
  CHECK_THAT(session.announcement().sentence, Catch::Contains("negative"));
  CHECK(platform.solves.size() == 1);
}

TEST_CASE("Tighten asks for what was lacking") {
  const auto next = [](const Options& options, const Result& result) {
    return tightened(options, result).value_or(options);
  };
  CHECK(next({}, bracket(Status::kGapReached, 1000, 1000.9)).gap_percent == 0.01);
  CHECK(next({.gap_percent = 10}, bracket(Status::kGapReached, 1000, 1004)).gap_percent == 0.05);
  CHECK(next({}, bracket(Status::kTimeLimit, 900, 1000)).time_limit_seconds == 120);
  CHECK(next({.intervals = 4}, bracket(Status::kSolved, 900, 1000)).intervals == 8);
  CHECK_FALSE(tightened({}, bracket(Status::kGapReached, 1000, 1000)));
}

}  // namespace dubins_bounds::ui
