#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "dtsp/methods/method.hpp"
#include "dtsp/methods/reductions.hpp"
#include "dtsp/methods/scheduler.hpp"
#include "dtsp/model/traits.hpp"

namespace dubins_bounds {

namespace lines {
class SurveySolver;
}

/// What the parts of one portfolio share.
struct Workshop {
  const Instance& instance;
  const Setup& setup;
  Incumbent& incumbent;
  const Scheduler& scheduler;
  std::shared_ptr<lines::SurveySolver> survey{};  ///< Made by the first part that needs it.
};

struct StartedPart {
  std::unique_ptr<Part> part;
  Pace pace{};
};

/// Which solves a part is for.
enum class Duty {
  kUsual,        ///< A search runs in every solver, and a bound in the one that leads.
  kShared,       ///< A bound that the other solvers help with, by messages.
  kEverywhere,   ///< It cannot be shared out, so each solver that is asked does it all.
  kCertificate,  ///< The only bound where a proof is written.
  kShow          ///< What it finds is only drawn.
};

struct ChosenPart;

struct PartType {
  std::string_view name;
  Lane lane = Lane::kTours;
  /// It runs only on an instance whose every trait it obeys, or may relax: ignore, or leave to the
  /// gate for tours. Relaxing can only lower a bound.
  Traits obeys = Traits::kNone;
  Traits relaxes = Traits::kNone;
  /// Whether it is of use at the instance's size, with this much memory.
  bool (*suits)(const Instance&, std::size_t bytes) = nullptr;
  double memory = 0;  ///< Its share, against those of the other parts that run.
  Duty duty = Duty::kUsual;
  /// While the part of this name runs, it waits. Then it takes over that one's memory.
  std::string_view follows{};
  Reduction (*reduce)(const Instance&) = nullptr;
  StartedPart (*start)(Workshop&, ChosenPart&) = nullptr;
};

struct ChosenPart {
  const PartType* type = nullptr;
  std::size_t bytes = 0;
  Reduction reduction{};
};

/// Every part. One that follows another is listed after it.
std::span<const PartType> part_table();

/// The parts that run on an instance. Throws `InputError` if no part obeys one of its traits.
std::vector<ChosenPart> choose_parts(const Instance& instance, const Setup& setup, bool is_whole,
                                     std::span<const PartType> table = part_table());

/// Whether a solver with this much memory could help with the instance's bound.
bool can_share_bound(const Instance& instance, const Budget& budget);

}  // namespace dubins_bounds
