#include <string>

#include "dubins_bounds/certificate.hpp"

#include "dtsp/model/instance_plan.hpp"
#include "dtsp/model/traits.hpp"

namespace dubins_bounds {
namespace {

/// Each leaf of a proof speaks of every pair of targets.
constexpr std::size_t kMostCertifiedTargets = 200;

}  // namespace

void check_certifiable(const Problem& problem, const Options& options) {
  const auto refuse_if = [](bool applies, const std::string& what) {
    if (applies) throw InputError("there is no certificate for " + what);
  };
  refuse_if(problem.keep_order, "a kept order: it needs a free order without precedence");
  refuse_if(!problem.precedences.empty(), "precedence: it needs a free order without any");
  refuse_if(problem.has_shapes(), "lines or discs: it needs targets that are points");
  refuse_if(options.intervals > 0, "a set number of intervals: it needs them refined to a gap");
  refuse_if(problem.targets.size() > kMostCertifiedTargets,
            "more than " + std::to_string(kMostCertifiedTargets) + " targets");
  // The checker knows of these alone, whatever rules there may be besides.
  const Traits unknown = beyond(traits_of(plan_instance(problem).instance),
                                Traits::kEnds | Traits::kWindows | Traits::kOneOrder);
  refuse_if(unknown != Traits::kNone, describe_traits(unknown));
}

}  // namespace dubins_bounds
