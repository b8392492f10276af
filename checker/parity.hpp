#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "branch.hpp"

// Parity cuts. docs/certificates.md says why every tour crosses each.

namespace dubins_check {

/// A bit for each of a range's 32 equal slices.
using Slices = std::uint32_t;

/// Those that share a step with `span`.
Slices slices_of(Span span);

/// A cut as one edge sees it: for each of its ends and each side, the slices that have colour 1.
struct Crossing {
  double width = 0;
  std::array<std::array<Slices, 2>, 2> coloured{};
};

/// The parity cuts of one dual.
class Parities {
 public:
  /// Throws `Refusal` if a tour might not cross one of them.
  Parities(const Json& dual, int vertex_count);

  [[nodiscard]] const std::vector<double>& widths() const { return widths_; }
  /// The cuts that give colour 1 to anything at either vertex. No other can be crossed between
  /// them.
  [[nodiscard]] std::vector<Crossing> between(int from, int to) const;

 private:
  struct Colours {
    int cut;
    std::array<Slices, 2> by_side;
  };

  std::vector<double> widths_;
  std::vector<std::vector<Colours>> colours_;  ///< For each vertex.
};

/// The widths of the cuts that a leg may cross, given the slices and the side at each of its ends.
double most_earned(const std::vector<Crossing>& crossings, std::array<Slices, 2> slices,
                   std::array<int, 2> sides);

}  // namespace dubins_check
