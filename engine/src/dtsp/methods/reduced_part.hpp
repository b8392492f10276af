#pragma once

#include <deque>

#include "dtsp/methods/portfolio.hpp"
#include "dtsp/methods/reductions.hpp"

namespace dubins_bounds {

/// Solves the pieces of a reduction, each with a portfolio of its own, and lifts their tours. In
/// the lane of the bounds it is a relaxation, and their bounds count.
class ReducedPart : public Part {
 public:
  /// `setup` is for the pieces together. If it `trades` messages, it has one piece.
  ReducedPart(Reduction reduction, Incumbent& incumbent, const Setup& setup, Lane lane,
              bool trades);

  void step() override;
  [[nodiscard]] Work work() const override { return work_; }
  [[nodiscard]] bool done() const override { return open_.empty() && !has_lifting_left(); }
  [[nodiscard]] bool is_ready() const override;
  [[nodiscard]] double lower_bound() const override;
  void describe(Findings& findings) const override;
  [[nodiscard]] std::vector<PartReport> reports() const override;
  std::vector<Message> take_messages(Work now) override;
  void receive(const Message& message) override;

 private:
  [[nodiscard]] double pieces_length() const;
  [[nodiscard]] bool has_lifting_left() const;
  [[nodiscard]] bool is_ready(const Portfolio& piece) const;
  void hand_down_best_tour();
  void step_piece();

  Reduction reduction_;
  Incumbent& incumbent_;
  Budget budget_;
  Lane lane_;
  bool trades_;
  std::deque<Portfolio> pieces_;
  std::vector<Portfolio*> open_;  ///< Those that more work can help.
  Task lift_;
  /// The lengths when tours last went up and came down.
  double lifted_length_ = std::numeric_limits<double>::infinity();
  double handed_length_ = std::numeric_limits<double>::infinity();
  Work lift_due_;  ///< The work from which the next lift may begin.
  Work work_ = 0;
};

}  // namespace dubins_bounds
