#include "dtsp/shapes/bounds/order_proof.hpp"

#include <algorithm>
#include <utility>

namespace dubins_bounds::shapes {
namespace {

/// Before this level the cells are too large to suggest a route.
constexpr int kFirstRouteLevel = 3;
constexpr std::size_t kSamplesPerStop = 6;
constexpr std::size_t kSamplesBeforePolish = 24;
/// A polish costs several levels. A sampled route gets one if it is at most this share over the
/// best tour and beats the last polish. Every few levels it gets one anyway, since samples beside a
/// jump in length can stay far too long.
constexpr double kPolishedExcess = 0.002;
constexpr int kLevelsBetweenPolishes = 5;

}  // namespace

OrderProof::OrderProof(const CellSpace& space, Incumbent& incumbent, std::vector<int> order,
                       std::span<const int> binding, std::size_t bytes)
    : instance_(space.instance()),
      incumbent_(incumbent),
      order_(std::move(order)),
      chain_(space, binding),
      bytes_(bytes) {}

Task OrderProof::run() {
  for (int level = 0;; ++level) {
    ran_out_of_memory_ = chain_.bytes() > static_cast<double>(bytes_);
    if (ran_out_of_memory_) co_return;
    co_yield chain_.solve(incumbent_.cutoff());
    if (lower_bound() >= incumbent_.cutoff()) co_return;
    // Refining forgets the bounds of the cells, so the route comes first.
    threaded_.reset();
    const bool must_polish = (level + 1) % kLevelsBetweenPolishes == 0;
    const PoseChoices samples =
        chain_.samples(must_polish ? kSamplesBeforePolish : kSamplesPerStop);
    const bool has_split = chain_.refine(incumbent_.cutoff());
    if (level >= kFirstRouteLevel || !has_split)
      co_yield try_route(samples, must_polish || !has_split);
    if (lower_bound() >= incumbent_.cutoff()) co_return;
    if (threaded_ && !add_missed_stops()) {
      const std::vector<double>& miss = threaded_->miss;
      missed_stop_ = static_cast<int>(std::max_element(miss.begin(), miss.end()) - miss.begin());
      co_return;
    }
    if (!has_split && !threaded_) co_return;
  }
}

Task OrderProof::try_route(const PoseChoices& samples, bool must_polish) {
  Route route;
  for (const int stop : chain_.stops()) route.push_back({stop, {}});
  co_yield choose_among(instance_, route, samples, random_);
  const double promising = std::min(polished_length_, incumbent_.length() * (1 + kPolishedExcess));
  if (!must_polish && measured(instance_, route).length >= promising) co_return;

  co_yield polish_poses(instance_, route, random_);
  // A second polish gets further along a ridge, which only matters for the very best.
  if (measured(instance_, route).length < promising)
    co_yield polish_poses(instance_, route, random_);
  const double length = measured(instance_, route).length;
  polished_length_ = std::min(polished_length_, length);
  if (length >= incumbent_.length()) co_return;
  Threaded threaded;
  co_yield thread_discs(instance_, route, order_, threaded);
  incumbent_.offer(measured(instance_, threaded.route));
  if (!threaded.is_complete()) threaded_ = std::move(threaded);
}

bool OrderProof::add_missed_stops() {
  const std::vector<int> chained = chain_.stops();
  std::size_t passed = 0;
  std::size_t added = 0;
  for (const int stop : order_) {
    if (passed < chained.size() && stop == chained[passed]) {
      ++passed;
    } else if (threaded_->miss[stop] > 0) {
      chain_.insert(passed + added++, stop);
    }
  }
  polished_length_ = kInfinite;
  return added > 0;
}

}  // namespace dubins_bounds::shapes
