#pragma once

#include <optional>

#include "dubins_bounds/problem.hpp"

namespace dubins_bounds::ui {

/// The part of a target that the pointer can hold.
struct Grip {
  enum class Part {
    kPosition,  ///< A point, a disc's centre, or where a line begins.
    kLineEnd,
    kRim,
    kLine,
  };
  int target = 0;
  Part part = Part::kPosition;
};

/// The nearest part within `reach`. Points and ends come before rims and lines, and of several in
/// one place the last, which is drawn on top.
std::optional<Grip> grip_near(const Problem& problem, Point place, double reach);

/// Where the part is held. A rim is held wherever `pointer` is.
Point held_place(const Target& target, Grip::Part part, Point pointer);

/// `target` with that part dragged to `place`. A line is never left without length, and a rim
/// that comes nearer to its centre than `least_reach` leaves a point.
Target dragged(Target target, Grip::Part part, Point place, double least_reach);

}  // namespace dubins_bounds::ui
