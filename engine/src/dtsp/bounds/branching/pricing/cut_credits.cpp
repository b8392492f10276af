#include "dtsp/bounds/branching/pricing/cut_credits.hpp"

#include <algorithm>

#include "support/check.hpp"

namespace dubins_bounds::branching {

Work CutCredits::update(const std::vector<ParityCut>& cuts, std::span<PortTree> trees,
                        bool has_new_sectors) {
  if (cuts.empty() && cuts_.empty()) return 0;
  // Cuts keep their order, and new ones come last. Any other counts as new, which is safe.
  std::vector<double> rises;
  bool is_same = cuts.size() == cuts_.size();
  auto old = cuts_.begin();
  for (const ParityCut& cut : cuts) {
    const auto same = std::find_if(old, cuts_.end(), [&](const ParityCut& other) {
      return other.colourings == cut.colourings;
    });
    const bool is_known = same != cuts_.end();
    check_that(is_known ? cut.width >= 0 : cut.is_valid(static_cast<int>(trees.size())),
               "a cut halves an odd number of vertices");
    rises.push_back(std::max(cut.width - (is_known ? same->width : 0), 0.0));
    is_same = is_same && is_known;
    if (is_known) old = same + 1;
  }
  cuts_ = cuts;
  widths_.clear();
  for (const ParityCut& cut : cuts) widths_.push_back(cut.width);
  Work work = is_same && !has_new_sectors ? 0 : colour(trees);

  // A leg that joins two colours has colour 1 at one of its ends.
  for (int vertex = 0; vertex < std::ssize(trees); ++vertex) {
    double most = 0;
    for (int slot = 0; trees[vertex].is_group(slot / 2); ++slot) {
      const Colours* colours =
          colours_.data() + static_cast<std::ptrdiff_t>(ports_at(vertex, slot)) * words_;
      double rise = 0;
      for_each_bit(
          words_, [&](int word) { return colours[word].any; },
          [&](int cut) {
            rise += rises[cut];
            ++work;
          });
      most = std::max(most, rise);
    }
    trees[vertex].add_drift(most);
  }
  return work;
}

Work CutCredits::colour(std::span<const PortTree> trees) {
  words_ = static_cast<int>(cuts_.size() + 63) / 64;
  firsts_.assign(1, 0);
  std::vector<std::uint32_t> slices;
  for (const PortTree& tree : trees) {
    firsts_.push_back(firsts_.back() + 2 * (tree.top() + 1));
    for (int fork = 0; fork <= tree.top(); ++fork)
      slices.push_back(slices_of(tree.fork(fork).sector));
  }
  colours_.assign(static_cast<std::size_t>(firsts_.back()) * words_, {});
  Work work = std::ssize(colours_);
  for (std::size_t cut = 0; cut < cuts_.size(); ++cut) {
    for (const Colouring& colouring : *cuts_[cut].colourings) {
      const int end = firsts_[colouring.vertex + 1];
      for (int ports = firsts_[colouring.vertex]; ports < end; ++ports) {
        const std::uint32_t own = slices[ports / 2];
        const std::uint32_t coloured = colouring.on_side(ports % 2) & own;
        Colours& colours = colours_[static_cast<std::size_t>(ports) * words_ + cut / 64];
        colours.any |= std::uint64_t{coloured != 0} << cut % 64;
        colours.all |= std::uint64_t{coloured == own} << cut % 64;
      }
      work += 2 * (end - firsts_[colouring.vertex]);
    }
  }
  return work;
}

}  // namespace dubins_bounds::branching
