#include "dtsp/tours/worm/worm.hpp"

#include <algorithm>
#include <cmath>

#include "dtsp/tours/first_order.hpp"
#include "dtsp/tours/worm/tuning.hpp"
#include "support/check.hpp"

namespace dubins_bounds::worm {
namespace {

std::vector<int> from_tail_to_head(const Instance& instance) {
  std::vector<int> order = first_order(instance);
  if (instance.first && instance.last) {
    std::rotate(order.begin(), order.begin() + instance.size() / 2, order.end());
  } else if (instance.last) {
    std::reverse(order.begin(), order.end());
  }
  return order;
}

}  // namespace

Worm::Worm(const Instance& instance, const Scale& scale, const LegTables& tables, Random& random)
    : instance_(instance),
      scale_(scale),
      tables_(tables),
      random_(random),
      path_(instance, tables),
      ranks_(from_tail_to_head(instance)),
      is_forward_(!instance.last || instance.first),
      tolls_(instance.stops.size()),
      penalties_(instance.stops.size()),
      appeals_(instance.stops.size()) {
  for (int stop = 0; stop < size(); ++stop) {
    const bool is_path_end = !instance.closed && (stop == instance.first || stop == instance.last);
    if (is_path_end || tables.window(stop).count > 0) directed_.push_back(stop);
  }
}

Task Worm::prepare(Neighbours& neighbours) {
  noise_.resize(kNoiseStarts + scale_.neighbours + kLongLegsTried + 4);
  for (Noise& noise : noise_) {
    for (float& draw : noise.draws) {
      draw = static_cast<float>(std::log(-std::log(random_.between(1e-9, 1 - 1e-9))));
    }
    noise.least = *std::min_element(noise.draws.begin(), noise.draws.end());
    noise.exponential = std::exp(noise.draws[0]);
  }
  std::vector<int> order(size());
  candidates_.reserve(order.size() * scale_.neighbours);
  for (int stop = 0; stop < size(); ++stop) {
    order[ranks_[stop]] = stop;
    for (const int other : neighbours.nearest(stop, scale_.neighbours)) {
      candidates_.push_back(candidate_for(stop, other));
    }
    constexpr Work kWorkPerCandidate = 15;
    co_yield kWorkPerCandidate* scale_.neighbours;
  }
  tail_ = side_facing(order.front(), true);
  head_ = other_side(tail_);
  for (int rank = 1; rank < size(); ++rank) {
    const End entry = side_facing(order[rank], true);
    const bool returns = has_return_link() && order[rank] == instance_.first;
    path_.join(head_, entry, returns ? Link::kReturn : path_.joint(head_, entry).link);
    path_.commit();
    head_ = other_side(entry);
    co_yield 0;
  }
}

Worm::Candidate Worm::candidate_for(int from, int to) const {
  const Chord chord = tables_.chord(from, to);
  return {chord, static_cast<std::int16_t>(to),
          static_cast<std::int16_t>(tables_.table(chord).aperture())};
}

void Worm::set_climate(const Climate& climate) {
  climate_ = climate;
  if (climate.forgives_direction) {
    is_one_way_ = false;
  } else if (!is_one_way_) {
    enforce_direction();
  }
  // Only differences count, and small numbers keep their precision.
  const float common_toll = tolls_[stop_of(head_)];
  const float common_penalty = std::exchange(penalty_sum_, 0) / static_cast<float>(size());
  for (float& toll : tolls_) toll -= common_toll;
  for (float& penalty : penalties_) penalty -= common_penalty;
  long_legged_.clear();
  for (int stop = 0; stop < size(); ++stop) {
    update_appeal(stop);
    const float longest = std::max(path_.cut_gain(2 * stop), path_.cut_gain(2 * stop + 1));
    if (longest > kLongLeg * scale_.leg) long_legged_.push_back(stop);
  }
  constexpr std::uint64_t kWorkPerStop = 12;
  work_ += kWorkPerStop * size();
}

void Worm::update_appeal(int stop) {
  if (!is_inner(stop)) {
    appeals_[stop] = is_absent(stop) ? penalty(stop) - tolls_[stop] : -kNever;
    return;
  }
  appeals_[stop] = std::max({path_.cut_gain(2 * stop) - tolls_[mate_stop(2 * stop)],
                             path_.cut_gain(2 * stop + 1) - tolls_[mate_stop(2 * stop + 1)],
                             path_.both_cuts_gain(stop) - path_.least_bypass(stop) - tolls_[stop]});
}

/// Keeps the edit, unless it turns out dearer than expected by more than the heat excuses.
bool Worm::commit(float expected_change) {
  // A head with only one way on must get there in the end.
  const float patience = static_cast<float>(1 + refusals_) * kRadiiPerUnit;
  const bool is_kept = path_.commit(expected_change + patience + excused_by_heat());
  for (const int stop : path_.touched()) update_appeal(stop);
  return is_kept;
}

/// Whether the link at `end` leads towards the tail, or in the cycle towards lower ranks.
bool Worm::faces_tail(End end) const {
  const int step = ranks_[stop_of(end)] - ranks_[mate_stop(end)];
  return step == 1 || step < -1;
}

void Worm::step() {
  move_head();
  if (has_cycle()) return;
  ++steps_;
  if (steps_ % kStepsPerVacancyMove == 0 && !absent_.empty()) move_absent_stop();
  if (steps_ % kStepsPerOmission == 0) try_omission(random_.below(size()));
  if (steps_ % kStepsPerTurn == 0 && !has_fixed_tail()) turn_round();
}

std::optional<double> Worm::closed_length_below(double limit) {
  if (has_cycle() || !absent_.empty() || !is_one_way_) return std::nullopt;
  double length = path_.length();
  if (instance_.closed || has_return_link()) {
    if (length + tables_.distance(stop_of(head_), stop_of(tail_)) >= limit) return std::nullopt;
    length += path_.joint(head_, tail_).cost;
  }
  return length < limit ? std::optional(length) : std::nullopt;
}

Tour Worm::tour_of(Snapshot snapshot) const {
  LabelledPath& path = snapshot.path;
  End entry = snapshot.is_forward ? snapshot.tail : snapshot.head;
  if (instance_.closed || has_return_link()) {
    path.join(snapshot.head, snapshot.tail, path.joint(snapshot.head, snapshot.tail).link);
    path.commit();
  }
  Tour tour = path.tour_from(entry);
  if (instance_.first) {
    const auto turn =
        std::find(tour.order.begin(), tour.order.end(), *instance_.first) - tour.order.begin();
    std::rotate(tour.order.begin(), tour.order.begin() + turn, tour.order.end());
    std::rotate(tour.headings.begin(), tour.headings.begin() + turn, tour.headings.end());
  }
  tour.length = tour_length(instance_, tour.order, tour.headings);
  return tour;
}

std::size_t Worm::bytes() const {
  constexpr std::size_t kBytesPerStop = 24;
  return path_.bytes() + candidates_.capacity() * sizeof(Candidate) +
         noise_.size() * sizeof(Noise) + kBytesPerStop * size();
}

void Worm::check_invariants() const {
  path_.check_invariants();
  int rank = 0;
  const auto walk = [&](End entry) {
    const End first = entry;
    End exit = kLoose;
    do {
      const int stop = stop_of(entry);
      check_that(ranks_[stop] == rank++, "ranks follow the links");
      const bool is_directed =
          is_one_way_ && std::binary_search(directed_.begin(), directed_.end(), stop);
      check_that(!is_directed || entry == side_facing(stop, true), "directed stops agree");
      exit = other_side(entry);
      entry = path_.mate(exit);
    } while (entry != kLoose && entry != first);
    return exit;
  };
  check_that(path_.mate(tail_) == kLoose && walk(tail_) == head_, "the tail leads to the head");
  if (cycle_stop_) walk(2 * *cycle_stop_ + (faces_tail(2 * *cycle_stop_) ? 0 : 1));
  check_that(rank == present_count(), "every stop is linked or absent");
  for (const int stop : absent_) {
    const bool is_unlinked = path_.mate(2 * stop) == kLoose && path_.mate(2 * stop + 1) == kLoose;
    check_that(is_absent(stop) && is_unlinked, "absent stops come last and have no links");
  }
}

}  // namespace dubins_bounds::worm
