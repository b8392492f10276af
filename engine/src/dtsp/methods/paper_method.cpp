#include <algorithm>
#include <cmath>
#include <utility>

#include "dtsp/bounds/intervals/exact_solver.hpp"
#include "dtsp/bounds/large/large_bound.hpp"
#include "dtsp/methods/portfolio.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds {
namespace {

/// The search for tours goes first for this much work, and then has this share of the problems'.
/// The Euclidean one has an eighth of its work.
constexpr double kTourHeadStart = 2e6;
constexpr double kTourShare = 0.1;
constexpr Work kTourWorkPerStraightWork = 8;
/// Up to this many stops the Euclidean problem is solved before the large bound is of use. Beyond,
/// that has this share of a problem's work.
constexpr int kMostStopsSolvedSoon = 35;
constexpr double kLargeWorkShare = 0.2;

/// Shares of the memory. Each of the two problems with headings has a `kHeadingsShare`.
constexpr std::size_t kAllShares = 32;
constexpr std::size_t kHeadingsShare = 12;
constexpr std::size_t kEuclideanShare = 4;
constexpr std::size_t kPaperTourShare = 2;
constexpr std::size_t kStraightTourShare = 1;
constexpr std::size_t kLargeShare = 1;

using Divider = Partition (*)(std::span<const Heading>, HeadingInterval);

std::vector<Partition> partitions_of(const Instance& instance, const Options& options,
                                     Divider divide) {
  const std::vector<Heading> uniform = uniform_cuts(options.intervals);
  std::vector<Partition> partitions;
  for (const Stop& stop : instance.stops) {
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
Tour snapped(const Instance& instance, const std::vector<Partition>& samples, const Tour& tour) {
  RelaxedTour nearest{tour.order, {}};
  for (int position = 0; position < instance.size(); ++position) {
    const std::vector<HeadingInterval>& cells = samples[tour.order[position]].cells;
    const auto offset = [heading = tour.headings[position]](const HeadingInterval& cell) {
      return std::abs(std::remainder(cell.start - heading, kTwoPi));
    };
    nearest.intervals.push_back(
        *std::min_element(cells.begin(), cells.end(),
                          [&offset](auto& one, auto& two) { return offset(one) < offset(two); }));
  }
  return through_middles(instance, nearest);
}

Budget share_of(Budget budget, std::size_t shares) {
  budget.bytes = budget.bytes / kAllShares * shares;
  return budget;
}

Setup tours_setup(Setup setup, std::size_t shares) {
  setup.options.role = Role::kTour;
  setup.options.helps_bound = false;
  setup.options.gap_percent = 0;
  setup.budget = share_of(setup.budget, shares);
  return setup;
}

/// A solver that is done for now may be given another order to try, so it only passes its turns.
Task solve_exactly(ExactSolver& solver) {
  while (!solver.is_solved()) {
    const Work before = solver.work();
    const bool is_idle = solver.done();
    if (!is_idle) solver.step();
    co_yield is_idle ? static_cast<Work>(kWorkPerStep) : solver.work() - before;
  }
}

/// Runs the three problems side by side, so that each has a bound whenever the solve is stopped.
class PaperMethod : public Method {
 public:
  PaperMethod(const Instance& instance, const Setup& setup);

  void step() override { scheduler_.step(); }
  [[nodiscard]] Work work() const override { return scheduler_.work(); }
  [[nodiscard]] Status status() const override;
  [[nodiscard]] Findings findings() const override;
  [[nodiscard]] std::vector<PartReport> reports() const override { return scheduler_.reports(); }

 private:
  [[nodiscard]] bool has_large_left() const;
  Task raise_large_bound();
  Task suggest_orders();

  const Instance& instance_;
  Instance straight_instance_;
  Portfolio tours_;
  Portfolio straight_tours_;
  LargeBound large_;  ///< At radius 0, until `euclidean_` is solved.
  std::vector<Partition> samples_;
  Tour first_sampled_;
  ExactSolver intervals_;
  ExactSolver sampled_;
  ExactSolver euclidean_;
  Scheduler scheduler_;
};

PaperMethod::PaperMethod(const Instance& instance, const Setup& setup)
    : instance_(instance),
      straight_instance_(with_straight_legs(instance)),
      tours_(instance, tours_setup(setup, kPaperTourShare)),
      straight_tours_(straight_instance_, tours_setup(setup, kStraightTourShare)),
      large_(straight_instance_, share_of(setup.budget, kLargeShare).bytes),
      samples_(partitions_of(instance, setup.options, samples_at)),
      first_sampled_(snapped(instance, samples_, tours_.best())),
      intervals_(instance, partitions_of(instance, setup.options, intervals_between),
                 is_symmetric(setup.options), tours_.best(),
                 share_of(setup.budget, kHeadingsShare)),
      sampled_(instance, samples_, is_symmetric(setup.options), first_sampled_,
               share_of(setup.budget, kHeadingsShare)),
      euclidean_(straight_instance_, std::vector<Partition>(instance.size(), {{HeadingInterval{}}}),
                 false, straight_tours_.best(), share_of(setup.budget, kEuclideanShare)),
      scheduler_(tours_.incumbent()) {
  const auto add_bound = [this](std::string_view name, Task task, double share) {
    scheduler_.add(name, Lane::kBounds,
                   {share, share, 1, kTourHeadStart, [] { return kTourShare; }},
                   std::make_unique<TaskPart>(std::move(task)));
  };
  add_bound("exact-euclidean", solve_exactly(euclidean_), 1);
  add_bound("exact-intervals", solve_exactly(intervals_), 1);
  add_bound("exact-samples", solve_exactly(sampled_), 1);
  add_bound("large-bound", raise_large_bound(), kLargeWorkShare);
  if (!instance.fixed_order)
    scheduler_.add("tours", Lane::kTours, {}, std::make_unique<TaskPart>(suggest_orders()));
}

bool PaperMethod::has_large_left() const {
  return instance_.size() > kMostStopsSolvedSoon && !euclidean_.is_solved() && !large_.done();
}

Task PaperMethod::raise_large_bound() {
  while (has_large_left()) {
    const std::uint64_t before = large_.work();
    large_.step(straight_tours_.best().length);
    co_yield static_cast<Work>(large_.work() - before);
  }
}

Task PaperMethod::suggest_orders() {
  std::vector<int> suggested;
  for (Work next_suggestion = 0;;) {
    const bool is_straight_turn = straight_tours_.work() * kTourWorkPerStraightWork < tours_.work();
    Portfolio& search = is_straight_turn ? straight_tours_ : tours_;
    const Work before = search.work();
    search.step();
    co_yield search.work() - before;
    if (tours_.work() < next_suggestion) continue;
    next_suggestion = 2 * tours_.work();
    euclidean_.suggest(straight_tours_.best().order);
    if (suggested == tours_.best().order) continue;
    suggested = tours_.best().order;
    intervals_.suggest(suggested);
    sampled_.suggest(suggested);
  }
}

Status PaperMethod::status() const {
  if (intervals_.is_solved() && sampled_.is_solved() && euclidean_.is_solved()) {
    return Status::kSolved;
  }
  // While the sampled problem's tables fit, each better order can still shorten the tour.
  const bool is_stuck = sampled_.done() && sampled_.is_short_of_memory() && intervals_.done() &&
                        euclidean_.done() && !has_large_left();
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
    Tour tour = through_middles(instance_, *sampled_.best());
    if (tour.length < findings.tour.length) findings.tour = std::move(tour);
  }
  return findings;
}

}  // namespace

std::unique_ptr<Method> paper_method(const Instance& instance, const Setup& setup) {
  const Traits unknown = beyond(traits_of(instance), Traits::kEnds | Traits::kWindows |
                                                         Traits::kPrecedence | Traits::kOneOrder);
  if (unknown != Traits::kNone) {
    throw InputError("intervals can only be used where all targets are points, not with " +
                     describe_traits(unknown));
  }
  return std::make_unique<PaperMethod>(instance, setup);
}

}  // namespace dubins_bounds
