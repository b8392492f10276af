#include "dtsp/tours/ruin_recreate.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <utility>

namespace dubins_bounds {
namespace {

using Piece = LabelledTour::Piece;

// Larger ruins are seldom rebuilt better. Before a rejoin, a short run makes room for the turn.
constexpr int kLongestRun = 5;
constexpr int kMostRuns = 3;
constexpr int kLongestRunAtJoin = 3;
// Without rejoins the search is far slower to turn a stretch round or move it.
constexpr double kRejoinChance = 0.6;
constexpr double kSecondCentreChance = 0.3;
// The chance to pass over a near stop when ruining, and over the best place when inserting.
constexpr double kSkipChance = 0.3;
constexpr double kBlinkChance = 0.02;
// A stop is tried on both legs of this many of its neighbours.
constexpr int kNeighboursTried = 10;
// Four pieces can be joined in 48 ways, and five in 384.
constexpr std::size_t kMostPieces = 4;
constexpr std::uint64_t kWorkPerMove = 200;

/// Finds the cheapest other way to join up to `kMostPieces` pieces. The first stays as it is.
class Rejoining {
 public:
  Rejoining(LabelledTour& tour, const std::vector<Piece>& pieces, double allowance)
      : tour_(tour), count_(pieces.size()) {
    for (std::size_t index = 0; index < count_; ++index) {
      ways_[2 * index] = pieces[index];
      ways_[2 * index + 1] = {pieces[index].exit, pieces[index].entry, kBackward};
    }
    for (auto& row : costs_) row.fill(-1);
    best_cost_ = allowance;
    for (std::size_t index = 0; index < count_; ++index) {
      best_cost_ += cost(2 * index, 2 * ((index + 1) % count_));
    }
    extend(1, 1, 0);
  }

  /// Empty if each other way adds more than the allowance.
  [[nodiscard]] const std::vector<Piece>& best() const { return best_; }

 private:
  double cost(std::size_t from, std::size_t to) {
    double& known = costs_[from][to];
    if (known < 0) known = tour_.join_cost(ways_[from], ways_[to]);
    return known;
  }

  // NOLINTNEXTLINE(misc-no-recursion): at most `kMostPieces` deep.
  void extend(std::size_t placed, unsigned used, double so_far) {
    const std::size_t last = sequence_[placed - 1];
    const auto with = [&](std::size_t way) {  // The straight line spares most far pairs a block.
      const double least = so_far + tour_.straight(ways_[last].exit, ways_[way].entry);
      return least < best_cost_ ? so_far + cost(last, way) : least;
    };
    if (placed == count_) {
      bool is_same = true;
      for (std::size_t index = 0; index < count_; ++index) {
        is_same = is_same && sequence_[index] == 2 * index;
      }
      if (is_same || with(0) >= best_cost_) return;
      best_cost_ = with(0);
      best_.clear();
      for (std::size_t index = 0; index < count_; ++index) best_.push_back(ways_[sequence_[index]]);
      return;
    }
    for (std::size_t way = 2; way < 2 * count_; ++way) {
      const unsigned bit = 1U << (way / 2);
      const bool is_lone_twin = way % 2 == 1 && ways_[way].entry == ways_[way].exit;
      if ((used & bit) != 0 || is_lone_twin || with(way) >= best_cost_) continue;
      sequence_[placed] = way;
      extend(placed + 1, used | bit, with(way));
    }
  }

  LabelledTour& tour_;
  std::size_t count_;
  std::array<Piece, 2 * kMostPieces> ways_{};  ///< Each piece forwards, then backwards.
  std::array<std::array<double, 2 * kMostPieces>, 2 * kMostPieces> costs_{};
  std::array<std::size_t, kMostPieces> sequence_{};
  double best_cost_ = 0;
  std::vector<Piece> best_;
};

}  // namespace

RuinRecreate::RuinRecreate(const Instance& instance, LabelledTour& tour, Neighbours& neighbours,
                           Random& random)
    : tour_(tour),
      neighbours_(neighbours),
      random_(random),
      guard_(instance, tour),
      marks_(tour.node_count()) {}

bool RuinRecreate::attempt(int centre, double limit) {
  work_ += kWorkPerMove;
  removed_.clear();
  cuts_.clear();
  const bool rejoins = random_.unit() < kRejoinChance;
  if (!rejoins) {
    ruin_around(centre, 1 + random_.below(kMostRuns), kLongestRun);
  } else if (random_.unit() < kSecondCentreChance) {
    // Swapping two strands splits the tour in two. A second swap elsewhere joins it again.
    ruin_around(centre, 2, kLongestRunAtJoin);
    const std::span<const int> near = neighbours_.of(centre);
    ruin_around(near[random_.below(static_cast<int>(near.size()))], 2, kLongestRunAtJoin);
  } else {
    ruin_around(centre, 2 + random_.below(3), kLongestRunAtJoin);
  }
  if (rejoins) rejoin(limit);
  if (guard_.review() && recreate(limit)) {
    tour_.commit();
    return true;
  }
  tour_.roll_back();
  return false;
}

void RuinRecreate::ruin_around(int centre, int runs, int longest) {
  const std::size_t wanted = cuts_.size() + runs;
  const auto ruin_at = [&](int stop) {
    const auto is_beside = [&](int cut) { return cut == stop || tour_.next(cut) == stop; };
    if (!tour_.contains(stop) || std::any_of(cuts_.begin(), cuts_.end(), is_beside)) return;
    remove_run(stop, random_.below(longest + 1));
  };
  ruin_at(centre);
  for (const int stop : neighbours_.of(centre)) {
    if (cuts_.size() >= wanted) return;
    if (random_.unit() >= kSkipChance) ruin_at(stop);
  }
}

/// Removes up to `length` stops in a row at `stop`. With none, it only marks a leg there as cut.
void RuinRecreate::remove_run(int stop, int length) {
  length = std::min(length, tour_.node_count() - static_cast<int>(removed_.size()) - 2);
  int before = stop;
  for (int back = length > 0 ? 1 + random_.below(length) : random_.below(2); back > 0; --back) {
    if (!guard_.may_remove(before)) break;
    before = tour_.next(before, kBackward);
  }
  int count = 0;
  for (int node = tour_.next(before); count < length && guard_.may_remove(node); ++count) {
    node = tour_.next(node);
  }
  if (count > 0) tour_.remove_after(before, count, removed_);
  std::erase_if(cuts_, [&](int cut) { return cut == before || !tour_.contains(cut); });
  if (guard_.may_cut(before)) cuts_.push_back(before);
}

/// In the tour's order, from the piece that must not turn round: the anchor's, or the longest.
std::vector<Piece> RuinRecreate::pieces_between_cuts() {
  ++mark_;
  for (const int cut : cuts_) marks_[cut] = mark_;
  // Walk all pieces in step, so that the longest need not be walked to its end.
  std::vector<Piece> found;
  found.reserve(cuts_.size());
  for (const int cut : cuts_) found.push_back({tour_.next(cut), tour_.next(cut), kForward});
  const auto is_complete = [&](const Piece& piece) { return marks_[piece.exit] == mark_; };
  const int anchor = guard_.anchor().value_or(-1);
  int anchor_entry = -1;
  Piece* longest = &found.front();
  for (int open = 2; open > 1; work_ += 2 * found.size()) {
    open = 0;
    for (Piece& piece : found) {
      if (piece.exit == anchor) anchor_entry = piece.entry;
      if (is_complete(piece)) continue;
      piece.exit = tour_.next(piece.exit);
      longest = &piece;
      ++open;
    }
  }
  const auto piece_with = [&](int Piece::*end, int node) {
    return std::find_if(found.begin(), found.end(),
                        [&](const Piece& piece) { return piece.*end == node; });
  };
  for (const int cut : cuts_) {
    if (piece_with(&Piece::exit, cut) == found.end()) longest->exit = cut;
  }
  std::vector<Piece> pieces{
      *piece_with(&Piece::entry, anchor_entry < 0 ? longest->entry : anchor_entry)};
  while (pieces.size() < found.size()) {
    pieces.push_back(*piece_with(&Piece::entry, tour_.next(pieces.back().exit)));
  }
  return pieces;
}

void RuinRecreate::rejoin(double limit) {
  if (cuts_.size() < 2) return;
  cuts_.resize(std::min(cuts_.size(), kMostPieces));
  const Rejoining rejoining(tour_, pieces_between_cuts(), limit - tour_.length());
  if (rejoining.best().empty()) return;
  tour_.rejoin(rejoining.best());
  cuts_.clear();
  for (const Piece& piece : rejoining.best()) cuts_.push_back(piece.exit);
}

bool RuinRecreate::recreate(double limit) {
  for (int left = static_cast<int>(removed_.size()); left > 0; --left) {
    std::swap(removed_[random_.below(left)], removed_[left - 1]);
    // One more stop never shortens a tour, so the move is lost as soon as it passes the limit.
    if (!reinsert(removed_[left - 1], limit - tour_.length())) return false;
  }
  return tour_.length() < limit;
}

bool RuinRecreate::reinsert(int stop, double limit) {
  const bool is_ruled = guard_.has_precedences();
  const OrderGuard::Range range = is_ruled ? guard_.range_for(stop) : OrderGuard::Range{};
  int best = -1;
  ++mark_;
  const auto weigh = [&](int node) {
    if (std::exchange(marks_[node], mark_) == mark_ || !guard_.may_cut(node)) return;
    if (is_ruled && !guard_.is_within(node, range)) return;
    const double cost = tour_.insertion_cost(stop, node, limit);
    // Overlooking the best place now and then lets the search leave a greedy choice.
    if (cost < limit && random_.unit() >= kBlinkChance) {
      limit = cost;
      best = node;
    }
  };
  int tried = 0;
  for (const int near : neighbours_.of(stop)) {
    if (!tour_.contains(near)) continue;
    weigh(near);
    weigh(tour_.next(near, kBackward));
    if (++tried == kNeighboursTried) break;
  }
  for (const int cut : cuts_) weigh(cut);
  if (is_ruled) {
    weigh(range.earliest);
    weigh(range.latest);
  }
  if (best < 0) return false;
  tour_.insert(stop, best);
  guard_.note_insertion(stop);
  return true;
}

}  // namespace dubins_bounds
