#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "dtsp/model/instance.hpp"
#include "dtsp/tours/neighbours.hpp"
#include "dtsp/tours/worm/labelled_path.hpp"
#include "dtsp/tours/worm/leg_tables.hpp"
#include "dtsp/tours/worm/ranks.hpp"
#include "dtsp/tours/worm/scale.hpp"
#include "support/random.hpp"
#include "support/task.hpp"

namespace dubins_bounds::worm {

/// What the schedule sets. All is in radii.
struct Climate {
  float temperature = 0;
  float absence_penalty = 0;  ///< For each stop left out, on top of its own.
  float urgency = 0;          ///< What an absence adds to a stop's own penalty, each time it moves.
  float pull = 0;             ///< The cost of each radius between the head and the tail.
  /// Whether a window may be flown backwards for now, which leaves every stretch free to reverse.
  bool forgives_direction = false;
};

/// A tour that is cut open, and whose loose head wanders and rewires it: a Lin-Kernighan move that
/// never has to close. Each step weighs all of the head's moves, and draws one by its cost and the
/// temperature. A few stops may be left out meanwhile, for a penalty.
///
/// The moves of the head are in worm_head.cpp, and those of absent stops in worm_absences.cpp.
class Worm {
 public:
  /// The instance has no precedences. All arguments outlive the worm.
  Worm(const Instance& instance, const Scale& scale, const LegTables& tables, Random& random);
  /// It must be done before the first step.
  Task prepare(Neighbours& neighbours);

  /// Also looks over all stops, so it belongs between some hundreds of steps.
  void set_climate(const Climate& climate);
  void step();

  [[nodiscard]] int directed_count() const { return static_cast<int>(directed_.size()); }
  [[nodiscard]] int absent_count() const { return static_cast<int>(absent_.size()); }
  /// The length in radii if it were closed now. None if that is no tour, or not below `limit`.
  std::optional<double> closed_length_below(double limit);

  /// A copy from which `tour_of` can read the tour later.
  struct Snapshot {
    LabelledPath path;
    End head = 0;
    End tail = 0;
    bool is_forward = true;
  };
  [[nodiscard]] Snapshot snapshot() const { return {path_, head_, tail_, is_forward_}; }
  /// For a snapshot taken while `closed_length_below` had an answer.
  [[nodiscard]] Tour tour_of(Snapshot snapshot) const;

  [[nodiscard]] std::uint64_t work() const { return work_ + path_.work(); }
  [[nodiscard]] std::size_t bytes() const;
  void check_invariants() const;

 private:
  struct Candidate {
    Chord chord;
    std::int16_t stop = 0;
    std::int16_t aperture = 0;  ///< The widest that a heading may point away from the chord.
  };
  /// Gumbel noise, for joining either side of a stop and for taking it. The least of cost plus
  /// temperature × noise is a draw from the Boltzmann distribution, and most moves lose unpriced.
  struct Noise {
    std::array<float, 3> draws{};
    float least = 0;
    float exponential = 0;
  };
  enum class Move : std::uint8_t {
    kStay,
    kJoin,     ///< The head links to `end`, whose mate becomes the head.
    kTake,     ///< The head takes the stop of `end` from wherever it is, and it becomes the head.
    kDrop,     ///< The head's stop is left out.
    kInsert,   ///< A stop goes into the link at `end`.
    kReplace,  ///< A stop takes the place of the stop of `end`.
  };
  struct Choice {
    float score = 0;   ///< With tolls, penalties and noise.
    float change = 0;  ///< Of the length.
    Move move = Move::kStay;
    End end = kLoose;
    Link link = Link::kTable;
  };

  [[nodiscard]] int size() const { return instance_.size(); }
  [[nodiscard]] int present_count() const { return size() - absent_count(); }
  [[nodiscard]] bool has_return_link() const {
    return !instance_.closed && instance_.first && instance_.last;
  }
  /// An open path with one given end keeps its tail there, and its head is its other end.
  [[nodiscard]] bool has_fixed_tail() const {
    return !instance_.closed && instance_.first.has_value() != instance_.last.has_value();
  }
  [[nodiscard]] bool has_cycle() const { return cycle_stop_.has_value(); }
  [[nodiscard]] bool is_absent(int stop) const { return ranks_[stop] >= present_count(); }
  [[nodiscard]] bool is_inner(int stop) const {
    return path_.mate(2 * stop) != kLoose && path_.mate(2 * stop + 1) != kLoose;
  }
  [[nodiscard]] int mate_stop(End end) const { return stop_of(path_.mate(end)); }
  /// The side of a stop that is to face the tail, or else the head.
  [[nodiscard]] End side_facing(int stop, bool tail) const {
    return 2 * stop + (tail == is_forward_ ? 0 : 1);
  }
  [[nodiscard]] bool faces_tail(End end) const;
  [[nodiscard]] float penalty(int stop) const {
    return climate_.absence_penalty + penalties_[stop];
  }
  [[nodiscard]] Candidate candidate_for(int from, int to) const;
  [[nodiscard]] std::span<const Candidate> candidates(int stop, int count) const {
    return {&candidates_[static_cast<std::size_t>(stop) * scale_.neighbours],
            static_cast<std::size_t>(count)};
  }
  const Noise* draw_noise() { return &noise_[random_.below(kNoiseStarts)]; }
  /// Metropolis's threshold. Since a head hardly ever stays, the tour feels half its temperature.
  float excused_by_heat() { return climate_.temperature / 2 * draw_noise()->exponential; }
  void update_appeal(int stop);
  bool commit(float expected_change);

  // worm_head.cpp
  void move_head();
  [[nodiscard]] float toll(int new_head) const;
  void weigh_stop(Candidate candidate, const Noise& noise, bool may_detour, Choice& best);
  void weigh_join(Candidate candidate, End end, float noise, bool may_detour, Choice& best);
  void weigh_take(Candidate candidate, float noise, bool may_detour, Choice& best);
  void weigh_near_stops(const Noise* noise, Choice& best);
  void weigh_far_stops(const Noise* noise, Choice& best);
  void weigh_retreat(Choice& best);
  [[nodiscard]] std::optional<int> first_reversed_by(End end) const;
  [[nodiscard]] int directed_from(int rank) const;
  void join(const Choice& choice);
  void take(const Choice& choice);
  void retreat(const Choice& choice);
  void turn_round();

  // worm_absences.cpp
  void move_absent_stop();
  void try_omission(int stop);
  void weigh_insertions(int stop, float base, Choice& best);
  void weigh_insertion(int stop, Chord in, End near, float base, Choice& best);
  void weigh_replacements(int stop, Choice& best);
  float cost_between(End near, Chord in, int stop, End far, Link far_link, float excess);
  bool insert(int stop, const Choice& choice);
  void omit(int stop, float expected_change);
  void enforce_direction();
  void mark_absent(int stop);
  void place(int stop, int rank);

  static constexpr int kNoiseStarts = 2048;

  const Instance& instance_;
  const Scale& scale_;
  const LegTables& tables_;
  Random& random_;
  std::vector<Candidate> candidates_;  ///< For each stop, its nearest.
  std::vector<Noise> noise_;
  std::vector<int> directed_;  ///< The stops that may be passed one way only.
  Climate climate_;

  LabelledPath path_;
  /// The path from tail to head, then the cycle if there is one, then the absent stops.
  Ranks ranks_;
  End head_ = 0;
  End tail_ = 0;
  bool is_forward_ = true;  ///< Whether the directed stops are flown from the tail to the head.
  bool is_one_way_ = true;  ///< Whether they all are.
  /// Where the head has just closed a cycle. Its next move must open that again.
  std::optional<int> cycle_stop_;
  std::vector<int> absent_;
  int last_head_ = -1;
  /// How often in a row the head's move was dearer than it looked, and the end of the last such.
  int refusals_ = 0;
  End refused_ = kLoose;

  /// Per stop: the cost of the head's being there. It rises with each visit, so that the head
  /// leaves the places where a loose end saves most, and spends its time evenly.
  std::vector<float> tolls_;
  std::vector<float> penalties_;  ///< Per stop. It rises while the stop is absent.
  float penalty_sum_ = 0;
  /// Per stop: the most that a head could save by joining it, not counting the leg to it. A stop
  /// that lies further away than that cannot pay, which rules out most candidates at one look.
  std::vector<float> appeals_;
  std::vector<int> long_legged_;
  std::uint64_t steps_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace dubins_bounds::worm
