#pragma once

#include <memory>
#include <optional>
#include <string>

#include "platform.hpp"

namespace dubins_bounds::ui {

/// One solve of the ladder, from waiting to ended. A fresh one holds nothing, so resetting it is
/// all that it takes to be rid of a stale result.
class LadderSolve {
 public:
  void start(Platform& platform, const Problem& problem, const Options& options);
  void poll();
  void stop();

  [[nodiscard]] bool is_waiting() const { return !job_ && !result_ && !failure_; }
  [[nodiscard]] bool is_running() const { return job_ != nullptr; }
  [[nodiscard]] bool has_ended() const { return !is_waiting() && !is_running(); }
  /// Whether its figures are the optima of their problems, and not merely bounds on them.
  [[nodiscard]] bool is_exact() const;
  [[nodiscard]] std::optional<Status> status() const {
    return result_ ? std::optional(result_->status) : std::nullopt;
  }
  /// The newest result that has bounds, which an infeasible one has not.
  [[nodiscard]] const Result* bounds() const;
  /// Why there are no bounds, once that is known.
  [[nodiscard]] std::optional<std::string> trouble() const;

 private:
  std::unique_ptr<SolveJob> job_;
  std::optional<Result> result_;
  std::optional<std::string> failure_;
};

}  // namespace dubins_bounds::ui
