#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>

#include "dtsp/model/incumbent.hpp"
#include "dtsp/model/instance.hpp"
#include "dtsp/model/part.hpp"
#include "dtsp/tours/neighbours.hpp"
#include "dtsp/tours/worm/worm.hpp"
#include "support/budget.hpp"
#include "support/random.hpp"
#include "support/task.hpp"

namespace dubins_bounds::worm {

/// Anneals a worm again and again, each run longer than the last, and offers each run's best tour.
class WormSearch : public TaskPart {
 public:
  /// Whether the worm can serve the instance's sizes within `bytes`.
  static bool suits(const Instance& instance, std::size_t bytes);
  static std::size_t most_bytes(const Instance& instance);

  /// The last run is fitted into the time that `budget` has left.
  WormSearch(Incumbent& incumbent, std::uint64_t seed, const Budget& budget);

  void step() override;
  [[nodiscard]] Work work() const override {
    return TaskPart::work() + static_cast<Work>(worm_.work() + neighbours_.work());
  }
  /// A run is only good once it has cooled. So the last one is fitted into this much more work.
  void expect_work(double work_left);
  [[nodiscard]] std::size_t bytes() const { return tables_.bytes() + worm_.bytes(); }

 private:
  [[nodiscard]] double work_left() const { return last_work_ - static_cast<double>(work()); }
  void measure_pace();
  Task run_ever_longer();
  Task anneal(double planned_work, bool is_last);
  [[nodiscard]] Climate climate_at(double progress, double overtime) const;
  void steer_absences(double progress, double advance);

  Incumbent& incumbent_;
  const Instance& instance_;
  Budget budget_;
  Neighbours neighbours_;
  Random random_;
  Scale scale_;
  LegTables tables_;
  Worm worm_;
  double absence_penalty_ = 0;
  double last_work_ = std::numeric_limits<double>::infinity();
  /// Its work for each second on the clock, and both as they were when that was last measured.
  double pace_ = 0;
  double paced_work_ = 0;
  std::optional<double> paced_seconds_;
};

}  // namespace dubins_bounds::worm
