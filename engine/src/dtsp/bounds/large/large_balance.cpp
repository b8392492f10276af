#include "dtsp/bounds/large/large_balance.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "dtsp/bounds/large/large_subtours.hpp"

namespace dubins_bounds::large {
namespace {

/// Enough for new moats to settle before the next are looked for.
constexpr int kSweepsPerSearch = 5;
/// Legs with less flow are left out of the search for subtours, and of the next tree.
constexpr double kNotableFlow = 0.01;
/// Legs with less flow do not move potentials. Moats narrower, in temperatures, are dropped.
constexpr double kNegligibleFlow = 1e-8;
constexpr double kNegligibleWidth = 1e-6;
/// These keep every product within the range of its type.
constexpr double kMostOdds = 1e100;
constexpr double kMostFactor = 1e4;
constexpr float kMostScale = 1e6F;
/// A moat asks for a little less than a tour gives it. Where only two legs can cross, their flows
/// never quite reach 1, and it would widen without end.
constexpr double kMoatSlack = 0.02;
/// The most by which a scale is pushed past its balance, as a factor of the change.
constexpr float kMostPush = 2;

double within_range(double odds) {
  return std::clamp(odds, 1 / kMostOdds, kMostOdds);
}

}  // namespace

Balance::Balance(const Pricing& pricing, Duals duals, std::vector<int> ends, int sweeps)
    : pricing_(pricing),
      graph_(pricing.graph()),
      temperature_(pricing.guess().temperature),
      edge_flow_(std::exp(-pricing.guess().band / temperature_)),
      duals_(std::move(duals)),
      ends_(std::move(ends)),
      sweeps_(sweeps),
      scales_{pricing.guess().potentials.intervals, {}},
      unlisted_flows_(pricing.size(), edge_flow_),
      inside_(pricing.size()),
      heading_flows_(scales_.intervals) {
  odds_.reserve(graph_.legs.size());
  scales_.values.reserve(pricing.guess().potentials.values.size());
}

bool Balance::is_end(int stop) const {
  return std::find(ends_.begin(), ends_.end(), stop) != ends_.end();
}

Task Balance::run() {
  const std::size_t stops = pricing_.size();
  const std::size_t legs = graph_.legs.size();
  co_yield for_each(0, stops, &Balance::open);
  co_yield for_each(0, duals_.moats.size(), &Balance::find_border);
  co_yield for_each(0, duals_.moats.size(), &Balance::add_width);
  co_yield for_each(0, legs, &Balance::leave_logarithm);
  for (int sweep = 1;; ++sweep) {
    co_yield for_each(0, legs, &Balance::weigh);
    co_yield for_each(0, duals_.moats.size(), &Balance::balance_moat);
    co_yield for_each(0, stops, &Balance::balance_stop);
    if (sweep == sweeps_) break;
    if (sweep % kSweepsPerSearch == 0) {
      co_yield renew_moats();
    } else {
      co_yield for_each(0, stops, &Balance::balance_headings);
    }
  }
  co_yield for_each(0, stops, &Balance::settle);
  co_yield meter_.take();
}

Task Balance::for_each(std::size_t begin, std::size_t end, void (Balance::*visit)(int)) {
  for (std::size_t index = begin; index < end; ++index) {
    (this->*visit)(static_cast<int>(index));
    if (meter_.add(0)) co_yield meter_.take();
  }
}

/// A leg's `dual` starts as a logarithm, so that many moats cannot overflow it.
void Balance::open(int stop) {
  scales_.values.resize(scales_.values.size() + scales_.intervals, 1);
  while (odds_.size() < graph_.legs.size() && graph_.legs[odds_.size()].from == stop) {
    const ListedLeg& leg = graph_.legs[odds_.size()];
    odds_.push_back({(duals_.stops[leg.from] + duals_.stops[leg.to] - leg.cost) / temperature_});
  }
  spend(5 * graph_.legs_at[stop].size() + scales_.intervals);
}

void Balance::find_border(int moat) {
  const Moat& found = duals_.moats[moat];
  borders_.push_back({{}, edge_flow_});
  std::vector<int>& border = borders_.back().legs;
  for (const int stop : found.stops) inside_[stop] = 1;
  for (const int stop : found.stops) {
    for (const int leg : graph_.legs_at[stop]) {
      if (inside_[graph_.legs[leg].other(stop)] == 0) border.push_back(leg);
    }
    spend(10 + 3 * graph_.legs_at[stop].size());
  }
  for (const int end : ends_) borders_.back().ends_inside += inside_[end];
  for (const int stop : found.stops) inside_[stop] = 0;
}

void Balance::add_width(int moat) {
  for (const int leg : borders_[moat].legs)
    odds_[leg].dual += duals_.moats[moat].width / temperature_;
  spend(borders_[moat].legs.size());
}

void Balance::leave_logarithm(int leg) {
  odds_[leg].dual = within_range(std::exp(odds_[leg].dual));
  spend(10);
}

void Balance::weigh(int leg) {
  const ListedLeg& weighed = graph_.legs[leg];
  const std::span<const float> from = scales_.at(weighed.from);
  const std::span<const float> to = scales_.at(weighed.to);
  float total = 0;
  for (const TableCell& cell : weighed.cells) total += cell.weight * from[cell.from] * to[cell.to];
  odds_[leg].cells = total;
  spend(10 + weighed.cells.size());
}

/// Scales the odds of `legs` so that their flow comes closer to `wanted`, and returns the factor.
/// It is Newton's step in the factor or its inverse, whichever cannot overshoot.
double Balance::rescale(std::span<const int> legs, double wanted, double& unlisted_flow,
                        double least_factor) {
  double total = unlisted_flow;
  double slope = unlisted_flow;
  for (const int leg : legs) {
    const double unused = 1 / (1 + odds_[leg].value());
    const double flow = odds_[leg].value() * unused;
    total += flow;
    slope += flow * unused;
  }
  const double change = std::min(kMostFactor, 1 + std::abs(wanted - total) / slope);
  const double factor = std::max(least_factor, total < wanted ? change : 1 / change);
  for (const int leg : legs) odds_[leg].dual = within_range(odds_[leg].dual * factor);
  unlisted_flow = std::max(kNegligibleFlow, unlisted_flow * factor);
  spend(30 + 4 * legs.size());
  return factor;
}

void Balance::balance_stop(int stop) {
  const double factor =
      rescale(graph_.legs_at[stop], is_end(stop) ? 1 : 2, unlisted_flows_[stop], 0);
  duals_.stops[stop] += temperature_ * std::log(factor);
}

void Balance::balance_moat(int moat) {
  Border& border = borders_[moat];
  double& width = duals_.moats[moat].width;
  const double factor = rescale(border.legs, (border.ends_inside == 1 ? 1 : 2) - kMoatSlack,
                                border.unlisted_flow, std::exp(-width / temperature_));
  width = std::max(0.0, width + temperature_ * std::log(factor));
}

void Balance::balance_headings(int stop) {
  if (is_end(stop)) return;
  std::vector<float>& flows = heading_flows_;
  std::fill(flows.begin(), flows.end(),
            static_cast<float>(unlisted_flows_[stop] / scales_.intervals));
  for (const int index : graph_.legs_at[stop]) {
    const Odds& odds = odds_[index];
    if (odds.value() < kNegligibleFlow) continue;
    const ListedLeg& leg = graph_.legs[index];
    const auto share = static_cast<float>(odds.dual / (1 + odds.value()));
    const std::span<const float> far = scales_.at(leg.other(stop));
    if (leg.from == stop) {
      for (const TableCell& cell : leg.cells)
        flows[cell.from] += share * cell.weight * far[cell.to];
    } else {
      for (const TableCell& cell : leg.cells)
        flows[cell.to] += share * cell.weight * far[cell.from];
    }
    spend(15 + leg.cells.size());
  }
  const std::span<float> scales = scales_.at(stop);
  const int half = scales_.intervals / 2;
  for (int interval = 0; interval < half; ++interval) {
    const float balanced = std::sqrt(flows[interval + half]) / std::sqrt(flows[interval]);
    // Going three quarters as far again speeds up the slow changes that spread along the tour.
    const float ratio = std::clamp(balanced / scales[interval], 1 / kMostPush, kMostPush);
    const float further = std::sqrt(ratio * std::sqrt(ratio));
    scales[interval] = std::clamp(balanced * further, 1 / kMostScale, kMostScale);
    scales[interval + half] = 1 / scales[interval];
  }
  spend(20 + 4 * scales.size());
}

Task Balance::renew_moats() {
  std::vector<gtsp::Edge> flows;
  for (std::size_t leg = 0; leg < odds_.size(); ++leg) {
    const double flow = odds_[leg].value() / (1 + odds_[leg].value());
    if (flow > kNotableFlow) flows.push_back({graph_.legs[leg].from, graph_.legs[leg].to, flow});
    if (meter_.add(3)) co_yield meter_.take();
  }
  if (!ends_.empty()) flows.push_back({ends_[0], ends_[1], 1});
  SubtourSearch search(pricing_.size(), flows);
  spend(60 * flows.size());
  co_yield search.run();
  std::size_t room = kMoatDepth * pricing_.size();
  drop_idle_moats(room);
  for (std::vector<int>& stops : search.subtours(room)) duals_.moats.push_back({std::move(stops)});
  spend(100 * pricing_.size());
  co_yield for_each(borders_.size(), duals_.moats.size(), &Balance::find_border);
}

/// Those that stay take their share of `room`.
void Balance::drop_idle_moats(std::size_t& room) {
  std::vector<Moat>& moats = duals_.moats;
  std::size_t kept = 0;
  for (std::size_t moat = 0; moat < moats.size(); ++moat) {
    if (moats[moat].width < kNegligibleWidth * temperature_) continue;
    room -= std::min(room, moats[moat].stops.size());
    std::swap(moats[kept], moats[moat]);
    std::swap(borders_[kept++], borders_[moat]);
  }
  moats.resize(kept);
  borders_.resize(kept);
}

/// Moves a stop's potentials, and offers its notable legs to the next tree at their new costs.
void Balance::settle(int stop) {
  const std::span<const float> scales = scales_.at(stop);
  const std::span<const float> before = pricing_.guess().potentials.at(stop);
  std::vector<float>& after = next_.potentials.values;
  const int half = scales_.intervals / 2;
  for (int interval = 0; interval < half; ++interval) {
    after.push_back(before[interval] +
                    static_cast<float>(temperature_) * std::log(scales[interval]));
  }
  for (int interval = 0; interval < half; ++interval) after.push_back(-after[after.size() - half]);
  const double mean_scale = std::accumulate(scales.begin(), scales.end(), 0.0) / scales_.intervals;
  strain_ += std::min(1.0, unlisted_flows_[stop] * mean_scale) / pricing_.size();
  for (const int index : graph_.legs_at[stop]) {
    const ListedLeg& leg = graph_.legs[index];
    if (leg.from != stop || odds_[index].value() < kNotableFlow) continue;
    const std::span<const float> far = scales_.at(leg.to);
    float best = 0;
    for (const TableCell& cell : leg.cells) {
      best = std::max(best, cell.weight * scales[cell.from] * far[cell.to]);
    }
    next_.tree.push_back({leg.from, leg.to, leg.cost - temperature_ * std::log(best)});
    spend(20 + leg.cells.size());
  }
  spend(5 * scales.size() + 3 * graph_.legs_at[stop].size());
}

Guess Balance::take_guess() {
  const Guess& before = pricing_.guess();
  const int size = pricing_.size();
  next_.potentials.intervals = scales_.intervals;
  next_.temperature = temperature_;
  next_.band = before.band;
  // A 1-tree limits the legs within each set that lacks its root. That stands in for a moat once
  // the stops on the side away from the root are paid its width.
  next_.multipliers = duals_.stops;
  for (std::size_t index = 0; index < borders_.size(); ++index) {
    const Moat& moat = duals_.moats[index];
    const bool has_root = ends_.empty()
                              ? std::count(moat.stops.begin(), moat.stops.end(), size - 1) > 0
                              : borders_[index].ends_inside == 2;
    for (const int stop : moat.stops)
      next_.multipliers[stop] += has_root ? -moat.width : moat.width;
  }
  // The old tree, a band dearer, keeps the new one connected.
  for (const gtsp::Edge& edge : before.tree) {
    const double cost = edge.weight + before.multipliers[edge.from] + before.multipliers[edge.to];
    next_.tree.push_back({edge.from, edge.to, cost + before.band});
  }
  for (gtsp::Edge& edge : next_.tree)
    edge.weight -= next_.multipliers[edge.from] + next_.multipliers[edge.to];
  next_.tree = gtsp::least_spanning_tree(size, std::move(next_.tree));
  return std::move(next_);
}

}  // namespace dubins_bounds::large
