#pragma once

#include <algorithm>
#include <chrono>
#include <exception>
#include <iostream>
#include <limits>
#include <nlohmann/json.hpp>

// What the benchmark's programs share. Each reads a JSON job and writes a JSON answer.
namespace dubins_bounds::bench {

using Json = nlohmann::json;

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// The fastest of many runs, which is the one that other programs disturbed least.
template <typename Work>
double least_seconds(Work work) {
  constexpr int kLeastRuns = 3;
  constexpr double kLeastSeconds = 0.2;
  double least = std::numeric_limits<double>::infinity();
  const Stopwatch all;
  for (int run = 0; run < kLeastRuns || all.seconds() < kLeastSeconds; ++run) {
    const Stopwatch one;
    work();
    least = std::min(least, one.seconds());
  }
  return least;
}

inline int answer_job(Json (*measure)(const Json&)) {
  try {
    std::cout << measure(Json::parse(std::cin)) << '\n';
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}

}  // namespace dubins_bounds::bench
