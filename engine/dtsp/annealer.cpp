#include "dtsp/annealer.hpp"

#include <algorithm>
#include <utility>

namespace dubins_bounds {
namespace {

// A larger tour is always warm somewhere, so its last state is its best, and copies would be dear.
constexpr int kMostStopsWatched = 200;
constexpr std::uint64_t kWorkPerStopNoted = 60;

}  // namespace

Annealer::Annealer(const Mission& mission, SampledCosts costs, Neighbours& neighbours,
                   Random& random)
    : costs_(std::move(costs)),
      tour_(mission, costs_),
      move_(mission, tour_, neighbours, random),
      random_(random) {}

void Annealer::begin(std::span<const int> order, const Schedule& schedule) {
  tour_.assign(order);
  schedule_ = schedule;
  moves_made_ = 0;
  heat_ = schedule.hottest;
  cooling_ = std::pow(schedule.coldest / schedule.hottest, 1 / static_cast<double>(schedule.moves));
  finds_.clear();
}

bool Annealer::advance() {
  if (tour_.label_more()) return true;
  if (moves_made_++ == schedule_.moves) {
    note_tour();
    return false;
  }
  const double temperature = heat_ * tour_.length() / tour_.node_count();
  heat_ *= cooling_;
  const std::uint64_t before = tour_.fingerprint();
  const bool is_kept = move_.attempt(tour_.length() - temperature * std::log(1 - random_.unit()));
  if (is_kept && tour_.fingerprint() != before && tour_.node_count() <= kMostStopsWatched) {
    note_tour();
  }
  return true;
}

void Annealer::note_tour() {
  const double length = tour_.length();
  if (finds_.size() == schedule_.finds && length >= finds_.back().length) return;
  const auto is_same = [&](const Find& find) { return find.fingerprint == tour_.fingerprint(); };
  if (std::any_of(finds_.begin(), finds_.end(), is_same)) return;
  Find find{tour_.order(), {}, length, tour_.fingerprint()};
  find.sectors = tour_.sectors(find.order);
  work_ += kWorkPerStopNoted * find.order.size();
  const auto is_longer = [&](const Find& other) { return other.length > length; };
  finds_.insert(std::find_if(finds_.begin(), finds_.end(), is_longer), std::move(find));
  if (finds_.size() > schedule_.finds) finds_.pop_back();
}

std::uint64_t Annealer::work() const {
  return work_ + costs_.work() + tour_.work() + move_.work();
}

std::size_t Annealer::bytes() const {
  return costs_.bytes() + tour_.bytes() +
         finds_.size() * tour_.node_count() * (sizeof(int) + sizeof(HeadingInterval));
}

}  // namespace dubins_bounds
