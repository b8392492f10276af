#include "dtsp/experiment/experiment_summary.hpp"

#include <algorithm>
#include <numeric>

#include "dtsp/experiment/experiment_paper.hpp"

namespace dubins_bounds {
namespace {

// Of the radius plus the path's length. Closed forms leave crumbs of about the square root of the
// machine precision where a part vanishes, and no real part of a random instance is this short.
constexpr double kNegligiblePart = 1e-7;

using Results = std::vector<const Result*>;

Results results_of(const Experiment& experiment, const Setting& setting) {
  Results results;
  for (int instance = 0; instance < experiment.study().instances; ++instance) {
    const auto trial = experiment.find(setting, instance);
    if (!trial) continue;
    if (const auto& result = experiment.result(*trial)) results.push_back(&*result);
  }
  return results;
}

Tally tally_of(const Results& results) {
  const auto limited = std::count_if(results.begin(), results.end(),
                                     [](const Result* result) { return !is_finished(*result); });
  return {static_cast<int>(results.size()), static_cast<int>(limited)};
}

template <typename Item, typename Measure>
double mean(const std::vector<Item>& items, Measure measure) {
  const auto add = [&](double sum, const Item& item) { return sum + measure(item); };
  return std::accumulate(items.begin(), items.end(), 0.0, add) / static_cast<double>(items.size());
}

using Length = double Lengths::*;

double mean_length(const Results& results, Length length) {
  return mean(results, [&](const Result* result) { return lengths_of(*result).*length; });
}

double mean_ratio(const Results& results, Length above, Length below) {
  return mean(results, [&](const Result* result) {
    const Lengths lengths = lengths_of(*result);
    return lengths.*above == lengths.*below ? 1 : lengths.*above / lengths.*below;
  });
}

std::optional<Figures> figures_of(const Results& results) {
  if (results.empty()) return std::nullopt;
  return Figures{{mean_length(results, &Lengths::upper), mean_length(results, &Lengths::lower),
                  mean_length(results, &Lengths::euclidean)},
                 mean_ratio(results, &Lengths::upper, &Lengths::lower),
                 mean_ratio(results, &Lengths::upper, &Lengths::euclidean)};
}

std::optional<ShortLegShares> mean_shares(const Results& results, double radius) {
  std::vector<ShortLegShares> shares;
  for (const Result* result : results) {
    if (const auto exact = exact_shares(*result, radius)) shares.push_back(*exact);
  }
  if (shares.empty()) return std::nullopt;
  return ShortLegShares{mean(shares, [](ShortLegShares share) { return share.of_legs; }),
                        mean(shares, [](ShortLegShares share) { return share.of_length; })};
}

StudyRow row_of(const Experiment& experiment, const Setting& setting) {
  const Results results = results_of(experiment, setting);
  const Results refined = results_of(experiment, {setting.target_count, setting.radius, 0});
  std::optional<double> refined_gap;
  if (!refined.empty()) {
    refined_gap = mean(refined, [](const Result* result) { return result->gap_percent(); });
  }
  return {.setting = setting,
          .tally = tally_of(results),
          .ours = figures_of(results),
          .paper = paper::figures(setting),
          .shares = mean_shares(results, setting.radius),
          .paper_shares = paper::shares(setting),
          .refined_gap_percent = refined_gap,
          .refined_tally = tally_of(refined)};
}

Headline headline_of(const Experiment& experiment) {
  const auto largest = [](const std::vector<int>& values) {
    return *std::max_element(values.begin(), values.end());
  };
  const Study& study = experiment.study();
  const Setting setting{largest(study.target_counts), study.main_radius(),
                        largest(study.interval_counts)};
  Headline headline{row_of(experiment, setting), std::nullopt, paper::headline(setting)};
  const Results results = results_of(experiment, setting);
  if (results.empty()) return headline;
  const auto percent = [&](Length above, Length below) {
    return 100 * (mean_ratio(results, above, below) - 1);
  };
  headline.ours = Percentages{percent(&Lengths::lower, &Lengths::euclidean),
                              percent(&Lengths::upper, &Lengths::lower),
                              percent(&Lengths::upper, &Lengths::euclidean)};
  return headline;
}

}  // namespace

int flown_segment_count(const Path& path, double radius) {
  const double negligible = kNegligiblePart * (radius + path.length());
  int count = 0;
  std::optional<Steer> steering;
  for (const Segment& segment : path.segments()) {
    if (segment.length <= negligible || segment.type == steering) continue;
    steering = segment.type;
    ++count;
  }
  return count;
}

ShortLegShares short_leg_shares(std::span<const RelaxedLeg> relaxed_tour, double radius) {
  double short_legs = 0;
  double short_length = 0;
  double length = 0;
  for (const RelaxedLeg& leg : relaxed_tour) {
    length += leg.path.length();
    if (flown_segment_count(leg.path, radius) > 2) continue;
    ++short_legs;
    short_length += leg.path.length();
  }
  if (length == 0) return {1, 1};
  return {short_legs / static_cast<double>(relaxed_tour.size()), short_length / length};
}

bool is_finished(const Result& result) {
  return result.status == Status::kSolved || result.status == Status::kGapReached;
}

std::optional<ShortLegShares> exact_shares(const Result& result, double radius) {
  if (!is_finished(result) || !result.euclidean_bound || !result.relaxed_tour) return std::nullopt;
  return short_leg_shares(*result.relaxed_tour, radius);
}

Lengths lengths_of(const Result& result) {
  return {result.upper_bound, result.lower_bound, result.euclidean_bound.value_or(0)};
}

StudySummary summarize(const Experiment& experiment) {
  const Study& study = experiment.study();
  StudySummary summary;
  for (const int target_count : study.target_counts) {
    for (const double radius : study.radii) {
      summary.by_radius.push_back(
          row_of(experiment, {target_count, radius, study.main_intervals()}));
    }
    for (const int intervals : study.interval_counts) {
      summary.by_intervals.push_back(
          row_of(experiment, {target_count, study.main_radius(), intervals}));
    }
  }
  summary.headline = headline_of(experiment);
  for (std::size_t trial = 0; trial < experiment.trials().size(); ++trial) {
    if (const auto& result = experiment.result(trial)) {
      ++summary.tally.solves;
      if (!is_finished(*result)) ++summary.tally.limited;
    }
  }
  return summary;
}

Status overall_status(const Experiment& experiment) {
  for (std::size_t trial = 0; trial < experiment.trials().size(); ++trial) {
    const auto& result = experiment.result(trial);
    if (result && !is_finished(*result)) return result->status;
  }
  return Status::kSolved;
}

}  // namespace dubins_bounds
