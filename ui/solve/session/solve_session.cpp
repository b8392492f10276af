#include "solve/session/solve_session.hpp"

#include <algorithm>

#include "dtsp/model/instance_plan.hpp"
#include "dtsp/model/orientation.hpp"
#include "formats/common/summary.hpp"
#include "solve/session/leg_probe.hpp"
#include "solve/session/preview.hpp"
#include "state/edits.hpp"
#include "state/numbers.hpp"
#include "state/units.hpp"

namespace dubins_bounds::ui {
namespace {

/// Longer than the time between two events of a drag, and too short to feel like waiting.
constexpr double kStillSeconds = 0.08;
constexpr std::size_t kLongestHistory = 400;

constexpr int kMostTightenedIntervals = 128;
constexpr double kLongestTightenedSeconds = 3600;

/// Both answer the same problem, so the better of each bound holds.
void keep_the_better(Result& result, const Result& earlier) {
  result.seconds += earlier.seconds;
  result.nodes += earlier.nodes;
  if (earlier.gap_percent() < result.gap_percent()) result.grade = earlier.grade;
  if (earlier.upper_bound < result.upper_bound) {
    result.upper_bound = earlier.upper_bound;
    result.tour = earlier.tour;
  }
  if (earlier.lower_bound > result.lower_bound) {
    result.lower_bound = std::min(earlier.lower_bound, result.upper_bound);
    result.relaxed_tour = earlier.relaxed_tour;
  }
}

}  // namespace

void SolveSession::follow(Platform& platform, const Document& document, const Options& options,
                          double now, bool holding) {
  if (document.revision() != revision_) {
    take_problem(document);
    changed_at_ = now;
  }
  if (options != options_) take_options(options);
  generation_ = document.generation();
  if (waiting_ && (!holding || now - changed_at_ >= kStillSeconds)) start(platform);
  if (job_) poll();
}

void SolveSession::set_speed(double speed) {
  if (speed == speed_) return;
  speed_ = speed;
  ++version_;
}

void SolveSession::stop() {
  if (job_) job_->stop();
}

void SolveSession::resume() {
  job_.reset();
  failure_.reset();
  if (options_.intervals > 0 || (result_ && result_->status == Status::kInfeasible))
    forget_result();
  if (result_) result_->status = Status::kRunning;
  earlier_ = result_;
  if (earlier_) instance_ = plan_instance(problem_).instance;
  waiting_ = true;
  progress_ = 0;
  ++solve_count_;
  ++version_;
}

void SolveSession::suspend() {
  if (job_) resume();
}

std::string SolveSession::sentence() const {
  if (problem_.targets.empty()) return "There are no targets. Click on the map to add one.";
  if (failure_)
    return "This cannot be solved: " + *failure_ + (failure_->ends_with('.') ? "" : ".");
  if (result_) return result_sentence(problem_, *result_, speed_, length_unit(problem_));
  if (preview_.empty()) return "Looking for a tour and a bound…";
  return "This sketch in the last order is about " +
         length_text(problem_, total_length(preview_) + problem_.line_length(), 3) +
         " long. Nothing is proven about it yet.";
}

std::string SolveSession::brief() const {
  if (failure_ || !result_ || !problem_.has_lines()) return sentence();
  return brief_sentence(problem_, *result_, speed_, length_unit(problem_));
}

Announcement SolveSession::announcement() const {
  Announcement said;
  said.sentence = sentence();
  said.status = failure_ ? "error" : status_name(result_ ? result_->status : Status::kRunning);
  if (!result_) return said;
  said.answer = std::make_shared<Answer>(Answer{problem_, *result_});
  if (result_->status == Status::kInfeasible) return said;
  said.lower_bound = result_->lower_bound;
  said.upper_bound = result_->upper_bound;
  said.order = order_text(problem_, *result_);
  return said;
}

void SolveSession::take_problem(const Document& document) {
  const bool related = document.generation() == generation_;
  revision_ = document.revision();
  if (related && differ_only_in_heights(problem_, document.problem())) {
    problem_ = document.problem();
    ++solve_count_;
    ++version_;
    return;
  }
  preview_ = related
                 ? preview_tour(problem_, result_ ? result_->tour : preview_, document.problem())
                 : std::vector<Leg>();
  problem_ = document.problem();
  forget_result();
  resume();
}

void SolveSession::take_options(const Options& options) {
  // The paper's numbers for K intervals must not be mixed with those of another solve.
  if (result_ && (options.intervals > 0 || options_.intervals > 0)) {
    preview_ = result_->tour;
    forget_result();
  }
  options_ = options;
  resume();
}

void SolveSession::start(Platform& platform) {
  waiting_ = false;
  ++version_;
  try {
    validate(problem_);
    validate(options_);
    job_ = platform.start_solve(problem_, options_, std::max(platform.core_count(), 1));
  } catch (const InputError& error) {
    failure_ = error.what();
    preview_.clear();
    forget_result();
  }
}

void SolveSession::poll() {
  while (std::optional<Result> result = job_->poll()) {
    take_result(std::move(*result));
    if (!job_) return;
  }
  if ((failure_ = job_->failure())) {
    job_.reset();
    preview_.clear();
    forget_result();
    ++version_;
  }
}

void SolveSession::take_result(Result result) {
  progress_ = result.seconds / options_.time_limit_seconds;
  if (earlier_) {
    keep_the_better(result, *earlier_);
    face_the_tour(instance_, options_, result);
  }
  const bool ended = result.status != Status::kRunning;
  if (ended || history_.empty() || history_.back().lower != result.lower_bound ||
      history_.back().upper != result.upper_bound) {
    if (history_.size() >= kLongestHistory) {
      // Every other step goes. What is left still holds, only a little later than it was known.
      std::size_t index = 0;
      std::erase_if(history_, [&index](const BoundsAt&) { return index++ % 2 == 1; });
    }
    history_.push_back({result.seconds, result.lower_bound, result.upper_bound});
  }
  if (ended) job_.reset();
  result_ = std::move(result);
  preview_.clear();
  ++version_;
}

void SolveSession::forget_result() {
  result_.reset();
  earlier_.reset();
  history_.clear();
}

std::optional<Options> tightened(Options options, const Result& result) {
  const Options before = options;
  if (result.status == Status::kTimeLimit) {
    options.time_limit_seconds =
        std::max(options.time_limit_seconds,
                 std::min(4 * options.time_limit_seconds, kLongestTightenedSeconds));
  } else if (options.intervals > 0 && result.status == Status::kSolved) {
    if (2 * options.intervals <= kMostTightenedIntervals) options.intervals *= 2;
  } else if (result.status == Status::kGapReached && result.gap_percent() > kFinestGapPercent) {
    // The solve may have done better than it was asked to.
    const double reached = std::min(options.gap_percent, round_step(result.gap_percent()));
    options.gap_percent = std::max(snapped(reached / 10, 1e-6), kFinestGapPercent);
  }
  return options == before ? std::nullopt : std::optional(options);
}

}  // namespace dubins_bounds::ui
