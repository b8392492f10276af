#include "dtsp/tours/sampled_costs.hpp"

#include <algorithm>
#include <bit>

#include "support/work_units.hpp"

namespace dubins_bounds {
namespace {

// Far finer than the sampling. Coarse units also let labels settle in fewer legs.
constexpr double kUnitsPerRadius = 4096;
// No leg exceeds its straight line by 9 radii.
constexpr float kMostUnits = 9 * kUnitsPerRadius;
constexpr std::size_t kBlocksPerPage = 32;
constexpr std::size_t kFewestBlocks = 256;

}  // namespace

SampledCosts::SampledCosts(const Instance& instance, Sampling sampling, std::size_t budget_bytes)
    : instance_(instance),
      headings_(sampling.headings),
      blur_(sampling.blur),
      phase_(sampling.phase),
      unit_(instance.radius / kUnitsPerRadius),
      lengths_(static_cast<std::size_t>(headings_) * headings_) {
  const std::size_t bytes_per_block = lengths_.size() * sizeof(gtsp::Cost) + 4 * sizeof(Entry);
  most_blocks_ = std::min(std::max(budget_bytes / bytes_per_block, kFewestBlocks),
                          2 * instance.stops.size() * instance.stops.size());
  if (headings_ > 0) entries_.resize(std::bit_ceil(2 * most_blocks_));
  for (const Stop& stop : instance.stops) has_window_.push_back(stop.window.width < kTwoPi ? 1 : 0);
}

std::uint32_t SampledCosts::key_of(int from, int to, Way way) const {
  // Without a window a stop has the same samples either way, so both ways share their blocks.
  const bool differs = way == kBackward && (has_window_[from] | has_window_[to]) != 0;
  return static_cast<std::uint32_t>(2 * (from * instance_.size() + to) + (differs ? 2 : 1));
}

SampledCosts::Entry& SampledCosts::entry_of(std::uint32_t key) {
  constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
  const std::size_t mask = entries_.size() - 1;
  auto index = static_cast<std::size_t>(key * kGoldenRatio >> 32) & mask;
  while (entries_[index].key != key && entries_[index].key != 0) index = (index + 1) & mask;
  return entries_[index];
}

gtsp::Cost* SampledCosts::new_block() {
  const std::size_t page = block_count_ / kBlocksPerPage;
  if (page == pages_.size()) pages_.emplace_back(kBlocksPerPage * lengths_.size());
  return &pages_[page][block_count_++ % kBlocksPerPage * lengths_.size()];
}

const gtsp::Cost* SampledCosts::block(int from, int to, Way way) {
  const std::uint32_t key = key_of(from, to, way);
  if (const Entry& known = entry_of(key); known.key == key) return known.block;
  if (block_count_ == most_blocks_) {  // The search stays in one region, so few are soon missed.
    std::fill(entries_.begin(), entries_.end(), Entry{});
    block_count_ = 0;
  }
  gtsp::Cost* block = new_block();
  if (const Entry& reverse = entry_of(key_of(to, from, opposite(way))); reverse.key != 0) {
    mirror(reverse.block, block);
  } else {
    fill(from, to, way, block);
  }
  entry_of(key) = {key, block};
  return block;
}

std::vector<HeadingInterval> SampledCosts::samples(int stop, Way way) const {
  const HeadingInterval window = instance_.stops[stop].window;
  const bool is_limited = has_window_[stop] != 0;
  // A window's ends are samples, since the best heading is often one of them.
  const double spacing = window.width / (is_limited ? headings_ - 1 : headings_);
  const double width = blur_ * spacing;
  const Heading first =
      (is_limited ? window.start : phase_ * spacing) - width / 2 + (way == kForward ? 0 : kPi);
  std::vector<HeadingInterval> samples(headings_);
  for (int sample = 0; sample < headings_; ++sample) {
    const int forward = way == kForward ? sample : (sample + headings_ / 2) % headings_;
    samples[sample] = {first + spacing * forward, width};
  }
  return samples;
}

const IntervalGrid& SampledCosts::grid(int stop, Way way) {
  const bool is_limited = has_window_[stop] != 0;
  const auto [known, is_new] = grids_.try_emplace(is_limited ? 2 * stop + way : -1);
  if (is_new) known->second = IntervalGrid(samples(stop, is_limited ? way : kForward));
  return known->second;
}

void SampledCosts::fill(int from, int to, Way way, gtsp::Cost* block) {
  const Point origin = instance_.stops[from].position;
  const Point goal = instance_.stops[to].position;
  instance_.legs().fill_bounds(origin, grid(from, way), goal, grid(to, way), lengths_);
  const std::uint64_t corners_per_cell = blur_ < 1 ? 4 : 1;  // Touching intervals share theirs.
  work_ += corners_per_cell * kWorkPerTableCell * lengths_.size() + kWorkPerInterval * headings_;
  const auto straight = static_cast<float>(distance(origin, goal));
  const auto scale = static_cast<float>(1 / unit_);
  std::transform(lengths_.begin(), lengths_.end(), block, [&](float length) {
    return static_cast<gtsp::Cost>(
        std::min(std::max((length - straight) * scale, 0.F), kMostUnits));
  });
}

/// A path flown backwards is as long.
void SampledCosts::mirror(const gtsp::Cost* reverse, gtsp::Cost* block) {
  const int half = headings_ / 2;
  const auto turned = [&](int sample) { return sample < half ? sample + half : sample - half; };
  for (int row = 0; row < headings_; ++row) {
    for (int column = 0; column < headings_; ++column) {
      *block++ = reverse[turned(column) * headings_ + turned(row)];
    }
  }
  work_ += lengths_.size();
}

std::size_t SampledCosts::bytes() const {
  return pages_.size() * kBlocksPerPage * lengths_.size() * sizeof(gtsp::Cost) +
         entries_.size() * sizeof(Entry);
}

}  // namespace dubins_bounds
