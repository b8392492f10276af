#pragma once

#include <cstddef>

#include "dubins_bounds/problem.hpp"

namespace dubins_bounds {

/// A solve that writes down its proof gives its search one of this many parts of the memory.
inline constexpr std::size_t kCertifiedSearchParts = 4;

/// The least memory limit, in whole megabytes, with which such a solve starts. `problem` must have
/// passed `check_certifiable`.
double least_certified_megabytes(const Problem& problem);

}  // namespace dubins_bounds
