#include "dtsp/methods/reduced_part.hpp"

#include <algorithm>

#include "dtsp/shapes/tours/route.hpp"
#include "support/work_units.hpp"

namespace dubins_bounds {
namespace {

/// The pieces have this much work for each stop before their tours are first worth lifting.
constexpr Work kWorkPerStopBeforeLift = 300'000;
constexpr Work kMostWorkBeforeLift = 60'000'000;
/// After that they get this many times the work of each lift, before the next.
constexpr Work kWorkPerLiftWork = 5;

}  // namespace

ReducedPart::ReducedPart(Reduction reduction, Incumbent& incumbent, const Setup& setup, Lane lane,
                         bool trades)
    : reduction_(std::move(reduction)),
      incumbent_(incumbent),
      budget_(setup.budget),
      lane_(lane),
      trades_(trades),
      lift_due_(
          std::min(kWorkPerStopBeforeLift * incumbent.instance().size(), kMostWorkBeforeLift)) {
  budget_.seconds *= reduction_.time_share;
  std::size_t stops = 0;
  for (const Instance& instance : reduction_.pieces) stops += instance.stops.size();
  for (const Instance& instance : reduction_.pieces) {
    Setup own{setup.options, budget_, setup.left_out};
    own.budget.bytes = budget_.bytes / stops * instance.stops.size();
    open_.push_back(&pieces_.emplace_back(instance, std::move(own), false));
  }
}

double ReducedPart::pieces_length() const {
  double length = 0;
  for (const Portfolio& piece : pieces_) length += piece.best().length;
  return length;
}

bool ReducedPart::has_lifting_left() const {
  return !lift_.done() || (reduction_.lift && pieces_length() < lifted_length_);
}

bool ReducedPart::is_ready(const Portfolio& piece) const {
  // A piece whose bounds have all ended needs a last step, to be struck off.
  return lane_ == Lane::kTours || piece.scheduler().is_ready(lane_) ||
         !piece.scheduler().is_running(lane_);
}

bool ReducedPart::is_ready() const {
  if (open_.empty()) return has_lifting_left();
  return !lift_.done() ||
         std::any_of(open_.begin(), open_.end(), [&](auto* piece) { return is_ready(*piece); });
}

void ReducedPart::step() {
  if (lift_.done() && (work_ >= lift_due_ || open_.empty()) && has_lifting_left()) {
    std::vector<Tour> tours;
    for (const Portfolio& piece : pieces_) tours.push_back(piece.best());
    lifted_length_ = pieces_length();
    lift_due_ = work_;
    lift_ = reduction_.lift(std::move(tours), incumbent_);
  }
  if (lift_.done()) {
    hand_down_best_tour();
    step_piece();
    return;
  }
  const Work work = lift_.step() + 1;
  work_ += work;
  lift_due_ += (1 + kWorkPerLiftWork) * work;
}

void ReducedPart::hand_down_best_tour() {
  if (reduction_.stops.empty() || incumbent_.length() >= handed_length_) return;
  handed_length_ = incumbent_.length();
  const Instance& instance = incumbent_.instance();
  std::vector<int> number(instance.stops.size(), -1);
  int count = 0;
  for (const int stop : reduction_.stops) number[stop] = count++;
  shapes::Route route;
  for (const shapes::Visit& visit : shapes::route_of(instance, incumbent_.tour())) {
    if (number[visit.stop] >= 0) route.push_back({number[visit.stop], visit.entry});
  }
  const bool was_lifted = pieces_length() == lifted_length_;
  pieces_.front().absorb(shapes::unmeasured(route), 0);
  if (was_lifted) lifted_length_ = pieces_length();
  work_ += static_cast<Work>(kWorkPerDubinsPath) * count;
}

void ReducedPart::step_piece() {
  const auto work_per_stop = [](const Portfolio* piece) {
    return piece->work() / std::ssize(piece->best().order);
  };
  const auto next = std::min_element(open_.begin(), open_.end(), [&](auto* one, auto* other) {
    return work_per_stop(one) < work_per_stop(other);
  });
  if (next == open_.end()) return;
  Portfolio& piece = **next;
  const Work before = piece.work();
  if (!piece.done()) piece.step();
  work_ += piece.work() - before;
  const bool is_late = reduction_.time_share < 1 && budget_.seconds_left() <= 0;
  if (piece.done() || !piece.scheduler().is_running(lane_) || is_late) open_.erase(next);
}

double ReducedPart::lower_bound() const {
  if (lane_ != Lane::kBounds) return 0;
  constexpr double kSumRounding = 1e-12;
  double sum = 0;
  for (const Portfolio& piece : pieces_) sum += piece.lower_bound();
  return sum + reduction_.offset - kSumRounding * sum;
}

void ReducedPart::describe(Findings& findings) const {
  if (lane_ != Lane::kBounds) return;
  for (const Portfolio& piece : pieces_) {
    const Findings own = piece.scheduler().findings();
    findings.nodes += own.nodes;
    findings.open_nodes += done() ? 0 : own.open_nodes;
    findings.is_short_of_memory |= own.is_short_of_memory;
  }
}

std::vector<PartReport> ReducedPart::reports() const {
  std::vector<PartReport> reports;
  for (const Portfolio& piece : pieces_) add_reports(reports, piece.reports());
  return reports;
}

std::vector<Message> ReducedPart::take_messages(Work now) {
  return trades_ ? pieces_.front().take_messages(now) : std::vector<Message>();
}

void ReducedPart::receive(const Message& message) {
  if (trades_) pieces_.front().receive(message);
}

}  // namespace dubins_bounds
