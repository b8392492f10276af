#include "dtsp/tours/worm/label.hpp"

#include <catch2/catch.hpp>

#include "dtsp/every_order.hpp"
#include "dtsp/model/instance_plan.hpp"
#include "dubins_bounds/dubins_path.hpp"

namespace dubins_bounds::testing {
namespace {

using worm::Chord;
using worm::LegTable;

/// Sixty stops, from a hair to five radii apart, and their tables.
struct FilledTables {
  Random random{1};
  Instance instance = plan_instance(random_problem(random, 60, 250, {})).instance;
  worm::LegTables tables{instance, 128};

  FilledTables() {
    for (Task task = tables.fill(); !task.done();) task.step();
  }
};

TEST_CASE_METHOD(FilledTables, "a cheap cell of a leg table is a leg that can be flown", "[worm]") {
  int cheap_cells = 0;
  double worst_shortfall = 0;
  double overcharge = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    const int from = random.below(instance.size());
    const int to = (from + 1 + random.below(instance.size() - 1)) % instance.size();
    const Chord chord = tables.chord(from, to);
    const LegTable& table = tables.table(chord);
    if (table.first > table.last) continue;
    const int row = table.first + random.below(table.last - table.first + 1);
    const int column = table.first + random.below(table.last - table.first + 1);
    if (*table.at(row, column) >= worm::kHopelessUnits) continue;
    const double listed = chord.length + *table.at(row, column) * worm::kRadiiPerUnit;
    const double exact =
        shortest_dubins_path({tables.place(from), tables.angle_of(chord.bearing + row)},
                             {tables.place(to), tables.angle_of(chord.bearing + column)}, 1)
            .length();
    ++cheap_cells;
    worst_shortfall = std::max(worst_shortfall, exact - listed);
    overcharge += listed - exact;
  }
  CHECK(cheap_cells > 3000);
  CHECK(worst_shortfall < worm::kRadiiPerUnit);
  CHECK(overcharge / cheap_cells < 2 * worm::kRadiiPerUnit);
}

TEST_CASE_METHOD(FilledTables,
                 "a crossing is never below the best of all headings, and seldom above", "[worm]") {
  int possible = 0;
  int missed = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    const int from = random.below(instance.size() - 1);
    const LegTable& table = tables.table(tables.chord(from, from + 1));
    const auto some_headings = [&] {
      const int first = random.below(60) - 40;
      return worm::free_span(first, first + random.below(50));
    };
    const worm::CostSpan departures = some_headings();
    const worm::CostSpan arrivals = some_headings();
    int best = worm::kBlocked;
    for (int row = std::max(departures.first, table.first);
         row <= std::min(departures.last, table.last); ++row) {
      for (int column = std::max(arrivals.first, table.first);
           column <= std::min(arrivals.last, table.last); ++column) {
        best = std::min<int>(best, *table.at(row, column));
      }
    }
    const int found = worm::Crossing(departures, table, arrivals).least();
    REQUIRE(found >= best);
    if (best >= worm::kHopelessUnits) continue;
    ++possible;
    if (found > best + 2) ++missed;
  }
  CHECK(possible > 300);
  CHECK(missed < possible / 20);
}

TEST_CASE("a label keeps the headings that are not hopeless, less the best one's cost", "[worm]") {
  worm::CostRow totals;
  totals.fill(worm::kBlocked);
  for (int cell = 0; cell < 40; ++cell) totals[cell] = 7 + 4 * std::abs(cell - 18);
  worm::Label label;
  CHECK(label.assign({totals.data(), -5, 34}, 7, 100));
  CHECK(label.first == 100 - 5 + 3);
  CHECK(label.count == 31);
  CHECK(label.best_heading() == 100 - 5 + 18);
  CHECK(label.cells[0] == 60);
  CHECK(label.cells[label.count] == worm::kBlocked);
  CHECK_FALSE(label.assign({totals.data(), -5, 34}, 7, 100));
  ++totals[30];
  CHECK(label.assign({totals.data(), -5, 34}, 7, 100));
}

}  // namespace
}  // namespace dubins_bounds::testing
