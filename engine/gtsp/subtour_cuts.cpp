#include "gtsp/subtour_cuts.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace dubins_bounds::gtsp {
namespace {

using Matrix = std::vector<std::vector<double>>;

/// Reorders `groups` so that each is the one most tightly tied to those before it. Returns the
/// last one's tie to all others.
double order_by_ties(const Matrix& ties, std::vector<int>& groups) {
  std::vector<double> pull(ties.size(), 0);
  for (auto placed = groups.begin(); placed + 1 != groups.end(); ++placed) {
    for (auto other = placed + 1; other != groups.end(); ++other) {
      pull[*other] += ties[*placed][*other];
    }
    std::iter_swap(placed + 1, std::max_element(placed + 1, groups.end(), [&](int one, int two) {
                     return pull[one] < pull[two];
                   }));
  }
  return pull[groups.back()];
}

}  // namespace

// Stoer and Wagner's minimum cut. Each of its phases ends on a cut, and any of them will do.
std::vector<SetMask> find_subtours(const Graph& graph, const std::vector<double>& flows,
                                   double threshold) {
  const int count = graph.set_count();
  Matrix ties(count, std::vector<double>(count, 0));
  for (int index = 0; index < graph.arc_count(); ++index) {
    // A closed walk leaves a group as often as it enters it.
    const Arc& arc = graph.arcs()[index];
    ties[arc.from][arc.to] += flows[index] / 2;
    ties[arc.to][arc.from] += flows[index] / 2;
  }
  std::vector<SetMask> members(count);
  for (int set = 0; set < count; ++set) members[set].add(set);
  std::vector<int> groups(count);
  std::iota(groups.begin(), groups.end(), 0);

  // Set 0's group stays in front, so the last group never holds it.
  std::vector<std::pair<double, SetMask>> found;
  while (groups.size() > 1) {
    const double entries = order_by_ties(ties, groups);
    const int last = groups.back();
    groups.pop_back();
    if (entries < threshold && members[last].count() > 1) {
      found.emplace_back(entries, members[last]);
    }
    const int merged = groups.back();
    members[merged].add_all(members[last]);
    for (const int other : groups) {
      ties[merged][other] += ties[last][other];
      ties[other][merged] = ties[merged][other];
    }
  }
  std::sort(found.begin(), found.end());
  std::vector<SetMask> cuts(found.size());
  std::transform(found.begin(), found.end(), cuts.begin(), [](auto& cut) { return cut.second; });
  return cuts;
}

}  // namespace dubins_bounds::gtsp
