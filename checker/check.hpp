#pragma once

#include <cstddef>
#include <limits>
#include <optional>

#include "instance.hpp"
#include "tour.hpp"

namespace dubins_check {

struct Verdict {
  Problem problem;
  double lower_bound = 0;
  /// The most that the proof would have shown.
  double shown = std::numeric_limits<double>::infinity();
  std::size_t leaves = 0;
  std::optional<DrivenTour> tour;
};

/// Returns only if the certificate's proof shows its bound for its problem, and its tour, if it has
/// one, can be driven. Remembers costs in about `spare_bytes`. Throws `Refusal`.
Verdict check_certificate(const Json& certificate, std::size_t spare_bytes);

}  // namespace dubins_check
