#include "dtsp/bounds/branching/search/node_solver.hpp"

#include <catch2/catch.hpp>

#include "dtsp/bounds/branching/branching_cases.hpp"
#include "dtsp/bounds/branching/nodes/packing.hpp"
#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {
namespace {

struct StepsSeen {
  int fixed_pairs = 0;
  int one_order_nodes = 0;
  int tours_followed = 0;
  int cuts = 0;
};

/// Follows each tour below the cutoff down the tree. It must stay in a node that is no higher.
void follow_tours(const PairGraph& graph, const std::vector<Tour>& tours, double cutoff,
                  bool records, StepsSeen& seen) {
  const Goal goal{cutoff * 1.001, cutoff};
  Rounding rounding(graph);
  Proof proof;
  NodeSolver solver(graph, goal, rounding, 1 << 20, records ? &proof : nullptr);
  std::vector<Node> open{root_of(graph)};
  for (std::size_t next = 0; next < open.size() && next < 12; ++next) {
    const Node node = open[next];
    std::vector<Node> children;
    testing::run_to_its_end(solver.expand(node, testing::kNoTour, children));
    for (const Tour& tour : tours) {
      const double length = tour.length / graph.unit;
      if (length >= cutoff || !testing::node_holds(graph, node, tour)) continue;
      int holders = 0;
      for (const Node& child : children) {
        if (!testing::node_holds(graph, child, tour)) continue;
        CHECK(child.bound <= length);
        ++holders;
      }
      CHECK(holders > 0);
      ++seen.tours_followed;
    }
    for (const Node& child : children) {
      check_invariants(graph, child);
      if (records) CHECK(child.bound >= proof.nodes[child.id].bound);
      seen.fixed_pairs += node.depth == 0 && child.pairs != node.pairs ? 1 : 0;
      seen.cuts += static_cast<int>(child.duals.cuts.size());
      seen.one_order_nodes += child.retries == kMostRetries ? 1 : 0;
      if (child.retries < kMostRetries) open.push_back(child);
    }
  }
}

TEST_CASE("no bound, fixed pair or division loses a tour below the cutoff", "[branching]") {
  Random random(4);
  StepsSeen seen;
  for (int trial = 0; trial < 16; ++trial) {
    CAPTURE(trial);
    const Instance instance = testing::branching_instance(random, trial, 5, trial < 8 ? 120 : 300);
    const PairGraph graph(instance);
    std::vector<Tour> tours = testing::tour_of_each_order(instance, 0.05);
    std::sort(tours.begin(), tours.end(),
              [](const Tour& one, const Tour& two) { return one.length < two.length; });
    // Just above a tour, where a step that prunes too much shows soonest.
    for (const std::size_t rank : {0, 2, 5}) {
      const double cutoff = tours[std::min(rank, tours.size() - 1)].length * (1 + 1e-6);
      follow_tours(graph, tours, cutoff / graph.unit, rank == 5 && trial % 3 == 0, seen);
    }
  }
  CHECK(seen.fixed_pairs > 10);
  CHECK(seen.one_order_nodes > 10);
  CHECK(seen.tours_followed > 200);
  CHECK(seen.cuts > 50);
}

TEST_CASE("with parity cuts, the root stays below the best of all orders", "[branching]") {
  Random random(9);
  std::array<int, 4> with_cuts{};
  for (int trial = 0; trial < 24; ++trial) {
    CAPTURE(trial);
    const Instance instance = testing::branching_instance(random, trial, 5 + trial % 8 / 4, 250);
    const PairGraph graph(instance);
    double best = testing::kNoTour;
    for (const Tour& tour : testing::tour_of_each_order(instance, 0.05))
      best = std::min(best, tour.length / graph.unit);
    // The cutoff is above the optimum, so a bound that is too high is not clipped to it.
    const Goal goal{1.05 * best, 1.04 * best};
    Rounding rounding(graph);
    Proof proof;
    NodeSolver solver(graph, goal, rounding, 1 << 24, &proof);
    std::vector<Node> children;
    testing::run_to_its_end(solver.expand(root_of(graph), testing::kNoTour, children));
    REQUIRE(children.size() == 1);
    CHECK(children[0].bound <= best);
    CHECK(solver.root_bound() <= children[0].bound);
    const std::vector<ParityCut>& cuts = children[0].duals.cuts;
    with_cuts[trial % 4] += cuts.empty() ? 0 : 1;

    const std::vector<ParityCut> unpacked = unpack(graph, pack(children[0])).duals.cuts;
    CHECK(std::equal(cuts.begin(), cuts.end(), unpacked.begin(), unpacked.end(),
                     [](const ParityCut& one, const ParityCut& two) {
                       return one.width == two.width && *one.colourings == *two.colourings;
                     }));
  }
  // Loops and open paths, each with and without windows.
  for (const int count : with_cuts) CHECK(count > 0);
}

TEST_CASE("narrow and wide vectors give the same bounds", "[branching]") {
  Random random(5);
  const Instance instance = testing::branching_instance(random, 0, 9, 150);
  const PairGraph graph(instance);
  const Goal goal{6000 / graph.unit, 5990 / graph.unit};
  const auto last_bound = [&](VectorWidth width) {
    Rounding rounding(graph);
    NodeSolver solver(graph, goal, rounding, 1 << 24, nullptr, width);
    std::vector<Node> nodes{root_of(graph)};
    for (int count = 0; count < 3; ++count) {
      testing::run_to_its_end(solver.expand(nodes.at(count), testing::kNoTour, nodes));
    }
    return nodes.back().bound;
  };
  const double narrow = last_bound(VectorWidth::k128);
  CHECK(narrow > 0);
  CHECK(narrow == last_bound(widest_vector_width()));
}

}  // namespace
}  // namespace dubins_bounds::branching
