#include "parity.hpp"

namespace dubins_check {
namespace {

constexpr int kSlices = 32;
constexpr int kStepsPerSlice = kSteps / kSlices;
constexpr Slices kAllSlices = 0xffffffff;

}  // namespace

Slices slices_of(Span span) {
  const int first = span.low / kStepsPerSlice;
  const int last = (span.high - 1) / kStepsPerSlice;
  return (kAllSlices << first) & (kAllSlices >> (kSlices - 1 - last));
}

Parities::Parities(const Json& dual, int vertex_count) : colours_(vertex_count) {
  if (!has(dual, "parities")) return;
  for (const Json& entry : list(dual, "parities")) {
    const auto cut = static_cast<int>(widths_.size());
    widths_.push_back(number(field(entry, "width"), "a parity cut's width"));
    require(widths_.back() >= 0, "a parity cut's width is negative");
    bool is_odd = false;
    for (const Json& triple : list(entry, "colours")) {
      require(triple.is_array() && triple.size() == 3, "a vertex's colours are not three numbers");
      std::vector<Colours>& own = colours_[index(triple[0], vertex_count, "a coloured vertex")];
      require(own.empty() || own.back().cut != cut, "a parity cut colours a vertex twice");
      require(triple[1].is_number_unsigned() && triple[1].get<std::uint64_t>() <= kAllSlices,
              "a vertex's slices are not 32 bits");
      const auto slices = triple[1].get<Slices>();
      const bool is_halved = index(triple[2], 2, "a vertex's halving") == 1;
      own.push_back({cut, {slices, is_halved ? ~slices : slices}});
      is_odd = is_odd != is_halved;
    }
    require(is_odd, "a parity cut halves an even number of vertices");
  }
}

std::vector<Crossing> Parities::between(int from, int to) const {
  // Both lists ascend by their cuts, so they are merged.
  std::vector<Crossing> crossings;
  auto other = colours_[to].begin();
  const auto end = colours_[to].end();
  const auto add_others_before = [&](std::size_t cut) {
    for (; other != end && static_cast<std::size_t>(other->cut) < cut; ++other) {
      crossings.push_back({widths_[other->cut], {{{0, 0}, other->by_side}}});
    }
  };
  for (const Colours& own : colours_[from]) {
    add_others_before(own.cut);
    crossings.push_back({widths_[own.cut], {{own.by_side, {0, 0}}}});
    if (other != end && other->cut == own.cut) crossings.back().coloured[1] = (other++)->by_side;
  }
  add_others_before(widths_.size());
  return crossings;
}

double most_earned(const std::vector<Crossing>& crossings, std::array<Slices, 2> slices,
                   std::array<int, 2> sides) {
  double earned = 0;
  for (const Crossing& crossing : crossings) {
    const Slices here = crossing.coloured[0][sides[0]] & slices[0];
    const Slices there = crossing.coloured[1][sides[1]] & slices[1];
    const bool is_all_0 = here == 0 && there == 0;
    const bool is_all_1 = here == slices[0] && there == slices[1];
    if (!is_all_0 && !is_all_1) earned += crossing.width;
  }
  return earned;
}

}  // namespace dubins_check
