#pragma once

#include <algorithm>
#include <vector>

#include "dtsp/bounds/branching/nodes/node.hpp"
#include "dtsp/every_order.hpp"
#include "dtsp/fixed_order/fixed_order.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "support/task.hpp"

namespace dubins_bounds::testing {

/// In turn: a plain loop, then one with free ends, with windows, and with both.
inline Instance branching_instance(Random& random, int trial, int size, double radius) {
  const Mixture mixture{.windows = trial % 4 >= 2, .ends = trial % 2 == 1};
  Instance instance = plan_instance(random_problem(random, size, radius, mixture)).instance;
  instance.fixed_order = false;
  return instance;
}

/// A nearly shortest tour for each order that the instance allows. A loop begins at one stop only.
inline std::vector<Tour> tour_of_each_order(const Instance& instance, double gap_percent) {
  std::vector<Tour> tours;
  std::vector<int> order = instance.listed_order();
  do {
    if (!instance.allows(order) || (instance.closed && order[0] != instance.first.value_or(0)))
      continue;
    FixedOrderSolver solver(instance, order, gap_percent);
    while (!solver.done()) solver.step();
    tours.push_back(solver.best());
  } while (std::next_permutation(order.begin(), order.end()));
  return tours;
}

/// Whether a cycle through all vertices uses every forced pair and no banned one.
inline bool obeys_pairs(const branching::PairGraph& graph,
                        const std::vector<branching::PairState>& states,
                        const std::vector<int>& cycle) {
  std::vector<int> places(cycle.size());
  for (int place = 0; place < graph.size(); ++place) places[cycle[place]] = place;
  for (std::size_t index = 0; index < states.size(); ++index) {
    const int apart =
        std::abs(places[graph.pairs[index].first] - places[graph.pairs[index].second]);
    const bool is_used = apart == 1 || apart == graph.size() - 1;
    using branching::PairState;
    if (states[index] == (is_used ? PairState::kBanned : PairState::kForced)) return false;
  }
  return true;
}

inline bool node_holds(const branching::PairGraph& graph, const branching::Node& node,
                       const Tour& tour) {
  std::vector<int> cycle = tour.order;
  if (!graph.instance.closed) cycle.push_back(graph.size() - 1);
  if (!obeys_pairs(graph, node.pairs, cycle)) return false;
  for (std::size_t place = 0; place < tour.order.size(); ++place) {
    const int stop = tour.order[place];
    bool is_live = false;
    for (const branching::Group& group : node.duals.groups[stop]) {
      for (int lane = 0; lane < branching::kLanes; ++lane) {
        const HeadingInterval interval = graph.interval_of(stop, group.sector_of(lane));
        const bool is_inside =
            interval.contains(tour.headings[place], 1e-12) ||
            (!graph.is_directed && interval.contains(tour.headings[place] + kPi, 1e-12));
        is_live = is_live || (group.is_live(lane) && is_inside);
      }
    }
    if (!is_live) return false;
  }
  return true;
}

inline int colour_of(const branching::ParityCut& cut, int vertex, int slice, int side) {
  for (const branching::Colouring& colouring : *cut.colourings) {
    if (colouring.vertex == vertex)
      return static_cast<int>(colouring.slices >> slice & 1) ^ (side & colouring.is_halved);
  }
  return 0;
}

inline void run_to_its_end(Task task) {
  while (!task.done()) task.step();
}

}  // namespace dubins_bounds::testing
