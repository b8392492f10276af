#include "dtsp/tours/regional_search.hpp"

#include <algorithm>
#include <utility>

namespace dubins_bounds {
namespace {

constexpr int kNeighbourCount = 40;
constexpr std::size_t kMostRemembered = 100'000;
// Trying a round's finds, beyond its first, may take this share of the round's own work.
constexpr double kFindsShare = 0.4;
// Less blur misses tight stretches that can be flown, and more finds ones that cannot.
constexpr double kLeastBlur = 0.3;
constexpr double kMostBlur = 0.6;
// Full blur misses nothing, not even many targets on one turning circle.
constexpr double kFullBlurChance = 0.2;
// On larger instances one set of samples lasts too long to spend on that chance.
constexpr int kMostStopsForFullBlur = 200;
// Fresh samples misjudge other orders. They are drawn once the work is this many times their cost.
constexpr double kTablePayback = 3;
// Suggested orders may take this many times the work of the ordinary rounds.
constexpr double kSuggestionShare = 5;

}  // namespace

RegionalSearch::RegionalSearch(Incumbent& incumbent, std::uint64_t seed, std::size_t budget_bytes)
    : incumbent_(incumbent),
      instance_(incumbent.instance()),
      neighbours_(instance_, kNeighbourCount),
      budget_bytes_(budget_bytes),
      random_(seed),
      planner_(instance_, budget_bytes, neighbours_, random_) {
  start(run_rounds());
}

Task RegionalSearch::run_rounds() {
  for (bool was_hasty = false;;) {
    const Round round = planner_.next();
    const Work before = work();
    Annealer& annealer = annealer_for(round, std::exchange(was_hasty, round.is_hasty));
    annealer.begin(incumbent_.tour().order, round.schedule);
    while (annealer.advance()) co_yield 0;
    co_yield try_finds(annealer, round, work() - before);
    co_yield follow_suggestions(annealer, work() - before);
  }
}

Task RegionalSearch::follow_suggestions(Annealer& annealer, Work round_work) {
  // A debt is carried over, and unused credit is not.
  suggestion_credit_ = std::min<Work>(suggestion_credit_, 0) +
                       static_cast<Work>(kSuggestionShare * static_cast<double>(round_work));
  while (suggestion_credit_ > 0) {
    const std::vector<int> order = incumbent_.take_suggestion();
    if (order.empty()) co_return;
    const Round round = planner_.mending_round();
    const Work before = work();
    annealer.begin(order, round.schedule);
    while (annealer.advance()) co_yield 0;
    co_yield try_finds(annealer, round, work() - before);
    suggestion_credit_ -= work() - before;
  }
}

Task RegionalSearch::try_finds(const Annealer& annealer, const Round& round, Work round_work) {
  const Work deadline = work() + static_cast<Work>(kFindsShare * static_cast<double>(round_work));
  bool is_first = true;
  for (const Find& find : annealer.finds()) {
    if (!is_first && work() > deadline) break;
    if (tried_.size() == kMostRemembered) tried_.clear();
    const bool is_new = tried_.insert(find.fingerprint).second;
    const bool unsettles = round.is_unsettled && is_first;
    if (!is_new && !unsettles) continue;
    Candidate candidate{.order = find.order, .gap_percent = round.proof_gap_percent};
    if (unsettles) candidate.unsettled = round.schedule.centres;
    is_first = false;
    co_yield trial_.emplace(incumbent_, std::move(candidate)).run();
    trial_.reset();
  }
}

Annealer& RegionalSearch::annealer_for(const Round& round, bool was_hasty) {
  if (annealer_) {
    const bool is_fresh =
        round.headings == 0 || annealer_->work() < kTablePayback * annealer_->table_work();
    if (was_hasty == round.is_hasty && annealer_->headings() == round.headings && is_fresh) {
      return *annealer_;
    }
    former_work_ += annealer_->work();
  }
  // Samples that touch share their corners, and cost a quarter as much.
  const bool is_full = round.is_hasty || (annealer_ && instance_.size() <= kMostStopsForFullBlur &&
                                          random_.unit() < kFullBlurChance);
  const double blur = is_full ? 1 : random_.between(kLeastBlur, kMostBlur);
  const Sampling sampling{round.headings, blur, random_.unit()};
  return annealer_.emplace(instance_, SampledCosts(instance_, sampling, budget_bytes_), neighbours_,
                           random_);
}

std::size_t RegionalSearch::bytes() const {
  constexpr std::size_t kBytesPerRemembered = 40;
  return (annealer_ ? annealer_->bytes() : 0) + (trial_ ? trial_->bytes() : 0) +
         kBytesPerRemembered * tried_.size() + neighbours_.bytes();
}

}  // namespace dubins_bounds
