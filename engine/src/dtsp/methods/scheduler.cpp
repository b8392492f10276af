#include "dtsp/methods/scheduler.hpp"

#include <algorithm>
#include <cmath>

namespace dubins_bounds {
namespace {

constexpr Work kWorkPerTurn = 300'000;
/// What a step counts as at least, so that a turn always ends.
constexpr Work kLeastWorkPerStep = 100;

std::vector<PartReport> reports_within(const std::string& name, const Part& part) {
  std::vector<PartReport> reports = part.reports();
  for (PartReport& report : reports) report.name = name + "/" + report.name;
  return reports;
}

}  // namespace

void Scheduler::add(std::string_view name, Lane lane, Pace pace, std::unique_ptr<Part> part) {
  const double gain = std::max(part->lower_bound() - bound_, 0.0);
  raise_bound(part->lower_bound());
  slots_.push_back({.lane = lane,
                    .pace = std::move(pace),
                    .part = std::move(part),
                    .reports = {{.name = std::string(name), .bound_gain = gain}}});
  retire_if_done(slots_.back());
}

Scheduler::Slot* Scheduler::next_in(Lane lane, bool heeds_delay) {
  Slot* next = nullptr;
  for (Slot& slot : slots_) {
    if (slot.lane != lane || !slot.part || !slot.part->is_ready()) continue;
    if (heeds_delay && tour_work_ < slot.pace.delay) continue;
    slot.served = std::max(slot.served, served_[static_cast<int>(lane)]);
    if (next == nullptr || slot.served < next->served) next = &slot;
  }
  return next;
}

void Scheduler::step() {
  for (const bool heeds_delay : {true, false}) {
    Slot* bound = next_in(Lane::kBounds, heeds_delay);
    Slot* search =
        bound == nullptr || tour_credit_ > 0 ? next_in(Lane::kTours, heeds_delay) : nullptr;
    if (bound == nullptr && search == nullptr) continue;
    take_turn(search != nullptr ? *search : *bound);
    // Time that no bound wanted would have gone unused, so the searches do not owe it.
    if (bound == nullptr) tour_credit_ = std::max(tour_credit_, 0.0);
    return;
  }
  work_ += kWorkPerTurn;
}

void Scheduler::take_turn(Slot& slot) {
  Part& part = *slot.part;
  const double length_before = incumbent_.length();
  const double bound_before = bound_;
  incumbent_.take_shortest_offer();
  Work spent = 0;
  while (spent < kWorkPerTurn && part.is_ready()) {
    const Work before = part.work();
    part.step();
    spent += std::max(part.work() - before, kLeastWorkPerStep);
  }
  raise_bound(part.lower_bound());
  is_full_ = is_full_ || part.is_full();
  work_ += spent;

  PartReport& report = slot.reports.front();
  report.work += spent;
  report.tour_gain += length_before - incumbent_.length();
  report.bound_gain += bound_ - bound_before;
  slot.shortest_offer = std::min(slot.shortest_offer, incumbent_.take_shortest_offer());

  const auto work = static_cast<double>(spent);
  served_[static_cast<int>(slot.lane)] = slot.served;
  slot.served += work / (is_leading(slot) ? slot.pace.leading_share : slot.pace.share);
  if (slot.lane == Lane::kTours) {
    tour_work_ += work;
    tour_credit_ -= work;
  } else if (slot.pace.tour_share) {
    tour_credit_ += slot.pace.tour_share() * work;
  }
  retire_if_done(slot);
}

bool Scheduler::is_leading(const Slot& slot) const {
  if (slot.lane == Lane::kBounds) return slot.part->lower_bound() >= bound_;
  if (std::isinf(slot.shortest_offer)) return true;
  // A search with one share only improves the tours of others, and is nobody's rival.
  const auto is_ahead = [&](const Slot& rival) {
    return rival.lane == Lane::kTours && rival.part &&
           rival.pace.leading_share != rival.pace.share &&
           rival.shortest_offer < slot.shortest_offer;
  };
  return slot.shortest_offer <= slot.pace.slack * incumbent_.length() &&
         std::none_of(slots_.begin(), slots_.end(), is_ahead);
}

void Scheduler::retire_if_done(Slot& slot) {
  if (!slot.part->done()) return;
  slot.part->describe(retired_);
  add_reports(slot.reports, reports_within(slot.reports.front().name, *slot.part));
  slot.part.reset();
}

bool Scheduler::is_running(std::string_view name) const {
  return std::any_of(slots_.begin(), slots_.end(), [name](const Slot& slot) {
    return slot.part && slot.reports.front().name == name;
  });
}

bool Scheduler::is_running(Lane lane) const {
  return std::any_of(slots_.begin(), slots_.end(),
                     [lane](const Slot& slot) { return slot.lane == lane && slot.part; });
}

bool Scheduler::is_ready(Lane lane) const {
  return std::any_of(slots_.begin(), slots_.end(), [lane](const Slot& slot) {
    return slot.lane == lane && slot.part && slot.part->is_ready();
  });
}

Findings Scheduler::findings() const {
  Findings findings = retired_;
  for_each_part([&](const Part& part) { part.describe(findings); });
  return findings;
}

std::vector<PartReport> Scheduler::reports() const {
  std::vector<PartReport> reports;
  for (const Slot& slot : slots_) {
    add_reports(reports, slot.reports);
    if (slot.part) add_reports(reports, reports_within(slot.reports.front().name, *slot.part));
  }
  return reports;
}

void add_reports(std::vector<PartReport>& reports, const std::vector<PartReport>& more) {
  for (const PartReport& report : more) {
    auto same = std::find_if(reports.begin(), reports.end(),
                             [&](const PartReport& other) { return other.name == report.name; });
    if (same == reports.end()) same = reports.insert(same, {report.name});
    same->work += report.work;
    same->tour_gain += report.tour_gain;
    same->bound_gain += report.bound_gain;
  }
}

}  // namespace dubins_bounds
