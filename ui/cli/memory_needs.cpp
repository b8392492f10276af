#include "memory_needs.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <limits>

#include "dtsp/bounds/certificate/memory.hpp"
#include "formats/text/number_text.hpp"
#include "terminal.hpp"

namespace dubins_bounds::cli {
namespace {

constexpr double kBytesPerMb = 1e6;

// Rounded up from the peak resident memory under the least limit.
constexpr double kProgramMb = 9;
constexpr double kThreadMb = 2;
constexpr double kBytesPerTarget = 3000;
/// A weight has up to eight digits and a space, and a growing text is held twice.
constexpr double kBytesPerWrittenWeight = 18;

double matrix_bytes(double nodes) {
  return nodes * nodes * sizeof(std::int64_t);
}

std::string whole_megabytes(double megabytes) {
  return rounded_text(std::ceil(megabytes), 0) + " MB";
}

}  // namespace

double solve_megabytes(const Problem& problem, int threads) {
  const auto targets = static_cast<double>(problem.targets.size());
  return kProgramMb + targets * kBytesPerTarget * threads / kBytesPerMb + (threads - 1) * kThreadMb;
}

int threads_that_fit(const Problem& problem, int threads, double limit_mb) {
  while (threads > 1 && solve_megabytes(problem, threads) > limit_mb) {
    --threads;
  }
  return threads;
}

double certificate_megabytes(const Problem& problem) {
  return std::max(solve_megabytes(problem, 1), least_certified_megabytes(problem));
}

double export_megabytes(const OutputFormat& format, const Problem& problem,
                        const OutputSettings& settings) {
  if (!format.needs_intervals) {
    return 0;
  }
  const double nodes = static_cast<double>(problem.targets.size()) * settings.intervals;
  // The symmetric form has three nodes for one, and lists half of its matrix.
  const double weights = nodes * nodes * (format.name == "tsp" ? 4.5 : 1);
  return kProgramMb + (matrix_bytes(nodes) + weights * kBytesPerWrittenWeight) / kBytesPerMb;
}

double matrix_megabytes(const TsplibFile& file) {
  const auto listed = static_cast<double>(file.weights.size() * sizeof(std::int64_t));
  return (matrix_bytes(static_cast<double>(file.dimension)) + listed) / kBytesPerMb;
}

double gtsp_megabytes(const TsplibFile& file) {
  const auto nodes = static_cast<double>(file.dimension);
  return kProgramMb + matrix_megabytes(file) + nodes * kBytesPerTarget / kBytesPerMb;
}

void check_memory(double needed_mb, double limit_mb) {
  if (needed_mb > limit_mb) {
    throw InputError("this needs about " + whole_megabytes(needed_mb) + ", and --memory-limit is " +
                     exact_text(limit_mb));
  }
}

void complain_of_memory_overrun(double limit_mb) {
#ifdef __SANITIZE_ADDRESS__
  limit_mb = std::numeric_limits<double>::infinity();  // Most of the memory is the sanitizer's.
#endif
  // Not getrusage, whose peak includes that of the process that started this one.
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    double kibibytes = 0;
    if (word == "VmHWM:" && status >> kibibytes && kibibytes * 1024 > limit_mb * kBytesPerMb) {
      complain("warning: this took " + whole_megabytes(kibibytes * 1024 / kBytesPerMb) +
               ", and --memory-limit is " + exact_text(limit_mb));
    }
  }
}

}  // namespace dubins_bounds::cli
