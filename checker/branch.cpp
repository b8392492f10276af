#include "branch.hpp"

#include <algorithm>
#include <numeric>

namespace dubins_check {

Branch::Branch(const Instance& instance) : spans(instance.size(), {Span{}}) {
  for (int to = 1; to < instance.size(); ++to) {
    for (int from = 0; from < to; ++from) edges.push_back({from, to});
  }
  // A loop through two stops goes there and back.
  if (instance.size() == 2) edges.push_back({0, 1});
  const int depot = instance.size() - 1;
  if (instance.first) edges[place_of(*instance.first, depot)].use = Use::kForced;
  if (instance.last) edges[place_of(*instance.last, depot)].use = Use::kForced;
}

int Branch::place_of(int one, int other) {
  const int to = std::max(one, other);
  return to * (to - 1) / 2 + std::min(one, other);
}

void Branch::decide(int place, Use use) {
  edges[place].use = use;
  decided.push_back(place);
}

void Branch::undo_after(std::size_t count) {
  for (; decided.size() > count; decided.pop_back()) edges[decided.back()].use = Use::kFree;
}

// A heading on the border belongs to both sides, so a piece without width can be dropped.
void Branch::keep_headings(int vertex, Span span, bool within) {
  std::vector<Span> kept;
  for (const Span own : spans[vertex]) {
    if (within) {
      kept.push_back({std::max(own.low, span.low), std::min(own.high, span.high)});
    } else {
      kept.push_back({own.low, std::min(own.high, span.low)});
      kept.push_back({std::max(own.low, span.high), own.high});
    }
  }
  std::erase_if(kept, [](Span piece) { return piece.low >= piece.high; });
  spans[vertex] = kept;
}

bool Branch::propagate() {
  const auto size = static_cast<int>(spans.size());
  for (bool changed = true; changed;) {
    std::vector<int> forced(size);
    std::vector<int> possible(size);
    std::vector<int> chain(size);  // Vertices that forced edges join have the same number.
    std::iota(chain.begin(), chain.end(), 0);
    const auto closes_early = [&](const Edge& edge) {
      return chain[edge.from] == chain[edge.to] &&
             std::count(chain.begin(), chain.end(), chain[edge.to]) < size;
    };
    for (const Edge& edge : edges) {
      if (edge.use == Use::kBanned) continue;
      ++possible[edge.from];
      ++possible[edge.to];
      if (edge.use == Use::kFree) continue;
      if (++forced[edge.from] > 2 || ++forced[edge.to] > 2 || closes_early(edge)) return false;
      std::replace(chain.begin(), chain.end(), int{chain[edge.from]}, int{chain[edge.to]});
    }
    for (int vertex = 0; vertex < size; ++vertex) {
      if (possible[vertex] < 2 || spans[vertex].empty()) return false;
    }
    changed = false;
    for (int place = 0; place < std::ssize(edges); ++place) {
      const Edge& edge = edges[place];
      if (edge.use != Use::kFree) continue;
      if (forced[edge.from] == 2 || forced[edge.to] == 2 || closes_early(edge)) {
        decide(place, Use::kBanned);
      } else if (possible[edge.from] == 2 || possible[edge.to] == 2) {
        decide(place, Use::kForced);
      }
      changed = changed || edge.use != Use::kFree;
    }
  }
  return true;
}

}  // namespace dubins_check
