#include "dtsp/tours/worm/labelled_path.hpp"

#include <algorithm>
#include <cmath>

#include "support/check.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds::worm {
namespace {

constexpr std::uint64_t kWorkPerCrossing = 25;
constexpr std::uint64_t kWorkPerLabel = 60;
/// From here on a total is as good as blocked: its label would not fit in a byte.
constexpr int kMostUnits = kBlocked - kHopelessUnits;

float cost_of(Chord chord, int units) {
  return units < kMostUnits ? chord.length + static_cast<float>(units) * kRadiiPerUnit : kNever;
}

}  // namespace

LabelledPath::LabelledPath(const Instance& instance, const LegTables& tables)
    : instance_(&instance),
      tables_(&tables),
      ends_(2 * instance.stops.size()),
      labels_(ends_.size()),
      clashes_(instance.stops.size()),
      bypasses_(instance.stops.size()) {}

CostSpan LabelledPath::allowed(End end, int bearing) const {
  const LegTables::Range window = tables_->window(stop_of(end));
  if (window.count == 0) return free_span(-kTableWidth / 2, kTableWidth / 2 - 1);
  const int first = end % 2 == 1 ? window.first : tables_->opposite(window.first);
  return against(free_span(first, first + window.count - 1), bearing);
}

float LabelledPath::table_cost(End from, Chord chord, End to) {
  work_ += kWorkPerCrossing;
  // To arrive with a heading is to leave with its opposite, seen from the opposite bearing.
  const Crossing leg(leaving(from, chord.bearing), tables_->table(chord),
                     leaving(to, tables_->opposite(chord.bearing)));
  return cost_of(chord, leg.least());
}

float LabelledPath::reach_cost(End from, Chord chord, End entry) {
  work_ += kWorkPerCrossing;
  const Crossing leg(leaving(from, chord.bearing), tables_->table(chord),
                     allowed(other_side(entry), chord.bearing));
  return cost_of(chord, leg.least());
}

float LabelledPath::through_cost(End from, Chord in, End entry, End to, Chord back) {
  work_ += 2 * kWorkPerCrossing;
  CostRow row;
  CostSpan totals;
  const Crossing first(leaving(from, in.bearing), tables_->table(in),
                       allowed(other_side(entry), in.bearing));
  if (first.least(row, totals) >= kMostUnits) return kNever;
  totals.first += in.bearing;
  totals.last += in.bearing;
  const Crossing second(leaving(to, back.bearing), tables_->table(back),
                        against(totals, tables_->opposite(back.bearing)));
  return in.length + cost_of(back, second.least());
}

/// For leaving by `end` on a detour to `partner`.
Heading LabelledPath::favoured_heading(End end, End partner) const {
  if (labels_[end].count > 0) return tables_->angle_of(labels_[end].best_heading());
  const HeadingInterval window = instance_->stops[stop_of(end)].window;
  if (window.width < kTwoPi) return window.middle() + (end % 2 == 1 ? 0 : kPi);
  // From neighbour to neighbour, so that both detours of a stop take the same heading.
  const End behind = other_side(end);
  const bool has_leg = mate(behind) != kLoose && link_at(behind) != Link::kReturn;
  return bearing(tables_->place(stop_of(has_leg ? mate(behind) : end)),
                 tables_->place(stop_of(partner)));
}

float LabelledPath::detour_cost(End from, End to) {
  work_ += kWorkPerDubinsPath;
  const Pose start{tables_->place(stop_of(from)), favoured_heading(from, to)};
  const Pose goal{tables_->place(stop_of(to)), favoured_heading(to, from) + kPi};
  return static_cast<float>(LegModel(1).length(start, goal));
}

Joint LabelledPath::joint(End from, End to) {
  const float cost = table_cost(from, tables_->chord(stop_of(from), stop_of(to)), to);
  return cost < kNever ? Joint{cost, Link::kTable} : Joint{detour_cost(from, to), Link::kDetour};
}

Joint LabelledPath::bypass(int stop) {
  Joint& known = bypasses_[stop];
  if (known.cost < kNever) return known;
  const End from = mate(2 * stop);
  const End to = mate(2 * stop + 1);
  const Chord chord = tables_->chord(stop_of(from), stop_of(to));
  const bool is_tight =
      chord.length < 1 && link_at(from) == Link::kTable && link_at(to) == Link::kTable;
  if (!is_tight) return known = joint(from, to);
  // Where the tables just miss so short a leg, its detour is a loop and not worth measuring.
  const float cost = table_cost(from, chord, to);
  return known = cost < kNever ? Joint{cost} : loop_along(chord);
}

float LabelledPath::least_bypass(int stop) const {
  if (bypasses_[stop].cost < kNever) return bypasses_[stop].cost;
  return tables_->distance(stop_of(mate(2 * stop)), stop_of(mate(2 * stop + 1)));
}

void LabelledPath::set(End end, End mate, Link link) {
  edit_.push_back({end, ends_[end].mate, ends_[end].link});
  ends_[end].mate = mate;
  ends_[end].link = link;
}

void LabelledPath::join(End one, End other, Link link) {
  set(one, other, link);
  set(other, one, link);
}

void LabelledPath::set_step(End end, float step) {
  twice_length_ += static_cast<double>(step) - ends_[end].step;
  ends_[end].step = step;
}

void LabelledPath::price_detour(End end) {
  const float cost = detour_cost(end, mate(end));
  for (const End side : {end, mate(end)}) {
    set_step(other_side(side), cost);
    touched_.push_back(stop_of(side));
  }
}

/// Carries the label from behind `end` to it, and returns whether that changed it.
bool LabelledPath::relabel(End end) {
  work_ += kWorkPerLabel;
  const End entry = other_side(end);
  const End from = mate(entry);
  if (from == kLoose || link_at(entry) == Link::kReturn) {
    set_step(end, 0);
  } else if (link_at(entry) == Link::kDetour) {
    price_detour(entry);
  } else {
    const Chord chord = ends_[from].chord;
    CostRow row;
    CostSpan totals;
    const Crossing leg(leaving(from, chord.bearing), tables_->table(chord),
                       allowed(end, chord.bearing));
    const int least = leg.least(row, totals);
    const bool is_blocked = least >= kMostUnits;
    set_step(end, chord.length + static_cast<float>(is_blocked ? kBlocked : least) * kRadiiPerUnit);
    if (!is_blocked) return labels_[end].assign(totals, least, chord.bearing);
  }
  return std::exchange(labels_[end].count, 0) != 0;
}

void LabelledPath::spread_from(End end) {
  for (int count = 0; count < kFarthestSpread; ++count) {
    const int stop = stop_of(end);
    const bool has_changed = relabel(end);
    bypasses_[stop].cost = kNever;
    touched_.push_back(stop);
    if (!has_changed && count > 0) return;
    const Label& label = labels_[end];
    ends_[end].fan = {static_cast<std::int16_t>(label.first + label.count / 2),
                      static_cast<std::int16_t>(label.count > 0 ? label.count / 2 : kAllRound)};
    const int bearing = ends_[other_side(end)].chord.bearing;
    const bool is_tied = label.count > 0 && labels_[other_side(end)].count > 0;
    const int clash = is_tied ? least_sum(leaving(end, tables_->opposite(bearing)),
                                          leaving(other_side(end), bearing))
                              : 0;
    clashes_[stop] = static_cast<float>(clash) * kRadiiPerUnit;
    // A new link bears on a detour beyond its stop even without a label.
    if (mate(end) == kLoose || (!has_changed && link_at(end) != Link::kDetour)) return;
    end = other_side(mate(end));
  }
}

void LabelledPath::refresh() {
  for (const Undo& change : edit_) {
    const End other = mate(change.end);
    if (other < change.end) continue;
    ends_[change.end].chord = tables_->chord(stop_of(change.end), stop_of(other));
    ends_[other].chord = tables_->reversed(ends_[change.end].chord);
  }
  for (const Undo& change : edit_) spread_from(other_side(change.end));
}

bool LabelledPath::commit(float allowed) {
  const double before = length();
  touched_.clear();
  refresh();
  const bool is_kept = length() - before <= allowed;
  if (!is_kept) {
    for (auto change = edit_.rbegin(); change != edit_.rend(); ++change) {
      ends_[change->end].mate = change->mate;
      ends_[change->end].link = change->link;
    }
    refresh();
  }
  edit_.clear();
  return is_kept;
}

/// The best heading at the stop of `entry` after `heading` at the stop before, or -1 if the tables
/// have none.
int LabelledPath::next_heading(int heading, End entry) const {
  if (heading < 0 || link_at(entry) != Link::kTable) return -1;
  const Chord chord = ends_[mate(entry)].chord;
  const LegTable& table = tables_->table(chord);
  const int row = tables_->shortest_turn(heading - chord.bearing);
  if (row < table.first || row > table.last) return -1;
  const CostSpan onwards = leaving(entry, tables_->opposite(chord.bearing));
  int least = kBlocked;
  int best = -1;
  const int last = std::min(onwards.last, table.last);
  for (int column = std::max(onwards.first, table.first); column <= last; ++column) {
    const int total = *table.at(row, column) + *onwards.at(column);
    if (total >= least) continue;
    least = total;
    best = (chord.bearing + column + tables_->headings()) % tables_->headings();
  }
  return best;
}

Tour LabelledPath::tour_from(End entry) const {
  const int size = instance_->size();
  Tour tour{std::vector<int>(size), std::vector<Heading>(size)};
  int heading = -1;
  // A cycle's first headings are chosen again, once it is known how it comes back to them.
  for (int position = 0; entry != kLoose && position < size + kFarthestSpread; ++position) {
    const End exit = other_side(entry);
    heading = next_heading(heading, entry);
    if (heading < 0 && labels_[entry].count > 0) {
      const int turn = tables_->headings();
      heading = (labels_[entry].best_heading() + turn + turn / 2) % turn;
    }
    Heading angle = tables_->angle_of(heading);
    if (heading < 0) {
      const bool has_next = mate(exit) != kLoose && link_at(exit) != Link::kReturn;
      angle = has_next ? favoured_heading(exit, mate(exit))
                       : favoured_heading(entry, mate(entry)) + kPi;
    }
    tour.order[position % size] = stop_of(entry);
    tour.headings[position % size] =
        nearest_heading(instance_->stops[stop_of(entry)].window, angle);
    entry = mate(exit);
  }
  return tour;
}

std::size_t LabelledPath::bytes() const {
  return ends_.size() * (sizeof(EndState) + sizeof(Label) + sizeof(Joint));
}

void LabelledPath::check_invariants() const {
  double steps = 0;
  for (End end = 0; end < static_cast<End>(ends_.size()); ++end) {
    steps += ends_[end].step;
    if (mate(end) == kLoose) {
      check_that(ends_[other_side(end)].step == 0, "a loose end costs nothing");
    } else {
      check_that(mate(mate(end)) == end && link_at(mate(end)) == link_at(end), "links are mutual");
    }
  }
  check_that(std::abs(steps - twice_length_) <= 1e-6 * (1 + steps), "the length sums the steps");
}

}  // namespace dubins_bounds::worm
