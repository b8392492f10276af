#pragma once

#include <limits>
#include <string>
#include <vector>

#include "dtsp/methods/portfolio.hpp"

// Solves that read no clock, and so do the same on every machine.
namespace dubins_bounds::testing {

inline Setup untimed(Options options, std::size_t bytes = std::size_t{256} << 20,
                     std::vector<std::string> left_out = {}) {
  return {std::move(options),
          {.bytes = bytes, .seconds = std::numeric_limits<double>::infinity()},
          std::move(left_out)};
}

inline Setup tours_only(std::uint64_t seed, std::vector<std::string> left_out = {}) {
  return untimed({.gap_percent = 0, .seed = seed, .role = Role::kTour}, std::size_t{256} << 20,
                 std::move(left_out));
}

/// Works until `work` more is done, or the tour is as short as `goal`.
inline void run(Portfolio& portfolio, Work work, double goal = 0) {
  const Work limit = portfolio.work() + work;
  while (portfolio.work() < limit && portfolio.best().length > goal && !portfolio.done())
    portfolio.step();
}

inline Tour tour_after(const Instance& instance, Work work, std::uint64_t seed = 1) {
  Portfolio search(instance, tours_only(seed));
  run(search, work);
  return search.best();
}

}  // namespace dubins_bounds::testing
