#include "dtsp/solve/grade.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dtsp/model/instance_plan.hpp"
#include "dtsp/model/order_rules.hpp"

namespace dubins_bounds {
namespace {

// The headings found are far better than this. It is what `least_excess_percent` may lose.
constexpr double kGivenGapPercent = 0.01;
// A heading on a window's edge may have been written with six decimals.
constexpr double kWrittenHeadingError = 1e-6;
// With shapes that gap can take long, and the solve waits for it. So its work per stop is limited,
// to about a thirtieth of a second, and so is the whole.
constexpr Work kGivenWorkPerStop = 30'000'000;
constexpr Work kMostGivenWork = 2'000'000'000;
constexpr std::size_t kGivenBytes = std::size_t{128} << 20;

bool is_given_backwards(const Target& line) {
  return std::cos(*line.given_heading - bearing(line.position, *line.to)) < 0;
}

Instance given_instance(const Problem& problem) {
  if (const auto fault = given_tour_fault(problem)) throw InputError(*fault);
  Problem given = problem;
  given.keep_order = true;
  for (Target& target : given.targets) {
    if (!target.given_heading) continue;
    if (target.is_line()) {
      if (is_given_backwards(target)) std::swap(target.position, *target.to);
      target.one_way = true;
      continue;
    }
    const HeadingInterval allowed = target.window.value_or(HeadingInterval{});
    target.window = {nearest_heading(allowed, *target.given_heading), 0};
  }
  return plan_instance(given).instance;
}

}  // namespace

std::optional<std::string> given_tour_fault(const Problem& problem) {
  validate(problem);
  const std::string opening = "the tour to grade ";
  if (const auto rule = broken_rule(problem, given_order_of(problem))) return opening + *rule;
  for (int index = 0; index < static_cast<int>(problem.targets.size()); ++index) {
    const Target& target = problem.targets[index];
    if (problem.radius > 0 && target.window && target.given_heading &&
        !target.window->contains(*target.given_heading, kWrittenHeadingError)) {
      return opening + "passes " + describe_target(problem, index) + " outside its heading window";
    }
    if (target.one_way && target.given_heading && is_given_backwards(target)) {
      return opening + "flies " + describe_target(problem, index) + " against its one way";
    }
  }
  return std::nullopt;
}

Grader::Grader(const Problem& problem)
    : given_(given_instance(problem)),
      solver_(given_, {{.gap_percent = kGivenGapPercent}, {.bytes = kGivenBytes}}),
      rank_of_(problem.targets.size()) {
  int rank = 0;
  for (const int target : given_order_of(problem)) rank_of_[target] = rank++;
}

bool Grader::done() const {
  const Work most_work = std::min(kGivenWorkPerStop * given_.size(), kMostGivenWork);
  return solver_.done() || (given_.has_shapes() && solver_.work() >= most_work);
}

Tour Grader::tour_in(const Instance& instance) const {
  std::vector<std::size_t> visit_of(rank_of_.size());
  for (std::size_t visit = 0; visit < given_.stops.size(); ++visit) {
    for (const int target : given_.stops[visit].targets) visit_of[target] = visit;
  }
  // A stop is passed where its first target is.
  const auto visit = [&](int stop) { return visit_of[instance.stops[stop].targets.front()]; };
  Tour tour{instance.listed_order(), {}, 0};
  if (!instance.fixed_order) {
    std::sort(tour.order.begin(), tour.order.end(), [&](int a, int b) {
      return rank_of_[instance.stops[a].targets.front()] <
             rank_of_[instance.stops[b].targets.front()];
    });
  }
  const bool has_shapes = instance.has_shapes();
  for (const int stop : tour.order) {
    const Pose entry = entry_of(given_, solver_.best(), visit(stop));
    tour.headings.push_back(nearest_heading(instance.stops[stop].window, entry.heading));
    if (has_shapes) tour.positions.push_back(entry.position);
  }
  tour.length = tour_length(instance, tour);
  return tour;
}

Grade Grader::grade(double lower_bound, double upper_bound) const {
  const Tour& tour = solver_.best();
  const double least = solver_.lower_bound();
  return {tour.length, legs_of(given_, tour), gap_percent_between(upper_bound, least),
          gap_percent_between(lower_bound, tour.length)};
}

}  // namespace dubins_bounds
