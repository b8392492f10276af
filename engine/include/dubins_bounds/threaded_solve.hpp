#pragma once

#include <functional>
#include <string>
#include <vector>

#include "options.hpp"
#include "parts.hpp"
#include "problem.hpp"
#include "result.hpp"

namespace dubins_bounds {

/// Called on the caller's thread, about every 20 ms. Returning false cancels the solve.
using ProgressHandler = std::function<bool(const Result&)>;

/// Runs the solvers of `share_out`, the first on the calling thread. A kept order, a certificate
/// and a solve with `intervals` use that thread alone. It takes no more threads than there are
/// cores, or than the system will start. A fault in any of them is thrown here.
Result solve_on_threads(const Problem& problem, const Options& options, int threads,
                        const ProgressHandler& on_progress = {});

/// The same without the parts named in `left_out`. It adds what the others did to `reports`.
Result solve_on_threads(const Problem& problem, const Options& options, int threads,
                        const ProgressHandler& on_progress,
                        const std::vector<std::string>& left_out, std::vector<PartReport>& reports);

}  // namespace dubins_bounds
