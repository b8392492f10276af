#include "dtsp/tours/worm/worm_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dtsp/tours/order_trial.hpp"
#include "dtsp/tours/worm/tuning.hpp"
#include "support/check.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds::worm {
namespace {

/// The usual work of one step, by which runs are planned.
constexpr double kWorkPerWormStep = 2000;
constexpr int kStepsPerYield = 64;
constexpr std::size_t kTableBytes = std::size_t{4} << 20;
constexpr std::size_t kMostBytesPerStop = 4500;
/// As many as `scale_of` looks at.
constexpr int kNeighboursForScale = 6;

}  // namespace

bool WormSearch::suits(const Instance& instance, std::size_t bytes) {
  if (instance.size() < kFewestStops || instance.size() > Ranks::kMostStops ||
      bytes < most_bytes(instance)) {
    return false;
  }
  // Its lengths are floats in radii, and its grid cannot tell stops apart that are too close.
  const Point size = box_around(instance).size;
  const double extent = std::max(size.x, size.y);
  return extent > 0.1 * instance.radius && extent < 1e9 * instance.radius;
}

std::size_t WormSearch::most_bytes(const Instance& instance) {
  return kTableBytes + kMostBytesPerStop * instance.size();
}

WormSearch::WormSearch(Incumbent& incumbent, std::uint64_t seed, const Budget& budget)
    : incumbent_(incumbent),
      instance_(incumbent.instance()),
      budget_(budget),
      neighbours_(instance_, kNeighboursForScale),
      random_(seed),
      scale_(scale_of(instance_, neighbours_)),
      tables_(instance_, scale_.headings),
      worm_(instance_, scale_, tables_, random_) {
  start(run_ever_longer());
}

void WormSearch::step() {
  TaskPart::step();
  if (instance_.size() >= kFewestStopsForPlanning && std::isfinite(budget_.seconds)) measure_pace();
}

/// The pace depends on the processor, and on what else shares it. So it is measured all along, over
/// a time that shortens towards the end.
void WormSearch::measure_pace() {
  constexpr double kShortestMeasure = 0.01;
  const double now = budget_.stopwatch.seconds();
  if (!paced_seconds_) paced_seconds_ = now;
  const double elapsed = now - *paced_seconds_;
  if (elapsed < kShortestMeasure) return;
  const auto done = static_cast<double>(work());
  const double left = budget_.seconds - now;
  const double memory = pace_ > 0 ? std::max(std::min(now, left) / 3, elapsed) : elapsed;
  pace_ += ((done - paced_work_) / elapsed - pace_) * elapsed / memory;
  paced_work_ = done;
  paced_seconds_ = now;
  expect_work(pace_ * left);
}

void WormSearch::expect_work(double work_left) {
  const double all = static_cast<double>(work()) + work_left;
  const double finish = std::min(kPolishWorkPerStop * instance_.size(), kMostFinishShare * all);
  last_work_ = all - kSpareShare * all - finish;
}

Task WormSearch::run_ever_longer() {
  co_yield tables_.fill();
  co_yield worm_.prepare(neighbours_);
  for (double steps = kFirstRunSteps;; steps = std::min(steps * kRunGrowth, kLongestRunSteps)) {
    const double planned = steps * kWorkPerWormStep * instance_.size();
    const double stretch = steps < kLongestRunSteps ? kLastRunStretch : 2;
    // The first run is never stretched, since until it ends there is no tour worth showing.
    const bool is_last = steps > kFirstRunSteps && work_left() < stretch * planned;
    const Work before = work();
    co_yield anneal(planned, is_last);
    // A shorter run would not do better.
    if (work_left() < static_cast<double>(work() - before) / 2) co_return;
  }
}

/// `overtime` counts the steps per stop for which an absence has outlasted its time.
Climate WormSearch::climate_at(double progress, double overtime) const {
  const double temperature = scale_.heat * (kHottest + (kColdest - kHottest) * progress);
  const double directed_share = static_cast<double>(worm_.directed_count()) / instance_.size();
  const double one_way_from = kOneWayFrom * (1 - directed_share / kOneWayShare);
  return {.temperature = static_cast<float>(temperature),
          .absence_penalty = static_cast<float>(absence_penalty_),
          .urgency = static_cast<float>(kPenaltyRate * temperature * (1 + overtime)),
          .pull = progress < kClosingFrom ? 0 : static_cast<float>(kClosingPull),
          .forgives_direction = progress < one_way_from};
}

/// Moves the common penalty so that the share of absent stops follows its plan.
void WormSearch::steer_absences(double progress, double advance) {
  const double wanted = kAbsentShare * instance_.size() * (1 - progress / kAllPresentFrom);
  constexpr double kChanceAbsences = 3;
  const double surplus =
      wanted > 0 ? (worm_.absent_count() - wanted) / (wanted + kChanceAbsences) : 1;
  absence_penalty_ += kPenaltyRange * scale_.heat * advance * std::min(surplus, 1.0);
}

Task WormSearch::anneal(double planned_work, bool is_last) {
  const int steps_per_climate = std::max(instance_.size() / 2, 4 * kStepsPerYield);
  std::optional<Worm::Snapshot> best;
  double limit = std::numeric_limits<double>::infinity();
  double overtime = 0;
  const Work begin = work();
  absence_penalty_ = kFirstPenalty * scale_.leg;
  for (double progress = 0; progress < 1 || !best;) {
    const Work before = work();
    worm_.set_climate(climate_at(progress, overtime));
    for (int step = 1; step <= steps_per_climate; ++step) {
      worm_.step();
      if (step % kStepsPerYield == 0) co_yield 0;
      if (progress < kKeepingFrom) continue;
      if (const std::optional<double> length = worm_.closed_length_below(limit)) {
        limit = *length * (1 - kLeastGain);
        best = worm_.snapshot();
        constexpr Work kWorkPerCopiedStop = 20;
        co_yield kWorkPerCopiedStop* instance_.size();
      }
    }
    if constexpr (kChecksInvariants) worm_.check_invariants();
    const auto spent = static_cast<double>(work() - before);
    const double in_time = (1 - progress) * spent / (spent + std::max(work_left(), 0.0));
    const double advance = is_last ? in_time : spent / planned_work;
    steer_absences(progress, advance);
    progress = is_last && work_left() <= 0 ? 1 : std::min(progress + advance, 1.0);
    if (progress >= kAllPresentFrom && worm_.absent_count() > 0) {
      overtime += static_cast<double>(steps_per_climate) / instance_.size();
    }
  }
  const auto run_work = static_cast<double>(work() - begin);
  const Tour tour = worm_.tour_of(std::move(*best));
  incumbent_.offer(tour);
  co_yield static_cast<Work>(3 * kWorkPerDubinsPath) * instance_.size();
  if (tour.length < kPolishGain * incumbent_.length() &&
      run_work > kRunsPerPolish * kPolishWorkPerStop * instance_.size()) {
    co_yield polish_near(incumbent_, tour, tables_.angle_of(1));
  }
}

}  // namespace dubins_bounds::worm
