#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "dtsp/bounds/branching/pricing/credits.hpp"
#include "dtsp/bounds/branching/pricing/port_tree.hpp"
#include "support/task.hpp"

namespace dubins_bounds::branching {

/// What a leg earns from the parity cuts. It knows for each sector's ports which colours they may
/// have in each cut. A leg between two sectors is credited wherever its colours may differ. That is
/// exact where each sector has one colour, and otherwise too much, which can only lower a bound.
class CutCredits {
 public:
  /// Takes new cuts and the present trees. Adds to each vertex's drift, so that no leg's credit has
  /// risen by more than the drifts of its two ends. Returns its effort.
  Work update(const std::vector<ParityCut>& cuts, std::span<PortTree> trees, bool has_new_sectors);

  [[nodiscard]] bool empty() const { return cuts_.empty(); }
  [[nodiscard]] const std::vector<ParityCut>& cuts() const { return cuts_; }
  /// Names the ports of one side of a sector. `slot` is as in `PortTree::potentials`.
  [[nodiscard]] int ports_at(int vertex, int slot) const { return firsts_[vertex] + slot; }

  /// Rounded up by enough to cover its subtraction from a cost.
  [[nodiscard, gnu::always_inline]] float between(int one, int other) const {
    double credit = 0;
    for_each_crossed(one, other, [&](int cut) { credit += widths_[cut]; });
    return static_cast<float>(credit * (1 + 5e-7));
  }

  template <typename Visit>
  [[gnu::always_inline]] void for_each_crossed(int one, int other, const Visit& visit) const {
    const Colours* first = colours_.data() + static_cast<std::ptrdiff_t>(one) * words_;
    const Colours* second = colours_.data() + static_cast<std::ptrdiff_t>(other) * words_;
    for_each_bit(
        words_,
        [&](int word) {
          return (first[word].any | second[word].any) & ~(first[word].all & second[word].all);
        },
        visit);
  }

 private:
  /// A bit for each cut in which any of the ports has colour 1, and in which all have.
  struct Colours {
    std::uint64_t any = 0;
    std::uint64_t all = 0;
  };

  Work colour(std::span<const PortTree> trees);

  std::vector<ParityCut> cuts_;
  std::vector<double> widths_;
  int words_ = 0;
  std::vector<int> firsts_;
  std::vector<Colours> colours_;
};

}  // namespace dubins_bounds::branching
