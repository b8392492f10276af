#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace dubins_bounds::gtsp {

/// A one-in-a-set TSP with whole-number costs. A plain TSP has one node in each set.
struct MatrixProblem {
  std::size_t node_count = 0;
  std::vector<std::int64_t> costs;     ///< Row-major, a row per node left. Need not be symmetric.
  std::vector<std::vector<int>> sets;  ///< Disjoint and not empty. Nodes count from 0.
};

struct MatrixResult {
  std::int64_t lower_bound = 0;
  std::int64_t upper_bound = 0;
  std::vector<int> tour;  ///< One node of each set, in visiting order.
  bool out_of_memory = false;

  [[nodiscard]] bool is_solved() const { return lower_bound >= upper_bound; }
};

/// Solves a `MatrixProblem` exactly, in slices. Both bounds hold from construction on.
class MatrixSolver {
 public:
  /// Throws `std::invalid_argument` for a malformed problem.
  MatrixSolver(MatrixProblem problem, double memory_limit_mb, std::uint64_t seed);
  MatrixSolver(MatrixSolver&&) noexcept;
  MatrixSolver& operator=(MatrixSolver&&) noexcept;
  ~MatrixSolver();

  /// Works for about `seconds`, and returns whether there is more to do.
  bool advance(double seconds);
  [[nodiscard]] MatrixResult result() const;

 private:
  class Run;
  std::unique_ptr<Run> run_;
};

}  // namespace dubins_bounds::gtsp
