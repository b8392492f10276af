#include "dtsp/lines/solve/survey_solver.hpp"

#include <algorithm>
#include <functional>

#include "dtsp/lines/search/lin_kernighan.hpp"
#include "dtsp/lines/search/patterns.hpp"
#include "dtsp/lines/sweep/sweep.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds::lines {
namespace {

/// With fewer lines, the stretches at a path's two ends would not be independent.
constexpr int kFewestLines = 3;
/// Each point needs dozens of passages, and two points a turn for each pair of them. So there may
/// be this many, or as many as there are lines.
constexpr int kMostPointsAmongFewLines = 6;
constexpr int kNeighboursPerEnd = 10;
/// The rounds of kicks begin short, so that their tours soon count, and double up to this per link.
constexpr int kFirstKicks = 50;
constexpr int kMostKicksPerLink = 40;
/// What the first linear program takes.
constexpr std::size_t kLeastProofBytesPerEnd = 3000;
/// A sweep that waits for better multipliers passes its turn by reporting this.
constexpr Work kIdleWork = 50'000;
/// Beyond the widest sweep, thinning out would not fit in a step.
constexpr std::size_t kFirstSweepWidth = 64;
constexpr std::size_t kSweepGrowth = 4;
constexpr std::size_t kMostSweepWidth = 16'384;
/// A sweep weighs the turns whose reduced cost is below this many mean turns.
constexpr Cost kSweptMeanTurns = 2;
/// Covers the rounding of the sum of the lines.
constexpr double kSumRounding = 1e-12;

}  // namespace

bool is_survey(const Instance& instance) {
  const std::vector<int> inner = Survey::inner_stops(instance);
  const auto lines =
      std::count_if(instance.stops.begin(), instance.stops.end(), std::mem_fn(&Stop::is_line));
  const auto others = std::count_if(inner.begin(), inner.end(),
                                    [&](int stop) { return !instance.stops[stop].is_line(); });
  return lines >= kFewestLines &&
         others <= std::max<std::ptrdiff_t>(kMostPointsAmongFewLines, lines);
}

SurveySolver::SurveySolver(Incumbent& incumbent, std::size_t bytes)
    : incumbent_(incumbent),
      line_length_(incumbent.instance().line_length()),
      costs_(incumbent.instance(), bytes),
      preparation_(prepare()) {}

Task SurveySolver::prepare() {
  const Instance& instance = incumbent_.instance();
  std::vector<Field> fields;
  co_yield find_fields(instance, Survey::inner_stops(instance), fields);
  const Survey& survey = survey_.emplace(instance, fields, costs_);
  const EndCosts costs(survey, costs_);
  co_yield static_cast<Work>(kWorkPerDubinsPath) * survey.end_count();
  Route pattern;
  co_yield find_best_pattern(survey, costs, pattern);
  co_yield offer_route(survey, pattern, incumbent_);
  co_yield find_neighbours(survey, costs, kNeighboursPerEnd, neighbours_);
  Cost twice_nearest = 0;
  for (const std::vector<Neighbour>& near : neighbours_) twice_nearest += near.front().cost;
  nearest_bound_ = twice_nearest / 2;
}

Task SurveySolver::finish_preparing() {
  while (!preparation_.done()) co_yield preparation_.step();
}

Task SurveySolver::branch_and_cut(std::size_t bytes) {
  co_yield finish_preparing();
  has_no_room_for_proof_ = bytes < kLeastProofBytesPerEnd * survey_->end_count();
  if (has_no_room_for_proof_) co_return;
  proof_.emplace(*survey_, costs_, incumbent_, bytes);
  co_yield static_cast<Work>(kWorkPerStep);
  co_yield proof_->run(neighbours_);
}

Task SurveySolver::kick(std::uint64_t seed) {
  co_yield finish_preparing();
  const Survey& survey = *survey_;
  EndCosts costs(survey, costs_);
  LinKernighan search(survey, costs, neighbours_, seed);
  for (int kicks = kFirstKicks;;
       kicks = std::min(2 * kicks, kMostKicksPerLink * survey.link_count())) {
    costs.pin_points(incumbent_.tour());
    Route route = survey.route_of(incumbent_.tour());
    const Cost before = costs.of(route);
    co_yield search.improve(route, kicks);
    if (costs.of(route) < before) co_yield offer_route(survey, std::move(route), incumbent_);
  }
}

/// Each sweep has better multipliers than the last, or else is wider.
Task SurveySolver::sweep(std::size_t bytes) {
  co_yield finish_preparing();
  const Survey& survey = *survey_;
  const auto can_sweep = [&](std::size_t width) {
    return width <= kMostSweepWidth && Sweep::bytes_for(survey, width) <= bytes;
  };
  while (!proof_ && !has_no_room_for_proof_) co_yield kIdleWork;
  if (!proof_ || !can_sweep(kFirstSweepWidth)) co_return;
  std::shared_ptr<const RootDual> dual;
  SweepPlan plan;
  bool was_too_narrow = false;
  for (std::size_t width = kFirstSweepWidth;;) {
    if (dual != proof_->root_dual()) {
      dual = proof_->root_dual();
      const Cost cutoff = proof_->cutoff();
      const Cost limit = std::min(cutoff - dual->multipliers.constant,
                                  kSweptMeanTurns * cutoff / survey.link_count());
      co_yield plan_sweep(survey, costs_, dual->ports, dual->multipliers, limit, plan);
    } else if (was_too_narrow && can_sweep(kSweepGrowth * width)) {
      width *= kSweepGrowth;
    } else if (proof_->has_branched() || proof_->is_short_of_memory()) {
      co_return;
    } else {
      co_yield kIdleWork;
      continue;
    }
    Sweep sweep(survey, plan, width, proof_->cutoff());
    co_yield sweep.run();
    was_too_narrow = sweep.was_too_narrow();
    swept_bound_ = std::max(swept_bound_, sweep.bound());
    if (Route route = sweep.route(); !route.empty())
      co_yield offer_route(survey, std::move(route), incumbent_);
  }
}

double SurveySolver::length_of(Cost turns) const {
  return (line_length_ + costs_.length_of(turns)) * (1 - kSumRounding);
}

double SurveySolver::branched_bound() const {
  return length_of(std::max(nearest_bound_, proof_ ? proof_->bound() : 0));
}

}  // namespace dubins_bounds::lines
