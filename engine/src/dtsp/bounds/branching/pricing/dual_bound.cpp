#include "dtsp/bounds/branching/pricing/dual_bound.hpp"

#include <algorithm>
#include <cmath>

#include "dtsp/bounds/branching/pricing/credits.hpp"

namespace dubins_bounds::branching {
namespace {

/// No sum here has over 1e5 terms, so double precision errs by far less than this share of them.
constexpr double kSumRounding = 1e-10;

}  // namespace

DualBound::DualBound(const Pricing& pricing, const std::vector<double>& multipliers,
                     const std::vector<Moat>& moats) {
  double magnitude = 0;
  for (int vertex = 0; vertex < static_cast<int>(multipliers.size()); ++vertex) {
    value_ += 2 * multipliers[vertex];
    magnitude += 2 * (std::abs(multipliers[vertex]) + pricing.ports(vertex).drift());
  }
  for (const Moat& moat : moats) {
    value_ += 2 * moat.width;
    magnitude += 2 * moat.width;
  }
  for (const ParityCut& cut : pricing.cut_credits().cuts()) {
    value_ += cut.width;
    magnitude += cut.width;
  }
  const Credits credits(multipliers, moats);
  reduced_costs_.reserve(pricing.pairs().size());
  for (const PricedPair& pair : pricing.pairs()) {
    const double reduced = pair.least - credits.of(pair.first, pair.second);
    if (!pair.is_forced) reduced_costs_.emplace_back(pair.pair, reduced);
    if (!pair.is_forced && reduced >= 0) continue;
    value_ += reduced;
    magnitude += std::abs(reduced);
  }
  value_ -= kSumRounding * magnitude;
}

void DualBound::fix_pairs(double cutoff, std::vector<PairState>& pairs) const {
  // A tour that uses a pair with r > 0, or lacks one with r < 0, is longer than the bound by |r|.
  for (const auto& [pair, reduced] : reduced_costs_) {
    if (value_ + (1 - kSumRounding) * std::abs(reduced) < cutoff) continue;
    pairs[pair] = reduced > 0 ? PairState::kBanned : PairState::kForced;
  }
}

}  // namespace dubins_bounds::branching
