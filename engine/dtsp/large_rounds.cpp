#include "dtsp/large_rounds.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dubins_bounds::large {
namespace {

constexpr std::uint64_t kStepWork = 700'000;
constexpr int kFirstIntervals = 8;
constexpr int kMostIntervals = 256;
constexpr int kRoundsPerSplit = 2;
constexpr int kRounds = 14;
constexpr double kFirstTemperature = 0.3;
constexpr double kCooling = 0.75;
constexpr double kWindow = 9;
constexpr int kSweeps = 40;

Potentials split(const Potentials& potentials) {
  Potentials finer{2 * potentials.intervals, std::vector<float>(2 * potentials.values.size())};
  for (std::size_t node = 0; node < finer.values.size(); ++node) {
    finer.values[node] = potentials.values[node / 2];
  }
  return finer;
}

/// Rewards under which each edge of the tree just about pays.
Rewards first_rewards(const std::vector<gtsp::Edge>& tree, double window) {
  Rewards rewards{std::vector<double>(tree.size() + 1, std::numeric_limits<double>::max()), {}};
  for (const gtsp::Edge& edge : tree) {
    for (const int stop : {edge.from, edge.to}) {
      rewards.stops[stop] = std::min(rewards.stops[stop], edge.weight / 2);
    }
  }
  const gtsp::SingleLinkage linkage(tree);
  for (const gtsp::SingleLinkage::Cluster& cluster : linkage.clusters(window)) {
    const std::span<const int> stops = linkage.members(cluster);
    rewards.moats.push_back({{stops.begin(), stops.end()}, cluster.isolation / 2});
  }
  return rewards;
}

/// Advances `part` until it is done or has worked for a step, and returns that work.
template <typename Part>
std::uint64_t step_of(Part& part) {
  const std::uint64_t before = part.work();
  while (!part.done() && part.work() - before < kStepWork) part.advance();
  return part.work() - before;
}

}  // namespace

gtsp::TourCosts tour_costs(const Layout& layout,
                           std::function<void(int, std::span<double>)> fill_row,
                           std::function<double(int)> end_cost) {
  const int size = layout.size();
  if (layout.closed) return {size, std::move(fill_row)};
  return {size + 1,
          [size, fill_row = std::move(fill_row), end_cost = std::move(end_cost)](
              int from, std::span<double> row) {
            if (from < size) {
              fill_row(from, row);
              row[size] = end_cost(from);
            } else {
              for (int to = 0; to < size; ++to) row[to] = end_cost(to);
            }
          },
          layout.ends};
}

HeadingRounds::HeadingRounds(const Layout& layout, std::vector<gtsp::Edge> tree,
                             std::size_t memory_bytes)
    : layout_(layout), memory_bytes_(memory_bytes) {
  for (const gtsp::Edge& edge : tree) first_tree_length_ += edge.weight;
  const auto middle = tree.begin() + tree.size() / 2;
  std::nth_element(tree.begin(), middle, tree.end(),
                   [](const auto& left, const auto& right) { return left.weight < right.weight; });
  leg_length_ = std::max(middle->weight, 0.1 * first_tree_length_ / layout.size());
  if (leg_length_ == 0 || fixed_bytes(kFirstIntervals) > memory_bytes) return;
  rewards_ = first_rewards(tree, leg_length_);
  begin_round({.potentials = {kFirstIntervals, std::vector<float>(layout.size() * kFirstIntervals)},
               .prices = std::vector<double>(layout.size()),
               .tree = std::move(tree)});
}

std::size_t HeadingRounds::fixed_bytes(int intervals) const {
  return layout_.points.size() * (2000 + 16 * intervals) + 32 * intervals * intervals;
}

std::size_t HeadingRounds::bytes() const {
  return pricing_ ? fixed_bytes(pricing_->guess().potentials.intervals) + pricing_->bytes() : 0;
}

void HeadingRounds::begin_round(Guess guess) {
  const double growth = std::max(1.0, lower_bound_ / first_tree_length_);
  guess.temperature = kFirstTemperature * cooling_ *
                      (leg_length_ + (growth - 1) * first_tree_length_ / layout_.size());
  guess.window = kWindow * guess.temperature;
  pricing_.emplace(layout_.points, layout_.radius, std::move(guess));
}

void HeadingRounds::step() {
  if (balance_) {
    balance();
  } else if (proof_) {
    prove();
  } else if (pricing_) {
    price();
  }
}

void HeadingRounds::price() {
  work_ += step_of(*pricing_);
  if (bytes() > memory_bytes_) {
    Guess guess = pricing_->guess();
    pricing_.reset();
    cooling_ /= 2;
    if (++retries_ < 4) begin_round(std::move(guess));
  } else if (pricing_->done()) {
    const Pricing& pricing = *pricing_;
    // The free end of an open path has no leg to pay back its potential.
    proof_.emplace(tour_costs(
                       layout_, [&pricing](int from, auto row) { pricing.fill_row(from, row); },
                       [&pricing](int stop) { return -pricing.peak(stop); }),
                   gtsp::AscentSchedule{1, 60, 0.1, 0.005}, pricing.guess().prices);
  }
}

void HeadingRounds::prove() {
  const std::uint64_t before = proof_->work();
  proof_->step();
  work_ += proof_->work() - before;
  lower_bound_ = std::max(lower_bound_, proof_->lower_bound());
  if (!proof_->done()) return;
  proof_.reset();
  if (round_ == kRounds) {
    pricing_.reset();
  } else {
    balance_.emplace(*pricing_, std::move(rewards_), kSweeps);
  }
}

void HeadingRounds::balance() {
  if (!balance_->done()) {
    work_ += step_of(*balance_);
    return;
  }
  Guess guess = balance_->take_guess();
  rewards_ = balance_->take_rewards();
  balance_.reset();
  const int intervals = guess.potentials.intervals;
  if (++round_ % kRoundsPerSplit == 0 && intervals < kMostIntervals) {
    guess.potentials = split(guess.potentials);
  }
  cooling_ *= kCooling;
  begin_round(std::move(guess));
}

}  // namespace dubins_bounds::large
