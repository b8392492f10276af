#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "dtsp/tours/worm/label.hpp"
#include "dtsp/tours/worm/leg_tables.hpp"

namespace dubins_bounds::worm {

/// One of a stop's two sides: 2 × stop + 0 or 1. A stop with a window is entered by side 0.
using End = int;
inline constexpr End kLoose = -1;
inline int stop_of(End end) {
  return end >> 1;
}
inline End other_side(End end) {
  return end ^ 1;
}

/// The cost of what cannot be done.
inline constexpr float kNever = 1e30F;

enum class Link : std::uint8_t {
  kTable,  ///< A leg of the tables. It ties the headings at its two stops.
  /// Any other leg, such as a loop back into a cluster. It ties no headings, and costs the Dubins
  /// path between those that its stops favour without it.
  kDetour,
  kReturn,  ///< From an open path's given end to its given start. It is free, and is never cut.
};

struct Joint {
  float cost = kNever;
  Link link = Link::kTable;
};

/// A guess at a detour.
inline Joint loop_along(Chord chord) {
  return {chord.length + static_cast<float>(kTwoPi), Link::kDetour};
}

/// Stops linked into paths and cycles, and the length of these at their best headings, in radii.
/// Each end has a label: what the stops behind it pay for each heading that leaves by it. A change
/// is therefore judged with all headings chosen afresh, by looking at its own stops alone.
class LabelledPath {
 public:
  LabelledPath(const Instance& instance, const LegTables& tables);

  [[nodiscard]] End mate(End end) const { return ends_[end].mate; }
  [[nodiscard]] Link link_at(End end) const { return ends_[end].link; }
  [[nodiscard]] double length() const { return twice_length_ / 2; }

  /// What cutting the link at `end` saves.
  [[nodiscard]] float cut_gain(End end) const {
    return link_at(end) == Link::kReturn ? -kNever
                                         : ends_[other_side(end)].step + clashes_[stop_of(end)];
  }
  /// What cutting both links of a stop saves.
  [[nodiscard]] float both_cuts_gain(int stop) const {
    return cut_gain(2 * stop) + cut_gain(2 * stop + 1) - clashes_[stop];
  }
  /// The link that would pass by a stop that has two.
  Joint bypass(int stop);
  /// No more than its cost, and quick.
  [[nodiscard]] float least_bypass(int stop) const;

  // What new links would cost, if their ends were loose. A chord begins at the end before it.
  /// A link of the tables.
  [[nodiscard]] float table_cost(End from, Chord chord, End to);
  /// That, or else a detour.
  [[nodiscard]] Joint joint(End from, End to);
  /// A link of the tables to `entry`, whose stop would have no other.
  [[nodiscard]] float reach_cost(End from, Chord chord, End entry);
  /// Links of the tables to `entry` and to its other side.
  [[nodiscard]] float through_cost(End from, Chord in, End entry, End to, Chord back);

  /// The headings that are worth leaving by an end, or more.
  struct Fan {
    std::int16_t middle = 0;
    std::int16_t half_width = 0;
  };
  [[nodiscard]] Fan fan(End end) const { return ends_[end].fan; }

  // An edit is a few of these calls, which leave each mate mutual, and then `commit`.
  void join(End one, End other, Link link);
  void loosen(End end) { set(end, kLoose, Link::kTable); }
  /// Brings the labels up to date. It undoes the edit and returns false if that adds more than
  /// `allowed`, as it may where its links are so close together that they bear on each other.
  bool commit(float allowed = kNever);
  /// The stops whose gains the last `commit` may have changed. Some are listed twice.
  [[nodiscard]] std::span<const int> touched() const { return touched_; }

  /// The stops and their best headings, from `entry` to a loose end or once round. No length.
  [[nodiscard]] Tour tour_from(End entry) const;

  [[nodiscard]] std::uint64_t work() const { return work_; }
  [[nodiscard]] std::size_t bytes() const;
  void check_invariants() const;

 private:
  static constexpr int kAllRound = 1 << 14;

  struct EndState {
    End mate = kLoose;
    /// The link on the stop's other side, and the least that it adds to the label before.
    float step = 0;
    Chord chord;
    Fan fan{0, kAllRound};
    Link link = Link::kTable;
  };
  struct Undo {
    End end;
    End mate;
    Link link;
  };

  [[nodiscard]] CostSpan against(CostSpan costs, int bearing) const {
    const int middle = (costs.first + costs.last) >> 1;
    const int shift = tables_->shortest_turn(middle - bearing) - middle;
    return {costs.cells, costs.first + shift, costs.last + shift};
  }
  /// The headings that the window allows for leaving by `end`, counted from `bearing`.
  [[nodiscard]] CostSpan allowed(End end, int bearing) const;
  [[nodiscard]] CostSpan leaving(End end, int bearing) const {
    const Label& label = labels_[end];
    if (label.count == 0) return allowed(end, bearing);
    return against({label.cells.data(), label.first, label.first + label.count - 1}, bearing);
  }
  [[nodiscard]] Heading favoured_heading(End end, End partner) const;
  float detour_cost(End from, End to);
  [[nodiscard]] int next_heading(int heading, End entry) const;

  void set(End end, End mate, Link link);
  void set_step(End end, float step);
  void price_detour(End end);
  bool relabel(End end);
  void spread_from(End end);
  void refresh();

  const Instance* instance_;
  const LegTables* tables_;
  std::vector<EndState> ends_;
  std::vector<Label> labels_;
  std::vector<float> clashes_;   ///< Per stop: what its two labels pay to agree on a heading.
  std::vector<Joint> bypasses_;  ///< Per stop, or `kNever` until asked for.
  double twice_length_ = 0;      ///< The sum of all steps, which count each link both ways.
  std::vector<Undo> edit_;
  std::vector<int> touched_;
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds::worm
