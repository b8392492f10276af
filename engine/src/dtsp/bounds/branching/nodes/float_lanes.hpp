#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#include "geometry/pair_table.hpp"
#include "support/vector_order.hpp"

namespace dubins_bounds::branching {

inline constexpr int kLanes = 8;

/// One number for each interval of a group, in memory.
struct alignas(32) Octet : std::array<float, kLanes> {};

/// A number for each interval of one group with each of another.
using Square = std::array<Octet, kLanes>;

template <int kWidth>
struct Register;
template <>
struct Register<4> {
  using Floats = float __attribute__((vector_size(16)));
  using Bits = std::int32_t __attribute__((vector_size(16)));
};
template <>
struct Register<8> {
  using Floats = float __attribute__((vector_size(32)));
  using Bits = std::int32_t __attribute__((vector_size(32)));
};

/// An octet in registers: one of 256 bits, or two of 128. Both give the same bits.
template <int kWidth>
struct Eight {
  static constexpr int kParts = kLanes / kWidth;
  using Floats = typename Register<kWidth>::Floats;
  using Bits = typename Register<kWidth>::Bits;
  using Four = float __attribute__((vector_size(16)));

  Floats part[kParts];

#define DUBINS_BOUNDS_EACH_PART(expression)                           \
  Eight result;                                                       \
  for (int at = 0; at < kParts; ++at) result.part[at] = (expression); \
  return result

  [[gnu::always_inline]] static Eight all(float value) {
    DUBINS_BOUNDS_EACH_PART(value - Floats{});
  }
  [[gnu::always_inline]] static Eight load(const Octet& source) {
    Eight result;
    for (int at = 0; at < kParts; ++at) {
      std::memcpy(&result.part[at], source.data() + kWidth * at, sizeof(Floats));
    }
    return result;
  }
  [[gnu::always_inline]] void store(Octet& destination) const {
    for (int at = 0; at < kParts; ++at) {
      std::memcpy(destination.data() + kWidth * at, &part[at], sizeof(Floats));
    }
  }

  [[gnu::always_inline]] Eight operator+(const Eight& other) const {
    DUBINS_BOUNDS_EACH_PART(part[at] + other.part[at]);
  }
  [[gnu::always_inline]] Eight operator-(const Eight& other) const {
    DUBINS_BOUNDS_EACH_PART(part[at] - other.part[at]);
  }
  [[gnu::always_inline]] Eight operator*(const Eight& other) const {
    DUBINS_BOUNDS_EACH_PART(part[at] * other.part[at]);
  }
  [[gnu::always_inline]] Eight operator/(const Eight& other) const {
    DUBINS_BOUNDS_EACH_PART(part[at] / other.part[at]);
  }
  [[gnu::always_inline]] Eight operator+(float value) const {
    DUBINS_BOUNDS_EACH_PART(part[at] + value);
  }
  [[gnu::always_inline]] Eight operator-(float value) const {
    DUBINS_BOUNDS_EACH_PART(part[at] - value);
  }
  [[gnu::always_inline]] Eight operator*(float value) const {
    DUBINS_BOUNDS_EACH_PART(part[at] * value);
  }
  [[gnu::always_inline]] Eight min(const Eight& other) const {
    Eight result = *this;
    for (int at = 0; at < kParts; ++at) keep_lesser(result.part[at], other.part[at]);
    return result;
  }
  [[gnu::always_inline]] Eight abs() const {
    DUBINS_BOUNDS_EACH_PART((Floats)((Bits)part[at] & INT32_MAX));
  }

  /// 2 to this power, which is at most about 0, to within 0.3%. It is 0 below 2⁻⁴⁰, so that no
  /// later product is subnormal and slow.
  [[gnu::always_inline]] Eight power_of_two() const {
    constexpr std::int32_t kOne = 1 << 23;
    const Floats least = -40.0F - Floats{};
    Eight result;
    for (int at = 0; at < kParts; ++at) {
      Floats power = part[at];
      keep_greater(power, least);
      const Bits fixed = __builtin_convertvector(power * static_cast<float>(kOne), Bits);
      const Floats rest = (Floats)((fixed & (kOne - 1)) | (127 * kOne));  // 1 + the fraction.
      const Floats curve = 0.687F + rest * (0.3435F * rest - 0.0305F);
      result.part[at] = power > least ? (Floats)((Bits)curve + (fixed & -kOne)) : Floats{};
    }
    return result;
  }
#undef DUBINS_BOUNDS_EACH_PART

  /// The sum of the rows, each times its factor, which also goes to `kept`. Storing one part before
  /// the next is read keeps a browser from loading more at once than its registers hold.
  [[gnu::always_inline]] static Eight combine(const Square& rows, const Octet& factors,
                                              Octet& kept) {
    const Octet read_once = factors;
    Eight result;
    for (int at = 0; at < kParts; ++at) {
      Floats sums[2];
#pragma GCC unroll 8
      for (int row = 0; row < kLanes; ++row) {
        Floats term;
        std::memcpy(&term, rows[row].data() + kWidth * at, sizeof term);
        term *= read_once[row];
        sums[row % 2] = row < 2 ? term : sums[row % 2] + term;
      }
      result.part[at] = sums[0] + sums[1];
      std::memcpy(kept.data() + kWidth * at, &result.part[at], sizeof(Floats));
    }
    return result;
  }

  template <int kHalf>
  [[gnu::always_inline]] Four half() const {
    if constexpr (kParts == 2) {
      return part[kHalf];
    } else {
      constexpr int kAt = 4 * kHalf;
      return __builtin_shufflevector(part[0], part[0], kAt, kAt + 1, kAt + 2, kAt + 3);
    }
  }
  [[gnu::always_inline]] float sum() const {
    const Four total = half<0>() + half<1>();
    return (total[0] + total[2]) + (total[1] + total[3]);
  }
  /// The least of each half of `top`, then of each half of `bottom`.
  [[gnu::always_inline]] static Four least_of_halves(const Eight& top, const Eight& bottom) {
    return fold(fold(top.template half<0>(), top.template half<1>()),
                fold(bottom.template half<0>(), bottom.template half<1>()));
  }

 private:
  /// The lesser of each two neighbours.
  [[gnu::always_inline]] static Four fold(Four first, Four second) {
    const Four even = __builtin_shufflevector(first, second, 0, 2, 4, 6);
    const Four odd = __builtin_shufflevector(first, second, 1, 3, 5, 7);
    return odd < even ? odd : even;
  }
};

[[gnu::always_inline]] inline void transpose(const Square& from, Square& to) {
  using Four = Eight<4>::Four;
  for (int row = 0; row < kLanes; row += 4) {
    for (int column = 0; column < kLanes; column += 4) {
      Four in[4];
      for (int at = 0; at < 4; ++at) std::memcpy(&in[at], &from[row + at][column], sizeof(Four));
      const Four a = __builtin_shufflevector(in[0], in[1], 0, 4, 1, 5);
      const Four b = __builtin_shufflevector(in[2], in[3], 0, 4, 1, 5);
      const Four c = __builtin_shufflevector(in[0], in[1], 2, 6, 3, 7);
      const Four d = __builtin_shufflevector(in[2], in[3], 2, 6, 3, 7);
      const Four out[4] = {
          __builtin_shufflevector(a, b, 0, 1, 4, 5), __builtin_shufflevector(a, b, 2, 3, 6, 7),
          __builtin_shufflevector(c, d, 0, 1, 4, 5), __builtin_shufflevector(c, d, 2, 3, 6, 7)};
      for (int at = 0; at < 4; ++at) std::memcpy(&to[column + at][row], &out[at], sizeof(Four));
    }
  }
}

#ifdef __x86_64__
template <typename Kernel>
[[gnu::target("avx2")]] void run_with_avx2(Kernel& kernel) {
  kernel.template run<Eight<8>>();
}
#endif

/// Calls `kernel.run<Eight<...>>()` for the widest vectors that `width` allows. `run`, and all that
/// it passes vectors to, must be `always_inline`: that is how they get the wider instructions.
template <typename Kernel>
void run_kernel([[maybe_unused]] VectorWidth width, Kernel&& kernel) {
#ifdef __x86_64__
  if (width != VectorWidth::k128) return run_with_avx2(kernel);
#endif
  kernel.template run<Eight<4>>();
}

}  // namespace dubins_bounds::branching
