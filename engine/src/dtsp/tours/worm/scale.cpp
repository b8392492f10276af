#include "dtsp/tours/worm/scale.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "dtsp/tours/worm/tuning.hpp"

namespace dubins_bounds::worm {
namespace {

/// The median distance to the nearest stop, in radii, as it would be if the stops lay at random.
/// It is judged from the sixth nearest, which stops that come in pairs do not mislead.
double usual_spacing(const Instance& instance, Neighbours& neighbours) {
  constexpr int kSamples = 41;
  constexpr int kRank = 6;
  constexpr double kSpacingsToThatRank = 2.7;
  std::vector<double> distances;
  for (int sample = 0; sample < kSamples; ++sample) {
    const int stop = sample * instance.size() / kSamples;
    const int other = neighbours.of(stop)[kRank - 1];
    distances.push_back(distance(instance.stops[stop].position, instance.stops[other].position));
  }
  std::sort(distances.begin(), distances.end());
  return distances[kSamples / 2] / kSpacingsToThatRank / instance.radius;
}

}  // namespace

Scale scale_of(const Instance& instance, Neighbours& neighbours) {
  constexpr double kLeastSpacing = 1e-3;
  const double spacing = std::max(usual_spacing(instance, neighbours), kLeastSpacing);
  // A vehicle reaches an area of d³/3 within a short distance d, hence the power. Sparse stops are
  // toured as on straight lines. Both factors are measured.
  const double leg = std::max(1.95 * std::cbrt(spacing * spacing), 1.45 * spacing);
  const double shortness = std::max(1.0, kUsualLeg / leg);
  // About the number of stops within a leg of each.
  const double crowding = leg * leg / (spacing * spacing);
  const double listed =
      std::min({kNeighboursPerCrowding * crowding, kMostNeighbours, instance.size() - 1.0});
  constexpr double kFewestHosts = 6;
  const double hosts = std::clamp<double>(listed * kHostsPerCrowding / kNeighboursPerCrowding,
                                          kFewestHosts, kMostHosts);
  return {.leg = static_cast<float>(leg),
          .heat = static_cast<float>(std::max(std::pow(shortness, -kHeatPower), kHeatPerLeg * leg)),
          .headings = 4 * static_cast<int>(std::min(kHeadings * shortness, kMostHeadings) / 4),
          .neighbours = static_cast<int>(listed),
          .hosts = static_cast<int>(hosts)};
}

}  // namespace dubins_bounds::worm
