#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "gtsp/graph/model.hpp"

namespace dubins_bounds {

/// An instance's rules on the order, as a closed tour over sets that starts in set 0. An open path
/// is closed through an extra set 0, which is no stop and is reached and left at no cost.
class Circuit {
 public:
  static constexpr int kNoStop = -1;

  explicit Circuit(const Instance& instance);

  [[nodiscard]] int set_count() const { return static_cast<int>(stops_.size()); }
  [[nodiscard]] int stop_of(int set) const { return stops_[set]; }

  [[nodiscard]] gtsp::Legs legs() const;
  [[nodiscard]] std::vector<std::pair<int, int>> precedences() const;
  /// The sets of an order of stops, from set 0 on.
  [[nodiscard]] std::vector<int> sets_of(std::span<const int> order) const;

  /// Where tours are reversible, each tour or its reverse passes set 0 within any half circle of
  /// headings. This is the middle of one that seldom holds the heading of both near its ends.
  [[nodiscard]] std::optional<Heading> start_heading() const { return start_heading_; }

 private:
  [[nodiscard]] bool allows_leg(int from, int to) const;

  const Instance& instance_;
  std::vector<int> stops_;
  std::vector<int> sets_;
  std::optional<Heading> start_heading_;
};

}  // namespace dubins_bounds
