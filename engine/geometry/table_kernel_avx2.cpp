#include "geometry/table_job.hpp"

#ifdef __x86_64__
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2")
#endif

#include "geometry/table_kernel.hpp"

namespace dubins_bounds {
namespace {

struct Avx2 {
  using Doubles [[gnu::vector_size(32)]] = double;
  using Floats [[gnu::vector_size(16)]] = float;
  static Doubles sqrt(Doubles value) { return _mm256_sqrt_pd(value); }
};

}  // namespace

TableKernel avx2_table_kernel() {
  return TableKernelFor<Avx2>::kKernel;
}

}  // namespace dubins_bounds

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif
#endif
