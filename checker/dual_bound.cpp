#include "dual_bound.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <numbers>

namespace dubins_check {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kSmallest = 1e-300;
constexpr std::size_t kMostSpareBytes = 400'000'000;

struct Interval {
  Span span;
  double potential;
};

/// Those that have a potential. The others must hold no heading of `allowed`.
std::vector<Interval> read_intervals(const Json& headings, const std::vector<Span>& allowed) {
  const Json& cuts = list(headings, "cuts");
  require(cuts.size() >= 2 && cuts.front() == 0 && cuts.back() == kSteps,
          "a vertex's intervals do not reach both ends of its range");
  const Json& potentials = list(headings, "potentials", cuts.size() - 1);
  std::vector<Interval> intervals;
  for (std::size_t place = 0; place < potentials.size(); ++place) {
    const Span span{index(cuts[place], kSteps, "a cut"),
                    index(cuts[place + 1], kSteps + 1, "a cut")};
    require(span.low < span.high, "a vertex's cuts do not ascend");
    if (!potentials[place].is_null()) {
      intervals.push_back({span, number(potentials[place], "a potential")});
      continue;
    }
    for (const Span needed : allowed) {
      require(needed.high <= span.low || span.high <= needed.low,
              "there is a gap between a vertex's intervals");
    }
  }
  return intervals;
}

struct Moat {
  std::vector<bool> is_inside;
  double width;
};

Moat read_moat(const Json& entry, int size) {
  Moat moat{std::vector<bool>(size), number(field(entry, "width"), "a moat's width")};
  require(moat.width >= 0, "a moat's width is negative");
  for (const Json& member : list(entry, "vertices")) {
    moat.is_inside[index(member, size, "a moat's vertex")] = true;
  }
  const auto count = std::count(moat.is_inside.begin(), moat.is_inside.end(), true);
  require(count > 0 && count < size, "a moat holds no vertex, or all");
  return moat;
}

}  // namespace

/// Neighbouring intervals taken as one, and divided in two again and again down to single ones.
struct DualBound::Cover {
  Span span;
  std::array<double, 2> highest{};  ///< Of their potentials, by side. Side 1 has their negatives.
  std::vector<Cover> halves;

  Cover(const Interval* begin, const Interval* end) : span{begin->span.low, end[-1].span.high} {
    if (end - begin == 1) {
      highest = {begin->potential, -begin->potential};
      return;
    }
    // Any division is right. This one, by the highest bit in which their starts differ, gives the
    // spans that other leaves have too, and is at most 24 deep whatever the cuts are.
    const auto bit = std::bit_floor<unsigned>(begin->span.low ^ end[-1].span.low);
    const Interval* middle =
        std::partition_point(begin, end, [bit](Interval one) { return (one.span.low & bit) == 0; });
    halves.reserve(2);
    halves.emplace_back(begin, middle);
    halves.emplace_back(middle, end);
    for (const int side : {0, 1}) {
      highest[side] = std::max(halves[0].highest[side], halves[1].highest[side]);
    }
  }
};

DualBound::DualBound(const Instance& instance, std::size_t spare_bytes)
    : instance_(instance),
      known_costs_(1 + std::min(spare_bytes, kMostSpareBytes) / sizeof(KnownCost)) {}

/// In a directed instance a leg leaves by side 0, and arrives by side 1.
bool DualBound::allows(const Edge& edge, int from_side, int to_side) const {
  if (!instance_.is_directed) return true;
  if (instance_.vertices[edge.to].is_depot && edge.from == instance_.first && from_side == 0) {
    return false;
  }
  if (instance_.vertices[edge.to].is_depot && edge.from == instance_.last && from_side == 1) {
    return false;
  }
  return from_side != to_side;
}

double DualBound::cost(End from, End to) {
  const Vertex& tail = instance_.vertices[from.vertex];
  const Vertex& head = instance_.vertices[to.vertex];
  if (head.is_depot) return 0;
  const std::array key{2 * from.vertex + from.side, from.cover->span.low, from.cover->span.high,
                       2 * to.vertex + to.side,     to.cover->span.low,   to.cover->span.high};
  std::uint64_t hash = 0;
  for (const int part : key) hash = hash * 1'000'003 + part;
  KnownCost& known = known_costs_[hash % known_costs_.size()];
  if (known.key == key) return known.cost;
  const auto arc = [](Arc range, Span span, int half_turns) {
    const double step = range.width / kSteps;
    return Arc{range.start + span.low * step + half_turns * std::numbers::pi,
               (span.high - span.low) * step};
  };
  known = {key,
           interval_cost(tail.position, arc(tail.range, from.cover->span, from.side), head.position,
                         arc(head.range, to.cover->span, 1 - to.side), instance_.radius)};
  return known.cost;
}

/// No cell between the two is lower: wider intervals cost no more, no potential is higher, and no
/// more cuts are crossed.
double DualBound::floor(End from, End to) {
  return cost(from, to) - from.cover->highest[from.side] - to.cover->highest[to.side] -
         most_earned(crossings_, {slices_of(from.cover->span), slices_of(to.cover->span)},
                     {from.side, to.side});
}

/// Lowers `least` to the least reduced cost of a cell between the two.
void DualBound::lower_to_least_cell(End from, End to, double& least) {
  const double lowest = floor(from, to);
  if (lowest >= least) return;
  const auto breadth = [](End end) {
    return end.cover->halves.empty() ? 0 : end.cover->span.high - end.cover->span.low;
  };
  if (breadth(from) == 0 && breadth(to) == 0) {
    least = lowest;
    return;
  }
  End& divided = breadth(from) >= breadth(to) ? from : to;
  const std::vector<Cover>& halves = divided.cover->halves;
  // The half with the higher potential goes first, which more often spares the other.
  const int first = halves[1].highest[divided.side] > halves[0].highest[divided.side] ? 1 : 0;
  for (const int half : {first, 1 - first}) {
    divided.cover = &halves[half];
    lower_to_least_cell(from, to, least);
  }
}

double DualBound::of(const Branch& branch, const Json& dual) {
  const int size = instance_.size();
  double bound = 0;
  double magnitude = 0;  // Of all that was added up.
  std::vector<Cover> covers;
  std::vector<double> multipliers;
  for (int vertex = 0; vertex < size; ++vertex) {
    const auto intervals =
        read_intervals(list(dual, "headings", size)[vertex], branch.spans[vertex]);
    covers.emplace_back(intervals.data(), intervals.data() + intervals.size());
    multipliers.push_back(number(list(dual, "multipliers", size)[vertex], "a multiplier"));
    bound += 2 * multipliers.back();
    magnitude += 2 * std::abs(multipliers.back()) +
                 std::max(covers.back().highest[0], covers.back().highest[1]);
  }
  std::vector<Moat> moats;
  for (const Json& entry : list(dual, "moats")) {
    moats.push_back(read_moat(entry, size));
    bound += 2 * moats.back().width;
    magnitude += 2 * moats.back().width;
  }
  const Parities parities(dual, size);
  for (const double width : parities.widths()) {
    bound += width;
    magnitude += width;
  }

  for (const Edge& edge : branch.edges) {
    if (edge.use == Use::kBanned) continue;
    crossings_ = parities.between(edge.from, edge.to);
    double credit = multipliers[edge.from] + multipliers[edge.to];
    for (const Moat& moat : moats) {
      if (moat.is_inside[edge.from] != moat.is_inside[edge.to]) credit += moat.width;
    }
    // A tour may leave a free edge out, so it counts only if that lowers the bound.
    double least = edge.use == Use::kForced ? kInfinity : credit;
    for (const int from_side : {0, 1}) {
      for (const int to_side : {0, 1}) {
        if (!allows(edge, from_side, to_side)) continue;
        lower_to_least_cell({edge.from, &covers[edge.from], from_side},
                            {edge.to, &covers[edge.to], to_side}, least);
      }
    }
    bound += least - credit;
    magnitude += std::abs(least - credit);
  }
  // No value above exceeds a few times `magnitude`, and each operation rounds by 1.2e-16 of one.
  // Only the very smallest doubles round by more, but never by `kSmallest`.
  const auto operations = static_cast<double>((branch.edges.size() + size) *
                                              (moats.size() + parities.widths().size() + 8));
  return bound - operations * (1e-15 * magnitude + kSmallest);
}

}  // namespace dubins_check
