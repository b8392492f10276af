#include <catch2/catch.hpp>

#include "dtsp/bounds/branching/balancing/subtours.hpp"
#include "dtsp/bounds/branching/branching_cases.hpp"
#include "dtsp/bounds/branching/nodes/packing.hpp"

namespace dubins_bounds::branching {
namespace {

std::vector<std::vector<int>> cycles_of(const PairGraph& graph,
                                        const std::vector<PairState>& states) {
  std::vector<std::vector<int>> cycles;
  std::vector<int> cycle = testing::counting(graph.size());
  do {
    if (testing::obeys_pairs(graph, states, cycle)) cycles.push_back(cycle);
  } while (std::next_permutation(cycle.begin() + 1, cycle.end()));
  return cycles;
}

TEST_CASE("the degree rules keep every cycle, and fail only where there is none", "[branching]") {
  Random random(1);
  int failures = 0;
  int changes = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const Instance instance = testing::branching_instance(random, 0, 3 + trial % 5, 100);
    const PairGraph graph(instance);
    std::vector<PairState> states;
    for (std::size_t pair = 0; pair < graph.pairs.size(); ++pair) {
      const double draw = random.unit();
      states.push_back(draw < 0.15 ? PairState::kForced
                                   : (draw < 0.4 ? PairState::kBanned : PairState::kFree));
    }
    const std::vector<PairState> before = states;
    if (apply_degree_rules(graph, states)) {
      CHECK(cycles_of(graph, states) == cycles_of(graph, before));
      changes += states != before ? 1 : 0;
    } else {
      CHECK(cycles_of(graph, before).empty());
      ++failures;
    }
  }
  CHECK(failures > 50);
  CHECK(changes > 50);
}

TEST_CASE("a packed node comes back whole, and one cut short is refused", "[branching]") {
  Random random(2);
  const Instance instance = testing::branching_instance(random, 0, 6, 100);
  const PairGraph graph(instance);
  Node node = root_of(graph);
  const Sector deepest = (Sector{2} << Group::kDeepest) - 1;
  node.duals.groups[5] = {{2, 0x81, {1, 2, 3, 4, 5, 6, 7, -8}}, {deepest, 0x10, {}}};
  node.duals.multipliers[2] = -0.1;
  node.duals.moats = {{VertexSet(0b101), 0.25}};
  node.pairs[0] = PairState::kBanned;
  node.pairs.back() = PairState::kForced;
  node.bound = 7;
  node.depth = 3;
  check_invariants(graph, node);

  PackedNode packed = pack(node);
  const Node back = unpack(graph, packed);
  CHECK(back.pairs == node.pairs);
  CHECK(back.duals.multipliers == node.duals.multipliers);
  CHECK(back.duals.groups[5][0].potentials == node.duals.groups[5][0].potentials);
  CHECK(back.duals.groups[5][1].sector == deepest);
  CHECK(back.duals.groups[5][1].live == 0x10);
  CHECK(back.duals.moats.at(0).inside == VertexSet(0b101));
  CHECK(back.duals.moats.at(0).width == 0.25);
  CHECK((back.bound == 7 && back.depth == 3));
  packed.bytes.pop_back();
  CHECK_THROWS_AS(unpack(graph, packed), std::invalid_argument);
}

TEST_CASE("a loosely tied triangle is found as a subtour, and no part of a tour", "[branching]") {
  std::vector<FlowEdge> tour;
  tour.reserve(7);
  for (int vertex = 0; vertex < 7; ++vertex) tour.push_back({vertex, (vertex + 1) % 7, 1});
  CHECK(find_subtours(7, tour, 1.8).empty());
  const std::vector<FlowEdge> loose{{0, 1, 1}, {1, 2, 1},    {0, 2, 0.5F}, {3, 4, 1},   {4, 5, 1},
                                    {5, 6, 1}, {3, 6, 0.5F}, {2, 3, 0.5F}, {0, 6, 0.5F}};
  CHECK(find_subtours(7, loose, 1.8).at(0) == VertexSet(0b111));
}

}  // namespace
}  // namespace dubins_bounds::branching
