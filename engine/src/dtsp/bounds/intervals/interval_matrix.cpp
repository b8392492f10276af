#include "dtsp/bounds/intervals/interval_matrix.hpp"

#include <algorithm>
#include <string>

#include "dtsp/model/instance_plan.hpp"
#include "dtsp/model/partition.hpp"
#include "dubins_bounds/options.hpp"

namespace dubins_bounds {
namespace {

Instance free_loop_of(const Problem& problem) {
  const InstancePlan plan = plan_instance(problem);
  if (plan.infeasible) throw InputError(*plan.infeasible);
  if (!plan.instance.closed || problem.keep_order || !plan.instance.precedences.empty()) {
    throw InputError(
        "a cost matrix can only hold a closed loop in a free order, without precedence");
  }
  return plan.instance;
}

}  // namespace

IntervalMatrix interval_matrix(const Problem& problem, int intervals) {
  if (intervals < 1 || intervals > kMaxIntervals) {
    throw InputError("the number of intervals must be from 1 to " + std::to_string(kMaxIntervals));
  }
  const Instance instance = free_loop_of(problem);
  IntervalMatrix matrix;
  std::vector<IntervalGrid> grids;
  for (const Stop& stop : instance.stops) {
    grids.emplace_back(intervals_between(uniform_cuts(intervals), stop.window).cells);
    for (int& node : matrix.sets.emplace_back(grids.back().size())) {
      node = static_cast<int>(matrix.node_count++);
    }
  }
  if (matrix.node_count > kMostMatrixNodes) {
    throw InputError("the cost matrix would have " + std::to_string(matrix.node_count) +
                     " nodes, and the most is " + std::to_string(kMostMatrixNodes));
  }

  matrix.costs.assign(matrix.node_count * matrix.node_count, 0);
  std::vector<float> block;
  for (int from = 0; from < instance.size(); ++from) {
    for (int to = 0; to < instance.size(); ++to) {
      if (from == to) continue;
      block.resize(grids[from].size() * grids[to].size());
      instance.legs().fill_bounds(instance.stops[from].position, grids[from],
                                  instance.stops[to].position, grids[to], block);
      const float* cell = block.data();
      for (const int row : matrix.sets[from]) {
        for (const int column : matrix.sets[to])
          matrix.costs[row * matrix.node_count + column] = *cell++;
      }
    }
  }
  return matrix;
}

}  // namespace dubins_bounds
