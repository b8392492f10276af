#include "dtsp/fixed_order/best_headings.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "support/work_units.hpp"

namespace dubins_bounds {
namespace {

constexpr double kNoLength = std::numeric_limits<double>::infinity();
// About a millisecond of polish.
constexpr int kLongestStretch = 32;
// Headings this close to an end that is not pinned have bent towards it, and are not kept.
constexpr int kLooseEnd = 3;
// Headings this close to a stretch's end are polished again with the next.
constexpr int kOverlap = 8;
// A changed heading moves the best headings of about this many neighbours to each side.
constexpr int kInfluence = 3;
// A hint within its own width, and this many radians, of a polished heading marks the same basin.
constexpr double kSameBasin = 0.03;
constexpr int kLegsMeasuredPerStep = 1000;

/// Keeps a stretch's end at its heading, or near its hint: a free end would lead others astray.
void hold(Waypoint& end, bool is_pinned) {
  const double slack = is_pinned ? 0 : end.doubt / 2;
  if (is_pinned || end.window.width >= kTwoPi) end.window = {end.heading - slack, 2 * slack};
}

}  // namespace

std::vector<Heading> plain_headings(const Instance& instance, std::span<const int> order) {
  const std::size_t count = order.size();
  std::vector<Heading> headings;
  for (std::size_t position = 0; position < count; ++position) {
    const std::size_t before = position > 0 ? position - 1 : (instance.closed ? count - 1 : 0);
    const std::size_t after =
        position + 1 < count ? position + 1 : (instance.closed ? 0 : position);
    headings.push_back(nearest_heading(
        instance.stops[order[position]].window,
        bearing(instance.stops[order[before]].position, instance.stops[order[after]].position)));
  }
  return headings;
}

BestHeadings::BestHeadings(const Instance& instance, const std::vector<int>& order, Finish finish)
    : model_(instance.legs()),
      closed_(instance.closed),
      finish_(finish),
      best_{order, plain_headings(instance, order), 0} {
  for (const int stop : best_.order) {
    trial_.push_back({instance.stops[stop].position, instance.stops[stop].window});
  }
  if (size() == 1) {
    best_.length = tour_length(instance, best_.order, best_.headings);
    return;
  }
  legs_.resize(closed_ ? size() : size() - 1);
  for (int leg = 0; leg < static_cast<int>(legs_.size()); ++leg) {
    legs_[leg][0][0] = measure(leg, best_.headings[leg], best_.headings[wrapped(leg + 1)]);
    best_.length += legs_[leg][0][0];
  }
}

void BestHeadings::try_near(std::span<const HeadingInterval> hints) {
  if (model_.radius() == 0 || size() == 1) return;
  std::vector<bool> is_open(size());
  for (int position = 0; position < size(); ++position) {
    const HeadingInterval hint = hints[position];
    Waypoint& point = trial_[position];
    const bool is_known =
        point.window.width == 0 ||
        (is_polished_ && hint.contains(best_.headings[position], hint.width + kSameBasin));
    point.heading =
        is_known ? best_.headings[position] : nearest_heading(point.window, hint.middle());
    point.doubt = hint.width;
    for (int near = position - kInfluence; !is_known && near <= position + kInfluence; ++near) {
      if (closed_ || (near >= 0 && near < size())) is_open[wrapped(near + 2 * size())] = true;
    }
  }
  is_polished_ = true;
  stretches_.clear();
  queue_stretches(is_open);
  std::reverse(stretches_.begin(), stretches_.end());
  unmeasured_.resize(stretches_.empty() ? 0 : legs_.size());
  std::iota(unmeasured_.begin(), unmeasured_.end(), 0);
}

void BestHeadings::queue_stretches(const std::vector<bool>& is_open) {
  const auto settled =
      static_cast<int>(std::find(is_open.begin(), is_open.end(), false) - is_open.begin());
  if (settled == size()) {
    const bool laps = closed_ && size() > kLongestStretch;
    queue_run({0, laps ? size() + kOverlap : size(), false, laps});
    return;
  }
  const int origin = closed_ ? settled : 0;
  for (int begin = origin; begin < origin + size(); ++begin) {
    if (!is_open[wrapped(begin)]) continue;
    int end = begin;
    while (end < origin + size() && is_open[wrapped(end)]) ++end;
    const bool has_before = closed_ || begin > 0;
    const bool has_after = closed_ || end < size();
    const int first = has_before ? begin - 1 : begin;
    queue_run({first, (has_after ? end + 1 : end) - first, has_before, has_after});
    begin = end;
  }
}

void BestHeadings::queue_run(Stretch run) {
  constexpr int kStride = kLongestStretch - kOverlap;
  while (run.count > kLongestStretch) {
    stretches_.push_back({run.first, kLongestStretch, run.pins_first, false});
    run = {run.first + kStride, run.count - kStride, true, run.pins_last};
  }
  stretches_.push_back(run);
}

void BestHeadings::polish(Stretch stretch) {
  std::vector<Waypoint> chain;
  chain.reserve(stretch.count);
  for (int index = 0; index < stretch.count; ++index) {
    chain.push_back(trial_[wrapped(stretch.first + index)]);
  }
  const bool is_whole = stretch.count == size() && !stretch.pins_first;
  const bool begins_path = !closed_ && stretch.first == 0;
  const bool ends_path = !closed_ && stretch.first + stretch.count == size();
  if (!is_whole) {
    if (stretch.pins_first || !begins_path) hold(chain.front(), stretch.pins_first);
    if (stretch.pins_last || !ends_path) hold(chain.back(), stretch.pins_last);
  }
  work_ += polish_headings(chain, closed_ && is_whole, model_, finish_).work;

  const int kept = stretch.count - (stretch.pins_last || is_whole || ends_path ? 0 : kLooseEnd);
  for (int index = 0; index < kept; ++index) {
    trial_[wrapped(stretch.first + index)].heading = chain[index].heading;
  }
}

double BestHeadings::measure(int leg, Heading departure, Heading arrival) {
  work_ += kWorkPerDubinsPath;
  return model_.length({trial_[leg].position, departure},
                       {trial_[wrapped(leg + 1)].position, arrival});
}

void BestHeadings::measure_crossings(int leg) {
  const int next = wrapped(leg + 1);
  const std::array departures{best_.headings[leg], trial_[leg].heading};
  const std::array arrivals{best_.headings[next], trial_[next].heading};
  const bool same_departure = departures[0] == departures[1];
  const bool same_arrival = arrivals[0] == arrivals[1];
  Crossings& lengths = legs_[leg];
  lengths[0][1] = same_arrival ? lengths[0][0] : measure(leg, departures[0], arrivals[1]);
  lengths[1][0] = same_departure ? lengths[0][0] : measure(leg, departures[1], arrivals[0]);
  lengths[1][1] = same_arrival ? lengths[1][0] : measure(leg, departures[1], arrivals[1]);
}

/// A dynamic program over two headings per position: the best so far, and the trial's.
void BestHeadings::keep_better_parts() {
  std::vector<int> best_picks;
  std::vector<std::array<int, 2>> came_from(legs_.size());
  for (const int start : {0, 1}) {
    std::array lengths{kNoLength, kNoLength};
    lengths[start] = 0;
    for (std::size_t leg = 0; leg < legs_.size(); ++leg) {
      const std::array before = lengths;
      for (const int to : {0, 1}) {
        const int from = before[1] + legs_[leg][1][to] < before[0] + legs_[leg][0][to] ? 1 : 0;
        came_from[leg][to] = from;
        lengths[to] = before[from] + legs_[leg][from][to];
      }
    }
    const int end = closed_ ? start : static_cast<int>(lengths[1] < lengths[0]);
    if (lengths[end] >= best_.length) continue;
    best_.length = lengths[end];
    best_picks.assign(legs_.size() + 1, end);
    for (std::size_t leg = legs_.size(); leg-- > 0;) {
      best_picks[leg] = came_from[leg][best_picks[leg + 1]];
    }
  }
  if (best_picks.empty()) return;
  for (int position = 0; position < size(); ++position) {
    if (best_picks[position] == 1) best_.headings[position] = trial_[position].heading;
  }
  for (std::size_t leg = 0; leg < legs_.size(); ++leg) {
    legs_[leg][0][0] = legs_[leg][best_picks[leg]][best_picks[leg + 1]];
  }
}

void BestHeadings::step() {
  if (!stretches_.empty()) {
    polish(stretches_.back());
    stretches_.pop_back();
    if (!stretches_.empty()) return;
  }
  if (unmeasured_.empty()) return;
  for (int count = 0; count < kLegsMeasuredPerStep && !unmeasured_.empty(); ++count) {
    measure_crossings(unmeasured_.back());
    unmeasured_.pop_back();
  }
  if (unmeasured_.empty()) keep_better_parts();
}

std::size_t BestHeadings::bytes() const {
  return trial_.size() * (sizeof(Waypoint) + sizeof(Crossings) + sizeof(Heading) + 2 * sizeof(int));
}

}  // namespace dubins_bounds
