#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "dtsp/fixed_order/heading_polish.hpp"
#include "dtsp/model/instance.hpp"

namespace dubins_bounds {

/// Headings that lead from each stop of `order` towards the next: valid, and no more than that.
std::vector<Heading> plain_headings(const Instance& instance, std::span<const int> order);

/// The best headings found so far for one order. It polishes hints a stretch at a time, and keeps
/// whichever parts of the result shorten the tour.
class BestHeadings {
 public:
  /// Begins with `plain_headings`.
  BestHeadings(const Instance& instance, const std::vector<int>& order,
               Finish finish = Finish::kFine);

  /// Starts on a hint per position. Where the last polish already ended near it, it is skipped.
  void try_near(std::span<const HeadingInterval> hints);
  [[nodiscard]] bool is_busy() const { return !stretches_.empty() || !unmeasured_.empty(); }
  /// One stretch of a few dozen stops.
  void step();

  [[nodiscard]] const Tour& best() const { return best_; }
  [[nodiscard]] std::uint64_t work() const { return work_; }
  [[nodiscard]] std::size_t bytes() const;

 private:
  /// Positions count on past the end of a closed loop.
  struct Stretch {
    int first = 0;
    int count = 0;
    bool pins_first = true;
    bool pins_last = true;
  };
  /// A leg's lengths: [departure][arrival], where 0 is the best heading and 1 the trial's.
  using Crossings = std::array<std::array<double, 2>, 2>;

  [[nodiscard]] int size() const { return static_cast<int>(trial_.size()); }
  [[nodiscard]] int wrapped(int position) const { return (position + size()) % size(); }
  void queue_stretches(const std::vector<bool>& is_open);
  void queue_run(Stretch run);
  void polish(Stretch stretch);
  double measure(int leg, Heading departure, Heading arrival);
  void measure_crossings(int leg);
  void keep_better_parts();

  LegModel model_;
  bool closed_;
  Finish finish_;
  Tour best_;
  bool is_polished_ = false;
  std::vector<Waypoint> trial_;
  std::vector<Crossings> legs_;
  std::vector<Stretch> stretches_;  ///< Still to polish, the next one last.
  std::vector<int> unmeasured_;     ///< Legs whose crossings are still to measure.
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds
