#include "dtsp/shapes/cells/leg_bound.hpp"

#include <catch2/catch.hpp>

#include "dtsp/shapes/cells/cell_space.hpp"
#include "dtsp/shapes/shape_cases.hpp"

namespace dubins_bounds::shapes {
namespace {

bool holds_pose(const Cell& cell, Pose pose) {
  const Point offset = pose.position - cell.entry;
  const auto within_range = [](Range range, double value) {
    return value >= range.low - 1e-12 && value <= range.high + 1e-12;
  };
  return cell.headings.contains(pose.heading, 1e-12) &&
         within_range(cell.along, dot(offset, cell.axis)) &&
         within_range(cell.across, cross(cell.axis, offset));
}

/// The cell that holds `pose` after `depth` splits. It fails the test if the cells leave it out.
Cell cell_holding(const Stop& stop, double radius, bool is_abeam, Pose pose, int depth) {
  std::vector<Cell> cells = first_cells(stop, radius, 8, is_abeam);
  for (int level = 0;; ++level) {
    const auto found = std::find_if(cells.begin(), cells.end(),
                                    [&](const Cell& cell) { return holds_pose(cell, pose); });
    if (found == cells.end()) FAIL("no cell holds the pose after " << level << " splits");
    const Cell cell = *found;
    cells = split_cell(cell, radius);
    if (level == depth || cells.empty()) return cell;
  }
}

/// A point, or a disc that holds `pose`: often on its rim.
Stop stop_holding(Pose pose, bool is_abeam, Random& random) {
  const double reach = random.below(4) == 0 ? 0 : std::pow(10, random.between(-2, 0.7));
  const Heading angle =
      is_abeam ? pose.heading + kPi * (random.below(2) - 0.5) : kTwoPi * random.unit();
  const double depth = random.below(2) == 0 ? 1 : random.unit();
  return {pose.position + depth * reach * direction_of(angle), {}, {}, reach};
}

/// Mostly reached by few or short segments, and so on or beside a jump in length.
Pose pose_driven_from(Pose start, double radius, Random& random) {
  Path path{start.heading};
  path.part_count = 1 + random.below(3);
  for (Segment& part : path.parts) {
    const int steer = radius > 0 ? random.below(3) : 0;
    part = {std::array{Steer::kStraight, Steer::kLeft, Steer::kRight}.at(steer),
            std::pow(10, random.between(random.below(4) == 0 ? -4 : -0.7, 0.8))};
  }
  return pose_along(start.position, path, radius, path.length());
}

double charge_at(const Cell& cell, Pose pose) {
  return dot(cell.multipliers.position, pose.position - cell.entry - cell.middle) +
         cell.multipliers.heading * std::remainder(pose.heading - cell.headings.middle(), kTwoPi);
}

TEST_CASE("cells cover every pose, and no leg between two is below their bound", "[shapes]") {
  Random random(1);
  double worst = -kInfinite;
  for (int trial = 0; trial < 20'000; ++trial) {
    const double radius = trial % 20 == 0 ? 0 : 1;
    const bool is_abeam = radius > 0 && trial % 3 == 0;
    const Pose from{{random.unit(), random.unit()}, kTwoPi * random.unit()};
    const Pose to = pose_driven_from(from, radius, random);
    const int depth = random.below(trial % 2 == 0 ? 6 : 30);
    Cell origin = cell_holding(stop_holding(from, is_abeam, random), radius, is_abeam, from, depth);
    Cell goal =
        cell_holding(stop_holding(to, is_abeam, random), radius, is_abeam, to, depth + trial % 3);
    const Point course =
        trial % 7 == 0 ? direction_of(kTwoPi * random.unit()) : unit(to.position - from.position);
    // Multipliers that suit the leg leave the bound the least slack to hide a fault in.
    const LegBound first = bound_leg(origin, goal, radius, course);
    origin.multipliers = first.departure;
    goal.multipliers = first.arrival;
    if (trial % 5 == 1) {
      for (Cell* cell : {&origin, &goal}) {
        cell->multipliers = {random.unit() * direction_of(kTwoPi * random.unit()),
                             random.between(-2, 2)};
      }
    }
    const double cost = shortest_dubins_path(from, to, radius).length() + charge_at(origin, from) -
                        charge_at(goal, to);
    worst = std::max(worst, bound_leg(origin, goal, radius, course).length - cost);
  }
  CHECK(worst <= 0);
  CHECK(worst > -1e-6);
}

TEST_CASE("between two lines the bound is the Dubins length", "[shapes]") {
  Random random(2);
  for (int trial = 0; trial < 2000; ++trial) {
    const double radius = random.between(0.1, 3);
    const auto point = [&] { return Point{random.between(0, 6), random.between(0, 6)}; };
    const Cell from = first_cells({point(), {}, {}, 0, point()}, radius, 8, false).at(trial % 2);
    const Cell to = first_cells({point(), {}, {}, 0, point()}, radius, 8, false).at(0);
    const double length = shortest_dubins_path({from.exit, from.headings.start},
                                               {to.entry, to.headings.start}, radius)
                              .length();
    const double bound = bound_leg(from, to, radius, {}).length;
    REQUIRE(bound <= length);
    REQUIRE(bound > length - 1e-3);
  }
}

TEST_CASE("a disc is passed abeam only where its visit is free to slide", "[shapes]") {
  Instance instance;
  instance.radius = 1;
  instance.stops = {{{0, 0}, {}, {}, 1}, {{5, 0}, {}, {}, 1}, {{9, 0}, {0, 1}, {}, 1},
                    {{0, 5}, {}, {}, 1}, {{5, 5}, {}, {}, 1}, {{5, 5.5}, {}, {}, 0, Point{9, 9}}};
  const auto abeam_discs = [&] {
    const CellSpace space(instance);
    std::vector<int> discs = instance.listed_order();
    std::erase_if(discs, [&](int stop) { return !space.is_passed_abeam(stop); });
    return discs;
  };
  CHECK(abeam_discs() == std::vector{0, 1, 3});
  instance.first = 0;
  instance.precedences = {{1, 2}};
  CHECK(abeam_discs() == std::vector{3});
  instance.closed = false;
  CHECK(abeam_discs().empty());
  instance.last = 5;
  CHECK(abeam_discs() == std::vector{3});

  const CellSpace space(instance);
  CHECK(space.is_passed_abeam(0, 1, 2));
  CHECK_FALSE(space.is_passed_abeam(1, 1, 2));
  CHECK_FALSE(space.is_passed_abeam(1, 2, 3));
  CHECK_FALSE(space.is_passed_abeam(3, 4, 5));
}

}  // namespace
}  // namespace dubins_bounds::shapes
