#pragma once

#include <cstdint>
#include <vector>

#include "dtsp/tours/labelled_tour.hpp"
#include "dtsp/tours/neighbours.hpp"
#include "dtsp/tours/order_guard.hpp"
#include "support/random.hpp"

namespace dubins_bounds {

/// The search's one move: remove a few nearby runs of stops, at times join the remaining pieces in
/// another way, and put each stop back where it costs least.
class RuinRecreate {
 public:
  RuinRecreate(const Instance& instance, LabelledTour& tour, Neighbours& neighbours,
               Random& random);

  /// Makes one move near a stop. It is kept, and true returned, if the tour ends up below `limit`.
  bool attempt(int centre, double limit);

  [[nodiscard]] std::uint64_t work() const { return work_ + guard_.work(); }

 private:
  void ruin_around(int centre, int runs, int longest);
  void remove_run(int stop, int length);
  std::vector<LabelledTour::Piece> pieces_between_cuts();
  void rejoin(double limit);
  bool recreate(double limit);
  bool reinsert(int stop, double limit);

  LabelledTour& tour_;
  Neighbours& neighbours_;
  Random& random_;
  OrderGuard guard_;
  std::vector<int> removed_;
  std::vector<int> cuts_;  ///< The nodes after which a run was removed.
  std::vector<std::uint64_t> marks_;
  std::uint64_t mark_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds
