#include "dtsp/bounds/branching/nodes/node.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "support/check.hpp"

namespace dubins_bounds::branching {
namespace {

/// The paths that the forced pairs form.
class ForcedPaths {
 public:
  explicit ForcedPaths(int size) : degrees_(size), other_ends_(size), missing_(size) {
    std::iota(other_ends_.begin(), other_ends_.end(), 0);
  }

  /// Whether a tour can use the pair as well as the paths.
  [[nodiscard]] bool admit(const Pair& pair) const {
    return degrees_[pair.first] < 2 && degrees_[pair.second] < 2 &&
           (other_ends_[pair.first] != pair.second || missing_ == 1);
  }
  void add(const Pair& pair) {
    const int one = other_ends_[pair.first];
    const int two = other_ends_[pair.second];
    other_ends_[one] = two;
    other_ends_[two] = one;
    ++degrees_[pair.first];
    ++degrees_[pair.second];
    --missing_;
  }

 private:
  std::vector<int> degrees_;
  std::vector<int> other_ends_;
  int missing_;
};

}  // namespace

Node root_of(const PairGraph& graph) {
  Node root;
  root.duals.groups.assign(graph.size(), {Group{}});
  root.duals.multipliers.assign(graph.size(), 0);
  for (const Pair& pair : graph.pairs) {
    root.pairs.push_back(pair.is_required ? PairState::kForced : PairState::kFree);
  }
  return root;
}

void restrict_to_child(Node& node, const Decision& decision, int child) {
  if (decision.kind == Decision::Kind::kPair) {
    node.pairs[decision.subject] = child == 1 ? PairState::kForced : PairState::kBanned;
  } else if (decision.kind == Decision::Kind::kHeadings) {
    std::vector<Group>& groups = node.duals.groups[decision.subject];
    for (Group& group : groups) {
      for (int lane = 0; lane < kLanes; ++lane) {
        const bool is_inside = decision.range.holds(range_of(group.sector_of(lane)).begin);
        if (is_inside != (child == 1)) group.live &= ~(1U << lane);
      }
    }
    std::erase_if(groups, [](const Group& group) { return group.live == 0; });
  }
}

bool apply_degree_rules(const PairGraph& graph, std::vector<PairState>& pairs) {
  ForcedPaths paths(graph.size());
  std::vector<int> left(graph.size());
  std::vector<int> undecided;
  for (int index = 0; index < static_cast<int>(pairs.size()); ++index) {
    if (pairs[index] == PairState::kBanned) continue;
    const Pair& pair = graph.pairs[index];
    ++left[pair.first];
    ++left[pair.second];
    if (pairs[index] == PairState::kFree) {
      undecided.push_back(index);
    } else if (paths.admit(pair)) {
      paths.add(pair);
    } else {
      return false;
    }
  }
  const auto decide = [&](int index) {
    const Pair& pair = graph.pairs[index];
    if (!paths.admit(pair)) {
      pairs[index] = PairState::kBanned;
      --left[pair.first];
      --left[pair.second];
    } else if (left[pair.first] == 2 || left[pair.second] == 2) {
      pairs[index] = PairState::kForced;
      paths.add(pair);
    }
    return pairs[index] != PairState::kFree;
  };
  while (std::erase_if(undecided, decide) > 0) {
  }
  return *std::min_element(left.begin(), left.end()) >= 2;
}

void check_invariants(const PairGraph& graph, const Node& node) {
  check_that(node.pairs.size() == graph.pairs.size(), "a node has a state for each pair");
  for (int vertex = 0; vertex < graph.size(); ++vertex) {
    check_that(std::isfinite(node.duals.multipliers[vertex]), "a multiplier is finite");
    check_that(!node.duals.groups[vertex].empty(), "a vertex has headings");
    std::uint32_t reached = 0;
    for (const Group& group : node.duals.groups[vertex]) {
      check_that(group.live != 0 && level_of(group.sector) <= Group::kDeepest, "a group is whole");
      check_that(range_of(group.sector).begin >= reached, "groups are in order and apart");
      reached = range_of(group.sector).end;
      for (const float potential : group.potentials) {
        check_that(std::isfinite(potential), "a potential is finite");
      }
    }
  }
  for (const ParityCut& cut : node.duals.cuts)
    check_that(cut.is_valid(graph.size()), "every tour crosses a cut");
  for (const Moat& moat : node.duals.moats) {
    const auto count = static_cast<int>(moat.inside.count());
    check_that(moat.width >= 0 && count > 0 && count < graph.size(), "every tour crosses a moat");
  }
}

}  // namespace dubins_bounds::branching
