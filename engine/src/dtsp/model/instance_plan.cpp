#include "dtsp/model/instance_plan.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "dtsp/model/incumbent.hpp"
#include "dtsp/model/order_rules.hpp"

// Merging is lossless when every tour can serve the guest while it passes the host: dropping the
// guest's own visit never lengthens a tour, as Dubins lengths obey the triangle inequality.

namespace dubins_bounds {
namespace {

constexpr std::size_t kMostMergeNotices = 5;

Stop stop_for(const Problem& problem, int index) {
  const Target& target = problem.targets[index];
  Stop stop{target.position, {}, {index}, target.reach, target.to, target.one_way};
  if (target.window && target.window->width < kTwoPi && problem.radius > 0) {
    stop.window = {normalized(target.window->start), target.window->width};
  }
  return stop;
}

/// Whether each pass of `host` is a pass of `guest` too, the order aside.
bool serves(const Stop& host, const Stop& guest) {
  return host.is_point() && guest.is_point() && host.position == guest.position &&
         (guest.window.width >= kTwoPi ||
          normalized(host.window.start - guest.window.start) + host.window.width <=
              guest.window.width);
}

void take_in(Stop& host, const Stop& guest) {
  host.targets.insert(host.targets.end(), guest.targets.begin(), guest.targets.end());
}

/// In a kept order only neighbours can share a pass.
std::vector<Stop> stops_in_order(const Problem& problem, const std::vector<int>& order) {
  std::vector<Stop> stops;
  for (const int target : order) {
    Stop stop = stop_for(problem, target);
    if (!stops.empty() && serves(stops.back(), stop)) {
      take_in(stops.back(), stop);
      continue;
    }
    while (!stops.empty() && serves(stop, stops.back())) {
      take_in(stop, stops.back());
      stops.pop_back();
    }
    stops.push_back(std::move(stop));
  }
  // A target that must come after others would seem to come first, were it merged into the start.
  const bool wraps = problem.is_closed() && problem.precedences.empty();
  while (wraps && stops.size() > 1) {
    if (!serves(stops.front(), stops.back())) {
      if (!serves(stops.back(), stops.front())) break;
      std::swap(stops.front(), stops.back());
    }
    take_in(stops.front(), stops.back());
    stops.pop_back();
  }
  return stops;
}

/// In a free order a target can join any other, unless a rule on the order names it.
std::vector<Stop> stops_in_any_order(const Problem& problem) {
  std::vector<bool> is_ruled(problem.targets.size());
  for (const std::optional<int> target : {first_target(problem), problem.end}) {
    if (target) is_ruled[*target] = true;
  }
  for (const Precedence& rule : problem.precedences) {
    is_ruled[rule.before] = is_ruled[rule.after] = true;
  }

  // Hosts come before their guests: the ruled targets first, then the narrow windows.
  std::vector<int> targets(problem.targets.size());
  std::iota(targets.begin(), targets.end(), 0);
  const auto freedom = [&](int target) {
    return is_ruled[target] ? -1 : problem.targets[target].window.value_or(HeadingInterval{}).width;
  };
  std::stable_sort(targets.begin(), targets.end(),
                   [&](int a, int b) { return freedom(a) < freedom(b); });

  std::vector<Stop> stops;
  std::map<std::pair<double, double>, std::vector<std::size_t>> stops_at;
  for (const int target : targets) {
    Stop stop = stop_for(problem, target);
    std::vector<std::size_t>& here = stops_at[{stop.position.x, stop.position.y}];
    const auto host = std::find_if(here.begin(), here.end(),
                                   [&](std::size_t other) { return serves(stops[other], stop); });
    if (host != here.end() && !is_ruled[target]) {
      take_in(stops[*host], stop);
    } else {
      here.push_back(stops.size());
      stops.push_back(std::move(stop));
    }
  }
  std::sort(stops.begin(), stops.end(),
            [](const Stop& a, const Stop& b) { return a.targets.front() < b.targets.front(); });
  return stops;
}

/// A heading that passes all stops at once, if they coincide and there is one.
std::optional<Heading> common_pass(const std::vector<Stop>& stops) {
  const auto is_elsewhere = [&](const Stop& stop) {
    return !stop.is_point() || stop.position != stops[0].position;
  };
  if (std::any_of(stops.begin(), stops.end(), is_elsewhere)) return std::nullopt;
  for (const Stop& stop : stops) {  // What arcs have in common begins where one of them does.
    const auto holds = [&](const Stop& other) {
      return other.window.contains(stop.window.start, kHeadingRounding);
    };
    if (std::all_of(stops.begin(), stops.end(), holds)) return stop.window.start;
  }
  return std::nullopt;
}

/// Legs of length 0 alone make no loop: such an instance is one stop, flown as one full circle.
void collapse_to_circle(Instance& instance) {
  if (!instance.closed || instance.size() == 1) return;
  const std::optional<Heading> heading = common_pass(instance.stops);
  if (!heading) return;
  std::swap(instance.stops.front(), instance.stops[instance.first.value_or(0)]);
  for (int stop = 1; stop < instance.size(); ++stop)
    take_in(instance.stops[0], instance.stops[stop]);
  instance.stops.resize(1);
  if (instance.radius > 0) instance.stops[0].window = {*heading, 0};
  instance.precedences.clear();
  if (instance.first) instance.first = 0;
}

/// The stop of each target.
std::vector<int> stop_index(const Instance& instance) {
  std::size_t target_count = 0;
  for (const Stop& stop : instance.stops) target_count += stop.targets.size();
  std::vector<int> stop_of(target_count);
  for (int stop = 0; stop < instance.size(); ++stop) {
    for (const int target : instance.stops[stop].targets) stop_of[target] = stop;
  }
  return stop_of;
}

void copy_order_rules(const Problem& problem, Instance& instance) {
  const std::vector<int> stop_of = stop_index(instance);
  if (const std::optional<int> first = first_target(problem)) instance.first = stop_of[*first];
  if (problem.end && !instance.closed) instance.last = stop_of[*problem.end];
  for (const Precedence& rule : problem.precedences) {
    const Precedence between{stop_of[rule.before], stop_of[rule.after]};
    // Every order obeys a rule that puts the first stop earlier, or the last one later.
    if (between.before != instance.first && between.after != instance.last) {
      instance.precedences.push_back(between);
    }
  }
}

std::vector<std::string> merge_notices(const Problem& problem, const Instance& instance) {
  std::vector<std::string> notices;
  std::size_t merged = 0;
  for (const Stop& stop : instance.stops) {
    for (std::size_t guest = 1; guest < stop.targets.size(); ++guest) {
      if (++merged > kMostMergeNotices) continue;
      notices.push_back("The same place is given as " + describe_target(problem, stop.targets[0]) +
                        " and as " + describe_target(problem, stop.targets[guest]) +
                        ": it is visited once.");
    }
  }
  if (merged > kMostMergeNotices) {
    notices.push_back("In all, " + std::to_string(merged) +
                      " duplicate targets share another's visit.");
  }
  return notices;
}

}  // namespace

InstancePlan plan_instance(const Problem& problem) {
  validate(problem);
  InstancePlan plan;
  Instance& instance = plan.instance;
  instance.radius = problem.radius;
  instance.closed = problem.is_closed();
  plan.infeasible = rule_conflict(problem);
  if (plan.infeasible) return plan;

  if (problem.keep_order) {
    const std::vector<int> order = given_order_of(problem);
    if (const auto rule = broken_rule(problem, order)) {
      plan.infeasible = "The kept order " + *rule + ".";
      return plan;
    }
    instance.stops = stops_in_order(problem, order);
    instance.fixed_order = true;
    instance.first = 0;
    if (!instance.closed) instance.last = instance.size() - 1;
  } else {
    instance.stops = stops_in_any_order(problem);
    copy_order_rules(problem, instance);
  }
  collapse_to_circle(instance);

  plan.notices = merge_notices(problem, instance);
  plan.notice_codes.assign(plan.notices.size(), NoticeCode::kMerged);
  const auto has_window = [](const Target& target) { return target.window.has_value(); };
  if (problem.radius == 0 &&
      std::any_of(problem.targets.begin(), problem.targets.end(), has_window)) {
    add_notice(plan, NoticeCode::kIdleRule,
               "At radius 0 the vehicle turns on the spot: windows cost nothing.");
  }
  return plan;
}

std::vector<Leg> legs_of(const Instance& instance, const Tour& tour) {
  std::vector<Leg> legs;
  for (const Path& path : paths_of(instance, tour)) {
    const std::size_t from = legs.size();
    const std::size_t to = (from + 1) % tour.order.size();
    const Stop& origin = instance.stops[tour.order[from]];
    legs.push_back({origin.targets.front(), instance.stops[tour.order[to]].targets.front(), path,
                    origin.exit_after(entry_of(instance, tour, from)).position,
                    entry_of(instance, tour, to).position});
  }
  // The one leg of a lone loop is a circle even at radius 0.
  if (legs.size() == 1 && instance.closed && !instance.has_lines()) {
    legs.front().path.parts.front().type = Steer::kLeft;
  }
  return legs;
}

std::optional<Tour> tour_of(const Instance& instance, const std::vector<Leg>& legs) {
  const std::vector<int> stop_of = stop_index(instance);
  Tour tour;
  const auto visit = [&](int target, Pose pose, bool is_exit) {
    if (target < 0 || static_cast<std::size_t>(target) >= stop_of.size()) return false;
    const std::optional<Pose> entry = instance.stops[stop_of[target]].entry_at(pose, is_exit);
    if (!entry) return false;
    tour.order.push_back(stop_of[target]);
    tour.headings.push_back(entry->heading);
    tour.positions.push_back(entry->position);
    return true;
  };
  for (std::size_t index = 0; index < legs.size(); ++index) {
    const Leg& leg = legs[index];
    const bool is_joined = index + 1 < legs.size() || instance.closed;
    if (is_joined && leg.to != legs[(index + 1) % legs.size()].from) return std::nullopt;
    if (!visit(leg.from, {leg.from_position, leg.path.departure}, true)) return std::nullopt;
    if (!is_joined && !visit(leg.to, {leg.to_position, leg.path.arrival}, false)) {
      return std::nullopt;
    }
  }
  if (legs.empty() && !instance.closed && instance.size() == 1) {
    const Stop& stop = instance.stops[0];
    visit(stop.targets.front(), {stop.position, stop.window.start}, false);
  }
  // The gate would turn a loop to its start, which the legs must begin with already.
  if (!instance.allows(tour.order)) return std::nullopt;
  return admitted(instance, std::move(tour));
}

}  // namespace dubins_bounds
