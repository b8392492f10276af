#include <algorithm>

#include "dtsp/methods/part_table.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dubins_bounds/solver.hpp"

namespace dubins_bounds {
namespace {

/// The share of the memory limit that helpers have together, if they only search for tours.
constexpr double kTourMemoryShare = 0.15;
/// Those that bound keep tables too: this share each, and at most this together.
constexpr double kHelperMemoryShare = 0.2;
constexpr double kHelpersMemoryShare = 0.6;
/// Where the proof takes one processor and a moment, more searches for tours add nothing.
constexpr int kMostHelpersForFewStops = 3;

}  // namespace

std::vector<Options> share_out(const Problem& problem, const Options& options, int cores) {
  validate(options);
  if (cores <= 1 || options.intervals > 0 || options.certify) return {options};
  const InstancePlan plan = plan_instance(problem);
  const Instance& instance = plan.instance;
  if (plan.infeasible || instance.fixed_order || instance.size() == 1) return {options};

  const auto memory_share = [](int helpers) {
    return std::min(kHelperMemoryShare, kHelpersMemoryShare / helpers);
  };
  const auto can_all_bound = [&](int helpers) {
    return can_share_bound(instance,
                           Budget::of(options.memory_limit_mb * memory_share(helpers), 0));
  };
  int helpers = cores - 1;
  const bool helps_bound = can_all_bound(1);
  while (helps_bound && !can_all_bound(helpers)) --helpers;
  if (!helps_bound && !instance.has_shapes() && instance.size() <= kFewStops) {
    helpers = std::min(helpers, kMostHelpersForFewStops);
  }

  const double share = helps_bound ? memory_share(helpers) : kTourMemoryShare / helpers;
  std::vector<Options> shares(helpers + 1, options);
  for (int index = 0; index <= helpers; ++index) {
    shares[index].role = index == 0 ? Role::kBound : Role::kTour;
    shares[index].helps_bound = helps_bound;
    shares[index].seed += index;
    shares[index].memory_limit_mb *= index == 0 ? 1 - share * helpers : share;
  }
  return shares;
}

}  // namespace dubins_bounds
