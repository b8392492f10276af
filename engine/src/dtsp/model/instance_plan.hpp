#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"

namespace dubins_bounds {

struct InstancePlan {
  Instance instance;  ///< Without stops when the problem is infeasible.
  std::vector<std::string> notices;
  std::vector<NoticeCode> notice_codes;
  /// Why no tour obeys the rules, in one sentence that names the targets.
  std::optional<std::string> infeasible;
};

/// Turns a problem into an instance with the same optimum. Throws `InputError`.
InstancePlan plan_instance(const Problem& problem);

/// A tour's legs between the problem's targets. A stop is named by its first target.
std::vector<Leg> legs_of(const Instance& instance, const Tour& tour);

/// The way back from `legs_of`, measured afresh. Nothing if the legs break a rule of the instance.
std::optional<Tour> tour_of(const Instance& instance, const std::vector<Leg>& legs);

}  // namespace dubins_bounds
