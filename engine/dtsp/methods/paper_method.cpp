#include <algorithm>
#include <array>

#include "dtsp/intervals/exact_solver.hpp"
#include "dtsp/large/large_bound.hpp"
#include "dtsp/methods/method.hpp"
#include "dtsp/tours/tour_search.hpp"

namespace dubins_bounds {
namespace {

using Divider = Partition (*)(std::span<const Heading>, HeadingInterval);

std::vector<Partition> partitions_of(const Mission& mission, const Options& options,
                                     Divider divide) {
  const std::vector<Heading> uniform = uniform_cuts(options.intervals);
  std::vector<Partition> partitions;
  for (const Stop& stop : mission.stops) {
    const std::size_t target = stop.targets.front();
    const bool has_own = target < options.cuts.size() && !options.cuts[target].empty();
    partitions.push_back(divide(has_own ? options.cuts[target] : uniform, stop.window));
  }
  return partitions;
}

bool is_symmetric(const Options& options) {
  return options.intervals % 2 == 0 && std::all_of(options.cuts.begin(), options.cuts.end(),
                                                   [](auto& cuts) { return cuts.empty(); });
}

/// The same order, with each heading moved to the nearest sample.
Tour snapped(const Mission& mission, const std::vector<Partition>& samples, const Tour& tour) {
  RelaxedTour nearest{tour.order, {}};
  for (int position = 0; position < mission.size(); ++position) {
    const std::vector<HeadingInterval>& cells = samples[tour.order[position]].cells;
    const auto offset = [heading = tour.headings[position]](const HeadingInterval& cell) {
      return std::abs(std::remainder(cell.start - heading, kTwoPi));
    };
    nearest.intervals.push_back(
        *std::min_element(cells.begin(), cells.end(),
                          [&offset](auto& one, auto& two) { return offset(one) < offset(two); }));
  }
  return through_middles(mission, nearest);
}

gtsp::Budget share_of(gtsp::Budget budget, std::size_t sixteenths) {
  budget.bytes = budget.bytes / 16 * sixteenths;

  return budget;
}

/// Runs the three problems side by side, so that each has a bound whenever the solve is stopped.
class PaperMethod : public Method {
 public:
  PaperMethod(const Mission& mission, const Options& options, const gtsp::Budget& budget);

  void step() override;
  [[nodiscard]] Status status() const override;
  [[nodiscard]] Findings findings() const override;

 private:
  void step_tours();

  const Mission& mission_;
  Mission straight_mission_;
  TourSearch tours_;
  TourSearch straight_tours_;
  LargeBound large_;
  std::vector<Partition> samples_;
  Tour first_sampled_;
  ExactSolver intervals_;
  ExactSolver sampled_;
  ExactSolver euclidean_;
  std::vector<int> suggested_;
  std::uint64_t next_suggestion_ = 0;
};

PaperMethod::PaperMethod(const Mission& mission, const Options& options, const gtsp::Budget& budget)
    : mission_(mission),
      straight_mission_(with_straight_legs(mission)),
      tours_(mission, options.seed, share_of(budget, 1).bytes),
      straight_tours_(straight_mission_, options.seed, share_of(budget, 1).bytes / 2),
      large_(straight_mission_, share_of(budget, 1).bytes / 2),
      samples_(partitions_of(mission, options, samples_at)),
      first_sampled_(snapped(mission, samples_, tours_.best())),
      intervals_(mission, partitions_of(mission, options, intervals_between), is_symmetric(options),
                 tours_.best(), share_of(budget, 6)),
      sampled_(mission, samples_, is_symmetric(options), first_sampled_, share_of(budget, 6)),
      euclidean_(straight_mission_, std::vector<Partition>(mission.size(), {{HeadingInterval{}}}),
                 false, straight_tours_.best(), share_of(budget, 2)) {}

void PaperMethod::step_tours() {
  (straight_tours_.work() * 8 < tours_.work() ? straight_tours_ : tours_).step();
  if (tours_.work() < next_suggestion_) return;
  next_suggestion_ = 2 * tours_.work();
  euclidean_.suggest(straight_tours_.best().order);
  if (suggested_ == tours_.best().order) return;
  suggested_ = tours_.best().order;
  intervals_.suggest(suggested_);
  sampled_.suggest(suggested_);
}

void PaperMethod::step() {
  ExactSolver* behind = nullptr;
  for (ExactSolver* solver : {&euclidean_, &intervals_, &sampled_}) {
    if (!solver->done() && (behind == nullptr || solver->work() < behind->work())) behind = solver;
  }
  const bool has_large_left =
      mission_.size() > kFewStops && !euclidean_.is_solved() && !large_.done();
  if (has_large_left && large_.work() <= tours_.work()) {
    large_.step(straight_tours_.best().length);
  } else if (behind == nullptr || (!mission_.fixed_order && static_cast<gtsp::Work>(tours_.work()) <
                                                                2'000'000 + behind->work() / 5)) {
    step_tours();
  } else {
    behind->step();
  }
}

Status PaperMethod::status() const {
  if (intervals_.is_solved() && sampled_.is_solved() && euclidean_.is_solved())
    return Status::kSolved;
  const bool is_stuck = sampled_.done() && sampled_.is_short_of_memory() && intervals_.done() &&
                        euclidean_.done() &&
                        (large_.done() || mission_.size() <= kFewStops || euclidean_.is_solved());
  return is_stuck ? Status::kMemoryLimit : Status::kRunning;
}

Findings PaperMethod::findings() const {
  const double euclidean_bound = std::max(euclidean_.lower_bound(), large_.euclidean_bound());
  Findings findings{
      .lower_bound = std::max(intervals_.lower_bound(), euclidean_bound),
      .tour = first_sampled_,
      .relaxed_tour = intervals_.best(),
      .euclidean_bound = euclidean_bound,
      .euclidean_order =
          euclidean_.best() ? euclidean_.best()->order : straight_tours_.best().order,
      .alive_headings = intervals_.alive_headings(),
      .is_short_of_memory = intervals_.is_short_of_memory() || sampled_.is_short_of_memory()};
  if (sampled_.best()) {
    Tour tour = through_middles(mission_, *sampled_.best());
    if (tour.length < findings.tour.length) findings.tour = std::move(tour);
  }
  // A lone stop's loop is a full circle, which its interval costs of 0 do not show.
  if (mission_.size() == 1) findings.lower_bound = findings.tour.length;
  return findings;
}

}  // namespace

std::unique_ptr<Method> paper_method(const Mission& mission, const Options& options,
                                     const gtsp::Budget& budget) {
  return std::make_unique<PaperMethod>(mission, options, budget);
}

}  // namespace dubins_bounds
