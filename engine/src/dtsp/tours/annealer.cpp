#include "dtsp/tours/annealer.hpp"

#include <algorithm>
#include <utility>

namespace dubins_bounds {
namespace {

constexpr int kMostFinds = 32;
constexpr std::uint64_t kWorkPerStopCopied = 3;

}  // namespace

Annealer::Annealer(const Instance& instance, SampledCosts costs, Neighbours& neighbours,
                   Random& random)
    : costs_(std::move(costs)),
      tour_(instance, costs_),
      move_(instance, tour_, neighbours, random),
      random_(random) {}

void Annealer::begin(std::span<const int> order, Schedule schedule) {
  tour_.assign(order);
  schedule_ = std::move(schedule);
  moves_made_ = 0;
  cooling_ =
      std::pow(schedule_.coldest / schedule_.hottest, 1 / static_cast<double>(schedule_.moves));
  finds_.clear();
}

bool Annealer::advance() {
  if (tour_.label_more()) return true;
  if (moves_made_ == schedule_.moves) {
    note_tour();
    return false;
  }
  const std::vector<int>& centres = schedule_.centres;
  if (moves_made_++ == 0) {
    double legs = 0;
    for (const int stop : centres) legs += tour_.leg_into(stop);
    temperature_ = schedule_.hottest * legs / static_cast<double>(centres.size());
  }
  temperature_ *= cooling_;
  const std::uint64_t before = tour_.fingerprint();
  const int centre = centres[random_.below(static_cast<int>(centres.size()))];
  const double limit = tour_.length() - temperature_ * std::log(1 - random_.unit());
  if (move_.attempt(centre, limit) && tour_.fingerprint() != before) note_tour();
  return true;
}

void Annealer::note_tour() {
  const double length = tour_.length();
  if (static_cast<int>(finds_.size()) == kMostFinds && length >= finds_.back().length) return;
  const auto is_same = [&](const Find& find) { return find.fingerprint == tour_.fingerprint(); };
  if (std::any_of(finds_.begin(), finds_.end(), is_same)) return;
  Find find{tour_.order(), length, tour_.fingerprint()};
  work_ += kWorkPerStopCopied * find.order.size();
  const auto is_longer = [&](const Find& other) { return other.length > length; };
  finds_.insert(std::find_if(finds_.begin(), finds_.end(), is_longer), std::move(find));
  if (static_cast<int>(finds_.size()) > kMostFinds) finds_.pop_back();
}

std::uint64_t Annealer::work() const {
  return work_ + costs_.work() + tour_.work() + move_.work();
}

std::size_t Annealer::bytes() const {
  return costs_.bytes() + tour_.bytes() + finds_.size() * tour_.node_count() * sizeof(int);
}

}  // namespace dubins_bounds
