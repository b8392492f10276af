#pragma once

#include <array>
#include <functional>
#include <limits>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "dtsp/model/incumbent.hpp"
#include "dtsp/model/part.hpp"

namespace dubins_bounds {

/// Work goes first to one of two lanes, and then to a part in it.
enum class Lane { kTours, kBounds };

/// How much work a part asks for. None of this can make a result wrong.
struct Pace {
  /// Against the others in its lane: as a rule, and while it leads. A bound leads while the best
  /// bound is its own. A search leads until a rival has offered a shorter tour than its
  /// own, or its own is over `slack` times the best.
  double share = 1;
  double leading_share = 1;
  double slack = 1;
  /// It waits until the searches for tours have had this much work, since pruning needs a tour.
  double delay = 0;
  /// For a bound: the work that the searches get for each unit of its own.
  std::function<double()> tour_share{};
};

/// Shares the work among parts, moves it to those that lead, and keeps account of what each earns.
/// It reads no clock.
class Scheduler {
 public:
  explicit Scheduler(Incumbent& incumbent) : incumbent_(incumbent) {}

  void add(std::string_view name, Lane lane, Pace pace, std::unique_ptr<Part> part);
  /// Gives one part its turn, of a fraction of a millisecond.
  void step();
  /// Takes in a bound from elsewhere.
  void raise_bound(double bound) { bound_ = std::max(bound_, bound); }

  /// The highest that any part has had.
  [[nodiscard]] double lower_bound() const { return bound_; }
  [[nodiscard]] Work work() const { return work_; }
  [[nodiscard]] bool is_running(std::string_view name) const;
  [[nodiscard]] bool is_running(Lane lane) const;
  [[nodiscard]] bool is_ready(Lane lane) const;
  [[nodiscard]] bool is_full() const { return is_full_; }
  [[nodiscard]] Findings findings() const;
  [[nodiscard]] std::vector<PartReport> reports() const;

  /// Calls `visit` with each part that is not done.
  template <typename Visit>
  void for_each_part(Visit visit) const {
    for (const Slot& slot : slots_) {
      if (slot.part) visit(*slot.part);
    }
  }

 private:
  struct Slot {
    Lane lane = Lane::kTours;
    Pace pace;
    std::unique_ptr<Part> part;       ///< None once it is done, which frees its memory.
    std::vector<PartReport> reports;  ///< Its own, then those of the parts that were within it.
    /// Its work over its share. The turn goes to the least (stride scheduling).
    double served = 0;
    double shortest_offer = std::numeric_limits<double>::infinity();
  };

  Slot* next_in(Lane lane, bool heeds_delay);
  void take_turn(Slot& slot);
  [[nodiscard]] bool is_leading(const Slot& slot) const;
  void retire_if_done(Slot& slot);

  Incumbent& incumbent_;
  std::vector<Slot> slots_;
  Findings retired_;  ///< What the parts that are done knew.
  double bound_ = 0;
  Work work_ = 0;
  double tour_work_ = 0;
  double tour_credit_ = 0;  ///< What the bounds' work has earned the searches, less their own.
  /// Per lane: `served` at its latest turn. A part that has waited goes on from there.
  std::array<double, 2> served_{};
  bool is_full_ = false;
};

}  // namespace dubins_bounds
