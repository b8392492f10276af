#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "gtsp/graph/cost.hpp"

namespace dubins_bounds {

/// Which way a tour is flown. Labels from the far end of a tour are the labels of its reverse.
enum Way : int { kForward, kBackward };

constexpr Way opposite(Way way) {
  return way == kForward ? kBackward : kForward;
}

struct Sampling {
  int headings = 0;  ///< Per stop: a multiple of 16, or 0 for straight lines.
  /// The share of the spacing, above 0 and up to 1, by which a leg may miss its two samples. Good
  /// tours sit on jumps in length, and exact samples would nearly always fall on the wrong side.
  double blur = 1;
  double phase = 0;  ///< The first sample's heading, as a share of the spacing.
};

/// The legs between an instance's stops on a few headings each, worked out when first asked for.
/// The one heading that avoids a loop nearly always lies between two of them. So each stands for a
/// small interval, and a leg costs the least over its two. That admits some legs that cannot be
/// flown, which is why an order is believed only after its trial.
class SampledCosts {
 public:
  SampledCosts(const Instance& instance, Sampling sampling, std::size_t budget_bytes);

  [[nodiscard]] int headings() const { return headings_; }
  /// The length of one unit of a block.
  [[nodiscard]] double unit() const { return unit_; }

  /// How much longer than the straight line each leg is, with a row per departure. Flown backwards,
  /// a sample is the opposite of the forward one half a row away. Valid until the next call.
  const gtsp::Cost* block(int from, int to, Way way);

  [[nodiscard]] std::uint64_t work() const { return work_; }
  [[nodiscard]] std::size_t bytes() const;

 private:
  struct Entry {
    std::uint32_t key = 0;  ///< 0 marks a free entry.
    gtsp::Cost* block = nullptr;
  };

  [[nodiscard]] std::uint32_t key_of(int from, int to, Way way) const;
  Entry& entry_of(std::uint32_t key);
  gtsp::Cost* new_block();
  [[nodiscard]] std::vector<HeadingInterval> samples(int stop, Way way) const;
  const IntervalGrid& grid(int stop, Way way);
  void fill(int from, int to, Way way, gtsp::Cost* block);
  void mirror(const gtsp::Cost* reverse, gtsp::Cost* block);

  const Instance& instance_;
  int headings_;
  double blur_;
  double phase_;
  double unit_;
  std::size_t most_blocks_;
  std::vector<char> has_window_;
  std::map<int, IntervalGrid> grids_;  ///< One for each window and way, and one for all else.
  std::vector<Entry> entries_;         ///< A hash table with linear probing, at most half full.
  std::vector<gtsp::Costs> pages_;
  std::size_t block_count_ = 0;
  std::vector<float> lengths_;
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds
