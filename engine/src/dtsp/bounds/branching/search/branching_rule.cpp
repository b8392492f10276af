#include "dtsp/bounds/branching/search/branching_rule.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <optional>

#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {
namespace {

/// An interval with flow, as a point on a circle.
struct Bead {
  int place;  ///< 8 × group + lane.
  double flow;
  std::complex<double> point;
};

struct Division {
  int begin;  ///< The beads from here to `end` are one part.
  int end;
  double spread;
};

/// Cuts the beads through their centre, across the axis along which they spread most.
std::optional<Division> divide(const std::vector<Bead>& beads) {
  double total = 0;
  std::complex<double> centre;
  for (const Bead& bead : beads) {
    total += bead.flow;
    centre += bead.flow * bead.point;
  }
  centre /= total;
  std::complex<double> moment;
  for (const Bead& bead : beads)
    moment += bead.flow * (bead.point - centre) * (bead.point - centre);
  const std::complex<double> axis = std::sqrt(moment);
  const auto side_of = [&](int index) {
    const std::complex<double> offset = beads[index].point - centre;
    return offset.real() * axis.real() + offset.imag() * axis.imag() > 0;
  };
  const auto count = static_cast<int>(beads.size());
  int begin = 1;
  while (begin < count && side_of(begin) == side_of(0)) ++begin;
  if (begin == count) return std::nullopt;
  double share = 0;
  std::complex<double> pull;
  int end = begin;
  for (; end < count && side_of(end) != side_of(0); ++end) {
    share += beads[end].flow / total;
    pull += beads[end].flow / total * (beads[end].point - centre);
  }
  const double evenness = share * (1 - share);
  if (evenness < kLeastEvenness) return std::nullopt;
  const double apart = std::sqrt(std::norm(pull)) / evenness;
  return Division{begin, end, evenness * std::sqrt(apart)};
}

}  // namespace

BranchingRule::BranchingRule(const PairGraph& graph)
    : graph_(graph), pseudo_costs_(graph.pairs.size() + graph.vertices.size()) {}

BranchingRule::PseudoCost& BranchingRule::pseudo_cost(const Decision& decision) {
  const bool is_pair = decision.kind == Decision::Kind::kPair;
  return pseudo_costs_[(is_pair ? 0 : graph_.pairs.size()) + decision.subject];
}

std::vector<BranchingRule::Candidate> BranchingRule::pair_candidates(const Pricing& pricing,
                                                                     const Balance& balance) const {
  std::vector<Candidate> candidates;
  const PairFlows& pairs = balance.pairs();
  for (int link = 0; link < static_cast<int>(pairs.links().size()); ++link) {
    const double evenness = pairs.flow(link) * (1 - pairs.flow(link));
    if (pairs.links()[link].is_forced || !(evenness >= kLeastEvenness)) continue;
    const int pair = pricing.pairs()[pairs.links()[link].priced].pair;
    candidates.push_back({{Decision::Kind::kPair, pair}, link, evenness});
  }
  return candidates;
}

std::vector<BranchingRule::Candidate> BranchingRule::heading_candidates(
    const Node& node, const Balance& balance) const {
  std::vector<Candidate> candidates;
  std::vector<Bead> beads;
  for (int vertex = 0; vertex < graph_.size(); ++vertex) {
    if (!graph_.vertices[vertex].is_divisible) continue;
    const std::vector<Group>& groups = node.duals.groups[vertex];
    const auto sector_at = [&](int place) {
      return groups[place / kLanes].sector_of(place % kLanes);
    };
    beads.clear();
    for (int place = 0; place < kLanes * static_cast<int>(groups.size()); ++place) {
      const double flow = balance.flows(vertex, place / kLanes)[place % kLanes];
      if (!(flow > kLeastBeadFlow)) continue;
      // Where a tour and its reverse are one, the half circle closes on itself.
      const double angle =
          graph_.interval_of(vertex, sector_at(place)).middle() * (graph_.is_directed ? 1 : 2);
      beads.push_back({place, flow, std::polar(1.0F, static_cast<float>(angle))});
    }
    const std::optional<Division> division = beads.size() < 2 ? std::nullopt : divide(beads);
    if (!division) continue;
    const auto border_before = [&](int bead) {
      return range_of(sector_at((beads[bead - 1].place + beads[bead].place + 1) / 2)).begin;
    };
    const bool reaches_the_end = division->end == static_cast<int>(beads.size());
    const Range range{border_before(division->begin),
                      reaches_the_end ? kPositions : border_before(division->end)};
    candidates.push_back({{Decision::Kind::kHeadings, vertex, range}, 0, division->spread});
  }
  return candidates;
}

Task BranchingRule::choose(const Node& node, const Pricing& pricing, Balance& balance,
                           Decision& decision) {
  std::vector<Candidate> candidates = pair_candidates(pricing, balance);
  const std::vector<Candidate> headings = heading_candidates(node, balance);
  candidates.insert(candidates.end(), headings.begin(), headings.end());
  const double unknown = kUnknownPseudoCost * balance.pairs().temperature();
  for (Candidate& candidate : candidates) {
    const PseudoCost& known = pseudo_cost(candidate.decision);
    candidate.promise = candidate.spread * (known.count > 0 ? known.mean : unknown);
  }
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const auto& one, const auto& two) { return one.promise > two.promise; });
  const std::size_t most = kTrials * (node.depth < kShallowDepth ? kShallowTrialFactor : 1);
  if (candidates.size() > most) candidates.resize(most);

  decision = {};
  balance.begin_trials();
  const double least_gain = kLeastTrialGain * balance.pairs().temperature();
  double best = 0;
  for (const Candidate& candidate : candidates) {
    const Decision& tried = candidate.decision;
    double product = 1;
    for (int child = 0; child < 2; ++child) {
      const double gain = tried.kind == Decision::Kind::kPair
                              ? balance.try_pair(candidate.link, child)
                              : balance.try_headings(node, tried.subject, tried.range, child);
      product *= std::max(least_gain, gain);
    }
    double score = std::sqrt(product);
    const bool is_pair = tried.kind == Decision::Kind::kPair;
    const bool is_real = is_pair || node.retries >= kRetriesBeforeAnyDivision ||
                         score > kLeastHeadingGain * balance.pairs().temperature();
    if (!is_pair) score *= kHeadingFavour;
    PseudoCost& known = pseudo_cost(tried);
    known.count = std::min(known.count + 1, kPseudoCostMemory);
    known.mean += (score / candidate.spread - known.mean) / known.count;
    if (is_real && score > best) {
      decision = tried;
      best = score;
    }
    co_yield balance.take_work();
  }
}

}  // namespace dubins_bounds::branching
