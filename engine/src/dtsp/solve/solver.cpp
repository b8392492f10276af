#include "dubins_bounds/solver.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <limits>
#include <new>
#include <utility>

#include "dtsp/methods/portfolio.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dtsp/model/leg_cache.hpp"
#include "dtsp/model/orientation.hpp"
#include "dtsp/solve/grade.hpp"
#include "dubins_bounds/certificate.hpp"

namespace dubins_bounds {
namespace {

/// A loop over one stop is a full circle, though the interval problem from a point to itself costs
/// nothing.
void close_lone_loop(Result& result) {
  result.lower_bound = result.upper_bound;
  if (!result.relaxed_tour) return;
  Path& relaxed = result.relaxed_tour->front().path;
  relaxed.parts = result.tour.front().path.parts;
  relaxed.part_count = 1;
}

/// A leg may miss its goal by a share of the radius. That shows only on a path that is far shorter.
std::optional<std::string> miss_notice(const Instance& instance, const Tour& tour) {
  constexpr double kUnseenShare = 1e-6;
  const StopBox box = box_around(instance);
  const double miss =
      instance.legs().tolerance(box.low, {box.low.x + box.size.x, box.low.y + box.size.y});
  if (tour.length == 0 || miss <= kUnseenShare * tour.length) return std::nullopt;
  std::array<char, 16> digits{};
  std::snprintf(digits.data(), digits.size(), "%.1g", miss);
  return "The radius is so large beside this path that rounding lets it miss a target by about " +
         std::string(digits.data()) + ". Meeting each exactly may take a full circle more.";
}

}  // namespace

class Solver::Run {
 public:
  Run(const Problem& problem, const Options& options, const std::vector<std::string>& left_out);

  bool advance(double seconds);
  void absorb(const Result& other);
  /// Nothing once the solve has ended.
  [[nodiscard]] Method* running_method() {
    return status_ == Status::kRunning ? method_.get() : nullptr;
  }
  void finish(Status status);
  [[nodiscard]] Result result();
  [[nodiscard]] std::vector<PartReport> parts() const {
    return method_ ? method_->reports() : std::vector<PartReport>();
  }

 private:
  void step();
  void update_status();
  void add_findings(const Findings& findings, Result& result);

  Budget budget_;
  Options options_;
  InstancePlan plan_;
  LegCache legs_;
  std::size_t target_count_;
  std::optional<Grader> grader_;
  std::unique_ptr<Method> method_;
  Status status_ = Status::kRunning;
  double final_seconds_ = 0;
};

Solver::Run::Run(const Problem& problem, const Options& options,
                 const std::vector<std::string>& left_out)
    : budget_(Budget::of(options.memory_limit_mb, options.time_limit_seconds)),
      options_(options),
      plan_(plan_instance(problem)),
      legs_(plan_.instance),
      target_count_(problem.targets.size()) {
  if (options.certify) check_certifiable(problem, options);
  if (options.cuts.size() > target_count_) {
    throw InputError("there are more lists of cuts than targets");
  }
  if (options.intervals > 0 && problem.has_shapes()) {
    throw InputError("intervals can only be used where all targets are points");
  }
  if (plan_.infeasible) {
    add_notice(plan_, NoticeCode::kInfeasible, *plan_.infeasible);
    finish(Status::kInfeasible);
    return;
  }
  if (problem.grade && options.role != Role::kTour) grader_.emplace(problem);
  const Setup setup{options_, budget_, left_out};
  method_ = options.intervals > 0 ? paper_method(plan_.instance, setup)
                                  : std::make_unique<Portfolio>(plan_.instance, setup);
  if (grader_) method_->absorb(grader_->tour_in(plan_.instance), 0);
}

void Solver::Run::step() {
  if (grader_ && !grader_->done()) {
    grader_->step();
    if (grader_->done()) method_->absorb(grader_->tour_in(plan_.instance), 0);
  } else if (method_->status() == Status::kRunning) {
    method_->step();
  }
}

void Solver::Run::update_status() {
  const bool is_grading = grader_ && !grader_->done();
  if (const Status status = method_->status(); status != Status::kRunning && !is_grading) {
    finish(status);
  } else if (budget_.seconds_left() <= 0) {
    finish(Status::kTimeLimit);
  }
}

bool Solver::Run::advance(double seconds) {
  const double until = budget_.stopwatch.seconds() + seconds;
  while (status_ == Status::kRunning) {
    try {
      step();
      update_status();
    } catch (const std::bad_alloc&) {
      finish(Status::kMemoryLimit);
    }
    if (budget_.stopwatch.seconds() >= until) break;
  }
  return status_ == Status::kRunning;
}

void Solver::Run::absorb(const Result& other) {
  if (status_ != Status::kRunning) return;
  if (const std::optional<Tour> tour = tour_of(plan_.instance, other.tour))
    method_->absorb(*tour, other.lower_bound);
}

void Solver::Run::finish(Status status) {
  if (status_ != Status::kRunning) return;
  status_ = status;
  final_seconds_ = budget_.stopwatch.seconds();
}

void Solver::Run::add_findings(const Findings& findings, Result& result) {
  const Instance& instance = plan_.instance;
  result.lower_bound = checked_bound(instance.radius, findings.lower_bound, findings.tour);
  result.upper_bound = findings.tour.length;
  result.line_length = instance.line_length();
  result.tour = legs_.of(findings.tour);
  if (findings.relaxed_tour) result.relaxed_tour = legs_.of(*findings.relaxed_tour);
  if (instance.closed && instance.size() == 1) close_lone_loop(result);
  result.nodes = findings.nodes;
  result.open_nodes = findings.open_nodes;
  result.euclidean_bound = findings.euclidean_bound;
  for (const int stop : findings.euclidean_order) {
    result.euclidean_order.push_back(instance.stops[stop].targets.front());
  }
  result.alive_headings.resize(target_count_);
  for (int stop = 0; stop < instance.size(); ++stop) {
    for (const int target : instance.stops[stop].targets) {
      result.alive_headings[target] = findings.alive_headings.empty()
                                          ? std::vector{instance.stops[stop].window}
                                          : findings.alive_headings[stop];
    }
  }
  if (findings.is_short_of_memory && status_ == Status::kTimeLimit) {
    add_notice(result, NoticeCode::kMemory,
               "The memory limit held the proof back. More may narrow the gap.");
  }
  if (findings.is_out_of_intervals) {
    add_notice(
        result, NoticeCode::kPrecision,
        "The headings cannot be divided finely enough for this gap. More memory would not help.");
  }
  if (const auto notice = miss_notice(instance, findings.tour))
    add_notice(result, NoticeCode::kPrecision, *notice);
  if (status_ == Status::kSolved && options_.intervals == 0) {
    add_notice(result, NoticeCode::kPrecision, "Rounding allows no smaller gap to be proven.");
  }
}

Result Solver::Run::result() {
  Result result;
  result.status = status_;
  result.seconds = status_ == Status::kRunning ? budget_.stopwatch.seconds() : final_seconds_;
  prepend_notices(result, plan_);
  if (!method_) {
    result.lower_bound = result.upper_bound = std::numeric_limits<double>::infinity();
    return result;
  }
  add_findings(method_->findings(), result);
  if (status_ != Status::kRunning) result.proof = method_->proof(result.lower_bound);
  face_the_tour(plan_.instance, options_, result);
  if (grader_) result.grade = grader_->grade(result.lower_bound, result.upper_bound);
  return result;
}

Solver::Solver(const Problem& problem, const Options& options) : Solver(problem, options, {}) {}

Solver::Solver(const Problem& problem, const Options& options,
               const std::vector<std::string>& left_out) {
  validate(options);
  const std::vector<std::string> names = part_names();
  for (const std::string& name : left_out) {
    if (std::count(names.begin(), names.end(), name) == 0)
      throw InputError("there is no part called " + name);
  }
  run_ = std::make_unique<Run>(problem, options, left_out);
}

Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

bool Solver::advance(double seconds) {
  return run_->advance(seconds);
}

void Solver::absorb(const Result& other) {
  run_->absorb(other);
}

std::vector<Message> Solver::take_messages() {
  Method* method = run_->running_method();
  return method != nullptr ? method->take_messages(method->work()) : std::vector<Message>();
}

void Solver::receive(const Message& message) {
  if (Method* method = run_->running_method()) method->receive(message);
}

void Solver::cancel() {
  run_->finish(Status::kCancelled);
}

Result Solver::result() const {
  return run_->result();
}

std::vector<PartReport> Solver::parts() const {
  return run_->parts();
}

Result solve(const Problem& problem, const Options& options) {
  Solver solver(problem, options);
  solver.advance(std::numeric_limits<double>::infinity());
  return solver.result();
}

}  // namespace dubins_bounds
