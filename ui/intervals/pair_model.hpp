#pragma once

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "intervals/candidate_list.hpp"
#include "intervals/pair_setup.hpp"
#include "intervals/word_curves.hpp"
#include "plot/heat_image.hpp"

namespace dubins_bounds::ui {

/// The Intervals view's state. What follows from it is worked out when first asked for, and again
/// only after a change that bears on it.
class PairModel {
 public:
  PairSetup setup = pair_examples().front().setup;
  int word = 0;               ///< Of `kTwoSegmentWords`.
  std::optional<int> pinned;  ///< The id of the candidate that stays on the map.
  bool shows_all = false;

  const std::vector<ListedCandidate>& candidates();
  const ListedCandidate& best() { return candidates().front(); }
  const HeatImage& field();
  const std::array<WordCurve, 2>& curves();
  /// "The shortest path is 312.4 long: a right turn, then a straight (RS)."
  std::string sentence();

  /// Throws `InputError`, and then changes nothing.
  void read_link(const LinkParameters& parameters);
  void write_link(LinkParameters& parameters) const;

 private:
  [[nodiscard]] PairSetup without_sectors() const;

  std::optional<PairSetup> candidates_for_;
  std::vector<ListedCandidate> candidates_;
  std::optional<PairSetup> field_for_;
  HeatImage field_;
  std::optional<std::pair<PairSetup, int>> curves_for_;
  std::array<WordCurve, 2> curves_;
};

}  // namespace dubins_bounds::ui
