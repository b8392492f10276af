#include <catch2/catch.hpp>

#include "dtsp/lines/cuts/separation.hpp"
#include "dtsp/lines/proof/branch_and_cut.hpp"
#include "dtsp/lines/surveys.hpp"
#include "dtsp/tours/first_order.hpp"

namespace dubins_bounds::testing {
namespace {

using lines::Cost;
using lines::EndSet;

EndSet random_end_set(Random& random, int end_count) {
  const int links = end_count / 2;
  const bool has_whole_links = random.below(2) == 0;
  std::vector<int> ends;
  while (ends.empty() || std::ssize(ends) == end_count) {
    ends.clear();
    for (int end = 0; end < (has_whole_links ? links : end_count); ++end) {
      if (random.below(2) == 0) continue;
      ends.push_back(end);
      if (has_whole_links) ends.push_back(end + links);
    }
  }
  return {ends, end_count};
}

int crossings_of(const EndSet& set, const std::vector<lines::Turn>& turns) {
  return static_cast<int>(std::count_if(turns.begin(), turns.end(), [&](lines::Turn turn) {
    return set.contains(turn.from) != set.contains(turn.to);
  }));
}

TEST_CASE("no path between two gates is shorter than its cost, or than the quick test says",
          "[lines]") {
  Random random(1);
  SurveyParts parts(field_survey(1, 30));
  for (int trial = 0; trial < 4000; ++trial) {
    const auto random_gate = [&] {
      const double reach = trial % 2 == 0 ? 100 : 500;
      const Point position{random.between(-reach, reach), random.between(-reach, reach)};
      return parts.costs.make_gate(position,
                                   {random.between(0, kTwoPi), random.below(2) * random.unit()});
    };
    const lines::Gate from = random_gate();
    const lines::Gate to = random_gate();
    const auto within = [&](HeadingInterval arc) { return arc.start + arc.width * random.unit(); };
    const double length = shortest_dubins_path({from.position, within(from.outward)},
                                               {to.position, within(to.outward) + kPi}, 60)
                              .length();
    const double cost = parts.costs.length_of(parts.costs.between(to, from));
    REQUIRE(cost <= length);
    REQUIRE_FALSE(parts.costs.is_at_least(from, to, parts.costs.cost_of(length) + 1));
    if (from.outward.width + to.outward.width == 0) REQUIRE(cost >= length * (1 - 1e-6));
  }
}

TEST_CASE("every tour crosses a set at least as often as its cut asks, with the set's parity",
          "[lines]") {
  Random random(2);
  const SurveyParts parts(field_survey(1, 5));
  for (int trial = 0; trial < 40; ++trial) {
    const EndSet set = random_end_set(random, parts.survey.end_count());
    bool holds = true;
    for_each_route(parts.survey, [&](const lines::Route& route) {
      const int crossings = crossings_of(set, parts.survey.turns_of(route));
      holds = holds && crossings >= set.least_crossings() && crossings <= set.size() &&
              (crossings - set.size()) % 2 == 0;
    });
    CHECK(holds);
  }
}

TEST_CASE("a scan finds each turn's reduced cost as the definition does", "[lines]") {
  for (int seed = 0; seed < 30; ++seed) {
    Random random(seed);
    SurveyParts parts(random_survey(seed, 7, seed % 2));
    const lines::Ports ports(parts.survey, parts.costs);
    const auto random_cost = [&](double low, double high) {
      return parts.costs.cost_of(random.between(low, high));
    };
    lines::Multipliers multipliers;
    multipliers.of_ports.resize(ports.count());
    for (Cost& multiplier : multipliers.of_ports) multiplier = random_cost(-50, 300);
    for (int cut = 0; cut < 6; ++cut) {
      multipliers.of_cuts.push_back(
          {random_end_set(random, parts.survey.end_count()), random_cost(-50, 100)});
    }
    const Cost limit = random_cost(0, 100);
    std::map<std::pair<int, int>, Cost> scanned;
    finish(scan_turns(parts.survey, ports, parts.costs, multipliers, limit,
                      [&](const lines::ScannedTurn& turn) {
                        scanned[std::minmax(turn.ports.from, turn.ports.to)] = turn.reduced_cost;
                      }));
    bool agrees = true;
    for (int from = 0; from < ports.count(); ++from) {
      for (int to = from + 1; to < ports.count(); ++to) {
        Cost reduced = parts.costs.between(ports[from].gate, ports[to].gate) -
                       multipliers.of_ports[from] - multipliers.of_ports[to];
        for (const lines::Multipliers::Cut& cut : multipliers.of_cuts) {
          reduced -= cut.multiplier * crossings_of(cut.set, {{ports[from].end, ports[to].end}});
        }
        const auto found = scanned.find({from, to});
        agrees = agrees && (ports.may_join(from, to) && reduced < limit
                                ? found != scanned.end() && found->second == reduced
                                : found == scanned.end());
      }
    }
    CHECK(agrees);
  }
}

TEST_CASE("a branch's bound holds for each of its tours, however early the program stops",
          "[lines]") {
  int tight_count = 0;
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    SurveyParts parts(random_survey(seed, 5, 0));
    const lines::Survey& survey = parts.survey;
    std::vector<lines::Crossings> branches;
    while (branches.size() < 2) {
      const EndSet set = random_end_set(random, survey.end_count());
      const int split = set.size() - 2 * random.below(2);
      if (split < set.least_crossings() || (!branches.empty() && set == branches[0].set)) continue;
      branches.push_back({set, random.below(2) * split, split});
    }
    const lines::EndCosts costs(survey, parts.costs);
    Cost least = lines::kNoTour;
    for_each_route(survey, [&](const lines::Route& route) {
      if (std::all_of(branches.begin(), branches.end(), [&](const lines::Crossings& branch) {
            const int crossings = crossings_of(branch.set, survey.turns_of(route));
            return branch.least <= crossings && crossings <= branch.most;
          })) {
        least = std::min(least, costs.of(route));
      }
    });

    lines::Relaxation relaxation(survey, parts.costs, lines::kLongestTurn / 8);
    relaxation.restrict_to(branches);
    Cost highest = 0;
    for (int round = 0; round < 25; ++round) {
      finish(relaxation.program().solve(100, 1 + round));
      const lines::Multipliers multipliers = relaxation.multipliers();
      lines::LagrangianBound bound(relaxation.ports(), survey.end_count());
      std::vector<lines::PortTurn> turns;
      finish(scan_turns(survey, relaxation.ports(), parts.costs, multipliers, 0,
                        [&](const lines::ScannedTurn& turn) {
                          bound.see(turn);
                          turns.push_back(turn.ports);
                        }));
      highest = std::max(highest, bound.value(multipliers));
      finish(relaxation.add_turns(turns));
    }
    CHECK(highest <= least);
    tight_count += highest > least * 0.999 ? 1 : 0;
  }
  CHECK(tight_count > 10);
}

TEST_CASE("separation finds a violated cut exactly when there is one", "[lines]") {
  constexpr int kEnds = 12;
  int violated_count = 0;
  for (int seed = 0; seed < 150; ++seed) {
    // A mixture of pairings of the ends, some of which are no tours, and some odd cycles.
    Random random(seed);
    std::vector<lines::Flow> flows;
    std::vector<int> ends(kEnds);
    for (int end = 0; end < kEnds; ++end) ends[end] = end;
    for (const double share : {0.8, 0.15, 0.05}) {
      for (int end = 1; end < kEnds; ++end) std::swap(ends[end], ends[random.below(end + 1)]);
      const int in_triangles = random.below(3) == 0 ? 6 : 0;
      for (int at = 0; at < in_triangles; ++at) {
        flows.push_back({ends[at], ends[at / 3 * 3 + (at + 1) % 3], share / 2});
      }
      for (int at = in_triangles; at < kEnds; at += 2)
        flows.push_back({ends[at], ends[at + 1], share});
    }
    const auto is_violated = [&](const EndSet& set) {
      double crossings = 0;
      for (const lines::Flow& flow : flows) {
        crossings += flow.amount * crossings_of(set, {{flow.from, flow.to}});
      }
      return crossings < set.least_crossings() - 0.01;
    };
    bool has_violation = false;
    for (int mask = 1; mask < 1 << (kEnds - 1) && !has_violation; ++mask) {
      ends.clear();
      for (int end = 0; end < kEnds; ++end) {
        if ((mask >> end & 1) != 0) ends.push_back(end);
      }
      has_violation = is_violated(EndSet(ends, kEnds));
    }
    std::vector<EndSet> cuts;
    finish(lines::find_violated_cuts(kEnds, flows, cuts));
    CHECK(cuts.empty() != has_violation);
    CHECK(std::all_of(cuts.begin(), cuts.end(), is_violated));
    violated_count += has_violation ? 1 : 0;
  }
  CHECK(violated_count > 20);
  CHECK(violated_count < 140);
}

TEST_CASE("branch and cut finds the optimum by itself, from a poor tour", "[lines]") {
  int branched = 0;
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    SurveyParts parts(random_survey(1000 + seed, 10, 0));
    const double optimum = brute_force_length(parts.instance);
    lines::Neighbours neighbours;
    finish(
        find_neighbours(parts.survey, lines::EndCosts(parts.survey, parts.costs), 1, neighbours));
    Incumbent best(parts.instance, first_tour(parts.instance), 1e-5);
    lines::BranchAndCut proof(parts.survey, parts.costs, best, kSurveyBytes);
    double highest = 0;
    for (Task task = proof.run(neighbours); !task.done();) {
      task.step();
      highest = std::max(highest, parts.costs.length_of(proof.bound()));
    }
    highest += parts.instance.line_length();
    CHECK(highest <= optimum);
    CHECK(best.length() <= highest * (1 + 1e-5));
    branched += proof.has_branched() ? 1 : 0;
  }
  CHECK(branched > 10);
}

}  // namespace
}  // namespace dubins_bounds::testing
