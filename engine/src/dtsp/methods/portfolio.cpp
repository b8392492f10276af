#include "dtsp/methods/portfolio.hpp"

#include "dtsp/tours/first_order.hpp"

namespace dubins_bounds {
namespace {

/// Rounding keeps a bound up to this share under the optimum, so no smaller gap can be proven.
constexpr double kLeastGap = 1e-5;

}  // namespace

Portfolio::Portfolio(const Instance& instance, Setup setup, bool is_whole)
    : setup_(std::move(setup)),
      incumbent_(instance, first_tour(instance),
                 std::max(setup_.options.gap_percent / 100, kLeastGap)),
      workshop_{instance, setup_, incumbent_, scheduler_},
      scheduler_(incumbent_),
      waiting_(choose_parts(instance, setup_, is_whole)) {
  scheduler_.raise_bound(instance.least_length());
  start_waiting_parts();
}

void Portfolio::start_waiting_parts() {
  for (auto chosen = waiting_.begin(); chosen != waiting_.end();) {
    const PartType& type = *chosen->type;
    if (scheduler_.is_running(type.follows)) {
      ++chosen;
      continue;
    }
    StartedPart started = type.start(workshop_, *chosen);
    scheduler_.add(type.name, type.lane, std::move(started.pace), std::move(started.part));
    chosen = waiting_.erase(chosen);
  }
}

void Portfolio::step() {
  scheduler_.step();
  if (!done()) start_waiting_parts();
}

double Portfolio::lower_bound() const {
  return checked_bound(incumbent_.instance().radius, scheduler_.lower_bound(), best());
}

Status Portfolio::status() const {
  const double gap_percent = gap_percent_between(lower_bound(), best().length);
  if (gap_percent <= setup_.options.gap_percent) return Status::kGapReached;
  if (gap_percent <= 100 * kLeastGap) return Status::kSolved;
  // Only the bound of a kept order can be the last part to end: at the most cells that it keeps.
  const bool has_parts =
      scheduler_.is_running(Lane::kTours) || scheduler_.is_running(Lane::kBounds);
  const bool has_ended = !has_parts && incumbent_.instance().fixed_order;
  return has_ended || scheduler_.is_full() ? Status::kMemoryLimit : Status::kRunning;
}

Findings Portfolio::findings() const {
  Findings findings = scheduler_.findings();
  findings.lower_bound = lower_bound();
  findings.tour = best();
  findings.is_out_of_intervals &= status() == Status::kMemoryLimit;
  return findings;
}

void Portfolio::absorb(const Tour& tour, double lower_bound) {
  incumbent_.offer(tour);
  // Another solver's bound comes without its proof.
  if (!setup_.options.certify) scheduler_.raise_bound(lower_bound);
}

std::string Portfolio::proof(double bound) const {
  std::string text;
  scheduler_.for_each_part([&](const Part& part) { text += part.proof(bound); });
  return text;
}

std::vector<Message> Portfolio::take_messages(Work now) {
  std::vector<Message> messages;
  scheduler_.for_each_part([&](Part& part) {
    for (Message& message : part.take_messages(now)) messages.push_back(std::move(message));
  });
  return messages;
}

void Portfolio::receive(const Message& message) {
  scheduler_.for_each_part([&](Part& part) { part.receive(message); });
}

}  // namespace dubins_bounds
