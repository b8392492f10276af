#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "dtsp/model/incumbent.hpp"
#include "support/task.hpp"

namespace dubins_bounds {

/// An order that may beat the best tour.
struct Candidate {
  std::vector<int> order;
  std::vector<HeadingInterval> hints{};  ///< Per position, or empty.
  /// Stops whose headings are to be chosen afresh even where the order is the best tour's.
  std::vector<int> unsettled{};
  double gap_percent = 0;  ///< How closely to prove its best headings.
};

/// Finds out whether an order beats the best tour, its rival. Far from where the two differ it
/// keeps the rival's headings, so its effort depends on the difference and hardly on the size.
class OrderTrial {
 public:
  OrderTrial(Incumbent& incumbent, Candidate candidate);

  /// Offers each tour that is shorter than the rival and than the one before. It ends when the
  /// order's best headings are known closely enough, or are not worth more effort.
  Task run();

  [[nodiscard]] std::size_t bytes() const;

 private:
  std::vector<bool> keep_far_headings(const Tour& rival, std::span<const int> unsettled);
  void cut_out_part(const std::vector<bool>& is_free);
  void set_cutoff(const Tour& rival, const std::vector<bool>& is_free);
  Work keep_if_shorter(const Tour& part);

  Incumbent& incumbent_;
  const Instance& instance_;
  Tour tour_;
  /// The free stops in order, and both ends of each stretch between them, pinned.
  Instance part_;
  std::vector<int> positions_;  ///< In `tour_`, of each stop of the part.
  double cutoff_ = 0;           ///< The length of the part at which the tours are equal.
  double gap_percent_;
  std::vector<HeadingInterval> hints_;  ///< Per stop of the part, or none.
  std::size_t solver_bytes_ = 0;
  std::uint64_t setup_work_ = 0;
};

/// Offers the best headings for an order, such as a relaxed tour's. `hints` is empty, or has for
/// each position the headings most worth trying. An order that the instance does not allow is
/// ignored.
Task polish_order(Incumbent& incumbent, std::vector<int> order,
                  std::vector<HeadingInterval> hints = {});
/// The same for a tour whose headings may be off by `doubt` radians.
Task polish_near(Incumbent& incumbent, const Tour& tour, double doubt);

}  // namespace dubins_bounds
