#pragma once

#include <cstddef>
#include <vector>

#include "dtsp/shapes/tours/route.hpp"
#include "support/random.hpp"
#include "support/task.hpp"

namespace dubins_bounds::shapes {

/// Simulated annealing on the order, by ruin and recreate: it takes out strings of visits near one
/// place, and puts each back where it adds least (Christiaens and Vanden Berghe 2020,
/// doi:10.1287/trsc.2019.0914).
class RouteAnnealer {
 public:
  /// The order is free, and there are at least two stops. `instance` and `random` must outlive it.
  RouteAnnealer(const Instance& instance, Random& random);

  /// Cools down over `moves`, and leaves in `route` the shortest other route that it met.
  Task run(Route& route, long moves);

 private:
  struct Place {
    Visit visit;
    double leg = 0;  ///< To the next visit. 0 at an open end.
    bool is_touched = false;
  };
  struct Insertion {
    double added = kInfinite;
    std::size_t place = 0;
    Pose entry{};
  };

  void ruin();
  void mark_string(std::size_t middle, int length, std::vector<bool>& is_removed);
  void reverse_between(std::size_t begin, std::size_t end);
  void recreate();
  void insert(int stop);
  void refit(std::size_t place);
  /// Lowers `best` with poses of `stop` between two visits, of which one may be missing. It costs
  /// `saved` less than its two legs.
  void try_poses(int stop, const Visit* from, const Visit* to, double saved, Insertion& best,
                 std::size_t place);
  [[nodiscard]] std::vector<Pose> likely_poses(const Stop& stop, const Visit* from,
                                               const Visit* to);
  void measure_leg(std::size_t place);
  double leg_length(const Visit* from, const Visit* to);
  /// The visit before and the visit at a gap, which counts as `insert` on a vector does.
  [[nodiscard]] const Visit* before_gap(std::size_t gap) const;
  [[nodiscard]] const Visit* after_gap(std::size_t gap) const;
  [[nodiscard]] double trial_length() const;
  [[nodiscard]] Route trial_route() const;

  const Instance& instance_;
  Random& random_;
  std::vector<Place> trial_;
  std::vector<int> removed_;
  Meter meter_;
};

}  // namespace dubins_bounds::shapes
