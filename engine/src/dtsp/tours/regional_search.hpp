#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <unordered_set>

#include "dtsp/model/part.hpp"
#include "dtsp/tours/annealer.hpp"
#include "dtsp/tours/neighbours.hpp"
#include "dtsp/tours/order_trial.hpp"
#include "dtsp/tours/round_planner.hpp"
#include "support/random.hpp"

namespace dubins_bounds {

/// Improves the best tour a region at a time, by ruin and recreate. Each round anneals the order on
/// sampled headings. These misjudge an order by a percent or so, so its finds are then tried on
/// exact headings. It serves every rule, every radius and every size.
class RegionalSearch : public TaskPart {
 public:
  /// The instance has a free order and three stops or more. Its tables stay within about
  /// `budget_bytes`.
  RegionalSearch(Incumbent& incumbent, std::uint64_t seed, std::size_t budget_bytes);

  [[nodiscard]] Work work() const override {
    const std::uint64_t annealing = former_work_ + (annealer_ ? annealer_->work() : 0);
    return TaskPart::work() + static_cast<Work>(annealing + neighbours_.work());
  }
  [[nodiscard]] std::size_t bytes() const;

 private:
  Task run_rounds();
  /// Anneals the orders that a bound suggests, for some times the work of an ordinary round.
  Task follow_suggestions(Annealer& annealer, Work round_work);
  Task try_finds(const Annealer& annealer, const Round& round, Work round_work);
  Annealer& annealer_for(const Round& round, bool was_hasty);

  Incumbent& incumbent_;
  const Instance& instance_;
  Neighbours neighbours_;
  std::size_t budget_bytes_;
  Random random_;
  RoundPlanner planner_;
  std::optional<Annealer> annealer_;
  std::optional<OrderTrial> trial_;
  std::unordered_set<std::uint64_t> tried_;  ///< Fingerprints of orders.
  Work suggestion_credit_ = 0;
  std::uint64_t former_work_ = 0;  ///< Of the annealers before the present one.
};

}  // namespace dubins_bounds
