#include "dtsp/tours/round_planner.hpp"

#include <algorithm>

#include "dtsp/tours/first_order.hpp"

namespace dubins_bounds {
namespace {

// A sweep is one move per stop. About as many sweeps as stops find the best order on one set of
// samples, and more rounds on fresh samples then gain more than longer ones.
constexpr double kFirstSweeps = 2;
constexpr double kGrowth = 1.7;
constexpr double kMostSweeps = 300;
constexpr double kNarrowSweeps = 10;

// In mean leg lengths. The hottest forgets the tour that it starts from, and the mildest does not.
constexpr double kHottest = 0.7;
// The worm plans a tour of several regions, and a round keeps its outline.
constexpr double kHottestAfterWorm = 0.35;
constexpr double kMildest = 0.15;
constexpr double kColdest = 0.05;
// An order that a bound suggests is mostly right, so its round is short and mild.
constexpr double kMendingHeat = 0.22;
constexpr double kMendingSweeps = 8;

// A wide region's blocks fit the processor's cache.
constexpr int kWideRegion = 50;
constexpr int kNarrowRegion = 12;
// Each round also walks the whole tour, so a large instance gets larger regions, not more of them.
constexpr int kMostRegions = 25;
// Regions overlap: only this nearest share of one counts as covered.
constexpr double kCoreShare = 0.6;
constexpr int kFewestStopsForNarrow = 33;
// Narrow passes get about half as many moves as the wide one before them.
constexpr double kNarrowShare = 0.5;
constexpr int kMostNarrowPasses = 3;

// Twice the headings cost four times as much in tables, which only longer rounds repay.
constexpr int kCoarseHeadings = 16;
constexpr double kSweepsForFine = 8;
constexpr double kRegionalSweepsForFine = 25;
// Later passes take turns, this many at a time, between 32 and 64 headings.
constexpr int kPassesPerSampling = 12;
// Fewer blocks than this per stop would be dropped before they are used again.
constexpr std::size_t kFewestBlocksPerStop = 12;

// The first passes over a large instance are soon overtaken, so their headings stay rough.
constexpr int kRoughPasses = 2;
// From this size a first pass is a wait, while the first tour is over twice too long.
constexpr int kFewestStopsForHaste = 500;
constexpr double kRoughGapPercent = 10;
constexpr double kProofGapPercent = 0.3;

bool is_one_region(const Instance& instance, int region_size) {
  return kCoreShare * instance.size() <= region_size;
}

}  // namespace

RoundPlanner::RoundPlanner(const Instance& instance, std::size_t budget_bytes,
                           Neighbours& neighbours, Random& random)
    : instance_(instance), budget_bytes_(budget_bytes), neighbours_(neighbours), random_(random) {}

double RoundPlanner::most_sweeps() const {
  return std::clamp<double>(instance_.size(), kNarrowSweeps, kMostSweeps);
}

int RoundPlanner::wanted_headings() const {
  if (instance_.radius == 0) return 0;
  int headings = kCoarseHeadings;
  if (sweeps_ >=
      (is_one_region(instance_, kWideRegion) ? kSweepsForFine : kRegionalSweepsForFine)) {
    headings *= wide_passes_ / kPassesPerSampling % 2 == 1 ? 4 : 2;
  }
  const std::size_t cells = budget_bytes_ / sizeof(gtsp::Cost) / kFewestBlocksPerStop;
  while (headings > kCoarseHeadings && instance_.stops.size() * headings * headings > cells) {
    headings /= 2;
  }
  return headings;
}

void RoundPlanner::begin_pass() {
  if (stops_.empty()) stops_ = first_order(instance_);
  std::rotate(stops_.begin(), stops_.begin() + random_.below(instance_.size()), stops_.end());
  is_covered_.assign(stops_.size(), false);
  cursor_ = 0;
  is_narrow_ = narrow_passes_left_ > 0;
  if (is_narrow_) {
    --narrow_passes_left_;
    region_size_ = kNarrowRegion;
    return;
  }
  sweeps_ = wide_passes_++ == 0 ? kFirstSweeps : std::min(most_sweeps(), sweeps_ * kGrowth);
  region_size_ = std::max(
      {kWideRegion, static_cast<int>(random_.unit() * sweeps_), instance_.size() / kMostRegions});
  // Without headings to sample, a wide round misjudges nothing.
  if (instance_.size() >= kFewestStopsForNarrow && instance_.radius > 0) {
    narrow_passes_left_ =
        std::min(kMostNarrowPasses, static_cast<int>(kNarrowShare * sweeps_ / kNarrowSweeps));
  }
}

std::vector<int> RoundPlanner::next_region() {
  if (is_one_region(instance_, region_size_)) {
    cursor_ = stops_.size();
    return stops_;
  }
  std::vector<int> region = neighbours_.nearest(stops_[cursor_], region_size_ - 1);
  region.insert(region.begin(), stops_[cursor_]);
  for (int index = 0; index < kCoreShare * region_size_; ++index) is_covered_[region[index]] = true;
  while (cursor_ < stops_.size() && is_covered_[stops_[cursor_]]) ++cursor_;
  return region;
}

Round RoundPlanner::mending_round() const {
  Round round;
  round.schedule = {stops_, static_cast<std::uint64_t>(kMendingSweeps * instance_.size()),
                    kMendingHeat, kColdest};
  round.proof_gap_percent = kProofGapPercent;
  return round;
}

Round RoundPlanner::next() {
  if (cursor_ == stops_.size()) begin_pass();
  Round round;
  Annealer::Schedule& schedule = round.schedule;
  schedule.centres = next_region();
  schedule.moves = static_cast<std::uint64_t>((is_narrow_ ? kNarrowSweeps : sweeps_) *
                                              static_cast<double>(schedule.centres.size()));
  const bool keeps_outline = !is_one_region(instance_, kWideRegion);
  const double hottest = keeps_outline ? kHottestAfterWorm : kHottest;
  schedule.hottest = wide_passes_ == 1 ? kMildest : random_.between(kMildest, hottest);
  schedule.coldest = kColdest;
  round.headings = wanted_headings();
  round.is_hasty = wide_passes_ == 1 && instance_.size() >= kFewestStopsForHaste;
  if (round.is_hasty) schedule.moves = schedule.centres.size() / 2;

  const int rough_passes = is_one_region(instance_, kWideRegion) ? 0 : kRoughPasses;
  round.proof_gap_percent = wide_passes_ <= rough_passes ? kRoughGapPercent : kProofGapPercent;
  round.is_unsettled = wide_passes_ == 1 || wide_passes_ == rough_passes + 1;
  return round;
}

}  // namespace dubins_bounds
