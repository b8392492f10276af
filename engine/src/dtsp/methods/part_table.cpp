#include "dtsp/methods/part_table.hpp"

#include <algorithm>
#include <array>

#include "dtsp/bounds/branching/search/helper.hpp"
#include "dtsp/bounds/branching/search/search.hpp"
#include "dtsp/bounds/intervals/interval_model.hpp"
#include "dtsp/lines/solve/survey_solver.hpp"
#include "dtsp/methods/adapters.hpp"
#include "dtsp/methods/reduced_part.hpp"
#include "dtsp/shapes/bounds/cell_model.hpp"
#include "dtsp/shapes/bounds/insertion_search.hpp"
#include "dtsp/shapes/bounds/neighbour_bound.hpp"
#include "dtsp/shapes/kept_order.hpp"
#include "dtsp/shapes/tours/shape_search.hpp"
#include "dtsp/tours/curve_tour.hpp"
#include "dtsp/tours/regional_search.hpp"
#include "dtsp/tours/worm/tuning.hpp"
#include "dtsp/tours/worm/worm_search.hpp"

// Which part serves what, and how much work it asks for. Every size at which the solver changes its
// ways is here or in a reduction, and docs/architecture.md has the same table in words.

namespace dubins_bounds {
namespace {

/// Up to this many stops the large bound is soon overtaken, and only stands in for a moment.
constexpr int kMostStopsWithoutLarge = 35;
/// Up to this many, long runs of the worm stall some 3% above the best tour, which has legs that
/// its grid cannot fly. Searches that improve the best tour then gain more than those that begin
/// afresh.
constexpr int kMostStopsForMending = 140;
/// Up to this many shapes, and points under precedence, a proof can be expected to end.
constexpr int kMostShapesForProof = 45;
constexpr int kMostPointsForProof = 120;
/// The lines' own parts close the gap beside this many points, and need no others.
constexpr int kMostPointsInPlainSurvey = 6;
/// More would not speed up the regional search.
constexpr std::size_t kMostRegionalBytes = std::size_t{64} << 20;
/// The searches' work for each unit of a bound's, where other solvers do nothing but search.
constexpr double kAssistedTourShare = 0.025;

double squared(double value) {
  return value * value;
}

bool always(const Instance& /*instance*/, std::size_t /*bytes*/) {
  return true;
}

bool has_one_order(const Instance& instance, std::size_t /*bytes*/) {
  return includes(traits_of(instance), Traits::kOneOrder);
}

bool is_survey(const Instance& instance, std::size_t /*bytes*/) {
  return lines::is_survey(instance);
}

bool is_worth_reducing(const Instance& instance, std::size_t /*bytes*/) {
  return instance.size() > kFewStops || lines::is_survey(instance);
}

/// Whether it has shapes, and is more than the lines' own parts serve well.
bool is_mixed(const Instance& instance, std::size_t /*bytes*/) {
  const auto points =
      std::count_if(instance.stops.begin(), instance.stops.end(), std::mem_fn(&Stop::is_point));
  const bool is_plain_survey = lines::is_survey(instance) && !instance.has_discs() &&
                               instance.precedences.empty() &&
                               points <= kMostPointsInPlainSurvey + 2;
  return instance.has_shapes() && !is_plain_survey;
}

Budget budget_for(const Workshop& shop, const ChosenPart& chosen) {
  Budget budget = shop.setup.budget;
  budget.bytes = chosen.bytes;
  return budget;
}

/// The pace of a bound that gives the searches a head start, and then `tour_share` of its work.
Pace bound_pace(const Workshop& shop, double tour_share, double share = 1,
                double leading_share = 7) {
  const double stops = shop.instance.size();
  const double head_start = shop.instance.has_shapes() ? std::min(1.5e6 * stops, 1e8)
                                                       : std::min(4e3 * stops * stops, 3e7);
  if (shop.setup.options.role == Role::kBound)
    tour_share = std::min(tour_share, kAssistedTourShare);
  return {share, leading_share, 1, head_start, [tour_share] { return tour_share; }};
}

Pace shape_bound_pace(const Workshop& shop) {
  return bound_pace(shop, shop.instance.size() <= kMostShapesForProof ? 0.2 : 1.5);
}

StartedPart start_insertion(Workshop& shop, ChosenPart& chosen) {
  // It adds one shape at a time, so among very many it never catches up with another bound.
  constexpr int kMostStopsForCatchingUp = 300;
  constexpr double kTourShareWhenBehind = 20;
  auto search = std::make_unique<shapes::InsertionSearch>(shop.incumbent, chosen.bytes);
  Pace pace = shape_bound_pace(shop);
  pace.tour_share = [&shop, &search = *search, usual = pace.tour_share()] {
    const bool is_behind = shop.instance.size() > kMostStopsForCatchingUp &&
                           search.lower_bound() < shop.scheduler.lower_bound();
    return is_behind ? kTourShareWhenBehind : usual;
  };
  return {std::move(search), std::move(pace)};
}

/// Beside the branching the searches get as much as it does at 140 stops, and less by the square.
/// Much of a gap that stays wide is the tour's fault, so the share then grows with the gap's
/// square.
double tour_share_beside_branching(const Workshop& shop) {
  constexpr double kWideGap = 0.021;
  constexpr double kMostShareForWideGap = 6;
  // A smaller instance's gap is wide only for a moment, and its tour is soon the best.
  constexpr int kFewestStopsForWideGap = 64;
  const double usual = squared(shop.instance.size() / 140.0);
  if (shop.instance.size() < kFewestStopsForWideGap) return usual;
  const double gap = 1 - shop.scheduler.lower_bound() / shop.incumbent.length();
  return std::max(usual, std::min(usual * squared(gap / kWideGap), kMostShareForWideGap));
}

StartedPart start_branching(Workshop& shop, ChosenPart& chosen) {
  if (shop.setup.options.role == Role::kTour) {
    return {std::make_unique<branching::Helper>(shop.incumbent, chosen.bytes),
            {.tour_share = [&shop] { return tour_share_beside_branching(shop); }}};
  }
  auto search = std::make_unique<branching::Search>(shop.incumbent, chosen.bytes);
  Pace pace = bound_pace(shop, 0);
  pace.tour_share = [&shop, &search = *search] {
    // Until the first node is solved, the other solvers have nothing to do but search.
    const bool is_assisted = shop.setup.options.role == Role::kBound && search.solved_count() == 0;
    return is_assisted ? kAssistedTourShare : tour_share_beside_branching(shop);
  };
  return {std::move(search), std::move(pace)};
}

StartedPart start_large_bound(Workshop& shop, ChosenPart& chosen) {
  const int stops = shop.instance.size();
  return {large_bound(shop.incumbent, chosen.bytes),
          stops > kMostStopsWithoutLarge ? bound_pace(shop, stops > kMostPointsForProof ? 1 : 0.15,
                                                      0.03, squared(stops / 50.0))
                                         : bound_pace(shop, 0.15, 1e-3, 1e-3)};
}

/// The pace of a search that begins afresh again and again.
Pace fresh_pace(const Workshop& shop, double share, double leading_share) {
  return {share, leading_share, shop.instance.size() > kMostStopsForMending ? 1.1 : 1};
}

StartedPart start_worm(Workshop& shop, ChosenPart& /*chosen*/) {
  Pace pace = fresh_pace(shop, 0.43, shop.instance.size() > kMostStopsForMending ? 19 : 0.43);
  pace.delay = 3e7;
  return {std::make_unique<worm::WormSearch>(shop.incumbent, shop.setup.options.seed,
                                             shop.setup.budget),
          std::move(pace)};
}

/// A task of the survey's solver.
class SurveyPart : public TaskPart {
 public:
  using Bound = double (lines::SurveySolver::*)() const;
  SurveyPart(const lines::SurveySolver& solver, Task task, Bound bound)
      : TaskPart(std::move(task)), solver_(solver), bound_(bound) {}

  [[nodiscard]] double lower_bound() const override { return (solver_.*bound_)(); }
  void describe(Findings& findings) const override {
    findings.is_short_of_memory |= solver_.is_short_of_memory();
  }

 private:
  const lines::SurveySolver& solver_;
  Bound bound_;
};

lines::SurveySolver& survey_of(Workshop& shop) {
  constexpr std::size_t kCacheDivisor = 8;
  if (!shop.survey)
    shop.survey = std::make_shared<lines::SurveySolver>(shop.incumbent,
                                                        shop.setup.budget.bytes / kCacheDivisor);
  return *shop.survey;
}

StartedPart start_survey_bound(Workshop& shop, Task task, SurveyPart::Bound bound,
                               double tour_share) {
  Pace pace = bound_pace(shop, tour_share, 7, 7);
  pace.delay = 0;  // The patterns give a good tour at once.
  return {std::make_unique<SurveyPart>(survey_of(shop), std::move(task), bound), std::move(pace)};
}

std::unique_ptr<Part> reduced_part(Workshop& shop, ChosenPart& chosen) {
  const PartType& type = *chosen.type;
  Setup setup{shop.setup.options, budget_for(shop, chosen), shop.setup.left_out};
  // The searches for the instance's own tours are elsewhere, so a relaxation mostly bounds.
  const bool leads = type.lane == Lane::kBounds && setup.options.role != Role::kTour;
  setup.options.role = leads ? Role::kBound : Role::kTour;
  setup.options.helps_bound &= type.duty == Duty::kShared;
  return std::make_unique<ReducedPart>(std::move(chosen.reduction), shop.incumbent, setup,
                                       type.lane, type.duty == Duty::kShared);
}

StartedPart start_relaxation(Workshop& shop, ChosenPart& chosen) {
  Pace pace = shape_bound_pace(shop);
  pace.share = 3;
  pace.leading_share = 10;
  pace.delay = 0;  // Its pieces have head starts of their own.
  return {reduced_part(shop, chosen), std::move(pace)};
}

StartedPart start_reordering(Workshop& shop, ChosenPart& chosen) {
  const bool is_large = shop.instance.size() > kMostStopsForMending;
  return {reduced_part(shop, chosen),
          is_large ? fresh_pace(shop, 1.5, 10) : fresh_pace(shop, 0.3, 1)};
}

StartedPart start_centres(Workshop& shop, ChosenPart& chosen) {
  const bool is_large = shop.instance.size() > kMostStopsForMending;
  return {reduced_part(shop, chosen),
          is_large ? fresh_pace(shop, 0.5, 10) : fresh_pace(shop, 0.1, 2)};
}

constexpr Traits kPlaces = Traits::kEnds | Traits::kWindows;
constexpr Traits kRules = kPlaces | Traits::kPrecedence;
constexpr Traits kShapes = Traits::kDiscs | Traits::kLines;

const std::array kParts{
    // Tours of points.
    PartType{.name = "curves",
             .obeys = kPlaces,
             .suits = [](const Instance& instance,
                         std::size_t) { return instance.size() >= worm::kFewestStops; },
             .start = [](Workshop& shop, ChosenPart&) -> StartedPart {
               return {std::make_unique<TaskPart>(follow_curves(shop.incumbent)), {100, 100}};
             }},
    PartType{.name = "regions",
             .obeys = kRules,
             .suits = [](const Instance& instance, std::size_t) { return instance.size() >= 3; },
             .memory = 1.5,
             .start = [](Workshop& shop, ChosenPart& chosen) -> StartedPart {
               return {
                   std::make_unique<RegionalSearch>(shop.incumbent, shop.setup.options.seed,
                                                    std::min(chosen.bytes, kMostRegionalBytes))};
             }},
    PartType{.name = "worm",
             .obeys = kPlaces,
             .suits = worm::WormSearch::suits,
             .memory = 1.5,
             .start = start_worm},
    PartType{.name = "euclidean-tour",
             .obeys = kRules,
             .suits = always,
             .memory = 0.4,
             .duty = Duty::kShow,
             .start = [](Workshop& shop, ChosenPart& chosen) -> StartedPart {
               return {
                   euclidean_tour(shop.instance, {shop.setup.options, budget_for(shop, chosen)}),
                   {0.1, 0.1}};
             }},

    // Tours of shapes.
    PartType{.name = "centres",
             .obeys = kRules | kShapes,
             .suits = always,
             .memory = 3,
             .reduce = to_centres,
             .start = start_centres},
    PartType{.name = "straight-centres",
             .obeys = kRules | kShapes,
             .suits = always,
             .memory = 1.5,
             .reduce = to_straight_centres,
             .start = start_centres},
    PartType{.name = "shape-annealing",
             .obeys = kRules | kShapes,
             .suits = is_mixed,
             .start = [](Workshop& shop, ChosenPart&) -> StartedPart {
               return {std::make_unique<TaskPart>(
                   shapes::anneal_shapes(shop.incumbent, shop.setup.options.seed))};
             }},
    PartType{.name = "line-kicks",
             .obeys = kPlaces | Traits::kLines,
             .suits = is_survey,
             .memory = 1.5,
             .start = [](Workshop& shop, ChosenPart&) -> StartedPart {
               return {std::make_unique<TaskPart>(survey_of(shop).kick(shop.setup.options.seed))};
             }},

    // Tours under precedence.
    PartType{.name = "mended-order",
             .obeys = kRules | Traits::kLines,
             .suits = is_worth_reducing,
             .memory = 3,
             .reduce = without_few_precedences,
             .start = start_reordering},
    PartType{.name = "stretches",
             .obeys = kRules | Traits::kLines,
             .suits = is_worth_reducing,
             .memory = 3,
             .reduce = in_stretches,
             .start = start_reordering},

    // Bounds on points.
    PartType{.name = "branching",
             .lane = Lane::kBounds,
             .obeys = kPlaces,
             .suits =
                 [](const Instance& instance, std::size_t bytes) {
                   return instance.size() > kFewStops &&
                          branching::Search::can_bound(instance, bytes);
                 },
             .memory = 14,
             .duty = Duty::kShared,
             .start = start_branching},
    PartType{.name = "prover",
             .lane = Lane::kBounds,
             .obeys = kRules,
             .suits = IntervalModel::is_provable,
             .memory = 14,
             .follows = "branching",
             .start = [](Workshop& shop, ChosenPart& chosen) -> StartedPart {
               return {interval_prover(shop.incumbent, budget_for(shop, chosen)),
                       bound_pace(shop, shop.instance.size() <= kMostPointsForProof ? 0.15 : 1)};
             }},
    PartType{.name = "large-bound",
             .lane = Lane::kBounds,
             .obeys = Traits::kEnds,
             .relaxes = Traits::kWindows,
             .suits = always,
             .memory = 3,
             .start = start_large_bound},
    PartType{.name = "certified-branching",
             .lane = Lane::kBounds,
             .obeys = kPlaces | Traits::kOneOrder,
             .suits = always,
             .memory = 14,
             .duty = Duty::kCertificate,
             .start = [](Workshop& shop, ChosenPart&) -> StartedPart {
               // A longer tour makes a larger proof, so the searches have a long head start.
               const double head_start = std::min(2.5e4 * squared(shop.instance.size()), 2e8);
               return {certified_branching(shop.incumbent, shop.setup.budget.bytes),
                       {.delay = head_start, .tour_share = [] { return 0.1; }}};
             }},

    // Bounds on shapes.
    PartType{.name = "line-cuts",
             .lane = Lane::kBounds,
             .obeys = kPlaces | Traits::kLines,
             .suits = is_survey,
             .memory = 7.5,
             .start =
                 [](Workshop& shop, ChosenPart& chosen) {
                   return start_survey_bound(shop, survey_of(shop).branch_and_cut(chosen.bytes),
                                             &lines::SurveySolver::branched_bound, 0.3);
                 }},
    PartType{.name = "line-sweep",
             .lane = Lane::kBounds,
             .obeys = kPlaces | Traits::kLines,
             .suits = is_survey,
             .memory = 3,
             .start =
                 [](Workshop& shop, ChosenPart& chosen) {
                   return start_survey_bound(shop, survey_of(shop).sweep(chosen.bytes),
                                             &lines::SurveySolver::swept_bound, 0.02);
                 }},
    PartType{.name = "neighbours",
             .lane = Lane::kBounds,
             .obeys = kShapes,
             .relaxes = kRules,
             .suits = is_mixed,
             .start = [](Workshop& shop, ChosenPart&) -> StartedPart {
               return {std::make_unique<shapes::NeighbourBound>(shop.instance)};
             }},
    PartType{.name = "insertion",
             .lane = Lane::kBounds,
             .obeys = kRules | kShapes,
             .suits = is_mixed,
             .memory = 5,
             .start = start_insertion},
    PartType{
        .name = "cell-prover",
        .lane = Lane::kBounds,
        .obeys = kRules | kShapes,
        .suits =
            [](const Instance& instance, std::size_t bytes) {
              return is_mixed(instance, bytes) && shapes::CellModel::is_provable(instance, bytes);
            },
        .memory = 6,
        .start = [](Workshop& shop, ChosenPart& chosen) -> StartedPart {
          return {cell_prover(shop.incumbent, budget_for(shop, chosen)), shape_bound_pace(shop)};
        }},

    // Relaxations. Each leaves the traits of those above it to them, so no piece is solved twice.
    PartType{
        .name = "stages",
        .lane = Lane::kBounds,
        .obeys = kPlaces | kShapes,
        .relaxes = Traits::kPrecedence,
        .suits = [](const Instance& instance, std::size_t) { return instance.size() > kFewStops; },
        .memory = 10,
        .reduce = in_stages,
        .start = start_relaxation},
    PartType{.name = "no-precedence",
             .lane = Lane::kBounds,
             .obeys = kPlaces | kShapes,
             .relaxes = Traits::kPrecedence,
             .suits = is_worth_reducing,
             .memory = 20,
             .duty = Duty::kShared,
             .reduce = without_precedence,
             .start = start_relaxation},
    PartType{.name = "no-discs",
             .lane = Lane::kBounds,
             .obeys = kPlaces | Traits::kLines,
             .relaxes = Traits::kDiscs,
             .suits = is_worth_reducing,
             .memory = 20,
             .duty = Duty::kShared,
             .reduce = without_discs,
             .start = start_relaxation},
    PartType{.name = "spaced-centres",
             .lane = Lane::kBounds,
             .relaxes = kPlaces | kShapes,
             .suits = [](const Instance& instance,
                         std::size_t) { return instance.size() > kMostStopsWithoutLarge; },
             .memory = 3,
             .reduce = to_spaced_centres,
             .start = [](Workshop& shop, ChosenPart& chosen) -> StartedPart {
               return {reduced_part(shop, chosen), shape_bound_pace(shop)};
             }},
    PartType{.name = "line-ends",
             .lane = Lane::kBounds,
             .obeys = kPlaces,
             .relaxes = Traits::kLines,
             .suits = is_worth_reducing,
             .memory = 20,
             .duty = Duty::kShared,
             .reduce = to_line_ends,
             .start = start_relaxation},

    // One order.
    PartType{.name = "kept-headings",
             .lane = Lane::kBounds,
             .obeys = kRules | Traits::kOneOrder,
             .suits = has_one_order,
             .memory = 0.6,
             .duty = Duty::kEverywhere,
             .start = [](Workshop& shop, ChosenPart& chosen) -> StartedPart {
               return {kept_headings(shop.incumbent, chosen.bytes)};
             }},
    PartType{.name = "kept-poses",
             .lane = Lane::kBounds,
             .obeys = kRules | kShapes | Traits::kOneOrder,
             .suits =
                 [](const Instance& instance, std::size_t bytes) {
                   return has_one_order(instance, bytes) && instance.has_shapes();
                 },
             .memory = 0.5,
             .duty = Duty::kEverywhere,
             .start = [](Workshop& shop, ChosenPart& chosen) -> StartedPart {
               return {std::make_unique<shapes::KeptOrder>(shop.incumbent, chosen.bytes)};
             }},
};

}  // namespace

std::span<const PartType> part_table() {
  return kParts;
}

}  // namespace dubins_bounds
