#pragma once

#include <memory>

#include "dtsp/methods/method.hpp"
#include "dtsp/model/incumbent.hpp"

// The solvers that are also used on their own, or know no geometry, as parts.

namespace dubins_bounds {

std::unique_ptr<Part> interval_prover(Incumbent& incumbent, const Budget& budget);
std::unique_ptr<Part> cell_prover(Incumbent& incumbent, const Budget& budget);
std::unique_ptr<Part> large_bound(const Incumbent& incumbent, std::size_t bytes);
/// The best headings for an instance of points that allows one order.
std::unique_ptr<Part> kept_headings(Incumbent& incumbent, std::size_t bytes);
/// Branches on pairs and headings, and reports no bound that its record does not show. `bytes` is
/// the whole solve's. Throws `InputError` if that is too little.
std::unique_ptr<Part> certified_branching(Incumbent& incumbent, std::size_t bytes);
/// Searches for the best order on straight lines, for a short while.
std::unique_ptr<Part> euclidean_tour(const Instance& instance, Setup setup);

}  // namespace dubins_bounds
