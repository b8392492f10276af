#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "platform.hpp"
#include "state/document.hpp"

namespace dubins_bounds::ui {

struct BoundsAt {
  double seconds = 0;
  double lower = 0;
  double upper = 0;
};

/// Keeps one solve going for whatever the document holds. After `follow`, everything that it
/// shows belongs to the document's present problem.
class SolveSession {
 public:
  /// Cancels, starts and polls. `now` is in seconds. While the user is `holding` something, a
  /// solve starts only once the problem has been still for a moment.
  void follow(Platform& platform, const Document& document, const Options& options, double now,
              bool holding);
  /// In m/s, for a sentence that gives a saving as time. 0 gives it as a length.
  void set_speed(double speed);
  void stop();
  /// Solves again from the next `follow` on, keeping the bounds proven so far.
  void resume();
  /// Gives up the workers. An unfinished solve is resumed by the next `follow`.
  void suspend();

  [[nodiscard]] const std::optional<Result>& result() const { return result_; }
  /// A sketch of the tour for the time until there is a result.
  [[nodiscard]] const std::vector<Leg>& preview() const { return preview_; }
  [[nodiscard]] const std::optional<std::string>& failure() const { return failure_; }
  [[nodiscard]] const std::vector<BoundsAt>& history() const { return history_; }
  [[nodiscard]] bool is_waiting() const { return waiting_; }
  [[nodiscard]] bool is_running() const { return waiting_ || job_; }
  /// The share of the time limit that the running solve has used.
  [[nodiscard]] double progress() const { return progress_; }
  /// Grows whenever any of the above changes.
  [[nodiscard]] std::uint64_t version() const { return version_; }
  /// Grows with each new solve, and with each change to the problem that it answers.
  [[nodiscard]] std::uint64_t solve_count() const { return solve_count_; }

  /// The sentence that heads the panel.
  [[nodiscard]] std::string sentence() const;
  /// The same above the rows of figures, which say the rest of a survey's long sentence.
  [[nodiscard]] std::string brief() const;
  [[nodiscard]] Announcement announcement() const;

 private:
  void take_problem(const Document& document);
  void take_options(const Options& options);
  void start(Platform& platform);
  void poll();
  void take_result(Result result);
  void forget_result();

  Problem problem_;
  Options options_;
  std::uint64_t revision_ = 0;
  std::uint64_t generation_ = 0;
  std::uint64_t version_ = 0;
  std::uint64_t solve_count_ = 0;
  double changed_at_ = 0;
  double progress_ = 0;
  double speed_ = 0;
  bool waiting_ = false;
  std::unique_ptr<SolveJob> job_;
  std::optional<Result> result_;
  std::optional<Result> earlier_;  ///< Of an earlier solve of the same problem.
  Instance instance_;              ///< Of that problem, while there is an `earlier_`.
  std::vector<Leg> preview_;
  std::optional<std::string> failure_;
  std::vector<BoundsAt> history_;
};

/// What "Tighten" asks for after `result`: a smaller gap, more intervals
/// or more time. Nothing if no more can be had.
std::optional<Options> tightened(Options options, const Result& result);

}  // namespace dubins_bounds::ui
