#pragma once

#include <cstddef>
#include <vector>

#include "instance.hpp"

namespace dubins_check {

enum class Use { kFree, kForced, kBanned };

struct Edge {
  int from = 0;
  int to = 0;
  Use use = Use::kFree;
};

/// The steps from `low` to `high` of a vertex's range of headings, both ends included.
struct Span {
  int low = 0;
  int high = kSteps;
};

/// The tours that one node of the tree stands for: those that use every forced edge and no banned
/// one, and pass each vertex with a heading in one of its spans.
struct Branch {
  /// The root: every tour.
  explicit Branch(const Instance& instance);

  /// The place in `edges` of the edge between two different vertices.
  static int place_of(int one, int other);
  /// Forces or bans a free edge.
  void decide(int place, Use use);
  /// Frees the edges again that were decided after the first `count`.
  void undo_after(std::size_t count);
  /// Keeps the headings of `vertex` that lie within `span`, or those outside it.
  void keep_headings(int vertex, Span span, bool within);
  /// Forces and bans what follows from each vertex having two edges, in one cycle. Returns whether
  /// a tour may be left.
  bool propagate();

  std::vector<Edge> edges;
  std::vector<int> decided;  ///< Places in `edges`, the latest last.
  std::vector<std::vector<Span>> spans;
};

}  // namespace dubins_check
