#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <vector>

#include "dtsp/bounds/branching/nodes/float_lanes.hpp"
#include "dtsp/bounds/branching/nodes/pair_graph.hpp"
#include "dtsp/bounds/branching/nodes/parity_cut.hpp"

namespace dubins_bounds::branching {

/// A sector cut into eight equal intervals, which fill one vector.
struct Group {
  static constexpr int kDeepest = kDeepestLevel - 3;

  Sector sector = kWholeSector;
  std::uint32_t live = 0xff;  ///< A bit for each interval that the node's tours may use.
  /// What a leg earns at side 0 of each interval, and pays at side 1.
  std::array<float, kLanes> potentials{};

  [[nodiscard]] bool is_live(int lane) const { return (live >> lane & 1) != 0; }
  [[nodiscard]] Sector sector_of(int lane) const { return kLanes * sector + lane; }
};

using VertexSet = std::bitset<kMostVertices>;

/// What a leg earns for crossing the border of a set: the multiplier of a subtour constraint.
struct Moat {
  VertexSet inside;
  double width = 0;
};

/// Lagrange multipliers. Any values give a bound, as long as no width is negative.
struct Duals {
  std::vector<std::vector<Group>> groups;  ///< Per vertex, in the order of their headings.
  std::vector<double> multipliers;         ///< What a leg earns at each vertex.
  std::vector<Moat> moats;
  std::vector<ParityCut> cuts{};
};

enum class PairState : std::uint8_t { kFree, kBanned, kForced };

/// The tours that use every forced pair, no banned one, and only live intervals.
struct Node {
  Duals duals;
  std::vector<PairState> pairs;
  double bound = 0;  ///< None of them is shorter.
  int depth = 0;
  /// It is solved twice as finely each time that it has nothing to branch on.
  int retries = 0;
  int id = 0;  ///< Its place in the `Proof`, if one is recorded.
};

/// How a node's tours are divided between two children.
struct Decision {
  enum class Kind {
    kNone,
    kPair,     ///< Child 0 bans the pair, and child 1 forces it.
    kHeadings  ///< Child 1 keeps the vertex's headings in `range`, and child 0 the others.
  };
  Kind kind = Kind::kNone;
  int subject = 0;  ///< The pair or the vertex.
  Range range{};    ///< It begins and ends where intervals do.
};

/// All tours, with no multipliers yet.
Node root_of(const PairGraph& graph);

/// Makes `node` its child 0 or 1.
void restrict_to_child(Node& node, const Decision& decision, int child);

/// Bans and forces the pairs that the others leave no choice about. False if no tour is left.
bool apply_degree_rules(const PairGraph& graph, std::vector<PairState>& pairs);

void check_invariants(const PairGraph& graph, const Node& node);

}  // namespace dubins_bounds::branching
