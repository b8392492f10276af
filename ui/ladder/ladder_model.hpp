#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "ladder/ladder_solve.hpp"
#include "ladder/partitions.hpp"
#include "state/document.hpp"
#include "state/link_parameters.hpp"

namespace dubins_bounds::ui {

inline constexpr std::array kLadderSteps{1, 2, 4, 8, 16, 32, 64};
inline constexpr double kMinStepSeconds = 0.1;
inline constexpr double kMaxStepSeconds = 3600;

struct LadderStep {
  int intervals = 1;
  LadderSolve uniform{};
  Partitions partitions{};
  LadderSolve edited{};  ///< With `partitions`, if there are any.

  [[nodiscard]] bool is_edited() const { return !partitions.empty(); }
  [[nodiscard]] const LadderSolve& shown() const { return is_edited() ? edited : uniform; }
  [[nodiscard]] Cuts cuts_at(int target) const;
};

/// The current problem at each K, and the user's own partitions of it.
class LadderModel {
 public:
  LadderModel();

  /// Drops what no longer answers the problem.
  void follow(const Document& document);
  /// Follows the document, takes in results, and starts what is due.
  void update(Platform& platform, const Document& document);
  /// Gives up the running solves. The next `update` starts them again.
  void release_workers();
  void stop();
  /// Starts again whatever a stop cut short or left waiting.
  void resume();
  [[nodiscard]] bool is_working() const;
  [[nodiscard]] bool can_resume() const;

  [[nodiscard]] const std::array<LadderStep, kLadderSteps.size()>& steps() const { return steps_; }
  [[nodiscard]] const LadderStep& chosen() const { return steps_.at(chosen_); }
  void choose(int intervals);

  /// The target being edited. Until the user picks one, it has the step's sharpest kink.
  [[nodiscard]] int target() const;
  void pick_target(int target);
  /// Both act on the chosen step.
  void set_cuts(const Cuts& cuts);
  void reset_cuts();

  [[nodiscard]] double step_seconds() const { return step_seconds_; }
  /// Solves again the steps that ran out of time.
  void set_step_seconds(double seconds);

  /// Throws `InputError`, and then changes nothing.
  void read_link(const LinkParameters& parameters);
  void write_link(LinkParameters& parameters) const;

 private:
  void start_due(Platform& platform, const Problem& problem);
  template <typename Test>
  void reset_solves_if(Test test);

  std::array<LadderStep, kLadderSteps.size()> steps_;
  std::size_t chosen_;
  std::optional<int> picked_target_;
  double step_seconds_;
  bool stopped_ = false;

  std::uint64_t revision_ = 0;
  /// Of the problem that the partitions were made for. None while they come from a link.
  std::optional<std::uint64_t> generation_;
  int target_count_ = 0;
};

}  // namespace dubins_bounds::ui
