#include "dtsp/tour_search.hpp"

#include <algorithm>
#include <deque>
#include <optional>
#include <unordered_set>
#include <utility>

#include "dtsp/annealer.hpp"
#include "dtsp/best_headings.hpp"
#include "dtsp/first_order.hpp"
#include "dtsp/fixed_order.hpp"
#include "dtsp/work_units.hpp"

namespace dubins_bounds {
namespace {

constexpr std::size_t kMostOffers = 8;
constexpr std::size_t kMostRemembered = 100'000;
constexpr int kNeighbourCount = 40;
constexpr double kWorthProof = 1.01;
constexpr double kProofGapPercent = 0.3;
constexpr double kFindsShare = 0.4;
constexpr int kHeadings = 32;
constexpr double kBlur = 1;
constexpr double kMostSweeps = 100000.0;
constexpr double kFirstSweeps = 4;
constexpr double kRoundGrowth = 1.5;
constexpr double kHottest = 0.5;
constexpr double kColdest = 0.05;

}  // namespace

class TourSearch::Run {
 public:
  Run(Mission mission, std::uint64_t seed, std::size_t budget_bytes)
      : mission_(std::move(mission)),
        budget_bytes_(budget_bytes),
        random_(seed),
        neighbours_(mission_, kNeighbourCount) {
    best_.order = first_order(mission_);
    best_.headings = plain_headings(mission_, best_.order);
    best_.length = tour_length(mission_, best_.order, best_.headings);
    seed_order_ = best_.order;
    if (!has_choice()) offers_.push_back({best_.order, {}});
  }

  void step() {
    const std::uint64_t limit = work() + kWorkPerStep;
    while (work() < limit) {
      if (polish_) {
        continue_polish();
      } else if (proof_) {
        continue_proof();
      } else if (!offers_.empty()) {
        examine(std::move(offers_.back()), true);
        offers_.pop_back();
      } else if (!finds_.empty()) {
        examine_next_find();
      } else if (has_choice()) {
        anneal(limit);
      } else {
        work_ += kWorkPerStep;  // Nothing is left to try, and the caller shares time by work.
      }
    }
  }

  void offer(std::span<const int> order, std::span<const HeadingInterval> hints) {
    Find find{{order.begin(), order.end()}, {hints.begin(), hints.end()}};
    if (hints.size() != order.size()) find.sectors.clear();
    if (mission_.closed && mission_.first) {
      const auto first = std::find(find.order.begin(), find.order.end(), *mission_.first);
      if (!find.sectors.empty()) {
        std::rotate(find.sectors.begin(), find.sectors.begin() + (first - find.order.begin()),
                    find.sectors.end());
      }
      std::rotate(find.order.begin(), first, find.order.end());
    }
    if (!mission_.allows(find.order)) return;
    offers_.push_back(std::move(find));
    if (offers_.size() > kMostOffers) offers_.pop_front();
  }

  void adopt(const Tour& tour) {
    if (tour.length < best_.length) best_ = tour;
  }

  [[nodiscard]] bool is_polishing() const {
    return polish_ || proof_ || !offers_.empty() || !finds_.empty();
  }
  [[nodiscard]] const Tour& best() const { return best_; }
  [[nodiscard]] std::uint64_t work() const {
    return work_ + neighbours_.work() + (annealer_ ? annealer_->work() : 0) +
           (polish_ ? polish_->work() : 0) + (proof_ ? proof_->work() : 0);
  }
  [[nodiscard]] std::size_t bytes() const {
    return neighbours_.bytes() + (annealer_ ? annealer_->bytes() : 0) +
           (polish_ ? polish_->bytes() : 0) + (proof_ ? proof_->bytes() : 0) +
           4 * sizeof(std::uint64_t) * examined_.size();
  }

 private:
  [[nodiscard]] bool has_choice() const { return !mission_.fixed_order && mission_.size() > 2; }

  void examine(Find find, bool polishes) {
    work_ += 1000;
    if (mission_.radius > 0 && (find.sectors.empty() || !polishes)) {
      begin_proof(find.order);
      return;
    }
    std::vector<Heading> headings = plain_headings(mission_, find.order);
    polish_.emplace(mission_, std::move(find.order), std::move(headings));
    polish_->try_near(find.sectors);
  }

  void examine_next_find() {
    Find find = std::move(finds_.front());
    finds_.pop_front();
    if (examined_.size() == kMostRemembered) examined_.clear();
    if (!examined_.insert(find.fingerprint).second) return;
    const bool is_first = std::exchange(is_first_find_, false);
    if (!is_first && work() > finds_deadline_) {
      examined_.erase(find.fingerprint);
      finds_.clear();
      return;
    }
    examine(std::move(find), is_first && (round_ == 1 || mission_.size() > 200));
  }

  void continue_polish() {
    polish_->step();
    if (polish_->is_busy()) return;
    adopt(polish_->best());
    if (mission_.radius > 0 && polish_->best().length < best_.length * kWorthProof)
      begin_proof(polish_->best().order);
    work_ += polish_->work();
    polish_.reset();
  }

  void begin_proof(const std::vector<int>& order) {
    proof_.emplace(mission_, order, kProofGapPercent, best_.length);
  }

  void continue_proof() {
    proof_->step();
    adopt(proof_->best());
    if (!proof_->done()) return;
    work_ += proof_->work();
    proof_.reset();
  }

  void anneal(std::uint64_t limit) {
    if (!is_annealing_) begin_round();
    while (is_annealing_ && work() < limit) is_annealing_ = annealer_->advance();
    if (is_annealing_) return;
    finds_.assign(annealer_->finds().begin(), annealer_->finds().end());
    seed_order_ = finds_.front().order;
    is_first_find_ = true;
    finds_deadline_ = work() + static_cast<std::uint64_t>(
                                   kFindsShare * static_cast<double>(work() - round_start_));
  }

  void begin_round() {
    if (!annealer_) {
      annealer_.emplace(
          mission_,
          SampledCosts(mission_, mission_.radius > 0 ? kHeadings : 0, kBlur, budget_bytes_),
          neighbours_, random_);
    }
    const double sweeps = std::min(kMostSweeps, kFirstSweeps * std::pow(kRoundGrowth, round_));
    Annealer::Schedule schedule{static_cast<std::uint64_t>(sweeps * mission_.size()), kHottest,
                                kColdest, mission_.size() > 200 ? 1U : 64U};
    annealer_->begin(best_.order, schedule);
    ++round_;
    round_start_ = work();
    is_annealing_ = true;
  }

  Mission mission_;
  std::size_t budget_bytes_;
  Random random_;
  Neighbours neighbours_;
  Tour best_;
  std::vector<int> seed_order_;
  std::optional<Annealer> annealer_;
  bool is_annealing_ = false;
  int round_ = 0;
  std::uint64_t round_start_ = 0;
  std::deque<Find> offers_;
  std::deque<Find> finds_;
  bool is_first_find_ = false;
  std::uint64_t finds_deadline_ = 0;
  std::unordered_set<std::uint64_t> examined_;
  std::optional<BestHeadings> polish_;
  std::optional<FixedOrderSolver> proof_;
  std::uint64_t work_ = 0;
};

TourSearch::TourSearch(const Mission& mission, std::uint64_t seed, std::size_t budget_bytes)
    : run_(std::make_unique<Run>(mission, seed, budget_bytes)) {}
TourSearch::TourSearch(TourSearch&&) noexcept = default;
TourSearch& TourSearch::operator=(TourSearch&&) noexcept = default;
TourSearch::~TourSearch() = default;

void TourSearch::step() {
  run_->step();
}

void TourSearch::offer(std::span<const int> order, std::span<const HeadingInterval> hints) {
  run_->offer(order, hints);
}

void TourSearch::adopt(const Tour& tour) {
  run_->adopt(tour);
}

bool TourSearch::is_polishing() const {
  return run_->is_polishing();
}

const Tour& TourSearch::best() const {
  return run_->best();
}

std::uint64_t TourSearch::work() const {
  return run_->work();
}

std::size_t TourSearch::bytes() const {
  return run_->bytes();
}

}  // namespace dubins_bounds
