#include "formats/catalogue/matrix_rules.hpp"

#include "dtsp/model/instance_plan.hpp"

namespace dubins_bounds {

void check_matrix_can_hold(const Problem& problem) {
  if (problem.has_shapes()) {
    throw InputError("a cost matrix can only hold points, not lines or discs");
  }
  const InstancePlan plan = plan_instance(problem);
  if (plan.infeasible) throw InputError(*plan.infeasible);
  if (!plan.instance.closed || problem.keep_order || !plan.instance.precedences.empty()) {
    throw InputError(
        "a cost matrix can only hold a closed loop in a free order, without precedence");
  }
  if (plan.instance.size() < 2) {
    throw InputError("a cross-check needs at least two distinct targets");
  }
}

}  // namespace dubins_bounds
