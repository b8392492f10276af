#include <numeric>

#include "dtsp/fixed_order/fixed_order.hpp"
#include "dtsp/methods/method.hpp"

namespace dubins_bounds {
namespace {

std::vector<int> listed_order(const Mission& mission) {
  std::vector<int> order(mission.size());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

class FixedOrderMethod : public Method {
 public:
  FixedOrderMethod(const Mission& mission, const Options& options)
      : options_(options), solver_(mission, listed_order(mission), options.gap_percent) {}

  void step() override { solver_.step(); }

  [[nodiscard]] Status status() const override {
    const Status status = status_of(solver_.lower_bound(), solver_.best().length, options_);
    if (status != Status::kRunning) return status;
    // Short of the gap, the solver ends only at the most intervals that it keeps for a stop.
    const bool is_full = static_cast<double>(solver_.bytes()) > options_.memory_limit_mb * 1e6 / 2;
    return is_full || solver_.done() ? Status::kMemoryLimit : Status::kRunning;
  }

  [[nodiscard]] Findings findings() const override {
    Findings findings{.lower_bound = solver_.lower_bound(),
                      .tour = solver_.best(),
                      .euclidean_order = solver_.best().order,
                      .alive_headings = solver_.alive_intervals()};
    if (!solver_.relaxed_intervals().empty()) {
      findings.relaxed_tour = RelaxedTour{solver_.best().order, solver_.relaxed_intervals()};
    }
    return findings;
  }

 private:
  Options options_;
  FixedOrderSolver solver_;
};

}  // namespace

std::unique_ptr<Method> fixed_order_method(const Mission& mission, const Options& options) {
  return std::make_unique<FixedOrderMethod>(mission, options);
}

}  // namespace dubins_bounds
