#include "geometry/table_job.hpp"

#ifdef __x86_64__
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx512f,avx512dq"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx512f,avx512dq")
#endif

#include "geometry/table_kernel.hpp"

namespace dubins_bounds {
namespace {

struct Avx512 {
  using Doubles [[gnu::vector_size(64)]] = double;
  using Floats [[gnu::vector_size(32)]] = float;
  // The unmasked form trips a false warning in GCC 12's own header.
  static Doubles sqrt(Doubles value) { return _mm512_maskz_sqrt_pd(0xff, value); }
};

}  // namespace

TableKernel avx512_table_kernel() {
  return TableKernelFor<Avx512>::kKernel;
}

}  // namespace dubins_bounds

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif
#endif
