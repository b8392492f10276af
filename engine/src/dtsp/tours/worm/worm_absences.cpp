// Stops that are left out for a while. Among dense stops few links can take in one more, but many
// can exchange one for another. So an absence wanders until it finds a place where it is cheap.

#include <algorithm>
#include <cmath>

#include "dtsp/tours/worm/tuning.hpp"
#include "dtsp/tours/worm/worm.hpp"

namespace dubins_bounds::worm {

void Worm::move_absent_stop() {
  const int index = random_.below(absent_count());
  const int stop = absent_[index];
  Choice best{.score = climate_.temperature * draw_noise()->draws[0]};
  weigh_insertions(stop, -penalty(stop), best);
  weigh_replacements(stop, best);
  penalties_[stop] += climate_.urgency;
  penalty_sum_ += climate_.urgency;
  update_appeal(stop);
  if (best.move == Move::kInsert) insert(stop, best);
  if (best.move != Move::kReplace) return;

  const int old = stop_of(best.end);
  for (const End end : {2 * old, 2 * old + 1}) {
    path_.join(path_.mate(end), side_facing(stop, faces_tail(end)), path_.link_at(end));
    path_.loosen(end);
  }
  if (!commit(best.change)) return;
  ranks_.exchange(stop, old);
  absent_[index] = old;
  update_appeal(old);
}

void Worm::try_omission(int stop) {
  // At least half stay, so that there is always a path to work on.
  if (!is_inner(stop) || 2 * absent_count() >= size()) return;
  const float needed = penalty(stop) - excused_by_heat();
  const float gain = path_.both_cuts_gain(stop);
  if (gain - path_.least_bypass(stop) < needed) return;
  const float saving = gain - path_.bypass(stop).cost;
  if (saving >= needed) omit(stop, -saving);
}

void Worm::omit(int stop, float expected_change) {
  const Link link = path_.bypass(stop).link;
  path_.join(path_.mate(2 * stop), path_.mate(2 * stop + 1), link);
  path_.loosen(2 * stop);
  path_.loosen(2 * stop + 1);
  if (commit(expected_change)) mark_absent(stop);
}

/// Settles on a direction, and leaves out the stops that are flown against it. It waits for a time
/// when neither loose end has a window.
void Worm::enforce_direction() {
  const auto has_window = [&](End end) { return tables_.window(stop_of(end)).count > 0; };
  if (has_cycle() || has_window(head_) || (has_window(tail_) && !has_fixed_tail())) return;
  const auto is_backward = [&](int stop) {
    return is_inner(stop) && !faces_tail(side_facing(stop, true));
  };
  if (has_return_link()) {
    is_forward_ = ranks_[instance_.last.value_or(0)] < ranks_[instance_.first.value_or(0)];
  } else if (!has_fixed_tail() &&
             2 * std::count_if(directed_.begin(), directed_.end(), is_backward) >
                 directed_count()) {
    is_forward_ = !is_forward_;
  }
  for (const int stop : directed_) {
    if (is_backward(stop)) omit(stop, kNever);
  }
  is_one_way_ = true;
}

/// Links from `near` and from `far` to a stop between them. The first is of the tables. If the
/// second is a detour, it is taken to exceed its chord by as much as the one that it replaces.
float Worm::cost_between(End near, Chord in, int stop, End far, Link far_link, float excess) {
  const LabelledPath::Fan fan = path_.fan(near);
  if (tables_.apart(in.bearing, fan.middle) > fan.half_width + tables_.table(in).aperture())
    return kNever;
  const End entry = side_facing(stop, !faces_tail(near));
  if (far_link == Link::kDetour) {
    return path_.reach_cost(near, in, entry) + tables_.distance(stop_of(far), stop) + excess;
  }
  return path_.through_cost(near, in, entry, far, tables_.chord(stop_of(far), stop));
}

void Worm::weigh_insertions(int stop, float base, Choice& best) {
  const std::span<const Candidate> hosts = candidates(stop, scale_.hosts);
  const Noise* noise = draw_noise();
  // Sifted without branches, as the head's candidates are. Each is 2 × host + side.
  std::array<int, 2 * kMostHosts> passed;
  int count = 0;
  for (int index = 0; index < 2 * scale_.hosts; ++index) {
    const Candidate& host = hosts[index >> 1];
    const LabelledPath::Fan fan = path_.fan(2 * host.stop + (index & 1));
    passed[count] = index;
    count += static_cast<int>(tables_.apart(tables_.opposite(host.chord.bearing), fan.middle) <=
                              fan.half_width + host.aperture);
  }
  for (const int index : std::span(passed).first(count)) {
    const Candidate& host = hosts[index >> 1];
    weigh_insertion(stop, tables_.reversed(host.chord), 2 * host.stop + (index & 1),
                    base + climate_.temperature * noise[index >> 1].draws[index & 1], best);
  }
  constexpr std::uint64_t kWorkPerHost = 15;
  work_ += kWorkPerHost * scale_.hosts;
}

void Worm::weigh_insertion(int stop, Chord in, End near, float base, Choice& best) {
  const End far = path_.mate(near);
  if (far == kLoose || stop_of(far) == stop || near == refused_) return;
  const float gain = path_.cut_gain(near);
  const float rest = base - gain;
  const float onwards = tables_.distance(stop, stop_of(far));
  const Link link = path_.link_at(near);
  // A link of the tables is weighed from its nearer stop only.
  if (in.length + onwards + rest >= best.score || (onwards < in.length && link == Link::kTable))
    return;
  const float excess =
      link == Link::kTable ? 0 : gain - tables_.distance(stop_of(near), stop_of(far));
  const float cost = cost_between(near, in, stop, far, link, excess);
  if (cost + rest < best.score) best = {cost + rest, cost - gain, Move::kInsert, near, link};
}

void Worm::weigh_replacements(int stop, Choice& best) {
  const Noise* noise = draw_noise();
  for (const Candidate& host : candidates(stop, scale_.hosts)) {
    const float draw = noise++->draws[0];
    const End side = 2 * host.stop + (path_.link_at(2 * host.stop) == Link::kTable ? 0 : 1);
    if (!is_inner(host.stop) || path_.link_at(side) != Link::kTable) continue;
    const End near = path_.mate(side);
    const End far = path_.mate(other_side(side));
    const float gain = path_.both_cuts_gain(host.stop);
    const float rest = penalty(host.stop) - penalty(stop) + climate_.temperature * draw - gain;
    const float straight =
        tables_.distance(stop_of(near), stop) + tables_.distance(stop_of(far), stop);
    if (straight + rest >= best.score) continue;
    const Link link = path_.link_at(far);
    const float excess =
        link == Link::kTable ? 0 : path_.cut_gain(far) - tables_.distance(host.stop, stop_of(far));
    const float cost =
        cost_between(near, tables_.chord(stop_of(near), stop), stop, far, link, excess);
    if (cost + rest < best.score) best = {cost + rest, cost - gain, Move::kReplace, side};
  }
  constexpr std::uint64_t kWorkPerHost = 20;
  work_ += kWorkPerHost * scale_.hosts;
}

bool Worm::insert(int stop, const Choice& choice) {
  const End near = choice.end;
  const End far = path_.mate(near);
  const int rank = std::max(ranks_[stop_of(near)], ranks_[stop_of(far)]);
  const End entry = side_facing(stop, !faces_tail(near));
  path_.join(near, entry, Link::kTable);
  path_.join(far, other_side(entry), choice.link);
  if (!commit(choice.change)) return false;
  place(stop, rank);
  return true;
}

void Worm::mark_absent(int stop) {
  ranks_.move_before(stop, present_count());
  absent_.push_back(stop);
  update_appeal(stop);
}

/// Records that a stop is now linked just before the one that has `rank`.
void Worm::place(int stop, int rank) {
  if (is_absent(stop)) absent_.erase(std::find(absent_.begin(), absent_.end(), stop));
  ranks_.move_before(stop, rank);
  update_appeal(stop);
}

}  // namespace dubins_bounds::worm
