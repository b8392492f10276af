#include "dtsp/bounds/branching/pricing/port_tree.hpp"

#include <algorithm>
#include <cmath>

namespace dubins_bounds::branching {

float PortTree::change_to(const std::vector<Group>& groups) const {
  float most = 0;
  auto old = groups_.begin();
  for (const Group& group : groups) {
    while (range_of(old->sector).end <= range_of(group.sector).begin) ++old;
    const int finer = level_of(group.sector) - level_of(old->sector);
    for (int lane = 0; lane < kLanes; ++lane) {
      const float before = old->potentials[(group.sector_of(lane) >> finer) % kLanes];
      most = std::max(most, group.is_live(lane) ? std::abs(group.potentials[lane] - before) : 0);
    }
  }
  return most;
}

int PortTree::add_forks(Sector sector, int begin, int end) {  // NOLINT(misc-no-recursion): 21 deep.
  if (begin == end) return -1;
  if (groups_[begin].sector == sector) return begin;
  int middle = begin;
  while (middle < end && range_of(groups_[middle].sector).begin < range_of(2 * sector).end)
    ++middle;
  const Fork fork{sector,
                  {add_forks(2 * sector, begin, middle), add_forks(2 * sector + 1, middle, end)}};
  forks_.push_back(fork);
  return top();
}

void PortTree::pool_potentials() {
  potentials_.resize(2 * forks_.size());
  for (std::size_t index = 0; index < groups_.size(); ++index) {
    const Group& group = groups_[index];
    for (int lane = 0; lane < kLanes; ++lane) {
      potentials_[2 * index][lane] = group.is_live(lane) ? group.potentials[lane] : kNoPort;
      potentials_[2 * index + 1][lane] = group.is_live(lane) ? -group.potentials[lane] : kNoPort;
    }
  }
  using Four = Eight<4>::Four;
  for (std::size_t slot = 2 * groups_.size(); slot < potentials_.size(); ++slot) {
    Eight<4> pooled = Eight<4>::all(kNoPort);
    for (const int half : {0, 1}) {
      const int below = forks_[slot / 2].halves[half];
      if (below < 0) continue;
      const auto fine = Eight<4>::load(potentials_[2 * below + slot % 2]);
      const Four even = __builtin_shufflevector(fine.part[0], fine.part[1], 0, 2, 4, 6);
      const Four odd = __builtin_shufflevector(fine.part[0], fine.part[1], 1, 3, 5, 7);
      pooled.part[half] = even < odd ? odd : even;
    }
    pooled.store(potentials_[slot]);
  }
  highest_ = 0;
  for (const int side : {0, 1}) {
    for (const float potential : potentials_[2 * top() + side]) {
      highest_ = std::max(highest_, potential);
    }
  }
}

bool PortTree::update(const std::vector<Group>& groups) {
  // The factor covers the rounding of a difference.
  if (!groups_.empty()) drift_ += (1 + 1e-6) * change_to(groups);
  const bool has_changed =
      !std::equal(groups.begin(), groups.end(), groups_.begin(), groups_.end(),
                  [](const Group& one, const Group& two) { return one.sector == two.sector; });
  groups_ = groups;
  if (has_changed) {
    forks_.clear();
    for (const Group& group : groups) forks_.push_back({.sector = group.sector});
    add_forks(kWholeSector, 0, static_cast<int>(groups.size()));
  }
  pool_potentials();
  return has_changed;
}

}  // namespace dubins_bounds::branching
