#include "dtsp/fixed_order/fixed_order.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "dtsp/fixed_order/best_headings.hpp"
#include "dtsp/fixed_order/relaxed_chain.hpp"
#include "dtsp/model/incumbent.hpp"
#include "dtsp/model/partition.hpp"
#include "support/work_units.hpp"

// Each round solves the relaxed chain, polishes its headings, strikes out what cannot beat the
// cutoff, and splits the rest. A relaxed tour gains about width × steepness at each stop. An
// interval is split only until that is below the round's tolerance, or below the margin by which
// the interval is already worse than the best. The intervals per stop then depend on the gap, and
// only a little on the number of stops: the work per stop grows by about a third from 100 to 1,000,
// since a long tour's gap is large beside any one detour, and so little is struck out.

namespace dubins_bounds {
namespace {

constexpr double kFirstIntervalsPerTurn = 16;
// The tables' own rounding takes about this share off a bound.
constexpr double kFinestGap = 5e-6;
// Keeps a reported gap inside the wanted one after rounding.
constexpr double kGapShare = 1 - 1e-6;
// Single precision cannot tell narrower intervals from one heading.
constexpr double kNarrowest = 1e-7;
// Keeps one table within a step.
constexpr int kMostIntervals = 512;
constexpr int kMostPieces = 4;
// The gap is about proportional to the tolerance, which is cut by between these factors a round.
constexpr double kFastestShrink = 0.33;
constexpr double kSlowestShrink = 0.7;
constexpr double kAimBelowGap = 0.8;
// The share of its margin that an interval may gain by its width.
constexpr double kMarginShare = 0.7;
// In radii per radian. Steepness between neighbours misses a dip, and overstates a jump.
constexpr double kLeastSteepness = 0.1;
constexpr double kMostSteepness = 3;
// From this gap up, the last digits of the headings are not worth their time.
constexpr double kRoughGapPercent = 2;
constexpr int kMostRounds = 60;
// Most orders that cannot beat a cutoff show it within this many rounds, with no polish.
constexpr int kRoundsBeforePolish = 2;
// The first round's bound is seldom further than this below the best headings' length.
constexpr double kClearlyBelowCutoff = 1.2;
constexpr Work kWorkPerSplit = 25;

void append_pieces(HeadingInterval whole, int count, std::vector<HeadingInterval>& pieces) {
  Heading start = whole.start;
  for (int piece = 1; piece <= count; ++piece) {
    const Heading end = piece == count ? whole.end() : whole.start + whole.width * piece / count;
    pieces.push_back({start, end - start});
    start = end;
  }
}

}  // namespace

class FixedOrderSolver::Run {
 public:
  Run(const Instance& instance, const std::vector<int>& order, double gap_percent, double cutoff)
      : radius_(instance.radius),
        size_(static_cast<int>(order.size())),
        gap_(std::max(gap_percent / 100 * kGapShare, kFinestGap)),
        cutoff_(cutoff),
        headings_(instance, order,
                  gap_percent >= kRoughGapPercent ? Finish::kRough : Finish::kFine),
        chain_(instance, order),
        tolerance_(radius_ * kTwoPi / kFirstIntervalsPerTurn) {
    for (const int stop : order) relaxed_.push_back(instance.stops[stop].window);
    const auto is_one_heading = [](HeadingInterval window) { return window.width == 0; };
    if (radius_ == 0 || size_ == 1 ||
        std::all_of(relaxed_.begin(), relaxed_.end(), is_one_heading)) {
      lower_ = best().length;  // The order has only this one tour.
      return;
    }
    // A closed curve turns through a full circle at least, unless it never leaves one place.
    const auto is_elsewhere = [&](int stop) {
      return instance.stops[stop].position != instance.stops[order[0]].position;
    };
    const bool turns = instance.closed && std::any_of(order.begin(), order.end(), is_elsewhere);
    lower_ = std::max(chain_.bound(), turns ? instance.legs().least_loop() : 0);
    task_ = run();
  }

  void step() {
    const std::uint64_t limit = work() + kWorkPerStep;
    while (!done() && work() < limit) work_ += task_.step();
  }

  [[nodiscard]] bool done() const { return task_.done(); }
  [[nodiscard]] double lower_bound() const { return checked_bound(radius_, lower_, best()); }
  [[nodiscard]] const Tour& best() const { return headings_.best(); }
  [[nodiscard]] const std::vector<HeadingInterval>& relaxed() const { return relaxed_; }
  [[nodiscard]] std::uint64_t work() const { return work_ + headings_.work(); }
  [[nodiscard]] std::size_t bytes() const { return chain_.bytes() + headings_.bytes(); }

  [[nodiscard]] std::vector<std::vector<HeadingInterval>> alive() const {
    std::vector<std::vector<HeadingInterval>> alive(size_);
    for (int position = 0; position < size_; ++position) {
      for (const HeadingInterval& interval : chain_.intervals(position)) {
        append_joined(alive[best().order[position]], interval, kNarrowest);
      }
    }
    return alive;
  }

 private:
  /// A bound that reaches this ends the work. It never rises.
  [[nodiscard]] double ceiling() const { return std::min(cutoff_, best().length / (1 + gap_)); }

  Task run() {
    for (int round = 1; round <= kMostRounds; ++round) {
      has_split_ = is_full_ = false;
      for (int position = 0; position < size_; ++position) {
        chain_.set_intervals(position, round == 1 ? first_intervals(position) : refined(position));
        co_yield kWorkPerSplit* std::ssize(chain_.intervals(position));
      }
      if (round > 1 && !has_split_ && (is_full_ || tolerance_ < kNarrowest * radius_)) break;

      co_yield chain_.solve(ceiling());
      // A tour either keeps to the chain's intervals, or uses one that was struck out.
      lower_ = std::max(lower_, std::min(chain_.bound(), least_struck_out_));
      if (chain_.bound() < ceiling()) co_yield polish(round);
      if (lower_ >= ceiling()) break;
      const double shrink = kAimBelowGap * gap_ * ceiling() / (best().length - lower_);
      tolerance_ *= std::clamp(shrink, kFastestShrink, kSlowestShrink);
    }
  }

  Task polish(int round) {
    for (int position = 0; position < size_; ++position) {
      relaxed_[position] = chain_.intervals(position)[chain_.chosen(position)];
    }
    if (lower_ * kClearlyBelowCutoff >= cutoff_ && round <= kRoundsBeforePolish) co_return;
    headings_.try_near(relaxed_);
    while (headings_.is_busy()) {
      headings_.step();
      co_yield 0;  // It counts its own work.
    }
  }

  [[nodiscard]] std::vector<HeadingInterval> first_intervals(int position) const {
    const HeadingInterval window = chain_.intervals(position).front();
    std::vector<HeadingInterval> intervals;
    const double count = std::ceil(kFirstIntervalsPerTurn * window.width / kTwoPi);
    append_pieces(window, std::max(1, static_cast<int>(count)), intervals);
    return intervals;
  }

  /// Into how many pieces each interval should be cut. 0 strikes it out.
  std::vector<int> piece_counts(int position, double tolerance) {
    const std::vector<HeadingInterval>& intervals = chain_.intervals(position);
    std::vector<int> counts(intervals.size());
    for (int index = 0; index < static_cast<int>(intervals.size()); ++index) {
      const double through = chain_.bound_through(position, index);
      if (through >= ceiling()) {
        least_struck_out_ = std::min(least_struck_out_, through);
        continue;
      }
      const double width = intervals[index].width;
      const double gain = width * std::clamp(chain_.steepness(position, index),
                                             kLeastSteepness * radius_, kMostSteepness * radius_);
      const double allowed = tolerance + kMarginShare * (through - chain_.bound());
      double count = std::ceil(gain / allowed);
      // A relaxed tour far from the best real one may be infeasible by a hair, and gain a whole
      // loop from a narrow interval.
      if (index == chain_.chosen(position) && static_cast<int>(intervals.size()) < kMostIntervals &&
          !intervals[index].contains(best().headings[position], 2 * width)) {
        count = std::max(count, 2.0);
      }
      counts[index] =
          width < kNarrowest ? 1 : static_cast<int>(std::clamp<double>(count, 1, kMostPieces));
    }
    return counts;
  }

  std::vector<HeadingInterval> refined(int position) {
    const std::vector<HeadingInterval>& intervals = chain_.intervals(position);
    std::vector<int> counts = piece_counts(position, tolerance_);
    const auto total = [&] { return std::accumulate(counts.begin(), counts.end(), 0); };
    // Where many headings are equally good, the room goes to the intervals that gain most.
    for (double tolerance = tolerance_; total() > kMostIntervals;) {
      is_full_ = true;
      tolerance /= kSlowestShrink;
      counts = piece_counts(position, tolerance);
    }
    std::vector<HeadingInterval> pieces;
    for (std::size_t index = 0; index < intervals.size(); ++index) {
      has_split_ = has_split_ || counts[index] > 1;
      append_pieces(intervals[index], counts[index], pieces);
    }
    return pieces;
  }

  double radius_;
  int size_;
  double gap_;
  double cutoff_;
  BestHeadings headings_;
  RelaxedChain chain_;
  std::vector<HeadingInterval> relaxed_;
  double lower_ = 0;
  double least_struck_out_ = std::numeric_limits<double>::infinity();
  double tolerance_;
  bool has_split_ = false;
  bool is_full_ = false;  ///< Whether a stop has as many intervals as it may.
  std::uint64_t work_ = 0;
  Task task_;
};

FixedOrderSolver::FixedOrderSolver(const Instance& instance, const std::vector<int>& order,
                                   double gap_percent, double cutoff)
    : run_(std::make_unique<Run>(instance, order, gap_percent, cutoff)) {}
FixedOrderSolver::FixedOrderSolver(FixedOrderSolver&&) noexcept = default;
FixedOrderSolver& FixedOrderSolver::operator=(FixedOrderSolver&&) noexcept = default;
FixedOrderSolver::~FixedOrderSolver() = default;

void FixedOrderSolver::step() {
  run_->step();
}

bool FixedOrderSolver::done() const {
  return run_->done();
}

double FixedOrderSolver::lower_bound() const {
  return run_->lower_bound();
}

const Tour& FixedOrderSolver::best() const {
  return run_->best();
}

const std::vector<HeadingInterval>& FixedOrderSolver::relaxed_intervals() const {
  return run_->relaxed();
}

std::vector<std::vector<HeadingInterval>> FixedOrderSolver::alive_intervals() const {
  return run_->alive();
}

std::uint64_t FixedOrderSolver::work() const {
  return run_->work();
}

std::size_t FixedOrderSolver::bytes() const {
  return run_->bytes();
}

}  // namespace dubins_bounds
