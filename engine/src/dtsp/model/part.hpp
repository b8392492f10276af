#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "dtsp/model/relaxed_tour.hpp"
#include "dubins_bounds/message.hpp"
#include "dubins_bounds/parts.hpp"
#include "support/task.hpp"

namespace dubins_bounds {

/// What a solve knows, in terms of the instance's stops.
struct Findings {
  double lower_bound = 0;
  Tour tour{};
  std::optional<RelaxedTour> relaxed_tour{};
  std::optional<double> euclidean_bound{};
  std::vector<int> euclidean_order{};
  std::vector<std::vector<HeadingInterval>> alive_headings{};  ///< Empty if all are.
  bool is_short_of_memory = false;
  /// It ended short of the gap, at a limit that more memory would not lift.
  bool is_out_of_intervals = false;
  std::int64_t nodes = 0;
  std::int64_t open_nodes = 0;
};

/// A search for tours or a bound, as the scheduler sees it. It offers its tours to the `Incumbent`.
class Part {
 public:
  Part() = default;
  Part(const Part&) = delete;
  Part& operator=(const Part&) = delete;
  virtual ~Part() = default;

  /// Works for a millisecond or two at most, whatever the size.
  virtual void step() = 0;
  [[nodiscard]] virtual Work work() const = 0;
  /// More steps will never help.
  [[nodiscard]] virtual bool done() const { return false; }
  /// Whether a step would help now. A part may wait for a message.
  [[nodiscard]] virtual bool is_ready() const { return !done(); }
  /// It has outgrown the memory, and the whole solve must end.
  [[nodiscard]] virtual bool is_full() const { return false; }

  /// No tour of the instance is shorter.
  [[nodiscard]] virtual double lower_bound() const { return 0; }
  /// Adds what else it knows.
  virtual void describe(Findings& /*findings*/) const {}
  /// Of the parts within it.
  [[nodiscard]] virtual std::vector<PartReport> reports() const { return {}; }
  /// The proof of `bound` as JSON, if it keeps one.
  [[nodiscard]] virtual std::string proof(double /*bound*/) const { return {}; }

  /// See `Solver::take_messages`. `now` is all the work of its solver so far.
  virtual std::vector<Message> take_messages(Work /*now*/) { return {}; }
  virtual void receive(const Message& /*message*/) {}
};

/// A part that is one task.
class TaskPart : public Part {
 public:
  explicit TaskPart(Task task = {}) : task_(std::move(task)) {}

  void step() override { work_ += task_.step() + 1; }
  [[nodiscard]] Work work() const override { return work_; }
  [[nodiscard]] bool done() const override { return task_.done(); }

 protected:
  void start(Task task) { task_ = std::move(task); }

 private:
  Task task_;
  Work work_ = 0;
};

}  // namespace dubins_bounds
