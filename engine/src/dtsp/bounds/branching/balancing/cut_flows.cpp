#include "dtsp/bounds/branching/balancing/cut_flows.hpp"

#include <algorithm>
#include <cmath>

#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {
namespace {

/// These keep a tile's lift within single precision, however many cuts it crosses.
constexpr float kMostLift = 1e10F;

}  // namespace

void CutFlows::open(const CutCredits& credits, double temperature) {
  temperature_ = temperature;
  widths_.clear();
  least_factors_.clear();
  for (const ParityCut& cut : credits.cuts()) {
    widths_.push_back(cut.width);
    least_factors_.push_back(std::max(std::exp(-cut.width / temperature), 1 / kMostCutFactor));
  }
  if (members_.size() < widths_.size()) members_.resize(widths_.size());
  for (std::vector<Member>& members : members_) members.clear();
  state.factors.assign(widths_.size(), 1);
  state.lifts.clear();
  state.weights.clear();
}

void CutFlows::add_tile(int link, float weight, const CutCredits& credits, int rows, int columns) {
  const auto tile = static_cast<int>(state.lifts.size());
  state.lifts.push_back(1);
  state.weights.push_back(weight);
  credits.for_each_crossed(rows, columns, [&](int cut) {
    members_[cut].push_back({tile, link});
    work_ += 3;
  });
}

void CutFlows::balance(PairFlows& pairs, std::span<float> unrest) {
  for (std::size_t cut = 0; cut < widths_.size(); ++cut) {
    const std::vector<Member>& members = members_[cut];
    parts_.clear();
    double total = std::exp(-kBand) * state.factors[cut];
    double squares = 0;
    for (std::size_t index = 0; index < members.size();) {
      const int link = members[index].link;
      float weight = 0;
      for (; index < members.size() && members[index].link == link; ++index)
        weight += state.weights[members[index].tile];
      const PairFlows::Odds& odds = pairs.state.odds[link];
      const double flow = odds.lift * weight / (1 + odds.lift * odds.weight);
      total += flow;
      squares += flow * flow;
      parts_.push_back({link, weight, static_cast<float>(flow)});
    }
    work_ += 20 + std::ssize(members) + 4 * std::ssize(parts_);
    const double wanted =
        state.factors[cut] * factor_towards(kCutCrossings, total, std::max(total - squares, 0.0));
    const double factor =
        std::clamp(wanted, least_factors_[cut], kMostCutFactor) / state.factors[cut];
    if (std::abs(factor - 1) < kLeastMoatScaling) continue;
    state.factors[cut] *= factor;
    const auto step = static_cast<float>(factor);
    for (const Member& member : members) {
      state.lifts[member.tile] =
          std::clamp(state.lifts[member.tile] * step, 1 / kMostLift, kMostLift);
      state.weights[member.tile] *= step;
    }
    for (const Part& part : parts_) {
      double& weight = pairs.state.odds[part.link].weight;
      weight = std::max(weight - part.weight, 0.0) + factor * part.weight;
      const float moved = part.flow * std::abs(step - 1);
      unrest[pairs.links()[part.link].first] += moved;
      unrest[pairs.links()[part.link].second] += moved;
    }
    work_ += 2 * std::ssize(members) + 4 * std::ssize(parts_);
  }
}

void CutFlows::close(std::vector<ParityCut>& cuts) const {
  for (std::size_t cut = 0; cut < widths_.size(); ++cut) {
    cuts[cut].width = widths_[cut] + temperature_ * std::log(state.factors[cut]);
  }
  std::erase_if(cuts, [this](const ParityCut& cut) {
    return !(cut.width > kLeastMoatScaling * temperature_);
  });
}

double CutFlows::gain_over(const std::vector<double>& factors) const {
  double logarithms = 0;
  for (std::size_t cut = 0; cut < factors.size(); ++cut) {
    if (state.factors[cut] != factors[cut])
      logarithms += std::log(state.factors[cut] / factors[cut]);
  }
  return temperature_ * kCutCrossings * logarithms;
}

}  // namespace dubins_bounds::branching
