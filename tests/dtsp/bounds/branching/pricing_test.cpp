#include "dtsp/bounds/branching/pricing/pricing.hpp"

#include <bit>
#include <catch2/catch.hpp>

#include "dtsp/bounds/branching/balancing/refinement.hpp"
#include "dtsp/bounds/branching/branching_cases.hpp"

namespace dubins_bounds::branching {
namespace {

struct Port {
  HeadingInterval away;
  double potential;
  std::uint32_t slices;  ///< Of its group.
};

std::vector<Port> ports_of(const PairGraph& graph, const Node& node, int vertex, int side) {
  std::vector<Port> ports;
  for (const Group& group : node.duals.groups[vertex]) {
    for (int lane = 0; lane < kLanes; ++lane) {
      if (!group.is_live(lane)) continue;
      const HeadingInterval interval = graph.interval_of(vertex, group.sector_of(lane));
      ports.push_back({{interval.start + side * kPi, interval.width},
                       (side == 0 ? 1.0 : -1.0) * group.potentials[lane],
                       slices_of(group.sector)});
    }
  }
  return ports;
}

/// The widths of the cuts in which any slice at one end differs in colour from any at the other.
double earned(const Node& node, const Pair& pair, int sides, const Port& from, const Port& to) {
  double sum = 0;
  for (const ParityCut& cut : node.duals.cuts) {
    std::array<bool, 2> has_colour{};
    for (int slice = 0; slice < kSlices; ++slice) {
      if ((from.slices >> slice & 1) != 0)
        has_colour[testing::colour_of(cut, pair.first, slice, sides / 2)] = true;
      if ((to.slices >> slice & 1) != 0)
        has_colour[testing::colour_of(cut, pair.second, slice, sides % 2)] = true;
    }
    sum += has_colour[0] && has_colour[1] ? cut.width : 0;
  }
  return sum;
}

double least_of_every_cell(const PairGraph& graph, const Node& node, const Pair& pair) {
  const Vertex& first = graph.vertices[pair.first];
  const Vertex& second = graph.vertices[pair.second];
  double least = testing::kNoTour;
  for (int sides = 0; sides < 4; ++sides) {
    if ((pair.sides >> sides & 1) == 0) continue;
    for (const Port& from : ports_of(graph, node, pair.first, sides / 2)) {
      for (const Port& to : ports_of(graph, node, pair.second, sides % 2)) {
        const HeadingInterval arrival{to.away.start + kPi, to.away.width};
        const Path path = shortest_interval_path(
            {first.position, from.away, second.position, arrival, graph.radius});
        least = std::min(least, (second.is_depot ? 0 : path.length()) - from.potential -
                                    to.potential - earned(node, pair, sides, from, to));
      }
    }
  }
  return least;
}

/// Halves some groups, strikes out some headings, and moves every potential by up to `step`.
void disturb(Random& random, Node& node, double step) {
  Losses losses;
  for (const std::vector<Group>& groups : node.duals.groups) {
    std::vector<float>& own = losses.emplace_back(groups.size());
    if (groups.size() < 3) own[random.below(static_cast<int>(own.size()))] = random.unit();
  }
  split_groups(node.duals, losses, 0.6);
  for (std::vector<Group>& groups : node.duals.groups) {
    for (Group& group : groups) {
      const std::uint32_t kept = group.live & ~(1U << random.below(3 * kLanes));
      if (kept != 0) group.live = kept;
      for (float& potential : group.potentials) potential += random.between(-step, step);
    }
  }
}

/// Changes the cuts' widths, adds one, and now and then drops the oldest.
void disturb_cuts(Random& random, int vertices, std::vector<ParityCut>& cuts) {
  if (random.below(3) == 0 && !cuts.empty()) cuts.erase(cuts.begin());
  std::vector<Colouring> colourings;
  const int halved = random.below(vertices);
  for (int vertex = 0; vertex < vertices; ++vertex) {
    if (vertex != halved && random.below(2) == 0) continue;
    colourings.push_back({std::rotl(0xffffU, 8 * random.below(4)),
                          static_cast<std::uint16_t>(vertex),
                          static_cast<std::uint16_t>(vertex == halved)});
  }
  cuts.push_back({std::make_shared<const std::vector<Colouring>>(std::move(colourings))});
  for (ParityCut& cut : cuts) cut.width = random.between(0, 0.08);
}

TEST_CASE("pricing is never above a pair's least cell, and exact for near pairs", "[branching]") {
  Random random(3);
  int floors = 0;
  for (int trial = 0; trial < 16; ++trial) {
    const Instance instance =
        testing::branching_instance(random, trial, 5, trial % 8 < 4 ? 100 : 400);
    const PairGraph graph(instance);
    TileCache cache(graph);
    Pricing pricing(graph, cache, trial % 3 == 0 ? VectorWidth::k128 : widest_vector_width());
    Node node = root_of(graph);
    node.duals.moats = {{VertexSet(0b11), 0.1}, {VertexSet(0b111), 0.05}};
    pricing.start(node);
    for (int round = 0; round < 6; ++round) {
      disturb(random, node, round % 2 == 0 ? 0.1 : 0.01);
      if (trial >= 8) disturb_cuts(random, graph.size(), node.duals.cuts);
      for (double& multiplier : node.duals.multipliers) multiplier += random.between(0, 0.12);
      node.pairs[round] = round % 3 == 1 ? PairState::kBanned : PairState::kForced;
      const double band = 0.05;
      testing::run_to_its_end(pricing.price(node, band));

      CHECK(pricing.pairs().size() + (round + 2) / 3 == graph.pairs.size());
      std::size_t near_count = 0;
      for (const PricedPair& pair : pricing.pairs()) {
        const double exact = least_of_every_cell(graph, node, graph.pairs[pair.pair]);
        CHECK(pair.least <= exact);
        double credits = node.duals.multipliers[pair.first] + node.duals.multipliers[pair.second];
        for (const Moat& moat : node.duals.moats) {
          credits += moat.inside[pair.first] != moat.inside[pair.second] ? moat.width : 0;
        }
        floors += pair.least < exact - 1e-3 ? 1 : 0;
        if (!pair.is_forced && exact > credits + band) continue;
        CHECK(pair.least == Approx(exact).margin(1e-5));
        CHECK(pricing.pairs()[pricing.near_pairs().at(near_count++).index].pair == pair.pair);
      }
      CHECK(pricing.near_pairs().size() == near_count);
    }
  }
  CHECK(floors > 20);
}

}  // namespace
}  // namespace dubins_bounds::branching
