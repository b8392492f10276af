#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "dtsp/tours/sampled_costs.hpp"
#include "gtsp/graph/min_plus.hpp"

namespace dubins_bounds {

/// A cycle through some of an instance's stops that knows its length at the best sampled headings.
/// An open path is closed by one more node, the `seam`, which costs nothing to reach or leave.
///
/// Each stop holds, for each way round, the cost of arriving with each heading, less the least of
/// them. These labels forget a change within a few legs, so an edit costs the same at any size.
class LabelledTour {
 public:
  /// A stretch of the cycle, to be flown from `entry` to `exit`.
  struct Piece {
    int entry = 0;
    int exit = 0;
    Way way = kForward;  ///< Compared with the cycle as it is.
  };

  LabelledTour(const Instance& instance, SampledCosts& costs);

  /// Begins anew with `order`. Call `label_more` until it returns false, before any other use.
  void assign(std::span<const int> order);
  bool label_more();

  /// The number of the node that closes an open path.
  [[nodiscard]] int seam() const { return instance_.size(); }
  [[nodiscard]] int node_count() const { return static_cast<int>(nodes_.size()); }
  [[nodiscard]] bool contains(int node) const { return nodes_[node].links[kForward] >= 0; }
  [[nodiscard]] int next(int node, Way way = kForward) const { return nodes_[node].links[way]; }
  [[nodiscard]] double length() const { return sums_.length; }
  /// The share of `length` that the leg into a node has.
  [[nodiscard]] double leg_into(int node) const { return nodes_[node].arrivals[kForward]; }
  /// The same for two cycles with the same legs, flown either way if the instance is reversible.
  [[nodiscard]] std::uint64_t fingerprint() const { return sums_.fingerprint; }
  [[nodiscard]] double straight(int from, int to) const {
    if (from == seam() || to == seam()) return 0;
    const double x = places_[to].x - places_[from].x;
    const double y = places_[to].y - places_[from].y;
    return std::sqrt(x * x + y * y);
  }

  /// What `stop` would add after `node`, with all headings chosen afresh. Any value from `limit` up
  /// may stand for a larger one.
  double insertion_cost(int stop, int node, double limit);
  /// The cost of a leg from one piece to another, up to a constant for each of the two ends.
  double join_cost(const Piece& from, const Piece& to);

  void insert(int stop, int node);
  /// Removes the `count` stops after `node`, and appends them to `removed`.
  void remove_after(int node, int count, std::vector<int>& removed);
  /// Joins pieces, which make up the whole cycle, in the order given.
  void rejoin(std::span<const Piece> pieces);

  /// Keeps, or takes back, all edits since the last call of either.
  void commit();
  void roll_back();

  /// The stops, from the instance's first if it has one.
  [[nodiscard]] std::vector<int> order() const;

  [[nodiscard]] std::uint64_t work() const { return work_; }
  [[nodiscard]] std::size_t bytes() const;

 private:
  struct Node {
    std::array<int, 2> links{-1, -1};
    /// What the leg that arrives here adds to the least label, for each way round.
    std::array<double, 2> arrivals{};
  };
  struct Sums {
    double length = 0;
    std::uint64_t fingerprint = 0;
  };

  gtsp::Cost* labels(int node, Way way) {
    return labels_.data() + static_cast<std::ptrdiff_t>(2 * node + way) * width_;
  }
  void extend(const gtsp::Cost* from_labels, int from, int to, Way way, gtsp::Cost* to_labels);
  [[nodiscard]] gtsp::Cost least(const gtsp::Cost* costs) const;
  [[nodiscard]] gtsp::Cost meet(const gtsp::Cost* forward, const gtsp::Cost* backward) const;
  bool relabel_next(int node, Way way);
  void spread(int node, Way way, int least_legs);
  void spread_across(int from, int to, int least_legs);
  [[nodiscard]] std::uint64_t leg_print(int from, int to) const;
  void link(int from, int to);
  void turn_round(const Piece& piece, std::vector<int>& windowed);
  void save(int node);

  const Instance& instance_;
  SampledCosts& costs_;
  const gtsp::MinPlusKernels& kernels_;
  int width_;
  bool is_reversible_;
  std::vector<Point> places_;
  std::vector<Node> nodes_;
  gtsp::Costs labels_;
  gtsp::Costs scratch_;  ///< Two rows to work in, and a row of zeros.
  Sums sums_;
  std::array<int, 2> label_cursors_{};
  int legs_to_label_ = 0;

  Sums saved_sums_;
  std::vector<int> edited_;
  std::vector<char> is_edited_;
  std::vector<Node> saved_nodes_;
  gtsp::Costs saved_labels_;
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds
