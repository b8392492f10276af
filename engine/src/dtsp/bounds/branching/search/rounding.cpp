#include "dtsp/bounds/branching/search/rounding.hpp"

#include <algorithm>
#include <numeric>

#include "dtsp/bounds/branching/balancing/subtours.hpp"
#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {
namespace {

constexpr std::size_t kMostRememberedCycles = 20'000;

/// Grows paths by the edges that fit, until they are one cycle.
class CycleBuilder {
 public:
  explicit CycleBuilder(int size) : neighbours_(size, {-1, -1}), other_ends_(size), missing_(size) {
    std::iota(other_ends_.begin(), other_ends_.end(), 0);
  }

  [[nodiscard]] bool is_end(int vertex) const { return neighbours_[vertex][1] < 0; }
  bool add(int first, int second) {
    if (!is_end(first) || !is_end(second) || (other_ends_[first] == second && missing_ > 1)) {
      return false;
    }
    neighbours_[first][neighbours_[first][0] < 0 ? 0 : 1] = second;
    neighbours_[second][neighbours_[second][0] < 0 ? 0 : 1] = first;
    const int one = other_ends_[first];
    const int two = other_ends_[second];
    other_ends_[one] = two;
    other_ends_[two] = one;
    --missing_;
    return true;
  }

  /// From the last vertex, towards the lower of its neighbours.
  [[nodiscard]] std::vector<int> cycle() const {
    const int start = static_cast<int>(neighbours_.size()) - 1;
    std::vector<int> cycle{start, std::min(neighbours_[start][0], neighbours_[start][1])};
    while (cycle.size() < neighbours_.size()) {
      const std::array<int, 2>& next = neighbours_[cycle.back()];
      cycle.push_back(next[0] + next[1] - cycle[cycle.size() - 2]);
    }
    return cycle;
  }

 private:
  std::vector<std::array<int, 2>> neighbours_;
  std::vector<int> other_ends_;
  int missing_;
};

std::vector<std::vector<int>> orders_along(const PairGraph& graph, std::vector<int> order) {
  const Instance& instance = graph.instance;
  if (!instance.closed) order.erase(order.begin());
  std::vector<std::vector<int>> orders;
  for (int direction = 0; direction < 2; ++direction) {
    if (instance.closed && instance.first) {
      std::rotate(order.begin(), std::find(order.begin(), order.end(), *instance.first),
                  order.end());
    }
    if (instance.allows(order) && (graph.is_directed || orders.empty())) orders.push_back(order);
    std::reverse(order.begin(), order.end());
  }
  return orders;
}

std::uint64_t hash_of(const std::vector<int>& cycle) {
  std::uint64_t hash = 0;
  for (const int vertex : cycle) hash = (hash ^ hash >> 29) * 0x9e3779b97f4a7c15 + vertex + 1;
  return hash;
}

/// Joins the pairs with the most flow, then the shortest, and notes what they lack of a flow of 1.
std::vector<int> likely_cycle(const PairGraph& graph, const Balance& balance, double& stray) {
  const PairFlows& pairs = balance.pairs();
  const auto by_flow = [](const FlowEdge& one, const FlowEdge& two) { return one.flow > two.flow; };
  std::vector<FlowEdge> edges;
  for (int link = 0; link < static_cast<int>(pairs.links().size()); ++link) {
    const PairFlows::Link& ends = pairs.links()[link];
    const auto flow = static_cast<float>(ends.is_forced ? 1.001 : pairs.flow(link));
    if (flow > kLeastEvenness) edges.push_back({ends.first, ends.second, flow});
  }
  std::stable_sort(edges.begin(), edges.end(), by_flow);
  CycleBuilder builder(graph.size());
  stray = graph.size();
  for (const FlowEdge& edge : edges) stray -= builder.add(edge.first, edge.second) ? edge.flow : 0;

  edges.clear();
  for (const Pair& pair : graph.pairs) {
    if (builder.is_end(pair.first) && builder.is_end(pair.second)) {
      edges.push_back({pair.first, pair.second, -pair.least_cost});
    }
  }
  std::stable_sort(edges.begin(), edges.end(), by_flow);
  // The edge that closes the cycle fits only once all others are in.
  for (int pass = 0; pass < 2; ++pass) {
    for (const FlowEdge& edge : edges) builder.add(edge.first, edge.second);
  }
  return builder.cycle();
}

}  // namespace

std::vector<std::vector<int>> orders_of(const PairGraph& graph,
                                        const std::vector<PairState>& pairs) {
  CycleBuilder builder(graph.size());
  for (std::size_t index = 0; index < pairs.size(); ++index) {
    const Pair& pair = graph.pairs[index];
    if (pairs[index] == PairState::kForced) builder.add(pair.first, pair.second);
  }
  return orders_along(graph, builder.cycle());
}

std::vector<std::vector<int>> Rounding::likely_orders(const Balance& balance) const {
  double stray = 0;
  return orders_along(graph_, likely_cycle(graph_, balance, stray));
}

void Rounding::round(const Balance& balance) {
  double stray = 0;
  std::vector<int> cycle = likely_cycle(graph_, balance, stray);
  if (taken_.contains(hash_of(cycle))) return;
  latest_ = cycle;
  if (!cycle_.empty() && stray >= stray_flow_) return;
  cycle_ = std::move(cycle);
  stray_flow_ = stray;
}

std::vector<std::vector<int>> Rounding::take_latest_orders() {
  if (latest_.empty()) return {};
  return orders_along(graph_, std::exchange(latest_, {}));
}

void Rounding::add_tour(const Tour& tour) {
  if (!tour_ || tour.length < tour_->length) tour_ = tour;
}

bool Rounding::has_sure_order() const {
  return !cycle_.empty() && stray_flow_ < kSureStrayFlow;
}

std::vector<std::vector<int>> Rounding::take_orders() {
  if (cycle_.empty()) return {};
  if (taken_.size() == kMostRememberedCycles) taken_.clear();
  taken_.insert(hash_of(cycle_));
  return orders_along(graph_, std::exchange(cycle_, {}));
}

}  // namespace dubins_bounds::branching
