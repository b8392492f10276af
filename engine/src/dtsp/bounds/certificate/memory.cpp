#include "dtsp/bounds/certificate/memory.hpp"

#include "dtsp/bounds/branching/tuning.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "support/budget.hpp"

namespace dubins_bounds {

double least_certified_megabytes(const Problem& problem) {
  const std::size_t stops = plan_instance(problem).instance.stops.size();
  const std::size_t bytes = kCertifiedSearchParts * branching::kWorkingBytesPerStop * stops;
  double megabytes = 1;
  while (Budget::of(megabytes, 0).bytes < bytes) ++megabytes;
  return megabytes;
}

}  // namespace dubins_bounds
