#include "dtsp/shapes/bounds/cell_chain.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "dtsp/shapes/cells/leg_bound.hpp"
#include "dtsp/shapes/cells/polygon_bound.hpp"

namespace dubins_bounds::shapes {
namespace {

/// The first tables only have to rule out the headings that point the wrong way.
constexpr int kChainSectors = 8;
/// The polygon is only a guess, and is nearly settled by then.
constexpr int kCourseRounds = 4;
constexpr int kCourseIterations = 12;
/// Of a stop's cells, this share with the lowest bounds is split on each level, but at least so
/// many.
constexpr double kChainSplitShare = 0.3;
constexpr std::size_t kLeastChainSplits = 12;
/// A bound can be low through another stop's fault, and then the halves of a cell are as low. So a
/// cell waits while it is under this share of the largest on the best path.
constexpr double kLeastSplitSize = 0.3;

/// Lowers each of `out` to the same of `labels` plus `cost`.
void relax_labels(const double* labels, double cost, std::size_t count, double* out) {
  for (std::size_t index = 0; index < count; ++index) {
    const double label = labels[index] + cost;
    out[index] = label < out[index] ? label : out[index];
  }
}

/// The index below `count` with the least `value`.
template <typename Value>
std::size_t least_index(std::size_t count, Value value) {
  std::size_t best = 0;
  for (std::size_t index = 1; index < count; ++index) {
    if (value(index) < value(best)) best = index;
  }
  return best;
}

}  // namespace

/// A loop must end in the cell where it began, so each cell has a label for each such start.
struct CellChain::Sweep {
  std::vector<Link*> links;  ///< On a loop the first is the last too.
  std::size_t starts = 1;
  std::vector<Table> legs{};
  std::vector<Table> forward{};
  Table later{};  ///< The backward labels of the link after the one in hand.

  /// Whether any start has a tour below `limit` that reaches a cell with the labels `before`, and
  /// goes on through cell `to` of the next link.
  [[nodiscard]] bool has_tour(const double* before, std::size_t to, double limit,
                              std::size_t likely) const {
    const double* after = &later[to * starts];
    if (before[likely] + after[likely] < limit) return true;
    for (std::size_t start = 0; start < starts; ++start) {
      if (before[start] + after[start] < limit) return true;
    }
    return false;
  }

  /// The labels at either end.
  [[nodiscard]] Table end_labels(const Link& link, bool is_closed) const {
    Table labels(link.cells.size() * starts, is_closed ? kInfinite : 0);
    for (std::size_t start = 0; start < starts; ++start) labels[start * starts + start] = 0;
    return labels;
  }
};

std::vector<std::size_t> CellChain::Link::ranking() const {
  std::vector<std::size_t> ranked(cells.size());
  std::iota(ranked.begin(), ranked.end(), 0);
  std::stable_sort(ranked.begin(), ranked.end(), [this](std::size_t one, std::size_t two) {
    return through[one] < through[two];
  });
  return ranked;
}

CellChain::CellChain(const CellSpace& space, std::span<const int> stops)
    : space_(space), instance_(space.instance()) {
  for (const int stop : stops) links_.push_back({stop, {}});
  for (std::size_t place = 0; place < links_.size(); ++place) cover(place);
}

void CellChain::cover(std::size_t place) {
  const std::size_t count = links_.size();
  Link& link = links_[place];
  Link& before = links_[(place + count - 1) % count];
  // An open end counts as its own neighbour, which is never clear of it.
  const bool is_end = !instance_.closed && (place == 0 || place + 1 == count);
  const bool is_abeam = space_.is_passed_abeam(is_end ? link.stop : before.stop, link.stop,
                                               links_[(place + 1) % count].stop);
  if (!link.cells.empty() && (is_abeam || !link.cells.front().is_abeam)) return;
  link = {link.stop,
          first_cells(instance_.stops[link.stop], instance_.radius, kChainSectors, is_abeam)};
  before.is_paired.clear();
}

void CellChain::insert(std::size_t place, int stop) {
  links_.insert(links_.begin() + static_cast<std::ptrdiff_t>(place), {stop, {}});
  for (const std::size_t near : {place, place + 1, place + links_.size() - 1}) {
    cover(near % links_.size());
  }
}

std::vector<int> CellChain::stops() const {
  std::vector<int> stops;
  stops.reserve(links_.size());
  for (const Link& link : links_) stops.push_back(link.stop);
  return stops;
}

std::size_t CellChain::narrowest_link() const {
  return least_index(links_.size(),
                     [this](std::size_t place) { return links_[place].cells.size(); });
}

double CellChain::bytes() const {
  const std::size_t starts = instance_.closed ? links_[narrowest_link()].cells.size() : 1;
  double bytes = 0;
  for (std::size_t place = 0; place < links_.size(); ++place) {
    const std::size_t next = links_[(place + 1) % links_.size()].cells.size();
    bytes += static_cast<double>(links_[place].cells.size()) *
             static_cast<double>(sizeof(double) * (next + starts) + 2 * sizeof(Cell));
  }
  return bytes;
}

Task CellChain::follow_polygon() {
  const std::size_t count = links_.size();
  PolygonBound polygon(instance_);
  for (std::size_t place = 0; place < count; ++place) {
    const Stop& stop = instance_.stops[links_[place].stop];
    const Point onwards = centre_of(instance_.stops[links_[(place + 1) % count].stop]) -
                          centre_of(instance_.stops[links_[(place + count - 1) % count].stop]);
    polygon.insert(place,
                   {links_[place].stop, stop.to && dot(*stop.to - stop.position, onwards) < 0});
  }
  for (int round = 0; round < kCourseRounds; ++round) co_yield polygon.improve(kCourseIterations);
  for (std::size_t place = 0; place < count; ++place) {
    Link& link = links_[place];
    link.course = polygon.course(place);
    if (!link.parents.empty()) continue;
    const Point mean = 0.5 * (polygon.course((place + count - 1) % count) + link.course);
    for (Cell& cell : link.cells) cell.multipliers = {mean};
  }
}

Task CellChain::solve(double cutoff) {
  const auto is_new = [](const Link& link) { return link.parents.empty(); };
  if (std::any_of(links_.begin(), links_.end(), is_new)) co_yield follow_polygon();
  const std::size_t first = instance_.closed ? narrowest_link() : 0;
  Sweep sweep;
  for (std::size_t step = 0; step < links_.size() + (instance_.closed ? 1 : 0); ++step) {
    sweep.links.push_back(&links_[(first + step) % links_.size()]);
  }
  if (instance_.closed) {
    sweep.starts = links_[first].cells.size();
  } else {
    // At an open end no other leg would give back what the multipliers take.
    for (Link* end : {&links_.front(), &links_.back()}) {
      for (Cell& cell : end->cells) cell.multipliers = {};
    }
  }
  co_yield sweep_forwards(sweep);
  co_yield sweep_backwards(sweep, cutoff);
  least_cutoff_ = std::min(least_cutoff_, cutoff);
  const std::vector<double>& through = links_[first].through;
  const double least = std::min(*std::min_element(through.begin(), through.end()), least_cutoff_);
  lower_bound_ = std::max(lower_bound_, least);
}

Task CellChain::sweep_forwards(Sweep& sweep) {
  Meter meter;
  const std::size_t starts = sweep.starts;
  sweep.forward.push_back(sweep.end_labels(*sweep.links.front(), instance_.closed));
  for (std::size_t step = 1; step < sweep.links.size(); ++step) {
    const Link& origins = *sweep.links[step - 1];
    const Link& goals = *sweep.links[step];
    const std::size_t width = goals.cells.size();
    Table costs(origins.cells.size() * width, kInfinite);
    Table labels(width * starts, kInfinite);
    for (std::size_t from = 0; from < origins.cells.size(); ++from) {
      const std::vector<bool>* is_paired =
          origins.is_paired.empty() ? nullptr : &origins.is_paired[origins.parents[from]];
      for (std::size_t to = 0; to < width; ++to) {
        if (is_paired != nullptr && !(*is_paired)[goals.parents[to]]) continue;
        const double cost =
            bound_leg(origins.cells[from], goals.cells[to], instance_.radius, origins.course)
                .length;
        costs[from * width + to] = cost;
        relax_labels(&sweep.forward.back()[from * starts], cost, starts, &labels[to * starts]);
        meter.add(kWorkPerLegBound + static_cast<Work>(starts));
      }
      if (meter.add(2 * static_cast<Work>(width))) co_yield meter.take();
    }
    sweep.legs.push_back(std::move(costs));
    sweep.forward.push_back(std::move(labels));
  }
  co_yield meter.take();
}

Task CellChain::sweep_backwards(Sweep& sweep, double cutoff) {
  Meter meter;
  double line_length = 0;
  for (const Link& link : links_) line_length += instance_.stops[link.stop].line_length();
  const std::size_t starts = sweep.starts;
  const std::size_t last = sweep.legs.size();
  for (std::size_t step = last + 1; step-- > 0;) {
    Link& link = *sweep.links[step];
    const std::size_t count = link.cells.size();
    const std::size_t width = sweep.later.size() / starts;
    Table labels =
        step == last ? sweep.end_labels(link, instance_.closed) : Table(count * starts, kInfinite);
    link.through.resize(count);
    link.parents.resize(count);
    std::iota(link.parents.begin(), link.parents.end(), 0);
    link.is_paired.assign(step == last ? 0 : count, std::vector<bool>(width));
    for (std::size_t cell = 0; cell < count; ++cell) {
      const double* before = &sweep.forward[step][cell * starts];
      double* own = &labels[cell * starts];
      const std::size_t likely =
          least_index(starts, [&](std::size_t start) { return before[start]; });
      for (std::size_t to = 0; to < width; ++to) {
        const double cost = sweep.legs[step][cell * width + to];
        if (cost == kInfinite) continue;
        meter.add(static_cast<Work>(starts));
        if (!sweep.has_tour(before, to, cutoff - line_length - cost, likely)) continue;
        link.is_paired[cell][to] = true;
        relax_labels(&sweep.later[to * starts], cost, starts, own);
      }
      const std::size_t start =
          least_index(starts, [&](std::size_t index) { return before[index] + own[index]; });
      link.through[cell] = before[start] + own[start] + line_length;
      if (step < last && (step > 0 || instance_.closed) && link.through[cell] < cutoff) {
        fit_multipliers(sweep, step, cell, start);
      }
      if (meter.add(2 * kWorkPerLegBound + 8 * static_cast<Work>(width))) co_yield meter.take();
    }
    sweep.later = std::move(labels);
  }
  co_yield meter.take();
}

// The tables are made, so new multipliers only count from the next level on.
void CellChain::fit_multipliers(const Sweep& sweep, std::size_t step, std::size_t cell,
                                std::size_t start) {
  std::vector<Cell>& cells = sweep.links[step]->cells;
  const std::size_t previous = (step == 0 ? sweep.legs.size() : step) - 1;
  const std::vector<Cell>& origins = sweep.links[previous]->cells;
  const std::vector<Cell>& goals = sweep.links[step + 1]->cells;
  const std::size_t from = least_index(origins.size(), [&](std::size_t index) {
    return sweep.forward[previous][index * sweep.starts + start] +
           sweep.legs[previous][index * cells.size() + cell];
  });
  const std::size_t to = least_index(goals.size(), [&](std::size_t index) {
    return sweep.legs[step][cell * goals.size() + index] +
           sweep.later[index * sweep.starts + start];
  });
  const Slope in =
      bound_leg(origins[from], cells[cell], instance_.radius, sweep.links[previous]->course)
          .arrival;
  const Slope out =
      bound_leg(cells[cell], goals[to], instance_.radius, sweep.links[step]->course).departure;
  cells[cell].multipliers = {0.5 * (in.position + out.position), (in.heading + out.heading) / 2};
}

bool CellChain::refine(double cutoff) {
  least_cutoff_ = std::min(least_cutoff_, cutoff);
  double largest = 0;
  for (const Link& link : links_) {
    const auto best = std::min_element(link.through.begin(), link.through.end());
    largest =
        std::max(largest, cell_size(link.cells[best - link.through.begin()], instance_.radius));
  }
  bool has_split = false;
  for (Link& link : links_)
    has_split = refine(link, cutoff, kLeastSplitSize * largest) || has_split;
  return has_split;
}

bool CellChain::refine(Link& link, double cutoff, double least_size) {
  std::vector<std::size_t> ranked = link.ranking();
  while (ranked.size() > 1 && link.through[ranked.back()] >= cutoff) ranked.pop_back();
  std::size_t quota =
      std::max(kLeastChainSplits,
               static_cast<std::size_t>(kChainSplitShare * static_cast<double>(ranked.size())));
  std::vector<Cell> cells;
  link.parents.clear();
  bool has_split = false;
  for (const std::size_t index : ranked) {
    const bool is_due = quota > 0 && cell_size(link.cells[index], instance_.radius) >= least_size;
    const std::vector<Cell> halves =
        is_due ? split_cell(link.cells[index], instance_.radius) : std::vector<Cell>();
    if (halves.empty()) {
      cells.push_back(link.cells[index]);
    } else {
      cells.insert(cells.end(), halves.begin(), halves.end());
      has_split = true;
      --quota;
    }
    link.parents.resize(cells.size(), index);
  }
  link.cells = std::move(cells);
  return has_split;
}

PoseChoices CellChain::samples(std::size_t count) const {
  PoseChoices choices;
  for (const Link& link : links_) {
    const std::vector<std::size_t> ranked = link.ranking();
    choices.emplace_back();
    // The best cells crowd together beside a jump in length, so the ranks grow ever faster.
    const std::size_t taken = std::min(count, ranked.size());
    for (std::size_t index = 0; index < taken; ++index) {
      const std::size_t rank = index + (ranked.size() - taken) * index * index / (taken * taken);
      choices.back().push_back(
          nearest_entry(instance_.stops[link.stop], link.cells[ranked[rank]].sample()));
    }
  }
  return choices;
}

}  // namespace dubins_bounds::shapes
