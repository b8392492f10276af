#include "gtsp/walk_memory.hpp"

#include <algorithm>

namespace dubins_bounds::gtsp {

void Offences::record(const Walk& walk, const Ordering& ordering, double weight) {
  for (std::size_t end = 2; end + 1 < walk.size(); ++end) {
    const int reached = walk[end].set;
    SetMask passed;
    for (std::size_t begin = end - 1; begin > 0; --begin) {
      const int left = walk[begin].set;
      if (left == reached || ordering.after(reached).has(left)) {
        weights_[{left, passed}] += weight;
        break;
      }
      // A stretch with a repeat inside goes once that shorter one does.
      if (passed.has(left)) break;
      passed.add(left);
    }
  }
}

std::size_t WalkMemory::state_count() const {
  std::size_t count = 0;
  for (const std::vector<int>& watched : watched_) count += std::size_t{1} << watched.size();
  return count;
}

bool WalkMemory::watches(int set, int other) const {
  return std::find(watched_[set].begin(), watched_[set].end(), other) != watched_[set].end();
}

std::size_t WalkMemory::added_states(int left, const SetMask& passed) const {
  std::size_t added = 0;
  for (int set = 0; set < static_cast<int>(watched_.size()); ++set) {
    if (passed.has(set) && !watches(set, left)) added += std::size_t{1} << watched_[set].size();
  }
  return added;
}

int WalkMemory::grow(const Offences& offences, std::size_t state_limit, int most) {
  using Entry = const Offences::Weights::value_type*;
  std::vector<std::pair<double, Entry>> ranked;
  for (const auto& entry : offences.weights()) {
    const std::size_t added = added_states(entry.first.first, entry.first.second);
    if (added > 0) ranked.emplace_back(entry.second / static_cast<double>(added), &entry);
  }
  std::stable_sort(ranked.begin(), ranked.end(), [](const auto& first, const auto& second) {
    return first.first > second.first;
  });

  int ruled_out = 0;
  std::size_t states = state_count();
  for (const auto& candidate : ranked) {
    if (ruled_out == most) break;
    const auto& [left, passed] = candidate.second->first;
    const std::size_t added = added_states(left, passed);
    if (added == 0 || states + added > state_limit) continue;
    for (int set = 0; set < static_cast<int>(watched_.size()); ++set) {
      if (passed.has(set) && !watches(set, left)) watched_[set].push_back(left);
    }
    states += added;
    ++ruled_out;
  }
  return ruled_out;
}

}  // namespace dubins_bounds::gtsp
