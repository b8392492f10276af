#pragma once

#include <memory>
#include <vector>

#include "dtsp/methods/method.hpp"
#include "dtsp/methods/part_table.hpp"
#include "dtsp/methods/scheduler.hpp"

namespace dubins_bounds {

/// Refines an instance to the wanted gap with every part that may run on it. It has a tour and a
/// bound from construction on.
class Portfolio : public Method {
 public:
  /// Throws `InputError` if the instance has a trait that no part obeys. A portfolio that is not
  /// `whole` serves another, and leaves out what is only for show.
  Portfolio(const Instance& instance, Setup setup, bool is_whole = true);

  void step() override;
  [[nodiscard]] Work work() const override { return scheduler_.work(); }
  [[nodiscard]] double lower_bound() const override;
  [[nodiscard]] Status status() const override;
  [[nodiscard]] Findings findings() const override;
  void absorb(const Tour& tour, double lower_bound) override;
  [[nodiscard]] std::vector<PartReport> reports() const override { return scheduler_.reports(); }
  [[nodiscard]] std::string proof(double bound) const override;
  std::vector<Message> take_messages(Work now) override;
  void receive(const Message& message) override;

  [[nodiscard]] const Tour& best() const { return incumbent_.tour(); }
  [[nodiscard]] Incumbent& incumbent() { return incumbent_; }
  [[nodiscard]] const Scheduler& scheduler() const { return scheduler_; }

 private:
  /// Starts each chosen part, unless the one that it follows still runs.
  void start_waiting_parts();

  Setup setup_;
  Incumbent incumbent_;
  Workshop workshop_;
  Scheduler scheduler_;
  std::vector<ChosenPart> waiting_;
};

}  // namespace dubins_bounds
