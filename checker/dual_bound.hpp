#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "branch.hpp"
#include "parity.hpp"

namespace dubins_check {

/// Works out the bounds of a tree's leaves. docs/certificates.md has the formula and its proof.
class DualBound {
 public:
  /// Remembers costs in about `spare_bytes`.
  DualBound(const Instance& instance, std::size_t spare_bytes);

  /// No tour of `branch` is shorter, whatever the numbers in `dual` are. Throws `Refusal` if they
  /// leave out a heading, or a moat or a parity cut is not one.
  double of(const Branch& branch, const Json& dual);

 private:
  struct Cover;
  /// One end of a leg: a vertex, some of its intervals, and whether the leg points away from the
  /// vertex along them (side 0) or against them (side 1).
  struct End {
    int vertex;
    const Cover* cover;
    int side;
  };
  /// The key of an empty slot is all zeros, which no two spans are.
  struct KnownCost {
    std::array<int, 6> key{};
    double cost = 0;
  };

  [[nodiscard]] bool allows(const Edge& edge, int from_side, int to_side) const;
  double cost(End from, End to);
  double floor(End from, End to);
  void lower_to_least_cell(End from, End to, double& least);

  const Instance& instance_;
  /// Leaves mostly ask for the same costs. Each has one slot, and drives out what was there.
  std::vector<KnownCost> known_costs_;
  std::vector<Crossing> crossings_;  ///< Of the edge that is being priced.
};

}  // namespace dubins_check
