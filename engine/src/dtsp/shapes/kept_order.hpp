#pragma once

#include <cstddef>
#include <optional>

#include "dtsp/model/part.hpp"
#include "dtsp/shapes/bounds/order_proof.hpp"

namespace dubins_bounds::shapes {

/// The best poses for an instance with shapes that allows one order, and their bound. It is done at
/// the cutoff, or where memory or rounding allow no more.
class KeptOrder : public TaskPart {
 public:
  KeptOrder(Incumbent& incumbent, std::size_t bytes) : space_(incumbent.instance()) {
    start(run(incumbent, bytes));
  }

  [[nodiscard]] double lower_bound() const override;
  void describe(Findings& findings) const override {
    findings.is_out_of_intervals = done() && proof_ && !proof_->ran_out_of_memory();
  }

 private:
  Task run(Incumbent& incumbent, std::size_t bytes);

  CellSpace space_;
  std::optional<OrderProof> proof_;
  double polygon_bound_ = 0;
};

}  // namespace dubins_bounds::shapes
