#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "dtsp/model/leg_model.hpp"
#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"

namespace dubins_bounds {

/// What a tour visits once: a point, a disc or a line as in `Target`, or several points that
/// coincide. It is a set of ways to visit it, and each way is known by the pose that enters it.
struct Stop {
  Point position;
  HeadingInterval window;    ///< The whole circle where nothing is demanded.
  std::vector<int> targets;  ///< The targets that it stands for. The first one's rules are its own.
  double reach = 0;
  std::optional<Point> to{};
  bool one_way = false;

  [[nodiscard]] bool is_line() const { return to.has_value(); }
  [[nodiscard]] bool is_disc() const { return reach > 0; }
  [[nodiscard]] bool is_point() const { return !is_line() && !is_disc(); }
  [[nodiscard]] double line_length() const { return to ? distance(position, *to) : 0; }
  /// The pose that enters a line at `position`, or backwards at `to`.
  [[nodiscard]] Pose line_entry(bool is_backwards) const;
  /// The allowed one of those two whose heading is nearer to `heading`.
  [[nodiscard]] Pose line_entry_towards(Heading heading) const {
    return line_entry(!one_way && std::cos(heading - bearing(position, *to)) < 0);
  }
  /// The way of visiting it that enters with `pose`, or leaves with it. Nothing if there is none.
  [[nodiscard]] std::optional<Pose> entry_at(Pose pose, bool is_exit = false) const;
  /// Where the visit that enters with `entry` leaves: at a line's other end, else on the spot.
  [[nodiscard]] Pose exit_after(Pose entry) const {
    return to ? Pose{entry.position == position ? *to : position, entry.heading} : entry;
  }
};

/// A problem as every part of the solver reads it: the one place that says which rules hold.
struct Instance {
  std::vector<Stop> stops;
  double radius = 0;
  bool closed = true;
  /// The stops that must come first and last in an order. A closed loop has no `last`.
  std::optional<int> first;
  std::optional<int> last;
  /// Between stops, and free of cycles. A closed loop that has any has a `first`.
  std::vector<Precedence> precedences;
  /// Whether 0, 1, 2, … is the only order allowed.
  bool fixed_order = false;

  [[nodiscard]] int size() const { return static_cast<int>(stops.size()); }
  [[nodiscard]] LegModel legs() const { return LegModel(radius); }
  [[nodiscard]] bool has_lines() const;
  [[nodiscard]] bool has_discs() const;
  [[nodiscard]] bool has_shapes() const { return has_lines() || has_discs(); }
  /// The sum of its lines.
  [[nodiscard]] double line_length() const;
  /// A lower bound that needs no work: its lines, and for a loop a turning circle besides.
  [[nodiscard]] double least_length() const;
  /// 0, 1, 2, …, whether or not the rules allow it.
  [[nodiscard]] std::vector<int> listed_order() const;
  /// Whether every tour, flown backwards, is a tour too.
  [[nodiscard]] bool is_reversible() const;
  /// Whether `order` lists each stop once and obeys every rule on the order.
  [[nodiscard]] bool allows(std::span<const int> order) const;
};

/// A tour of an instance: `headings[p]` belongs to stop `order[p]`, and the legs are Dubins paths.
struct Tour {
  std::vector<int> order;
  std::vector<Heading> headings;
  double length = 0;  ///< Of its legs and its lines.
  /// Where each visit enters its stop. It may be empty if the instance has no discs: a line's
  /// heading then tells its direction.
  std::vector<Point> positions{};
  friend bool operator==(const Tour&, const Tour&) = default;
};

/// The smallest upright rectangle around an instance's stops.
struct StopBox {
  Point low;
  Point size;
};
StopBox box_around(const Instance& instance);

/// The heading of `window` that is nearest to `heading`, in [0, 2π).
Heading nearest_heading(HeadingInterval window, Heading heading);

/// What adding and normalising angles can move a heading by.
inline constexpr double kHeadingRounding = 1e-9;

/// The pose with which `tour` enters the stop at `place` in its order.
Pose entry_of(const Instance& instance, const Tour& tour, std::size_t place);

/// The path of each leg. A closed loop whose visits all share one pose ends with a full circle.
std::vector<Path> paths_of(const Instance& instance, const Tour& tour);

/// The length of those paths and of the instance's lines.
double tour_length(const Instance& instance, const Tour& tour);

/// The same for an instance of points.
double tour_length(const Instance& instance, std::span<const int> order,
                   std::span<const Heading> headings);

}  // namespace dubins_bounds
