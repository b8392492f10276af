#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "fields.hpp"
#include "interval_cost.hpp"

namespace dubins_check {

/// A vertex's range of headings is measured in this many equal steps.
inline constexpr int kSteps = 1 << 24;
/// Each node of a tree speaks of every pair of them.
inline constexpr std::size_t kMostTargets = 1000;

struct Target {
  Vector position;
  std::optional<Arc> window;
};

/// All that is read of a certificate's problem.
struct Problem {
  double radius = 0;
  std::vector<Target> targets;
  /// The targets at which a path begins and ends. A loop has neither.
  std::optional<int> start;
  std::optional<int> end;

  [[nodiscard]] bool is_closed() const { return !start && !end; }
};

struct Vertex {
  Vector position;
  Arc range;
  /// The extra vertex that closes an open path. Its legs cost nothing.
  bool is_depot = false;
};

/// The problem as a closed tour through vertices. Leaving targets out, and ignoring precedences or
/// a kept order, can only make the best tour shorter.
struct Instance {
  double radius = 0;
  std::vector<Vertex> vertices;
  /// If not, a vertex's range is half a circle, and a tour may pass along it or against it.
  bool is_directed = false;
  /// The vertices that come straight after the depot and straight before it, if they are given.
  std::optional<int> first;
  std::optional<int> last;

  [[nodiscard]] int size() const { return static_cast<int>(vertices.size()); }
};

Problem read_problem(const Json& problem);
Instance read_instance(const Problem& problem, const Json& proof);

}  // namespace dubins_check
