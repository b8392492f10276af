#include "dtsp/bounds/branching/search/node_solver.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "dtsp/bounds/branching/balancing/parity_search.hpp"
#include "dtsp/bounds/branching/tuning.hpp"
#include "dtsp/fixed_order/fixed_order.hpp"
#include "support/check.hpp"

namespace dubins_bounds::branching {
namespace {

constexpr double kNoTour = std::numeric_limits<double>::infinity();
constexpr Work kWorkPerProvenPair = 8;

/// The longest leg of a minimum spanning tree, which some multiplier or moat has to grow to.
double widest_gap(const PairGraph& graph) {
  const int size = graph.instance.size();
  std::vector<double> reach(size, kNoTour);
  std::vector<bool> is_joined(size);
  double widest = 0;
  for (int last = 0, joined = 1; joined < size; ++joined) {
    is_joined[last] = true;
    int next = -1;
    for (int vertex = 0; vertex < size; ++vertex) {
      if (is_joined[vertex]) continue;
      const double apart = distance(graph.vertices[last].position, graph.vertices[vertex].position);
      reach[vertex] = std::min(reach[vertex], apart);
      if (next < 0 || reach[vertex] < reach[next]) next = vertex;
    }
    widest = std::max(widest, reach[next]);
    last = next;
  }
  return widest;
}

}  // namespace

NodeSolver::NodeSolver(const PairGraph& graph, const Goal& goal, Rounding& rounding,
                       std::size_t cache_bytes, Proof* proof, VectorWidth width)
    : graph_(graph),
      goal_(goal),
      rounding_(rounding),
      cache_bytes_(cache_bytes),
      proof_(proof),
      cache_(graph),
      pricing_(graph, cache_, width),
      parent_pricing_(pricing_),
      balance_(width),
      rule_(graph) {}

double NodeSolver::room(const Node& node) const {
  const double below_tour = goal_.upper - std::min(node.bound, goal_.cutoff);
  return std::min(below_tour, kWidestRoom * goal_.upper / graph_.size());
}

double NodeSolver::precision(const Node& node) const {
  return std::ldexp(room(node), -node.retries) / graph_.size();
}

double NodeSolver::warm_temperature(const Node& node) const {
  return std::min(kWarmTemperature * goal_.upper, kWarmOverPrecision * room(node)) / graph_.size();
}

Task NodeSolver::sweep(int sweeps) {
  balance_.remember();
  Meter meter;
  for (int count = 0; count < sweeps; ++count) {
    balance_.sweep(kCalm, count % kMoatPeriod == 0);
    if (count == sweeps / 3) balance_.pairs().find_moats();
    if (meter.add(balance_.take_work())) co_yield meter.take();
  }
  round_gain_ = balance_.gain();
  co_yield meter.take();
}

Task NodeSolver::round(Node& node, double temperature, int sweeps) {
  co_yield pricing_.price(node, kBand * temperature);
  balance_.open(node, pricing_, temperature);
  co_yield sweep(sweeps);
  balance_.close(node.duals);
  co_yield balance_.take_work();
}

void NodeSolver::prove(Node& node, double temperature, int retunings, DualBound& best) {
  // With the potentials fixed, a pair is just its least cell, so cooling further is cheap.
  std::vector<double> multipliers = node.duals.multipliers;
  std::vector<Moat> moats = node.duals.moats;
  for (int count = 0; count < retunings; ++count, temperature /= kRetuneCooling) {
    retuned_.open(pricing_, multipliers, moats, temperature);
    for (int sweep = 0; sweep < kRetuneSweeps; ++sweep) {
      retuned_.balance_moats();
      retuned_.balance_vertices();
    }
    retuned_.close(multipliers, moats);
  }
  DualBound bound(pricing_, multipliers, moats);
  work_ += retuned_.take_work() + kWorkPerProvenPair * static_cast<Work>(pricing_.pairs().size());
  if (!(bound.value() > best.value())) return;
  node.bound = std::max(node.bound, bound.value());
  if (proof_ != nullptr && bound.value() > proof_->nodes[node.id].bound) {
    proof_->nodes[node.id].bound = bound.value();
    proof_->nodes[node.id].duals = {node.duals.groups, std::move(multipliers), std::move(moats),
                                    node.duals.cuts};
  }
  best = std::move(bound);
}

Task NodeSolver::warm_up_root(Node& root) {
  const double leg = goal_.upper / graph_.size();
  double temperature = std::max(kFirstTemperature * leg, widest_gap(graph_) / kBand);
  for (; temperature > kFirstCutHeat * warm_temperature(root); temperature /= kRootCooling) {
    co_yield round(root, temperature, kRootSweeps);
    split_groups(root.duals, estimate_losses(graph_, root.duals, balance_),
                 std::max(temperature, kToleratedLoss * precision(root)));
  }
}

Task NodeSolver::add_cuts(Node& node, int attempts, double most_per_vertex) {
  // On straight lines a vertex has no headings to halve, and three vertices have one cycle only.
  if (graph_.radius == 0 || graph_.size() <= 3) co_return;
  const auto most = static_cast<std::size_t>(std::ceil(most_per_vertex * graph_.size()));
  co_yield find_parity_cuts(graph_, node.duals.groups, balance_.tile_flows(kLeastCheckFlow),
                            attempts, most, random_, node.duals.cuts);
}

Task NodeSolver::cut_root(Node& root) {
  DualBound best;
  double heat = kFirstCutHeat;
  for (int count = 0; heat >= kLastCutHeat && root.bound < cutoff(); ++count) {
    const double temperature = heat * warm_temperature(root);
    co_yield round(root, temperature, kRootSweeps);
    rounding_.round(balance_);
    co_yield add_cuts(root, kRootAttempts, kRootCutsPerVertex);
    Losses losses = estimate_losses(graph_, root.duals, balance_);
    mark_wide_groups(graph_, root.duals, balance_, losses);
    split_groups(root.duals, losses, std::max(temperature, kToleratedLoss * precision(root)));
    if (count % kProofPeriod == 0) {
      co_yield pricing_.price(root, kBand * temperature);
      prove(root, temperature, kRetunings, best);
      root_bound_ = root.bound;
    }
    heat /= root.duals.cuts.empty() ? kRootCooling : 1 + kCutCooling / graph_.size();
  }
}

Task NodeSolver::settle(Node& node) {
  const double temperature = warm_temperature(node);
  const double tolerated = kToleratedLoss * precision(node);
  const double settled = kSettledGain * precision(node) * graph_.size();
  for (int count = 1;; ++count) {
    co_yield round(node, temperature, kWarmSweeps);
    if (count >= kMostWarmRounds + node.retries) break;
    if (count >= kLeastWarmRounds + node.retries && round_gain_ < settled) break;
    if (count == 1) co_yield add_cuts(node, kNodeAttempts, kNodeCutsPerVertex);
    split_groups(node.duals, estimate_losses(graph_, node.duals, balance_), tolerated);
  }
}

Task NodeSolver::cool(Node& node, DualBound& best) {
  double temperature = warm_temperature(node);
  const auto coldest = [&] { return kColdOverPrecision * precision(node); };
  do {
    temperature /= kCooling;
    balance_.pairs().prepare_cooling(temperature, node.duals.multipliers);
    co_yield round(node, temperature, kColdSweeps);
    if (temperature > coldest()) continue;
    co_yield pricing_.price(node, kProofBand * temperature);
    prove(node, temperature, kRetunings, best);
    co_yield std::exchange(work_, 0);
  } while (node.bound < cutoff() && temperature > coldest());
}

Task NodeSolver::solve_order(std::vector<int> order, double& least) {
  const double gap_percent = 50 * (goal_.upper / goal_.cutoff - 1);
  FixedOrderSolver solver(graph_.instance, order, gap_percent, cutoff() * graph_.unit);
  while (!solver.done()) {
    const std::uint64_t before = solver.work();
    solver.step();
    co_yield static_cast<Work>(solver.work() - before);
  }
  rounding_.add_tour(solver.best());
  least = std::min(least, solver.lower_bound() / graph_.unit);
}

Task NodeSolver::solve_one_order(Node& node) {
  double least = kNoTour;
  for (const std::vector<int>& order : orders_of(graph_, node.pairs)) {
    co_yield solve_order(order, least);
  }
  node.bound = std::max(node.bound, least);
  node.retries = kMostRetries;
}

Task NodeSolver::solve(Node node, std::vector<Node>& children) {
  ++solved_count_;
  co_yield settle(node);
  Duals warm = node.duals;
  const Losses losses = estimate_losses(graph_, node.duals, balance_);
  DualBound best;
  co_yield cool(node, best);
  if (node.bound >= cutoff()) co_return;
  rounding_.round(balance_);
  node.duals = std::move(warm);
  join_groups(node.duals, losses, kToleratedLoss * precision(node));
  if (proof_ == nullptr) {
    best.fix_pairs(cutoff(), node.pairs);
    if (!apply_degree_rules(graph_, node.pairs)) co_return;
    if (std::count(node.pairs.begin(), node.pairs.end(), PairState::kFree) == 0) {
      co_yield solve_one_order(node);
    }
  } else if (node.retries > 0) {
    // Its flow is settled, so perhaps it is the tour that falls short. The bound is not used.
    double least = kNoTour;
    for (const std::vector<int>& order : rounding_.likely_orders(balance_)) {
      co_yield solve_order(order, least);
    }
  }
  if constexpr (kChecksInvariants) check_invariants(graph_, node);
  if (node.bound < cutoff()) children.push_back(std::move(node));
}

Task NodeSolver::expand(Node node, double ceiling, std::vector<Node>& children) {
  ceiling_ = ceiling;
  if (cache_.bytes() > cache_bytes_) cache_.clear();
  Decision decision;
  if (node.depth == 0) {
    apply_degree_rules(graph_, node.pairs);
    pricing_.start(node);
    co_yield warm_up_root(node);
    co_yield cut_root(node);
  } else {
    pricing_.start(node);
    const double temperature = kTrialHeat * warm_temperature(node);
    co_yield pricing_.price(node, kBand * temperature);
    balance_.open(node, pricing_, temperature);
    co_yield sweep(kOpeningSweeps);
    co_yield rule_.choose(node, pricing_, balance_, decision);

    node.retries =
        decision.kind == Decision::Kind::kNone ? node.retries + 1 : std::max(node.retries - 1, 0);
  }
  ++node.depth;
  if (decision.kind == Decision::Kind::kNone) {
    co_yield solve(std::move(node), children);
    co_return;
  }
  parent_pricing_ = pricing_;
  if (proof_ != nullptr) {
    const auto first = static_cast<int>(proof_->nodes.size());
    proof_->nodes.resize(first + 2);
    proof_->nodes[node.id].decision = decision;
    proof_->nodes[node.id].children = {first, first + 1};
  }
  for (int side = 0; side < 2; ++side) {
    Node child = node;
    restrict_to_child(child, decision, side);
    if (proof_ != nullptr) child.id = proof_->nodes[node.id].children[side];
    if (apply_degree_rules(graph_, child.pairs)) {
      if (side == 1) std::swap(pricing_, parent_pricing_);
      co_yield solve(std::move(child), children);
    } else if (proof_ != nullptr) {
      proof_->nodes[child.id].bound = kNoTour;
    }
  }
}

}  // namespace dubins_bounds::branching
