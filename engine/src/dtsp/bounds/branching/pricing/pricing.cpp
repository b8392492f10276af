#include "dtsp/bounds/branching/pricing/pricing.hpp"

#include <algorithm>
#include <cmath>

#include "dtsp/bounds/branching/pricing/credits.hpp"
#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {
namespace {

/// Above every real net cost, and below that of a cell with a port that is not live.
constexpr float kFarCost = 1e20F;
/// Three subtractions in single precision each err by at most 2⁻²⁴ of the result and the
/// potentials. A credit covers its own part.
constexpr double kNetCostRounding = 2.2e-7;

constexpr Work kWorkPerPricedPair = 8;
constexpr Work kWorkPerPricedTile = 15;
constexpr Work kWorkPerCutCredit = 25;
constexpr Work kWorkPerTree = 200;
constexpr Work kWorkPerPricingStep = 500'000;

// These minima are as likely to go one way as the other. A browser takes those of vectors without
// a branch, and those of single numbers with one.
using Four = Eight<4>::Four;

/// The lesser of the left and the right quarter, in both their places.
Four across(Four quarters) {
  keep_lesser(quarters, __builtin_shufflevector(quarters, quarters, 1, 0, 3, 2));
  return quarters;
}

/// Likewise for the upper and the lower.
Four down(Four quarters) {
  keep_lesser(quarters, __builtin_shufflevector(quarters, quarters, 2, 3, 0, 1));
  return quarters;
}

}  // namespace

/// One pass over the pairs, which can be interrupted between any two.
class Pricing::Pass {
 public:
  Pass(Pricing& pricing, const Node& node, double band)
      : pricing_(pricing),
        node_(node),
        credits_(node.duals.multipliers, node.duals.moats),
        band_(band),
        reach_(static_cast<float>(band * (1 + kPricingMargin))),
        old_tiles_(std::move(pricing.tiles_)) {
    pricing.tiles_.clear();
    pricing.tiles_.reserve(old_tiles_.size() + old_tiles_.size() / 4);
    pricing.near_.clear();
    for (int vertex = 0; vertex < pricing.graph_->size(); ++vertex) {
      is_regrouped_[vertex] = pricing.trees_[vertex].update(node.duals.groups[vertex]);
      work_ += kWorkPerTree;
    }
    const bool has_new_sectors = std::count(is_regrouped_.begin(), is_regrouped_.end(), true) > 0;
    work_ += pricing.cut_credits_.update(node.duals.cuts, pricing.trees_, has_new_sectors);
    for (int vertex = 0; vertex < pricing.graph_->size(); ++vertex)
      drifts_[vertex] = pricing.trees_[vertex].drift();
  }

  [[nodiscard]] bool done() const { return next_ == pricing_.pairs_.size(); }
  Work take_work() { return std::exchange(work_, 0); }

  template <typename Vector>
  [[gnu::always_inline]] void run() {
    for (; !done() && work_ < kWorkPerPricingStep; ++next_) {
      PricedPair& pair = pricing_.pairs_[next_];
      work_ += kWorkPerPricedPair;
      const PairState state = node_.pairs[pair.pair];
      if (state == PairState::kBanned) {
        pair.tiles_begin = pair.tiles_end = 0;
        has_banned_ = true;
        continue;
      }
      pair.is_forced = state == PairState::kForced;
      pair.least = pair.rest - (drifts_[pair.first] + drifts_[pair.second]);
      const bool is_far = pair.tiles_begin == pair.tiles_end && !pair.is_forced &&
                          pair.least > credits_.at_most(pair.first, pair.second) + band_;
      if (!is_far) price_pair<Vector>(pair);
      ++kept_;
    }
  }

  void drop_banned() {
    if (!has_banned_) return;
    std::erase_if(pricing_.pairs_, [this](const PricedPair& pair) {
      return node_.pairs[pair.pair] == PairState::kBanned;
    });
  }

 private:
  /// A tile still to be looked at.
  struct PendingTile {
    Tile** place;
    int rows;  ///< 2 × fork + side.
    int columns;
    float floor;
    float credit;  ///< The most that any of its cells earns from the cuts.
  };

  /// The least net cost in each quarter of a tile: upper left, upper right, lower left, lower
  /// right.
  template <typename Vector>
  [[gnu::always_inline]] static auto quarters(const Tile& tile, const Octet& rows,
                                              const Octet& columns) {
    Vector top = Vector::load(tile.costs[0]) - rows[0];
    Vector bottom = Vector::load(tile.costs[4]) - rows[4];
    for (int row = 1; row < 4; ++row) {
      top = top.min(Vector::load(tile.costs[row]) - rows[row]);
      bottom = bottom.min(Vector::load(tile.costs[4 + row]) - rows[4 + row]);
    }
    return Vector::least_of_halves(top - Vector::load(columns), bottom - Vector::load(columns));
  }

  [[nodiscard]] double rounded_down(float net_cost, const PricedPair& pair) const {
    const double potentials =
        pricing_.trees_[pair.first].highest() + pricing_.trees_[pair.second].highest();
    return net_cost - kNetCostRounding * (std::abs(net_cost) + potentials);
  }

  [[gnu::always_inline]] float cut_credit(const PricedPair& pair, int rows, int columns) {
    const CutCredits& cuts = pricing_.cut_credits_;
    if (cuts.empty()) return 0;
    work_ += kWorkPerCutCredit;
    return cuts.between(cuts.ports_at(pair.first, rows), cuts.ports_at(pair.second, columns));
  }

  template <typename Vector>
  [[gnu::always_inline]] void price_pair(PricedPair& pair) {
    std::vector<PricedTile>& tiles = pricing_.tiles_;
    const double credits = credits_.of(pair.first, pair.second);
    const float ceiling = pair.is_forced ? kFarCost : static_cast<float>(credits);
    const auto begin = static_cast<int>(tiles.size());
    const bool is_stale = pair.tiles_begin < pair.tiles_end &&
                          (is_regrouped_[pair.first] || is_regrouped_[pair.second]);
    float least = kFarCost;
    if (!is_stale) least = price_again<Vector>(pair);
    if (is_stale || pair.least <= std::min(ceiling, least) + band_) {
      tiles.resize(begin);
      least = descend<Vector>(pair, std::min(ceiling, least));
    }
    pair.tiles_begin = begin;
    pair.tiles_end = static_cast<int>(tiles.size());
    pair.least = std::min(pair.least, rounded_down(least, pair));
    if (pair.tiles_begin < pair.tiles_end && (pair.is_forced || least <= credits + band_)) {
      pricing_.near_.push_back({kept_, least - credits});
    }
  }

  /// Keeps the pair's tiles, and returns their least net cost.
  template <typename Vector>
  [[gnu::always_inline]] float price_again(const PricedPair& pair) {
    const PortTree& rows = pricing_.trees_[pair.first];
    const PortTree& columns = pricing_.trees_[pair.second];
    Four least = kFarCost - Four{};
    for (int index = pair.tiles_begin; index < pair.tiles_end; ++index) {
      PricedTile priced = old_tiles_[index];
      priced.credit = cut_credit(pair, priced.rows, priced.columns);
      const Four lowest = down(across(quarters<Vector>(*priced.tile, rows.potentials(priced.rows),
                                                       columns.potentials(priced.columns)))) -
                          priced.credit;
      priced.least = lowest[0];
      keep_lesser(least, lowest);
      pricing_.tiles_.push_back(priced);
    }
    work_ += kWorkPerPricedTile * (pair.tiles_end - pair.tiles_begin);
    return least[0];
  }

  /// Lists the pair's tiles afresh, and returns their least net cost. It goes from wide sectors to
  /// narrow ones: a wide cell costs no more than any within it, and has their highest potentials,
  /// so its net cost is a floor for them all.
  template <typename Vector>
  [[gnu::always_inline]] float descend(PricedPair& pair, float ceiling) {
    const PortTree& rows = pricing_.trees_[pair.first];
    const PortTree& columns = pricing_.trees_[pair.second];
    const Pair& known = pricing_.graph_->pairs[pair.pair];
    const float straight = known.least_cost - rows.highest() - columns.highest();
    const Four far = kFarCost - Four{};
    Four limit = (ceiling + reach_) - Four{};
    Four least = far;
    Four rest = far;
    int size = 0;
    // `cost` is a floor but for the cuts, from which no cell earns more than `credit`.
    const auto push = [&](Tile** place, int row_slot, int column_slot, float cost, float credit) {
      if (credit > 0 && cost - credit <= limit[0]) credit = cut_credit(pair, row_slot, column_slot);
      const Four floor = (cost - credit) - Four{};
      stack_[size] = {place, row_slot, column_slot, floor[0], credit};
      size += floor[0] <= limit[0] ? 1 : 0;
      keep_lesser(rest, floor <= limit ? far : floor);
    };
    const float any_credit = pricing_.cut_credits_.empty() ? 0 : kFarCost;
    for (int sides = 0; sides < 4; ++sides) {
      if ((known.sides >> sides & 1) == 0) continue;
      push(&pricing_.cache_->whole(pair.pair, sides), 2 * rows.top() + sides / 2,
           2 * columns.top() + sides % 2, straight, any_credit);
    }
    while (size > 0) {
      const PendingTile pending = stack_[--size];
      if (pending.floor > limit[0]) {
        keep_lesser(rest, pending.floor - Four{});
        continue;
      }
      const PortTree::Fork& row = rows.fork(pending.rows >> 1);
      const PortTree::Fork& column = columns.fork(pending.columns >> 1);
      if (*pending.place == nullptr) {
        const int sides = 2 * (pending.rows & 1) + (pending.columns & 1);
        *pending.place = pricing_.cache_->compute(pair.pair, sides, row.sector, column.sector);
        work_ += pricing_.cache_->take_work();
      }
      Tile& tile = **pending.place;
      work_ += kWorkPerPricedTile;
      const auto low = quarters<Vector>(tile, rows.potentials(pending.rows),
                                        columns.potentials(pending.columns));
      const Four lowest = down(across(low)) - pending.credit;
      const bool has_finest_rows = rows.is_group(pending.rows >> 1);
      const bool has_finest_columns = columns.is_group(pending.columns >> 1);
      const auto row_half = [&](int half) { return 2 * row.halves[half] + (pending.rows & 1); };
      const auto column_half = [&](int half) {
        return 2 * column.halves[half] + (pending.columns & 1);
      };
      if (lowest[0] > limit[0]) {
        keep_lesser(rest, lowest);
      } else if (has_finest_rows && has_finest_columns) {
        pricing_.tiles_.push_back({&tile, static_cast<std::uint16_t>(pending.rows),
                                   static_cast<std::uint16_t>(pending.columns), lowest[0],
                                   pending.credit});
        keep_lesser(least, lowest);
        keep_lesser(limit, lowest + reach_);
      } else if (has_finest_columns) {
        push(&tile.finer[4], row_half(0), pending.columns, across(low)[0], pending.credit);
        push(&tile.finer[5], row_half(1), pending.columns, across(low)[2], pending.credit);
      } else if (has_finest_rows) {
        push(&tile.finer[6], pending.rows, column_half(0), down(low)[0], pending.credit);
        push(&tile.finer[7], pending.rows, column_half(1), down(low)[1], pending.credit);
      } else {
        for (int quarter = 0; quarter < 4; ++quarter) {
          push(&tile.finer[quarter], row_half(quarter / 2), column_half(quarter % 2), low[quarter],
               pending.credit);
        }
      }
    }
    pair.least = rounded_down(rest[0], pair);
    pair.rest = pair.least + (drifts_[pair.first] + drifts_[pair.second]);
    return least[0];
  }

  Pricing& pricing_;
  const Node& node_;
  Credits credits_;
  double band_;
  float reach_;  ///< A little more, so that a floor outlasts some drift.
  std::vector<PricedTile> old_tiles_;
  std::array<bool, kMostVertices> is_regrouped_{};
  std::array<double, kMostVertices> drifts_{};
  std::array<PendingTile, 4 * (kDeepestLevel + 1)> stack_{};
  std::size_t next_ = 0;
  int kept_ = 0;
  bool has_banned_ = false;
  Work work_ = 0;
};

void Pricing::start(const Node& node) {
  trees_.assign(graph_->size(), {});
  cut_credits_ = {};
  pairs_.clear();
  tiles_.clear();
  for (int index = 0; index < static_cast<int>(node.pairs.size()); ++index) {
    if (node.pairs[index] == PairState::kBanned) continue;
    const Pair& pair = graph_->pairs[index];
    pairs_.push_back({.pair = index,
                      .first = static_cast<std::uint8_t>(pair.first),
                      .second = static_cast<std::uint8_t>(pair.second),
                      .rest = -kFarCost});
  }
}

Task Pricing::price(const Node& node, double band) {
  Pass pass(*this, node, band);
  while (!pass.done()) {
    run_kernel(width_, pass);
    co_yield pass.take_work();
  }
  pass.drop_banned();
}

}  // namespace dubins_bounds::branching
