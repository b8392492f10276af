#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "dtsp/bounds/branching/nodes/node.hpp"

namespace dubins_bounds::branching {

/// Calls `visit(index)` for each bit of a row of words.
template <typename Word, typename Visit>
void for_each_bit(int words, const Word& word_at, const Visit& visit) {
  for (int word = 0; word < words; ++word) {
    for (std::uint64_t bits = word_at(word); bits != 0; bits &= bits - 1) {
      visit(64 * word + std::countr_zero(bits));
    }
  }
}

/// What a leg earns whatever its headings: the multipliers of its ends, and the moats that it
/// crosses.
class Credits {
 public:
  Credits(const std::vector<double>& multipliers, const std::vector<Moat>& moats)
      : moats_(moats),
        words_(static_cast<int>(moats.size() + 63) / 64),
        around_(multipliers.size() * words_),
        alone_(multipliers) {
    for (std::size_t moat = 0; moat < moats.size(); ++moat) {
      for (std::size_t vertex = 0; vertex < multipliers.size(); ++vertex) {
        const bool is_inside = moats[moat].inside[vertex];
        around_[vertex * words_ + moat / 64] |= std::uint64_t{is_inside} << moat % 64;
        alone_[vertex] += is_inside ? moats[moat].width : 0;
      }
    }
  }

  [[nodiscard]] double of(int first, int second) const {
    double shared = 0;
    for_each_bit(
        words_, [&](int word) { return around(first, word) & around(second, word); },
        [&](int moat) { shared += moats_[moat].width; });
    return at_most(first, second) - 2 * shared;
  }
  /// As if no moat were around both.
  [[nodiscard]] double at_most(int first, int second) const {
    return alone_[first] + alone_[second];
  }
  template <typename Visit>
  void for_each_crossed(int first, int second, const Visit& visit) const {
    for_each_bit(
        words_, [&](int word) { return around(first, word) ^ around(second, word); }, visit);
  }

 private:
  [[nodiscard]] std::uint64_t around(int vertex, int word) const {
    return around_[vertex * words_ + word];
  }

  const std::vector<Moat>& moats_;
  int words_;
  std::vector<std::uint64_t> around_;  ///< A bit for each vertex and each moat around it.
  std::vector<double> alone_;          ///< A vertex's multiplier, and the moats around it.
};

}  // namespace dubins_bounds::branching
