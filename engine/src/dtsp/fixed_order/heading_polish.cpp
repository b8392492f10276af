#include "dtsp/fixed_order/heading_polish.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "support/work_units.hpp"

// A dynamic program picks among a few headings per waypoint, again and again with a shrinking
// reach. A leg's length jumps where its straight shrinks to nothing between two opposite arcs, and
// optima like to sit on that edge. A grid alone stalls there, since no grid step follows the edge.
// So each waypoint is also offered the headings that keep its leg on the edge as its neighbour
// turns, and those of single arcs and straights, where two edges meet.

namespace dubins_bounds {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kLeastFirstReach = 0.02;
constexpr double kMostReach = 0.4;
// Along an edge the length is smooth, so the error left is about the square of this.
constexpr double kLastReach = 1e-4;
// Below this reach single precision cannot tell the choices apart.
constexpr double kExactReach = 4e-3;
constexpr double kShrink = 3;
constexpr int kMostPasses = 40;
// How far beyond the reach an edge or an arc still counts as near.
constexpr double kNearInReaches = 4;
// Clearance from an edge, in squared radii, so that rounding never lands on its far side.
constexpr double kRoughClearance = 2e-5;
constexpr double kExactClearance = 1e-9;
constexpr std::size_t kMostRoughChoices = 16;
constexpr std::size_t kMostExactChoices = 9;
// A table's length is wrong, not just rounded, if it is off by this many radii.
constexpr double kJumpInRadii = 1e-2;
constexpr int kMostRepairs = 8;

double angle_between(Heading a, Heading b) {
  const double turn = normalized(a - b);
  return std::min(turn, kTwoPi - turn);
}

/// One of the four families of paths made of two opposite arcs.
struct Edge {
  double side;  ///< Of the first arc: 1 is left, -1 is right.
  double root;  ///< Which of the two solutions: 1 or -1.
};

/// The arrival heading on `edge` after leaving with `departure`. `goal` is in radii from the start.
std::optional<Heading> arrival_on_edge(Edge edge, Heading departure, Point goal, double clearance) {
  // From the first turning centre to the goal, and on to a second centre 2 radii from the first.
  const double x = goal.x + edge.side * std::sin(departure);
  const double y = goal.y - edge.side * std::cos(departure);
  const double squared = x * x + y * y;
  const double cosine = (3 + clearance - squared) / (2 * std::sqrt(squared));
  if (!(std::abs(cosine) <= 1)) return std::nullopt;
  return std::atan2(y, x) + edge.root * std::acos(cosine) + edge.side * kPi / 2;
}

class Polisher {
 public:
  Polisher(std::span<Waypoint> chain, bool closed, LegModel legs)
      : chain_(chain),
        closed_(closed),
        legs_(legs),
        leg_count_(closed ? chain.size() : chain.size() - 1),
        choices_(chain.size()),
        grids_(chain.size()),
        tables_(leg_count_),
        came_from_(leg_count_),
        picks_(chain.size()) {}

  Polish run(double last_reach) {
    for (std::size_t leg = 0; leg < leg_count_; ++leg) {
      length_ += measure(leg, chain_[leg].heading, chain_[after(leg)].heading);
    }
    reach_ = kLeastFirstReach;
    for (const Waypoint& point : chain_) reach_ = std::max(reach_, point.doubt);
    reach_ = std::min(reach_, kMostReach);
    for (pass_ = 0; pass_ < kMostPasses && reach_ >= last_reach; ++pass_) {
      list_choices();
      fill_tables();
      if (!move_to_best()) reach_ /= kShrink;
    }
    return {length_, work_};
  }

 private:
  [[nodiscard]] std::size_t after(std::size_t position) const {
    return position + 1 == chain_.size() ? 0 : position + 1;
  }
  [[nodiscard]] bool is_exact() const { return reach_ < kExactReach; }

  double measure(std::size_t leg, Heading departure, Heading arrival) {
    work_ += kWorkPerDubinsPath;
    return legs_.length({chain_[leg].position, departure}, {chain_[after(leg)].position, arrival});
  }

  [[nodiscard]] Point offset_in_radii(std::size_t from, std::size_t to) const {
    return {(chain_[to].position.x - chain_[from].position.x) / legs_.radius(),
            (chain_[to].position.y - chain_[from].position.y) / legs_.radius()};
  }

  void add_choice(std::size_t position, Heading heading) {
    std::vector<Heading>& choices = choices_[position];
    const Heading allowed = nearest_heading(chain_[position].window, heading);
    if (choices.size() < (is_exact() ? kMostExactChoices : kMostRoughChoices) &&
        std::find(choices.begin(), choices.end(), allowed) == choices.end()) {
      choices.push_back(allowed);
    }
  }

  [[nodiscard]] bool is_near(std::size_t position, Heading heading) const {
    return angle_between(heading, chain_[position].heading) <= kNearInReaches * reach_;
  }

  void add_grid(std::size_t position) {
    const Waypoint& point = chain_[position];
    choices_[position].assign(1, point.heading);
    // A hint may mark a basin far narrower than the reach that the other waypoints need.
    const double reach = pass_ == 0 && point.doubt > 0 ? std::min(reach_, point.doubt) : reach_;
    const int steps = is_exact() ? 1 : 2;
    for (int step = steps; step > 0; --step) {
      add_choice(position, point.heading + reach * step / steps);
      add_choice(position, point.heading - reach * step / steps);
    }
  }

  void add_arcs(std::size_t from) {
    const std::size_t to = after(from);
    const Point goal = offset_in_radii(from, to);
    const double half_chord = std::sqrt(goal.x * goal.x + goal.y * goal.y) / 2;
    if (half_chord > 1) return;
    const Heading chord = std::atan2(goal.y, goal.x);
    const double half_arc = std::asin(half_chord);
    for (const double turn : {0.0, half_arc, -half_arc, kPi - half_arc, half_arc - kPi}) {
      if (is_near(from, chord - turn) && is_near(to, chord + turn)) {
        add_choice(from, chord - turn);
        add_choice(to, chord + turn);
      }
    }
  }

  /// `turn` is 0 where `to` follows `from`, and π where the leg is traced backwards.
  void add_edges(std::size_t from, std::size_t to, double turn) {
    const Point goal = offset_in_radii(from, to);
    const double squared = goal.x * goal.x + goal.y * goal.y;
    if (squared > 16) return;  // Two arcs span 4 radii at most.
    if (squared == 0) {        // In one place, only the same heading needs no loop.
      for (const Heading heading : choices_[from]) add_choice(to, heading);
      return;
    }
    const double clearance =
        (is_exact() ? kExactClearance : kRoughClearance) * std::min(1.0, squared);
    for (const Edge edge : {Edge{1, 1}, Edge{1, -1}, Edge{-1, 1}, Edge{-1, -1}}) {
      for (std::size_t choice = 0; choice < choices_[from].size(); ++choice) {
        const auto arrival = arrival_on_edge(edge, choices_[from][choice] + turn, goal, clearance);
        if (choice == 0 && !(arrival && is_near(to, *arrival + turn))) break;
        if (arrival) add_choice(to, *arrival + turn);
      }
    }
  }

  void list_choices() {
    for (std::size_t position = 0; position < chain_.size(); ++position) add_grid(position);
    for (std::size_t leg = 0; leg < leg_count_; ++leg) add_arcs(leg);
    // An edge that is too steep to follow from one end is flat from the other, so passes alternate.
    for (std::size_t step = 0; step < leg_count_; ++step) {
      if (pass_ % 2 == 0) {
        add_edges(step, after(step), 0);
      } else {
        add_edges(after(leg_count_ - 1 - step), leg_count_ - 1 - step, kPi);
      }
    }
  }

  void fill_tables() {
    for (std::size_t position = 0; position < chain_.size(); ++position) {
      work_ += kWorkPerHeading * choices_[position].size();
      if (!is_exact()) grids_[position] = HeadingGrid(choices_[position]);
    }
    for (std::size_t leg = 0; leg < leg_count_; ++leg) {
      const std::size_t next = after(leg);
      if (is_exact()) {
        tables_[leg].clear();
        for (const Heading departure : choices_[leg]) {
          for (const Heading arrival : choices_[next]) {
            tables_[leg].push_back(measure(leg, departure, arrival));
          }
        }
      } else {
        rough_.resize(choices_[leg].size() * choices_[next].size());
        legs_.fill_lengths(chain_[leg].position, grids_[leg], chain_[next].position, grids_[next],
                           rough_);
        tables_[leg].assign(rough_.begin(), rough_.end());
        work_ += kWorkPerTableCell * rough_.size();
      }
    }
  }

  /// The lengths to each choice at the far end, from those at the first waypoint.
  void sweep(std::vector<double>& lengths) {
    for (std::size_t leg = 0; leg < leg_count_; ++leg) {
      const std::size_t columns = choices_[after(leg)].size();
      swept_.assign(columns, kInfinity);
      came_from_[leg].assign(columns, 0);
      for (std::size_t row = 0; row < lengths.size(); ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
          const double length = lengths[row] + tables_[leg][row * columns + column];
          if (length < swept_[column]) {
            swept_[column] = length;
            came_from_[leg][column] = row;
          }
        }
      }
      work_ += tables_[leg].size();
      lengths.swap(swept_);
    }
  }

  void pick_best() {
    const std::size_t starts = choices_[0].size();
    std::vector<double> lengths;
    double best = kInfinity;
    for (std::size_t start = 0; start < (closed_ ? starts : 1); ++start) {
      lengths.assign(starts, closed_ ? kInfinity : 0);
      lengths[start] = 0;
      sweep(lengths);
      std::size_t pick =
          closed_ ? start : std::min_element(lengths.begin(), lengths.end()) - lengths.begin();
      if (lengths[pick] >= best) continue;
      best = lengths[pick];
      picks_[after(leg_count_ - 1)] = pick;
      for (std::size_t leg = leg_count_; leg-- > 0;) picks_[leg] = pick = came_from_[leg][pick];
    }
  }

  [[nodiscard]] Heading picked(std::size_t position) const {
    return choices_[position][picks_[position]];
  }

  /// The true length of the best choices. A single-precision cell on the wrong side of a jump is
  /// put right, and the choice made again.
  double pick_and_measure() {
    double length = 0;
    bool was_misled = true;
    for (int repair = 0; was_misled && repair < kMostRepairs; ++repair) {
      pick_best();
      length = 0;
      was_misled = false;
      for (std::size_t leg = 0; leg < leg_count_; ++leg) {
        const std::size_t next = after(leg);
        double& cell = tables_[leg][picks_[leg] * choices_[next].size() + picks_[next]];
        const double exact = is_exact() ? cell : measure(leg, picked(leg), picked(next));
        was_misled = was_misled || exact > cell + kJumpInRadii * legs_.radius();
        cell = exact;
        length += exact;
      }
    }
    return length;
  }

  /// Returns whether the same reach is worth another pass.
  bool move_to_best() {
    const double length = pick_and_measure();
    const double gain = length_ - length;
    if (!(gain > 0)) return false;
    length_ = length;
    double farthest = 0;
    for (std::size_t position = 0; position < chain_.size(); ++position) {
      farthest = std::max(farthest, angle_between(picked(position), chain_[position].heading));
      chain_[position].heading = picked(position);
    }
    // Near the optimum a waypoint gains about radius × reach². Far more means that it lies ahead.
    return farthest > 0.99 * reach_ &&
           gain > legs_.radius() * reach_ * reach_ * static_cast<double>(chain_.size()) / 4;
  }

  std::span<Waypoint> chain_;
  bool closed_;
  LegModel legs_;
  std::size_t leg_count_;
  int pass_ = 0;
  double reach_ = 0;
  double length_ = 0;
  std::uint64_t work_ = 0;
  std::vector<std::vector<Heading>> choices_;  ///< Per waypoint, its present heading first.
  std::vector<HeadingGrid> grids_;
  std::vector<std::vector<double>> tables_;
  std::vector<std::vector<std::size_t>> came_from_;
  std::vector<std::size_t> picks_;
  std::vector<float> rough_;
  std::vector<double> swept_;
};

}  // namespace

Polish polish_headings(std::span<Waypoint> chain, bool closed, LegModel legs, Finish finish) {
  return Polisher(chain, closed, legs).run(finish == Finish::kFine ? kLastReach : kLeastFirstReach);
}

}  // namespace dubins_bounds
