#include "dtsp/bounds/branching/balancing/parity_search.hpp"

#include <algorithm>
#include <map>

#include "dtsp/bounds/branching/tuning.hpp"
#include "gtsp/one_tree/single_linkage.hpp"

// The unknowns are bits: whether each vertex is halved, and the colour of each patch, a range of
// headings that has flow. The flow between two patches is a check, "its two ports have one colour".
// A cut is an odd assignment whose failed checks weigh less than 1.
//
// Take the heaviest checks that are independent modulo 2. Each assignment that fails just one of
// those is a candidate (Caprara and Fischetti 1996, doi:10.1007/BF02592196). A check has only two
// patches, so a spanning forest settles all patches, and the elimination is left with one bit for
// each vertex.

namespace dubins_bounds::branching {
namespace {

struct Patch {
  int vertex = 0;
  std::uint32_t slices = 0;
  double flow = 0;
  double middle = 0;  ///< Of its flow, in slices.
};

struct Check {
  std::array<int, 2> patches{};
  /// For each end, the vertex whose halving changes the port's colour, or -1.
  std::array<int, 2> halvings{};
  float flow = 0;
  float weight =
      0;  ///< The flow, or for neighbours at one vertex how readily flow would slip across.
};

/// Rows of bits, each a sum of unknowns modulo 2.
class BitRows {
 public:
  void assign(std::size_t rows, int bits) {
    words_ = bits / 64 + 1;
    data_.assign(rows * words_, 0);
  }
  std::uint64_t* operator[](int row) {
    return data_.data() + static_cast<std::ptrdiff_t>(row) * words_;
  }
  [[nodiscard]] int words() const { return words_; }
  void add(std::uint64_t* sum, const std::uint64_t* term) const {
    for (int word = 0, words = words_; word < words; ++word) sum[word] ^= term[word];
  }
  static void flip(std::uint64_t* row, int bit) { row[bit / 64] ^= std::uint64_t{1} << bit % 64; }
  static bool has(const std::uint64_t* row, int bit) {
    return (row[bit / 64] >> bit % 64 & 1) != 0;
  }

 private:
  int words_ = 0;
  std::vector<std::uint64_t> data_;
};

class ParitySearch {
 public:
  ParitySearch(const PairGraph& graph, const std::vector<std::vector<Group>>& groups,
               const std::vector<Balance::TileFlow>& flows);

  /// Shakes the weights by up to this share.
  Work attempt(double shake, Random& random);
  void take_best(std::size_t most, std::vector<ParityCut>& cuts);

 private:
  struct Found {
    double weight = 0;
    std::vector<char> is_halved;
    std::vector<char> colours;  ///< Per patch.
  };

  [[nodiscard]] int size() const { return graph_.size(); }
  void add_neighbour_checks();
  void grow_forest(double shake, Random& random);
  void colour_patches();
  void sum_check(const Check& check, std::uint64_t* sum);
  void solve_halvings();
  void collect();
  [[nodiscard]] std::vector<Colouring> colourings_of(const Found& found) const;

  const PairGraph& graph_;
  const std::vector<std::vector<Group>>& groups_;
  std::vector<Patch> patches_;
  std::vector<int> first_patches_;  ///< Per vertex, and one more.
  std::vector<Check> checks_;

  std::vector<int> cycle_checks_;             ///< Those outside the forest, the heaviest first.
  std::vector<std::pair<int, int>> descent_;  ///< Patches from the roots down, each with its check.
  // The bits of a row: at first each vertex's halving, which then stands for the failing of the
  // check that settles it. Then the failing of the forest's check above each patch.
  BitRows halvings_;
  BitRows colours_;
  BitRows scratch_;
  std::map<std::uint64_t, Found> found_;  ///< By a hash of the checks with flow that it fails.
  Work work_ = 0;
};

ParitySearch::ParitySearch(const PairGraph& graph, const std::vector<std::vector<Group>>& groups,
                           const std::vector<Balance::TileFlow>& flows)
    : graph_(graph), groups_(groups) {
  // Groups within one slice make one patch, which is known by its first slice.
  std::vector<Patch> by_slice(static_cast<std::size_t>(size()) * kSlices);
  const auto place_of = [&](int vertex, int slot) {
    return vertex * kSlices + std::countr_zero(slices_of(groups[vertex][slot / 2].sector));
  };
  for (const Balance::TileFlow& tile : flows) {
    for (int end = 0; end < 2; ++end) {
      Patch& patch = by_slice[place_of(tile.vertices[end], tile.slots[end])];
      patch.vertex = tile.vertices[end];
      patch.slices = slices_of(groups[patch.vertex][tile.slots[end] / 2].sector);
      patch.flow += tile.flow;
    }
  }
  std::vector<int> numbers(by_slice.size());
  for (std::size_t place = 0; place < by_slice.size(); ++place) {
    if (place % kSlices == 0) first_patches_.push_back(static_cast<int>(patches_.size()));
    numbers[place] = static_cast<int>(patches_.size());
    Patch& patch = by_slice[place];
    patch.middle = static_cast<double>(place % kSlices) + std::popcount(patch.slices) / 2.0;
    if (patch.flow > 0) patches_.push_back(patch);
  }
  first_patches_.push_back(static_cast<int>(patches_.size()));

  for (const Balance::TileFlow& tile : flows) {
    Check check{.flow = tile.flow, .weight = tile.flow};
    for (int end = 0; end < 2; ++end) {
      check.patches[end] = numbers[place_of(tile.vertices[end], tile.slots[end])];
      check.halvings[end] = tile.slots[end] % 2 == 1 ? tile.vertices[end] : -1;
    }
    checks_.push_back(check);
  }
  const auto key = [](const Check& check) { return std::pair(check.patches, check.halvings); };
  std::sort(checks_.begin(), checks_.end(),
            [&](const Check& one, const Check& two) { return key(one) < key(two); });
  std::size_t kept = 0;
  for (const Check& check : checks_) {
    if (kept == 0 || key(checks_[kept - 1]) != key(check)) {
      checks_[kept++] = check;
    } else {
      checks_[kept - 1].weight = checks_[kept - 1].flow += check.flow;
    }
  }
  checks_.resize(kept);
  add_neighbour_checks();
  work_ += 150 * std::ssize(flows);
}

/// Flow slips round a border that lies close to its heading, so a border should lie in a wide gap.
void ParitySearch::add_neighbour_checks() {
  for (int vertex = 0; vertex < size(); ++vertex) {
    const int first = first_patches_[vertex];
    const int end = first_patches_[vertex + 1];
    const double width = graph_.vertices[vertex].headings.width;
    const bool is_round = !graph_.is_directed || width >= kTwoPi;
    for (int patch = first; patch < end - (is_round ? 0 : 1); ++patch) {
      const bool wraps = patch + 1 == end;
      const int next = wraps ? first : patch + 1;
      const double apart =
          (patches_[next].middle - patches_[patch].middle + (wraps ? kSlices : 0)) * width /
          kSlices;
      // Beyond the half circle, the first patch comes again from its other side.
      checks_.push_back({.patches = {patch, next},
                         .halvings = {-1, wraps && !graph_.is_directed ? vertex : -1},
                         .weight = static_cast<float>(kBorderWeight / (apart + 1e-3))});
    }
  }
}

void ParitySearch::grow_forest(double shake, Random& random) {
  std::vector<std::pair<float, int>> order;
  order.reserve(checks_.size());
  for (int check = 0; check < std::ssize(checks_); ++check) {
    order.emplace_back(-checks_[check].weight * static_cast<float>(1 - shake * random.unit()),
                       check);
  }
  std::sort(order.begin(), order.end());
  gtsp::DisjointSets trees(static_cast<int>(patches_.size()));
  // Per patch, how many of the forest's checks it has, and their numbers summed by xor. Taking off
  // leaves one by one then needs no lists.
  std::vector<int> degrees(patches_.size());
  std::vector<int> sums(patches_.size());
  cycle_checks_.clear();
  for (const auto& [weight, check] : order) {
    const auto [one, other] = checks_[check].patches;
    if (trees.find(one) == trees.find(other)) {
      cycle_checks_.push_back(check);
      continue;
    }
    trees.attach(trees.find(one), trees.find(other));
    for (const int patch : {one, other}) {
      ++degrees[patch];
      sums[patch] ^= check;
    }
  }
  descent_.clear();
  for (int start = 0; start < std::ssize(patches_); ++start) {
    for (int leaf = start; degrees[leaf] == 1;) {
      const int check = sums[leaf];
      descent_.emplace_back(leaf, check);
      degrees[leaf] = 0;
      leaf = checks_[check].patches[0] + checks_[check].patches[1] - leaf;
      --degrees[leaf];
      sums[leaf] ^= check;
    }
  }
  std::reverse(descent_.begin(), descent_.end());
  work_ += 100 * std::ssize(checks_);
}

/// Adds to `sum` what makes the check fail.
void ParitySearch::sum_check(const Check& check, std::uint64_t* sum) {
  for (int end = 0; end < 2; ++end) {
    if (colours_[check.patches[end]] != sum) colours_.add(sum, colours_[check.patches[end]]);
    if (check.halvings[end] >= 0) colours_.add(sum, halvings_[check.halvings[end]]);
  }
  work_ += 10 + 2 * colours_.words();
}

void ParitySearch::colour_patches() {
  colours_.assign(patches_.size(), size() + static_cast<int>(patches_.size()));
  for (const auto& [patch, check] : descent_) {
    BitRows::flip(colours_[patch], size() + patch);
    sum_check(checks_[check], colours_[patch]);
  }
}

/// Gauss-Jordan elimination, as a change of basis: a check that depends on a halving that is still
/// free takes over that halving's bit.
void ParitySearch::solve_halvings() {
  const int bits = size() + static_cast<int>(patches_.size());
  const int vertex_words = size() / 64 + 1;
  halvings_.assign(size(), bits);
  std::array<std::uint64_t, kMostVertices / 64 + 1> free{};
  for (int vertex = 0; vertex < size(); ++vertex) {
    BitRows::flip(halvings_[vertex], vertex);
    BitRows::flip(free.data(), vertex);
  }
  colour_patches();
  int free_count = size();
  scratch_.assign(2, bits);
  std::uint64_t* plain = scratch_[0];
  std::uint64_t* sum = scratch_[1];
  for (const int index : cycle_checks_) {
    const Check& check = checks_[index];
    // In terms of the halvings themselves, and then of what they have become.
    std::copy_n(colours_[check.patches[0]], colours_.words(), plain);
    colours_.add(plain, colours_[check.patches[1]]);
    for (const int vertex : check.halvings) {
      if (vertex >= 0) BitRows::flip(plain, vertex);
    }
    const auto for_each_halving = [&](const auto& visit) {
      for_each_bit(
          vertex_words, [&](int word) { return plain[word]; },
          [&](int vertex) {
            if (vertex < size()) visit(vertex);
          });
    };
    decltype(free) depends{};
    for_each_halving([&](int vertex) {
      for (int word = 0; word < vertex_words; ++word)
        depends[word] ^= halvings_[vertex][word] & free[word];
      work_ += 3;
    });
    work_ += 20;
    const auto word =
        std::find_if(depends.begin(), depends.end(), [](std::uint64_t set) { return set != 0; });
    if (word == depends.end()) continue;
    const int pivot = 64 * static_cast<int>(word - depends.begin()) + std::countr_zero(*word);
    std::copy_n(plain, colours_.words(), sum);
    for_each_halving([&](int vertex) {
      BitRows::flip(sum, vertex);
      colours_.add(sum, halvings_[vertex]);
    });
    BitRows::flip(sum, pivot);
    for (int vertex = 0; vertex < size(); ++vertex) {
      if (BitRows::has(halvings_[vertex], pivot)) colours_.add(halvings_[vertex], sum);
    }
    work_ += 5 * size();
    BitRows::flip(free.data(), pivot);
    if (--free_count == 0) break;
  }
}

void ParitySearch::collect() {
  colour_patches();
  std::uint64_t* is_odd = scratch_[0];
  std::uint64_t* fails = scratch_[1];
  std::fill_n(is_odd, colours_.words(), 0);
  for (int vertex = 0; vertex < size(); ++vertex) colours_.add(is_odd, halvings_[vertex]);
  struct Tally {
    float flow = 0;
    float weight = 0;
    std::uint64_t hash = 0;
  };
  std::vector<Tally> tallies(size() + patches_.size());
  for (std::size_t index = 0; index < checks_.size(); ++index) {
    const Check& check = checks_[index];
    std::fill_n(fails, colours_.words(), 0);
    sum_check(check, fails);
    std::uint64_t hash = (index + 1) * 0x9e3779b97f4a7c15;
    hash = check.weight > kDistinctCheckWeight ? (hash ^ hash >> 29) * 0xd6e8feb86659fd93 : 0;
    for_each_bit(
        colours_.words(), [&](int word) { return fails[word] & is_odd[word]; },
        [&](int bit) {
          tallies[bit].flow += check.flow;
          tallies[bit].weight += check.weight;
          tallies[bit].hash ^= hash;
          work_ += 3;
        });
  }
  for_each_bit(
      colours_.words(), [&](int word) { return is_odd[word]; },
      [&](int bit) {
        const Tally& tally = tallies[bit];
        if (tally.flow > kNewCutCrossings) return;
        const auto [place, is_new] = found_.try_emplace(tally.hash);
        if (!is_new && place->second.weight <= tally.weight) return;
        Found& found = place->second = {tally.weight, std::vector<char>(size()),
                                        std::vector<char>(patches_.size())};
        for (int vertex = 0; vertex < size(); ++vertex)
          found.is_halved[vertex] = static_cast<char>(BitRows::has(halvings_[vertex], bit));
        for (int patch = 0; patch < std::ssize(patches_); ++patch)
          found.colours[patch] = static_cast<char>(BitRows::has(colours_[patch], bit));
        work_ += 2 * std::ssize(tallies);
      });
}

Work ParitySearch::attempt(double shake, Random& random) {
  grow_forest(shake, random);
  solve_halvings();
  collect();
  return std::exchange(work_, 0);
}

/// Each group takes the colour of the nearest patch.
std::vector<Colouring> ParitySearch::colourings_of(const Found& found) const {
  std::vector<Colouring> all;
  int coloured = 0;
  for (int vertex = 0; vertex < size(); ++vertex) {
    Colouring colouring{0, static_cast<std::uint16_t>(vertex),
                        static_cast<std::uint16_t>(found.is_halved[vertex])};
    const auto first = found.colours.begin() + first_patches_[vertex];
    const auto end = found.colours.begin() + first_patches_[vertex + 1];
    const bool flips = colouring.is_halved != 0 && !graph_.is_directed;
    const bool is_round = !graph_.is_directed || graph_.vertices[vertex].headings.width >= kTwoPi;
    if (first == end || (!flips && std::count(first, end, *first) == end - first)) {
      colouring.slices = first != end && *first != 0 ? ~std::uint32_t{0} : 0;
    } else {
      for (const Group& group : groups_[vertex]) {
        const std::uint32_t slices = slices_of(group.sector);
        const double middle = std::countr_zero(slices) + std::popcount(slices) / 2.0;
        double nearest = 4 * kSlices;
        bool colour = false;
        for (int patch = first_patches_[vertex]; patch < first_patches_[vertex + 1]; ++patch) {
          const double inside = std::abs(patches_[patch].middle - middle);
          const bool wraps = is_round && inside > kSlices / 2.0;
          const double apart = wraps ? kSlices - inside : inside;
          if (apart < nearest) colour = (found.colours[patch] != 0) != (wraps && flips);
          nearest = std::min(nearest, apart);
        }
        if (colour) colouring.slices |= slices;
      }
    }
    coloured += std::popcount(colouring.on_side(0)) + std::popcount(colouring.on_side(1));
    all.push_back(colouring);
  }
  // Swapping the two colours makes the same cut. The fewer ports get colour 1.
  if (coloured > size() * kSlices) {
    for (Colouring& colouring : all) colouring.slices = ~colouring.slices;
  }
  std::erase_if(all, [](const Colouring& colouring) {
    return colouring.slices == 0 && colouring.is_halved == 0;
  });
  return all;
}

void ParitySearch::take_best(std::size_t most, std::vector<ParityCut>& cuts) {
  std::vector<const Found*> best;
  best.reserve(found_.size());
  for (const auto& [hash, found] : found_) best.push_back(&found);
  std::stable_sort(best.begin(), best.end(),
                   [](const Found* one, const Found* two) { return one->weight < two->weight; });
  const std::size_t limit = cuts.size() + most;
  for (const Found* found : best) {
    if (cuts.size() == limit) return;
    std::vector<Colouring> colourings = colourings_of(*found);
    const auto is_same = [&](const ParityCut& cut) { return *cut.colourings == colourings; };
    if (std::any_of(cuts.begin(), cuts.end(), is_same)) continue;
    cuts.push_back({std::make_shared<const std::vector<Colouring>>(std::move(colourings))});
  }
}

}  // namespace

Task find_parity_cuts(const PairGraph& graph, const std::vector<std::vector<Group>>& groups,
                      std::vector<Balance::TileFlow> flows, int attempts, std::size_t most,
                      Random& random, std::vector<ParityCut>& cuts) {
  ParitySearch search(graph, groups, flows);
  for (int attempt = 0; attempt < attempts; ++attempt)
    co_yield search.attempt(attempt > 0 ? kCheckShake : 0, random);
  const std::size_t before = cuts.size();
  search.take_best(most, cuts);
  co_yield static_cast<Work>(cuts.size() - before) * 100 * graph.size();
}

}  // namespace dubins_bounds::branching
