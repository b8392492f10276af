#include "dtsp/bounds/branching/balancing/pair_flows.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "dtsp/bounds/branching/balancing/subtours.hpp"
#include "dtsp/bounds/branching/pricing/credits.hpp"
#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {
namespace {

/// Odds that no scaling within a round brings down to a flow below 1.
constexpr double kCertainLift = 1e100;
constexpr double kMostExponent = 200;
/// A constraint that cannot be met stops here, long before the odds overflow.
constexpr double kMostFactor = 1e12;
constexpr Work kWorkPerMember = 2;
constexpr Work kWorkPerOpenedLink = 40;

/// Multiplies many factors, and takes few logarithms.
class LogSum {
 public:
  void add(double factor) {
    product_ *= factor;
    if (product_ < 1e-100 || product_ > 1e100) sum_ += std::log(std::exchange(product_, 1));
  }
  [[nodiscard]] double value() const { return sum_ + std::log(product_); }

 private:
  double product_ = 1;
  double sum_ = 0;
};

}  // namespace

void PairFlows::open(const Pricing& pricing, const std::vector<double>& multipliers,
                     const std::vector<Moat>& moats, double temperature) {
  temperature_ = temperature;
  leak_ = std::exp(-kBand);
  size_ = static_cast<int>(multipliers.size());
  multipliers_ = multipliers;
  moats_ = moats;
  links_.clear();
  state.odds.clear();
  state.factors.assign(multipliers.size() + moats.size(), 1);
  least_factors_.clear();
  for (const Moat& moat : moats) least_factors_.push_back(std::exp(-moat.width / temperature));

  const Credits credits(multipliers, moats);
  for (const NearPair& near : pricing.near_pairs()) {
    const PricedPair& pair = pricing.pairs()[near.index];
    const double exponent = (credits.of(pair.first, pair.second) - pair.least) / temperature;
    if (!pair.is_forced && exponent < -kBand) continue;
    links_.push_back({near.index, pair.first, pair.second, pair.is_forced});
    state.odds.push_back(
        {pair.is_forced ? kCertainLift : std::exp(std::min(exponent, kMostExponent))});
  }

  const auto for_each_constraint = [&](const Link& link, const auto& visit) {
    visit(link.first);
    visit(link.second);
    credits.for_each_crossed(link.first, link.second, [&](int moat) { visit(size_ + moat); });
  };
  starts_.assign(state.factors.size() + 2, 0);
  for (const Link& link : links_) {
    for_each_constraint(link, [this](int constraint) { ++starts_[constraint + 2]; });
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  members_.resize(starts_.back());
  for (int link = 0; link < static_cast<int>(links_.size()); ++link) {
    for_each_constraint(links_[link],
                        [&](int constraint) { members_[starts_[constraint + 1]++] = link; });
  }
  starts_.pop_back();
  work_ += kWorkPerOpenedLink * static_cast<Work>(links_.size());
}

void PairFlows::scale(int constraint, double factor) {
  const double reached = state.factors[constraint] * factor;
  if (reached > kMostFactor || reached < 1 / kMostFactor) return;
  state.factors[constraint] = reached;
  for (const int link : members(constraint)) state.odds[link].lift *= factor;
}

double PairFlows::balance_vertex(int vertex, double total, double slope) {
  scale(vertex, factor_towards(2, total + leak(vertex), slope + leak(vertex)));
  return std::abs(2 - total);
}

void PairFlows::balance_vertices() {
  for (int vertex = 0; vertex < size_; ++vertex) {
    double total = 0;
    double squares = 0;
    for (const int link : members(vertex)) {
      const double share = flow(link);
      total += share;
      squares += share * share;
    }
    balance_vertex(vertex, total, total - squares);
  }
  work_ += kWorkPerMember * starts_[size_];
}

void PairFlows::balance_moats(std::span<float> unrest) {
  for (int moat = 0; moat < static_cast<int>(moats_.size()); ++moat) {
    const int constraint = size_ + moat;
    double total = leak(constraint);
    double squares = 0;
    for (const int link : members(constraint)) {
      const double share = flow(link);
      total += share;
      squares += share * share;
    }
    const double factor = std::max(factor_towards(kMoatCrossings, total, total - squares),
                                   least_factors_[moat] / state.factors[constraint]);
    if (std::abs(factor - 1) < kLeastMoatScaling) continue;
    if (!unrest.empty()) {
      for (const int link : members(constraint)) {
        const double share = flow(link);
        const auto moved = static_cast<float>(share * (1 - share) * std::abs(factor - 1));
        unrest[links_[link].first] += moved;
        unrest[links_[link].second] += moved;
      }
    }
    scale(constraint, factor);
  }
  work_ += kWorkPerMember * (starts_.back() - starts_[size_]);
}

void PairFlows::add_moat(const Moat& moat) {
  moats_.push_back(moat);
  least_factors_.push_back(1);
  state.factors.push_back(1);
  for (int link = 0; link < static_cast<int>(links_.size()); ++link) {
    if (moat.inside[links_[link].first] != moat.inside[links_[link].second]) {
      members_.push_back(link);
    }
  }
  starts_.push_back(static_cast<int>(members_.size()));
}

void PairFlows::find_moats() {
  std::vector<FlowEdge> edges;
  edges.reserve(links_.size());
  for (int link = 0; link < static_cast<int>(links_.size()); ++link) {
    edges.push_back({links_[link].first, links_[link].second, static_cast<float>(flow(link))});
  }
  for (const VertexSet& set : find_subtours(size_, edges, kNewMoatCrossings)) {
    const auto is_same = [&set](const Moat& moat) { return moat.inside == set; };
    if (std::none_of(moats_.begin(), moats_.end(), is_same)) add_moat({.inside = set});
  }
  work_ += kWorkPerOpenedLink * static_cast<Work>(links_.size());
}

void PairFlows::close(std::vector<double>& multipliers, std::vector<Moat>& moats) const {
  for (int vertex = 0; vertex < size_; ++vertex) {
    multipliers[vertex] = multipliers_[vertex] + temperature_ * std::log(state.factors[vertex]);
  }
  moats.clear();
  for (std::size_t moat = 0; moat < moats_.size(); ++moat) {
    const double width = moats_[moat].width + temperature_ * std::log(state.factors[size_ + moat]);
    if (width > kLeastMoatScaling * temperature_) moats.push_back({moats_[moat].inside, width});
  }
}

void PairFlows::prepare_cooling(double colder, std::vector<double>& multipliers) const {
  for (int link = 0; link < static_cast<int>(links_.size()); ++link) {
    if (flow(link) < kLeastEvenness) continue;
    const double loss =
        kCoolingShift * (temperature_ - colder) * std::max(std::log(state.odds[link].weight), 0.0);
    // Each vertex has two legs, and each leg two vertices.
    for (const int vertex : {links_[link].first, links_[link].second})
      multipliers[vertex] += flow(link) * loss / 4;
  }
}

void PairFlows::force(int link) {
  state.odds[link].lift *= kCertainLift;
}

double PairFlows::gain_over(const State& before) const {
  LogSum odds;
  for (std::size_t link = 0; link < links_.size(); ++link) {
    const Odds& now = state.odds[link];
    const Odds& then = before.odds[link];
    double ratio = (1 + then.lift * then.weight) / (1 + now.lift * now.weight);
    // A forced pair's term is the logarithm of its own odds, without the lift that forces it.
    if (now.lift > then.lift * kCertainLift * 1e-50) ratio *= kCertainLift;
    odds.add(ratio);
  }
  LogSum multipliers;
  LogSum widths;
  double leaks = 0;
  for (int constraint = 0; constraint < static_cast<int>(before.factors.size()); ++constraint) {
    (constraint < size_ ? multipliers : widths)
        .add(state.factors[constraint] / before.factors[constraint]);
    leaks += leak_ * (state.factors[constraint] - before.factors[constraint]);
  }
  return temperature_ *
         (odds.value() + 2 * multipliers.value() + kMoatCrossings * widths.value() - leaks);
}

}  // namespace dubins_bounds::branching
