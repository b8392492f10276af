#pragma once

#include <optional>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "dtsp/model/precedence_groups.hpp"
#include "dtsp/tours/labelled_tour.hpp"

namespace dubins_bounds {

/// The instance's rules on the order, as they bear on edits of a `LabelledTour`.
class OrderGuard {
 public:
  /// A stop may go after the nodes from `earliest` to `latest`.
  struct Range {
    int earliest = 0;
    int latest = 0;
  };

  OrderGuard(const Instance& instance, const LabelledTour& tour);
  OrderGuard(const OrderGuard&) = delete;
  OrderGuard& operator=(const OrderGuard&) = delete;

  /// The node from which the order is counted. It must keep its direction.
  [[nodiscard]] std::optional<int> anchor() const { return anchor_; }
  [[nodiscard]] bool may_remove(int node) const;
  /// Whether the leg after `node` may be replaced.
  [[nodiscard]] bool may_cut(int node) const;
  [[nodiscard]] bool has_precedences() const { return !instance_.precedences.empty(); }

  /// Reads the tour's order afresh, and returns whether the stops in it obey every precedence.
  bool review();
  /// Where the precedences let an absent stop go. It needs a `review` since the last rejoin.
  Range range_for(int stop);
  [[nodiscard]] bool is_within(int node, Range range) const {
    return ranks_[range.earliest] <= ranks_[node] && ranks_[node] <= ranks_[range.latest];
  }
  void note_insertion(int stop);

  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  std::optional<int> nearest_present(int stop, Way way);

  const Instance& instance_;
  const LabelledTour& tour_;
  std::optional<int> anchor_;
  std::vector<PrecedenceGroup> groups_;
  /// For each way, per stop: the groups of stops that must lie that way from it.
  std::array<std::vector<std::vector<const std::vector<int>*>>, 2> must_lie_;
  std::vector<double> ranks_;  ///< They rise along the tour from the anchor.
  std::vector<const std::vector<int>*> reached_;
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds
