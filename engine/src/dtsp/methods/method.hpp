#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "dtsp/model/part.hpp"
#include "dubins_bounds/options.hpp"
#include "support/budget.hpp"

namespace dubins_bounds {

/// How an instance is to be solved.
struct Setup {
  Options options{};
  Budget budget{};
  std::vector<std::string> left_out{};  ///< The names of parts that must not run.
};

/// A whole solve, in short steps. Its instance outlives it.
class Method : public Part {
 public:
  /// `kRunning` while more steps can help.
  [[nodiscard]] virtual Status status() const = 0;
  [[nodiscard]] virtual Findings findings() const = 0;
  /// Takes in a tour and a bound that were found elsewhere, if it can use them.
  virtual void absorb(const Tour& /*tour*/, double /*lower_bound*/) {}
  [[nodiscard]] bool done() const override { return status() != Status::kRunning; }
};

/// Solves the paper's three problems exactly, over `Options::intervals`.
std::unique_ptr<Method> paper_method(const Instance& instance, const Setup& setup);

/// The same stops and rules for a vehicle that turns on the spot.
inline Instance with_straight_legs(Instance instance) {
  instance.radius = 0;
  for (Stop& stop : instance.stops) stop.window = {};
  return instance;
}

}  // namespace dubins_bounds
