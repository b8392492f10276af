#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "dtsp/tours/labelled_tour.hpp"
#include "dtsp/tours/ruin_recreate.hpp"
#include "dtsp/tours/sampled_costs.hpp"

namespace dubins_bounds {

/// An order that is short on sampled headings.
struct Find {
  std::vector<int> order;
  double length = 0;
  std::uint64_t fingerprint = 0;
};

/// Simulated annealing over orders, on one set of sampled headings.
class Annealer {
 public:
  struct Schedule {
    std::vector<int> centres;  ///< The stops around which moves are made.
    std::uint64_t moves = 0;
    /// Temperatures, in mean leg lengths.
    double hottest = 0;
    double coldest = 0;
  };

  Annealer(const Instance& instance, SampledCosts costs, Neighbours& neighbours, Random& random);
  Annealer(const Annealer&) = delete;
  Annealer& operator=(const Annealer&) = delete;

  void begin(std::span<const int> order, Schedule schedule);
  /// Makes one move. Returns false once the schedule is at its end.
  bool advance();
  /// The shortest different orders since `begin`, the shortest first.
  [[nodiscard]] const std::vector<Find>& finds() const { return finds_; }

  [[nodiscard]] int headings() const { return costs_.headings(); }
  [[nodiscard]] std::uint64_t work() const;
  /// The part of `work` that went into tables.
  [[nodiscard]] std::uint64_t table_work() const { return costs_.work(); }
  [[nodiscard]] std::size_t bytes() const;

 private:
  void note_tour();

  SampledCosts costs_;
  LabelledTour tour_;
  RuinRecreate move_;
  Random& random_;
  Schedule schedule_;
  std::uint64_t moves_made_ = 0;
  double temperature_ = 0;
  double cooling_ = 1;
  std::vector<Find> finds_;
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds
