#pragma once

#include "dubins_bounds/output.hpp"
#include "formats/tsplib/tsplib.hpp"

// The memory that a job takes whatever its limit. The solvers keep the rest within the limit.

namespace dubins_bounds::cli {

double solve_megabytes(const Problem& problem, int threads);
/// As many of `threads` as fit the limit, and at least one.
int threads_that_fit(const Problem& problem, int threads, double limit_mb);

/// A solve that also writes down its proof.
double certificate_megabytes(const Problem& problem);

double export_megabytes(const OutputFormat& format, const Problem& problem,
                        const OutputSettings& settings);
/// The file as it was read, and its cost matrix.
double matrix_megabytes(const TsplibFile& file);
double gtsp_megabytes(const TsplibFile& file);

/// Throws `InputError`, saying how much is needed, if that is above the limit.
void check_memory(double needed_mb, double limit_mb);

/// For what the estimates miss, such as reading a very large file. Linux only.
void complain_of_memory_overrun(double limit_mb);

}  // namespace dubins_bounds::cli
