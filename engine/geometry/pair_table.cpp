#include "geometry/pair_table.hpp"

#include <algorithm>

#include "geometry/dubins_path.hpp"
#include "geometry/interval_path.hpp"

namespace dubins_bounds {

HeadingGrid::HeadingGrid(std::span<const Heading> headings)
    : headings_(headings.begin(), headings.end()) {}

IntervalGrid::IntervalGrid(std::span<const HeadingInterval> intervals)
    : intervals_(intervals.begin(), intervals.end()) {}

void fill_heading_lengths(Point from, const HeadingGrid& departures, Point to,
                          const HeadingGrid& arrivals, double radius, std::span<float> lengths) {
  std::size_t cell = 0;
  for (const Heading departure : departures.headings()) {
    for (const Heading arrival : arrivals.headings()) {
      lengths[cell++] = static_cast<float>(
          shortest_dubins_path({from, departure}, {to, arrival}, radius).length());
    }
  }
}

void fill_interval_bounds(Point from, const IntervalGrid& departures, Point to,
                          const IntervalGrid& arrivals, double radius, std::span<float> bounds) {
  constexpr double kMargin = 1e-6;
  std::size_t cell = 0;
  for (const HeadingInterval& departure : departures.intervals()) {
    for (const HeadingInterval& arrival : arrivals.intervals()) {
      const double cost = shortest_interval_path({from, departure, to, arrival, radius}).length();
      bounds[cell++] = static_cast<float>(std::max(0.0, cost - kMargin * (cost + radius)));
    }
  }
}

}  // namespace dubins_bounds
