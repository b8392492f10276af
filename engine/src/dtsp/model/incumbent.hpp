#pragma once

#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "dtsp/model/instance.hpp"

namespace dubins_bounds {

/// The gate that every tour passes before it counts: `tour` measured afresh, with a loop turned to
/// begin at the instance's first stop. Nothing if it breaks a rule or misses a stop.
std::optional<Tour> admitted(const Instance& instance, Tour tour);

/// The best tour so far, which all parts of one solve share. It sets their cutoff, so an illegal
/// tour here would make a bound wrong.
class Incumbent {
 public:
  /// `first` is a legal tour, and `gap` the wanted gap as a share. `instance` must outlive it.
  Incumbent(const Instance& instance, Tour first, double gap);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] const Tour& tour() const { return tour_; }
  [[nodiscard]] double length() const { return tour_.length; }
  [[nodiscard]] double gap() const { return gap_; }
  /// A lower bound that reaches this proves the wanted gap, rounding included. It never rises.
  [[nodiscard]] double cutoff() const { return tour_.length / (1 + gap_) * (1 + 1e-9); }

  /// Keeps `tour` if it is admitted and shorter. Its own `length` may be 0, and is believed only
  /// where it says that the tour is no shorter.
  void offer(const Tour& tour);
  /// The least length offered since the last call, kept or not. Infinite if there was none.
  double take_shortest_offer() { return std::exchange(shortest_offer_, kNoOffer); }

  /// An order that is far from the best tour's, and may be near a better one. It replaces the last
  /// suggestion, and waits for a search to take it. The instance must allow it.
  void suggest(std::vector<int> order) { suggestion_ = std::move(order); }
  /// Empty if there is none.
  std::vector<int> take_suggestion() { return std::exchange(suggestion_, {}); }

 private:
  static constexpr double kNoOffer = std::numeric_limits<double>::infinity();

  const Instance& instance_;
  Tour tour_;
  double gap_;
  double shortest_offer_ = kNoOffer;
  std::vector<int> suggestion_;
};

/// `bound`, but no more than the length of `tour`. Rounding lets a bound pass a tour by a hair.
/// Throws `BrokenInvariant` if it passes by more, rather than show a false bound as a gap of 0.
double checked_bound(double radius, double bound, const Tour& tour);

}  // namespace dubins_bounds
