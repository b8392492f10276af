#include "dtsp/bounds/branching/balancing/refinement.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {
namespace {

/// The change of potential from a live interval to the one before and after it. Where one of them
/// is missing, the other stands in.
std::pair<float, float> steps_around(const Group& group, int lane) {
  const bool has_before = lane > 0 && group.is_live(lane - 1);
  const bool has_after = lane + 1 < kLanes && group.is_live(lane + 1);
  const float before = has_before ? group.potentials[lane] - group.potentials[lane - 1] : 0;
  const float after = has_after ? group.potentials[lane + 1] - group.potentials[lane] : 0;
  return {has_before ? before : after, has_after ? after : before};
}

/// The potentials follow the gentler of the slopes on either side, so a jump stays a jump.
Group half_of(const Group& group, int half) {
  Group fine{.sector = 2 * group.sector + half, .live = 0};
  for (int lane = 0; lane < kLanes; ++lane) {
    const int coarse = (kLanes * half + lane) / 2;
    if (!group.is_live(coarse)) continue;
    const auto [before, after] = steps_around(group, coarse);
    const float gentler = std::abs(before) < std::abs(after) ? before : after;
    const float slope = before * after > 0 ? gentler : 0;
    fine.live |= 1U << lane;
    fine.potentials[lane] = group.potentials[coarse] + (lane % 2 == 0 ? -slope : slope) / 4;
  }
  return fine;
}

bool can_join(const Group& one, const Group& two) {
  const std::uint32_t live = one.live | two.live << kLanes;
  return one.sector % 2 == 0 && two.sector == one.sector + 1 && ((live ^ live >> 1) & 0x5555) == 0;
}

Group joined(const Group& one, const Group& two) {
  Group whole{.sector = one.sector / 2, .live = 0};
  for (int lane = 0; lane < kLanes; ++lane) {
    const Group& half = lane < kLanes / 2 ? one : two;
    const int fine = 2 * lane % kLanes;
    whole.live |= half.is_live(fine) ? 1U << lane : 0;
    whole.potentials[lane] = (half.potentials[fine] + half.potentials[fine + 1]) / 2;
  }
  return whole;
}

}  // namespace

Losses estimate_losses(const PairGraph& graph, const Duals& duals, const Balance& balance) {
  Losses losses(graph.size());
  for (int vertex = 0; vertex < graph.size(); ++vertex) {
    const std::vector<Group>& groups = duals.groups[vertex];
    losses[vertex].resize(groups.size());
    if (!graph.vertices[vertex].is_divisible) continue;
    for (int index = 0; index < static_cast<int>(groups.size()); ++index) {
      const Group& group = groups[index];
      const Octet& flows = balance.flows(vertex, index);
      const auto least_step = static_cast<float>(
          kLeastSlope * graph.radius * graph.interval_of(vertex, group.sector_of(0)).width);
      for (int lane = 0; lane < kLanes; ++lane) {
        if (flows[lane] < 1e-4F) continue;
        const auto [before, after] = steps_around(group, lane);
        losses[vertex][index] +=
            flows[lane] * (least_step + (std::abs(before) + std::abs(after)) / 2);
      }
    }
  }
  return losses;
}

void mark_wide_groups(const PairGraph& graph, const Duals& duals, const Balance& balance,
                      Losses& losses) {
  for (int vertex = 0; vertex < graph.size(); ++vertex) {
    if (!graph.vertices[vertex].is_divisible) continue;
    for (int index = 0; index < std::ssize(losses[vertex]); ++index) {
      const Octet& flows = balance.flows(vertex, index);
      const Sector sector = duals.groups[vertex][index].sector;
      if (level_of(sector) < kSliceLevel &&
          graph.interval_of(vertex, sector).width *
                  std::accumulate(flows.begin(), flows.end(), 0.0) >
              kMostPatchSize) {
        losses[vertex][index] = std::numeric_limits<float>::infinity();
      }
    }
  }
}

double split_groups(Duals& duals, const Losses& losses, double tolerated) {
  double total = 0;
  for (std::size_t vertex = 0; vertex < losses.size(); ++vertex) {
    std::vector<Group>& groups = duals.groups[vertex];
    for (auto index = static_cast<int>(groups.size()) - 1; index >= 0; --index) {
      const Group group = groups[index];
      if (losses[vertex][index] <= tolerated || level_of(group.sector) == Group::kDeepest ||
          groups.size() >= kMostGroups) {
        continue;
      }
      total += losses[vertex][index];
      groups.erase(groups.begin() + index);
      for (const int half : {1, 0}) {
        const Group fine = half_of(group, half);
        if (fine.live != 0) groups.insert(groups.begin() + index, fine);
      }
    }
  }
  return total;
}

void join_groups(Duals& duals, const Losses& losses, double tolerated) {
  // Per vertex, a bit for each slice whose colour differs from that of the one before, in some cut.
  std::vector<std::uint32_t> borders(losses.size());
  for (const ParityCut& cut : duals.cuts) {
    for (const Colouring& colouring : *cut.colourings)
      borders[colouring.vertex] |= colouring.slices ^ colouring.slices << 1;
  }
  for (std::size_t vertex = 0; vertex < losses.size(); ++vertex) {
    std::vector<Group>& groups = duals.groups[vertex];
    for (auto index = static_cast<int>(groups.size()) - 2; index >= 0; --index) {
      const double loss = losses[vertex][index] + losses[vertex][index + 1];
      if (loss > kJoinShare * tolerated || !can_join(groups[index], groups[index + 1])) continue;
      const std::uint32_t later =
          slices_of(groups[index + 1].sector) & ~slices_of(groups[index].sector);
      if ((later & ~(later << 1) & borders[vertex]) != 0) continue;
      groups[index] = joined(groups[index], groups[index + 1]);
      groups.erase(groups.begin() + index + 1);
      --index;
    }
  }
}

}  // namespace dubins_bounds::branching
