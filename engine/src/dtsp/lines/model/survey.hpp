#pragma once

#include <span>
#include <vector>

#include "dtsp/lines/model/fields.hpp"
#include "dtsp/lines/model/turn_costs.hpp"
#include "dtsp/model/instance.hpp"

namespace dubins_bounds::lines {

/// A closed tour as the end by which it enters each link, with every one-way link flown its way.
using Route = std::vector<int>;

/// A pair of ends that a turn joins.
struct Turn {
  int from;
  int to;
};

enum class EndUse { kEither, kEntry, kExit };

/// An instance as a symmetric TSP. Each stop is a link with two ends, and a tour joins the ends in
/// pairs, by turns, so that links and turns form one loop. An open path is closed by one more link,
/// which is entered at the path's finish and left at its start, and stands for the stops there.
///
/// The lines come first, field by field, then the points, then the closing link. Link i has the
/// ends i and i + `link_count()`, and the first ends of a field all lie on the same side of it.
class Survey {
 public:
  static constexpr int kClosingLink = -1;

  /// The stops that become links: all but the fixed start and finish of an open path.
  static std::vector<int> inner_stops(const Instance& instance);

  Survey(const Instance& instance, std::span<const Field> fields, TurnCosts& costs);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] int link_count() const { return static_cast<int>(stops_.size()); }
  [[nodiscard]] int end_count() const { return 2 * link_count(); }
  [[nodiscard]] int link_of(int end) const { return end < link_count() ? end : end - link_count(); }
  [[nodiscard]] int other(int end) const {
    return end < link_count() ? end + link_count() : end - link_count();
  }
  /// The link's stop, or `kClosingLink`.
  [[nodiscard]] int stop_at(int end) const { return stops_[link_of(end)]; }
  /// The lines of field f are the links from `field_starts()[f]` to the next entry.
  [[nodiscard]] const std::vector<int>& field_starts() const { return field_starts_; }
  [[nodiscard]] int line_count() const { return field_starts_.back(); }
  [[nodiscard]] bool is_point(int end) const {
    return link_of(end) >= line_count() && stop_at(end) != kClosingLink;
  }

  /// The cheapest gate serves. Only a path's start or finish on a two-way line has two. Those of a
  /// point hold its whole window, and its first end is the one that leaves within it.
  [[nodiscard]] const std::vector<Gate>& gates(int end) const { return gates_[end]; }
  [[nodiscard]] EndUse use_of(int end) const { return uses_[end]; }
  [[nodiscard]] int one_way_count() const { return one_way_count_; }
  [[nodiscard]] bool may_join(int from, int to) const {
    return link_of(from) != link_of(to) &&
           (uses_[from] == EndUse::kEither || uses_[from] != uses_[to]);
  }

  [[nodiscard]] Route route_of(const Tour& tour) const;
  /// The loop that these turns form. Empty if they form several, or disobey a one-way link.
  [[nodiscard]] Route route_of(std::span<const int> mates) const;
  [[nodiscard]] std::vector<Turn> turns_of(const Route& route) const;

 private:
  void add_line(int link, TurnCosts& costs);
  void add_point(int link, TurnCosts& costs);
  void add_closing_link(int link, TurnCosts& costs);
  void make_one_way(int exit);

  const Instance& instance_;
  std::vector<int> stops_;
  std::vector<int> link_of_stop_;
  std::vector<int> field_starts_;
  std::vector<std::vector<Gate>> gates_;
  std::vector<EndUse> uses_;
  int one_way_count_ = 0;
};

}  // namespace dubins_bounds::lines
