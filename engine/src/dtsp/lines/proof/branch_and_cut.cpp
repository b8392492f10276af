#include "dtsp/lines/proof/branch_and_cut.hpp"

#include <algorithm>
#include <array>

#include "dtsp/lines/cuts/separation.hpp"
#include "dtsp/lines/cuts/stretches.hpp"
#include "dtsp/lines/proof/branching.hpp"

namespace dubins_bounds::lines {
namespace {

/// Between two looks at the cuts or the reduced costs, per row.
constexpr int kPivotsPerRow = 20;
/// The program aims this share of a mean turn higher for each link, so that its tolerances do not
/// leave the checked bound just short.
constexpr double kCutoffMargin = 2e-6;
/// Cuts are sought for this many rounds between two scans of all turns.
constexpr int kCutRoundsPerScan = 4;
/// But for one only, while a scan still adds a turn for every so many ends.
constexpr int kEndsPerMissingTurn = 8;
/// A node is forked once the rounds between two scans close less than this share of its gap.
constexpr double kRootStall = 0.002;
constexpr double kNodeStall = 0.05;
/// Only a program that rounding has upset needs more.
constexpr int kMostScans = 400;
/// A turn must save this share of a mean turn to become a column.
constexpr double kLeastSaving = 2e-7;
/// Isolated sets are sought among the turns whose reduced cost is below these shares of a mean
/// turn.
constexpr std::array<double, 2> kCheapTurnShares{0.05, 0.25};
/// With this many violated stretches, a round looks for no other cuts.
constexpr int kEnoughStretches = 20;
constexpr double kNarrowestPassage = 1e-8;

Cost turn_cost_of(const Incumbent& incumbent, const Survey& survey, const TurnCosts& costs) {
  return costs.cost_of(incumbent.length() - survey.instance().line_length());
}

}  // namespace

BranchAndCut::BranchAndCut(const Survey& survey, TurnCosts& costs, Incumbent& incumbent,
                           std::size_t most_bytes)
    : survey_(survey),
      costs_(costs),
      incumbent_(incumbent),
      line_length_(survey.instance().line_length()),
      most_bytes_(most_bytes),
      relaxation_(survey, costs, turn_cost_of(incumbent, survey, costs) / survey.link_count()) {}

Cost BranchAndCut::bound() const {
  return std::min({closed_bound_, current_.bound, open_.empty() ? kNoTour : open_.top().bound});
}

Cost BranchAndCut::cutoff() const {
  return costs_.cost_of(incumbent_.cutoff() - line_length_) + 1;
}

double BranchAndCut::program_cutoff() const {
  return relaxation_.scaled(cutoff()) + kCutoffMargin * survey_.link_count();
}

/// An interval of headings lets a relaxed tour gain up to about its width times the radius. That
/// need only be small beside what the node still lacks: its branches will choose among the points'
/// places, and most of them fall far short of the finest intervals.
double BranchAndCut::widest_passage() const {
  const double lacking =
      costs_.length_of(cutoff() - current_.bound) + incumbent_.gap() * incumbent_.length();
  const double radii = (survey_.link_count() - survey_.line_count()) * survey_.instance().radius;
  return radii > 0 ? lacking / radii : kTwoPi;
}

bool BranchAndCut::has_room() {
  is_short_of_memory_ = relaxation_.bytes() + branch_bytes_ > most_bytes_;
  return !is_short_of_memory_;
}

Task BranchAndCut::run(const Neighbours& neighbours) {
  std::vector<Turn> turns = survey_.turns_of(survey_.route_of(incumbent_.tour()));
  for (int end = 0; end < survey_.end_count(); ++end) {
    for (const Neighbour neighbour : neighbours[end]) turns.push_back({end, neighbour.end});
  }
  co_yield relaxation_.add_turns(std::move(turns));
  for (;;) {
    co_yield tighten();
    if (is_short_of_memory_) co_return;
    co_yield settle_or_fork();
    if (current_.bound != kNoTour) open_.push(current_);
    if (open_.empty()) co_return;
    const Node next = open_.top();
    open_.pop();
    enter(next);
  }
}

void BranchAndCut::enter(Node node) {
  current_ = node;
  if (is_pruned()) return;
  std::vector<Crossings> path;
  for (int branch = node.branch; branch != kRoot; branch = branches_[branch].parent) {
    path.push_back(branches_[branch].crossings);
  }
  relaxation_.restrict_to(path);
}

/// Adds cuts and turns for as long as that pays.
Task BranchAndCut::tighten() {
  DualSimplex& program = relaxation_.program();
  const double stall = current_.branch == kRoot ? kRootStall : kNodeStall;
  double before = 0;
  int rounds = root_ ? kCutRoundsPerScan : 0;
  for (int scans = 0; scans < kMostScans && !is_pruned(); ++scans) {
    bool has_changed = true;
    for (int round = 0; has_changed; ++round) {
      if (!has_room()) co_return;
      co_yield program.solve(program_cutoff(), kPivotsPerRow * program.row_count());
      if (program.outcome() != DualSimplex::Outcome::kOptimal) has_changed = false;
      if (!has_changed || round == rounds) break;
      co_yield cut(has_changed);
    }
    const int columns = program.column_count();
    co_yield scan();
    const int new_turns = program.column_count() - columns;
    rounds = new_turns * kEndsPerMissingTurn > survey_.end_count() ? 1 : kCutRoundsPerScan;
    if (new_turns > 0 || program.outcome() == DualSimplex::Outcome::kOutOfPivots) continue;
    if (!has_changed) break;
    if (program.objective() - before < stall * (program_cutoff() - before)) break;
    before = program.objective();
  }
}

Task BranchAndCut::cut(bool& has_changed) {
  std::vector<EndSet> cuts;
  const std::vector<Flow> flows = relaxation_.flows();
  const auto work_per_pass = Work{20} * relaxation_.program().column_count();
  co_yield work_per_pass;
  // A loop crosses a whole field twice. Merging its small loops would take many rounds to show
  // that.
  for (const Stretch& stretch : stretches_of(survey_, flows)) {
    if (stretch.crossings > 2 - kLeastViolation) continue;
    cuts.push_back(stretch.set_in(survey_));
    co_yield 20 * static_cast<Work>(stretch.last - stretch.first);
  }
  if (std::ssize(cuts) < kEnoughStretches) {
    std::vector<EndSet> others;
    co_yield find_violated_cuts(survey_.end_count(), flows, others);
    cuts.insert(cuts.end(), others.begin(), others.end());
  }
  for (const double share : kCheapTurnShares) {
    if (cuts.empty()) break;
    add_isolated_sets(survey_.end_count(), relaxation_.cheap_turns(share), cuts);
    co_yield 2 * work_per_pass;
  }
  co_yield relaxation_.tidy();
  co_yield relaxation_.split_passages(widest_passage(), has_changed);
  has_changed = has_changed || !cuts.empty();
  co_yield relaxation_.add_cuts(std::move(cuts));
}

/// The one place where a node's bound rises.
Task BranchAndCut::scan() {
  const Ports& ports = relaxation_.ports();
  Multipliers multipliers = relaxation_.multipliers();
  LagrangianBound bound(ports, survey_.end_count());
  // Each port offers the one turn that saves most.
  std::vector<PortTurn> offers(ports.count());
  std::vector<double> savings(ports.count());
  const auto see = [&](const ScannedTurn& turn) {
    bound.see(turn);
    const double saving = relaxation_.scaled(-turn.reduced_cost);
    if (saving < kLeastSaving) return;
    const auto [from, to] = turn.ports;
    if (saving <= std::min(savings[from], savings[to]) || relaxation_.has_turn(turn.ports)) return;
    for (const int port : {from, to}) {
      if (saving > savings[port]) offers[port] = turn.ports;
      savings[port] = std::max(savings[port], saving);
    }
  };
  co_yield scan_turns(survey_, ports, costs_, multipliers, 0, see);
  current_.bound = std::max(current_.bound, bound.value(multipliers));
  bound.settle(multipliers);
  if (current_.branch == kRoot && (!root_ || multipliers.constant > root_->multipliers.constant)) {
    root_ = std::make_shared<const RootDual>(RootDual{ports, std::move(multipliers)});
  }
  std::vector<PortTurn> turns;
  for (int port = 0; port < ports.count(); ++port) {
    if (savings[port] > 0) turns.push_back(offers[port]);
  }
  if (!turns.empty() && !is_pruned()) co_yield relaxation_.add_turns(std::move(turns));
}

/// Closes the current node, unless it has found a way to tighten it further.
Task BranchAndCut::settle_or_fork() {
  std::optional<Fork> fork;
  if (!is_pruned() && relaxation_.program().outcome() == DualSimplex::Outcome::kOptimal) {
    const std::vector<Flow> flows = relaxation_.flows();
    std::vector<int> mates(survey_.end_count(), -1);
    for (const Flow& flow : flows) {
      if (flow.amount > 0.5) mates[mates[flow.from] = flow.to] = flow.from;
    }
    Route route = survey_.route_of(mates);
    const bool is_tour = !route.empty();
    if (is_tour) co_yield offer_route(survey_, std::move(route), incumbent_);
    if (std::ssize(flows) > survey_.link_count()) {
      if (!is_pruned()) co_yield choose_fork(survey_, relaxation_, flows, program_cutoff(), fork);
    } else if (!is_pruned()) {
      // Every turn is whole: they form several loops, or a point's interval is too wide.
      std::vector<EndSet> cuts;
      co_yield find_violated_cuts(survey_.end_count(), flows, cuts);
      const int rows = relaxation_.program().row_count();
      bool has_split = false;
      if (is_tour) co_yield relaxation_.split_passages(kNarrowestPassage, has_split);
      co_yield relaxation_.add_cuts(std::move(cuts));
      if (relaxation_.program().row_count() > rows) co_return;
    }
  }
  if (fork) {
    for (const Crossings& side : {Crossings{fork->set, 0, fork->fewer},
                                  Crossings{fork->set, fork->fewer + 2, fork->set.size()}}) {
      open_.push({current_.bound, branch_count_++});
      branches_.push_back({side, current_.branch});
      branch_bytes_ +=
          3 * (sizeof(Branch) + sizeof(Node)) + sizeof(int) * side.set.borders().size();
    }
  } else {
    closed_bound_ = std::min(closed_bound_, current_.bound);
  }
  current_.bound = kNoTour;
}

}  // namespace dubins_bounds::lines
