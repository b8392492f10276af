#include "dtsp/tours/order_trial.hpp"

#include <algorithm>
#include <utility>

#include "dtsp/fixed_order/best_headings.hpp"
#include "dtsp/fixed_order/fixed_order.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds {
namespace {

// A changed leg hardly moves the best headings of stops farther along than this.
constexpr int kFreeMargin = 4;
// Up to this size, keeping headings saves too little to be worth what it may miss.
constexpr int kMostStopsAllFree = 32;
constexpr std::uint64_t kWorkPerStop = 20;
// Several times the usual. What takes longer is a relaxed tour that is infeasible by a hair.
constexpr std::uint64_t kMostWorkPerStop = 400'000;

/// The stop at `position`, which may be just outside the order. -1 beyond an open path's ends.
int stop_at(const Instance& instance, std::span<const int> order, int position) {
  if (position >= 0 && position < instance.size()) return order[position];
  return instance.closed ? order[(position + instance.size()) % instance.size()] : -1;
}

}  // namespace

OrderTrial::OrderTrial(Incumbent& incumbent, Candidate candidate)
    : incumbent_(incumbent),
      instance_(incumbent.instance()),
      tour_{std::move(candidate.order), std::vector<Heading>(instance_.stops.size())},
      gap_percent_(candidate.gap_percent) {
  const Tour& rival = incumbent.tour();
  const std::vector<bool> is_free = instance_.size() > kMostStopsAllFree
                                        ? keep_far_headings(rival, candidate.unsettled)
                                        : std::vector<bool>(instance_.size(), true);
  cut_out_part(is_free);
  set_cutoff(rival, is_free);
  setup_work_ += kWorkPerStop * instance_.stops.size();
  if (candidate.hints.empty()) return;
  for (const int position : positions_) hints_.push_back(candidate.hints[position]);
}

/// Copies the rival's headings, and returns for each stop whether its own is to be chosen afresh.
std::vector<bool> OrderTrial::keep_far_headings(const Tour& rival, std::span<const int> unsettled) {
  const int size = instance_.size();
  std::vector<int> rival_position(size);
  for (int position = 0; position < size; ++position) {
    rival_position[rival.order[position]] = position;
  }
  std::vector<bool> is_free(size);
  for (const int stop : unsettled) is_free[stop] = true;
  for (int position = 0; position < size; ++position) {
    const int stop = tour_.order[position];
    const int there = rival_position[stop];
    const auto has_neighbours = [&](int way) {
      return stop_at(instance_, tour_.order, position - 1) ==
                 stop_at(instance_, rival.order, there - way) &&
             stop_at(instance_, tour_.order, position + 1) ==
                 stop_at(instance_, rival.order, there + way);
    };
    if (has_neighbours(1)) {
      tour_.headings[position] = rival.headings[there];
    } else if (has_neighbours(-1) && instance_.stops[stop].window.width >= kTwoPi) {
      tour_.headings[position] = normalized(rival.headings[there] + kPi);
    } else {
      for (int near = position - kFreeMargin; near <= position + kFreeMargin; ++near) {
        if (const int other = stop_at(instance_, tour_.order, near); other >= 0) {
          is_free[other] = true;
        }
      }
    }
  }
  return is_free;
}

void OrderTrial::cut_out_part(const std::vector<bool>& is_free) {
  part_.radius = instance_.radius;
  part_.closed = instance_.closed;
  for (int position = 0; position < instance_.size(); ++position) {
    const auto is_free_at = [&](int offset) {
      const int stop = stop_at(instance_, tour_.order, position + offset);
      return stop >= 0 && is_free[stop];
    };
    // The first two stops are always in, so that the part has a leg.
    if (position > 1 && !is_free_at(-1) && !is_free_at(0) && !is_free_at(1)) continue;
    const Stop& stop = instance_.stops[tour_.order[position]];
    positions_.push_back(position);
    part_.stops.push_back(
        {stop.position,
         is_free_at(0) ? stop.window : HeadingInterval{tour_.headings[position], 0},
         {}});
  }
}

/// The legs between pinned stops are the same in both tours, so only the others are compared. In
/// the part, one constant leg stands for each stretch of them.
void OrderTrial::set_cutoff(const Tour& rival, const std::vector<bool>& is_free) {
  const auto sum_legs = [&](const Tour& tour, const std::vector<int>& positions, bool free_legs) {
    double sum = 0;
    for (std::size_t leg = 0; leg + (instance_.closed ? 0 : 1) < positions.size(); ++leg) {
      const int from = positions[leg];
      const int to = positions[(leg + 1) % positions.size()];
      if ((is_free[tour.order[from]] || is_free[tour.order[to]]) != free_legs) continue;
      sum +=
          instance_.legs().length({instance_.stops[tour.order[from]].position, tour.headings[from]},
                                  {instance_.stops[tour.order[to]].position, tour.headings[to]});
      setup_work_ += kWorkPerDubinsPath;
    }
    return sum;
  };
  if (std::find(is_free.begin(), is_free.end(), false) == is_free.end()) {
    cutoff_ = rival.length;
    return;
  }
  const std::vector<int> every_position = instance_.listed_order();
  const double contested = sum_legs(rival, every_position, true);
  cutoff_ = contested + sum_legs(tour_, positions_, false);
  if (cutoff_ > 0) gap_percent_ *= contested / cutoff_;
}

Task OrderTrial::run() {
  co_yield static_cast<Work>(setup_work_);
  if (!hints_.empty()) {
    BestHeadings polish(part_, part_.listed_order());
    polish.try_near(hints_);
    for (std::uint64_t reported = 0; polish.is_busy(); reported = polish.work()) {
      polish.step();
      solver_bytes_ = polish.bytes();
      co_yield static_cast<Work>(polish.work() - reported) + keep_if_shorter(polish.best());
    }
  }
  FixedOrderSolver solver(part_, part_.listed_order(), gap_percent_, cutoff_);
  std::uint64_t reported = 0;
  do {
    solver.step();
    solver_bytes_ = solver.bytes();
    const std::uint64_t spent = solver.work() - std::exchange(reported, solver.work());
    co_yield static_cast<Work>(spent) + keep_if_shorter(solver.best());
  } while (!solver.done() && reported <= kMostWorkPerStop * positions_.size());
}

Work OrderTrial::keep_if_shorter(const Tour& part) {
  if (part.length >= cutoff_) return 0;
  cutoff_ = part.length;
  for (std::size_t index = 0; index < positions_.size(); ++index) {
    tour_.headings[positions_[index]] = part.headings[index];
  }
  incumbent_.offer(tour_);
  return static_cast<Work>(kWorkPerDubinsPath * tour_.order.size());
}

std::size_t OrderTrial::bytes() const {
  return part_.stops.size() * sizeof(Stop) + solver_bytes_;
}

Task polish_order(Incumbent& incumbent, std::vector<int> order,
                  std::vector<HeadingInterval> hints) {
  constexpr double kPolishGapPercent = 0.3;
  if (!incumbent.instance().allows(order)) co_return;
  Candidate candidate{order, std::move(hints), std::move(order), kPolishGapPercent};
  OrderTrial trial(incumbent, std::move(candidate));
  co_yield trial.run();
}

Task polish_near(Incumbent& incumbent, const Tour& tour, double doubt) {
  std::vector<HeadingInterval> hints;
  hints.reserve(tour.headings.size());
  for (const Heading heading : tour.headings) hints.push_back({heading - doubt / 2, doubt});
  return polish_order(incumbent, tour.order, std::move(hints));
}

}  // namespace dubins_bounds
