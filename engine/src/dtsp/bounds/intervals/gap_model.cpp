#include "dtsp/bounds/intervals/gap_model.hpp"

#include "dtsp/tours/order_trial.hpp"

namespace dubins_bounds {
namespace {

/// A polish costs as much as several rounds of refinement, and most coarse relaxed tours vanish in
/// those. So an order waits until its intervals are this narrow, and then again this much narrower.
constexpr double kFirstPolishWidth = 0.1;
constexpr double kNarrowingBetweenPolishes = 8;

std::vector<Partition> whole_windows(const Instance& instance) {
  // Sixteenths, so that the start's half circle can lie close to where it is wanted.
  const std::vector<Heading> cuts = uniform_cuts(16);
  std::vector<Partition> partitions;
  for (const Stop& stop : instance.stops) {
    Partition partition{{stop.window}};
    if (instance.radius > 0 && stop.window.width >= kTwoPi) partition = intervals_between(cuts, {});
    partition.is_divisible = instance.radius > 0;
    partitions.push_back(partition);
  }
  return partitions;
}

}  // namespace

GapModel::GapModel(Incumbent& incumbent)
    : IntervalModel(incumbent.instance(), whole_windows(incumbent.instance()),
                    incumbent.instance().radius > 0, incumbent.length()),
      incumbent_(incumbent) {}

Task GapModel::offer(gtsp::Walk tour, gtsp::Total /*cost*/) {
  const RelaxedTour& offered = latest_.emplace(relaxed_tour(tour));
  // An interval that cannot be split is as narrow as it will get.
  double width = 0;
  for (const gtsp::Visit& visit : tour) {
    if (!split(visit.set, visit.node).empty()) width += interval(visit).width;
  }
  width /= static_cast<double>(tour.size());
  double& threshold = polish_below_.try_emplace(offered.order, kFirstPolishWidth).first->second;
  if (width > threshold) co_return;
  threshold = width / kNarrowingBetweenPolishes;

  co_yield polish_order(incumbent_, offered.order, offered.intervals);
}

}  // namespace dubins_bounds
