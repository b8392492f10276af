#pragma once

#include <cstdint>
#include <vector>

#include "dtsp/bounds/branching/nodes/sector.hpp"
#include "dtsp/model/instance.hpp"

namespace dubins_bounds::branching {

inline constexpr int kMostVertices = 256;

/// A stop, or the depot: the last vertex of an open path, which joins its two ends at no cost.
struct Vertex {
  Point position;
  HeadingInterval headings;  ///< What `kWholeSector` stands for.
  bool is_depot = false;
  bool is_divisible = false;  ///< Whether narrower intervals can raise a cost.
};

/// An interval of headings has two **ports**, each named by the direction that points away from
/// the vertex along a leg. Side 0 points along the interval, and side 1 the opposite way. A tour
/// uses both ports of one interval at each vertex.
struct Pair {
  int first = 0;  ///< The lower vertex.
  int second = 0;
  /// Bit 2 a + b is set if a leg may join side a of `first` and side b of `second`.
  std::uint8_t sides = 0;
  bool is_required = false;
  float least_cost = 0;  ///< No leg of the pair is shorter.
};

/// An instance of points without precedence, as a symmetric TSP with ports. Without windows, a tour
/// and its reverse are one: headings span half a circle, and a leg joins any two sides. With
/// windows, headings span the window, side 0 leaves and side 1 arrives.
struct PairGraph {
  /// A closed instance has two stops or more. The instance outlives the graph.
  explicit PairGraph(const Instance& of);

  [[nodiscard]] int size() const { return static_cast<int>(vertices.size()); }
  [[nodiscard]] HeadingInterval interval_of(int vertex, Sector sector) const;

  const Instance& instance;
  /// Positions, costs and bounds are in this unit of the instance's, a power of two, so that single
  /// precision holds them at any scale.
  double unit = 1;
  double radius = 0;
  bool is_directed = false;
  std::vector<Vertex> vertices;
  std::vector<Pair> pairs;  ///< A loop over two stops lists its pair twice.
};

}  // namespace dubins_bounds::branching
