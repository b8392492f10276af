#include "dtsp/bounds/branching/balancing/subtours.hpp"

#include <algorithm>

namespace dubins_bounds::branching {
namespace {

/// Smaller flows are ignored.
constexpr float kLeastBindingFlow = 0.01F;

struct Cluster {
  VertexSet members;
  float border = 0;
  std::vector<std::pair<int, float>> bonds;  ///< The flow to each neighbouring cluster.
  int tightest = -1;                         ///< The neighbour with the most.
};

/// Adds to the bond with `other`, and returns its flow.
float strengthen(Cluster& cluster, int other, float flow) {
  for (auto& [neighbour, bond] : cluster.bonds) {
    if (neighbour == other) return bond += flow;
  }
  cluster.bonds.emplace_back(other, flow);
  return flow;
}

/// Notes the cluster's tightest bond, and returns its flow.
float find_tightest(Cluster& cluster) {
  float most = 0;
  for (const auto& [neighbour, bond] : cluster.bonds) {
    if (bond > most) cluster.tightest = neighbour;
    most = std::max(most, bond);
  }
  return most;
}

VertexSet smaller_side(VertexSet set, int size) {
  const auto twice = static_cast<int>(2 * set.count());
  if (twice < size || (twice == size && set[0])) return set;
  return ~set & (~VertexSet() >> (kMostVertices - size));
}

}  // namespace

std::vector<VertexSet> find_subtours(int size, const std::vector<FlowEdge>& edges,
                                     double crossings) {
  std::vector<Cluster> clusters(size);
  for (Cluster& cluster : clusters) cluster.bonds.reserve(12);
  for (const FlowEdge& edge : edges) {
    if (edge.flow < kLeastBindingFlow) continue;
    clusters[edge.first].border += edge.flow;
    clusters[edge.second].border += edge.flow;
    clusters[edge.first].bonds.emplace_back(edge.second, edge.flow);
    clusters[edge.second].bonds.emplace_back(edge.first, edge.flow);
  }
  std::vector<float> tightest(size);
  for (int vertex = 0; vertex < size; ++vertex) {
    clusters[vertex].members[vertex] = true;
    tightest[vertex] = find_tightest(clusters[vertex]);
  }
  std::vector<VertexSet> found;
  for (int left = size; left > 2; --left) {
    const auto kept =
        static_cast<int>(std::max_element(tightest.begin(), tightest.end()) - tightest.begin());
    if (tightest[kept] == 0) break;
    Cluster& cluster = clusters[kept];
    const int gone = cluster.tightest;
    cluster.members |= clusters[gone].members;
    cluster.border += clusters[gone].border - 2 * tightest[kept];
    for (const auto& [neighbour, bond] : clusters[gone].bonds) {
      std::erase_if(clusters[neighbour].bonds, [gone](auto other) { return other.first == gone; });
      if (neighbour == kept) continue;
      strengthen(cluster, neighbour, bond);
      strengthen(clusters[neighbour], kept, bond);
      tightest[neighbour] = find_tightest(clusters[neighbour]);
    }
    tightest[gone] = 0;
    tightest[kept] = find_tightest(cluster);
    if (cluster.border < crossings) found.push_back(smaller_side(cluster.members, size));
  }
  return found;
}

}  // namespace dubins_bounds::branching
