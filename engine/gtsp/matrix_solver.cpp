#include "gtsp/matrix_solver.hpp"

#include <optional>
#include <utility>

#include "gtsp/matrix_model.hpp"
#include "gtsp/prover.hpp"

namespace dubins_bounds::gtsp {
namespace {

/// The tour search has this much work first, and then a tenth of the proof's.
constexpr Work kHeadStart = 500'000;
constexpr Work kProofPerTourWork = 10;

}  // namespace

class MatrixSolver::Run {
 public:
  Run(MatrixProblem problem, Budget budget, std::uint64_t seed)
      : problem_(std::move(problem)), tours_(problem_, seed), model_(problem_, tours_) {
    const auto sets = static_cast<int>(problem_.sets.size());
    is_too_large_ = model_.first_bytes() > static_cast<double>(budget.bytes) / 2;
    if (sets >= 2 && sets <= kMaxSets && !is_too_large_) prover_.emplace(model_, sets, budget);
  }

  [[nodiscard]] bool done() const {
    return lower_bound() >= tours_.best_cost() || (prover_ && prover_->done());
  }

  void step() {
    if (prover_ && tour_work_ > kHeadStart + prover_->work() / kProofPerTourWork) {
      prover_->step();
    } else {
      tour_work_ += tours_.step();
    }
  }

  [[nodiscard]] MatrixResult result() const {
    return {.lower_bound = lower_bound(),
            .upper_bound = tours_.best_cost(),
            .tour = tours_.best(),
            .out_of_memory = !done() && prover_ && prover_->ran_out_of_memory()};
  }

 private:
  [[nodiscard]] std::int64_t lower_bound() const {
    return model_.unscaled(prover_ ? prover_->bound() : 0);
  }

  MatrixProblem problem_;
  MatrixTours tours_;
  MatrixModel model_;
  std::optional<Prover> prover_;
  bool is_too_large_ = false;
  Work tour_work_ = 0;
};

MatrixSolver::MatrixSolver(MatrixProblem problem, double memory_limit_mb, std::uint64_t seed,
                           double time_limit_seconds) {
  const Budget budget = Budget::of(memory_limit_mb, time_limit_seconds);
  validate(problem);
  run_ = std::make_unique<Run>(std::move(problem), budget, seed);
}

MatrixSolver::MatrixSolver(MatrixSolver&&) noexcept = default;
MatrixSolver& MatrixSolver::operator=(MatrixSolver&&) noexcept = default;
MatrixSolver::~MatrixSolver() = default;

bool MatrixSolver::advance(double seconds) {
  for (const Stopwatch stopwatch; !run_->done();) {
    run_->step();
    if (stopwatch.seconds() >= seconds) break;
  }
  return !run_->done();
}

MatrixResult MatrixSolver::result() const {
  return run_->result();
}

}  // namespace dubins_bounds::gtsp
