// Times one solve, by the same entry point as the command line.
#include <sys/resource.h>

#include <fstream>
#include <string>

#include "bench/probe.hpp"
#include "dtsp/shapes/shape_cases.hpp"
#include "dubins_bounds/json.hpp"
#include "dubins_bounds/threaded_solve.hpp"
#include "helpers/drive.hpp"

namespace dubins_bounds::bench {
namespace {

/// Protects the machine from a solver that ignores its limit. Reserved addresses count too, so
/// there is room to spare.
void cap_memory(double limit_mb) {
  const auto bytes = static_cast<rlim_t>((2 * limit_mb + 2048) * 1024 * 1024);
  const rlimit cap{bytes, bytes};
  setrlimit(RLIMIT_AS, &cap);
}

/// Not `getrusage`, whose figure starts from the size of the parent process.
double peak_megabytes() {
  std::ifstream status("/proc/self/status");
  for (std::string field; status >> field;) {
    if (field == "VmHWM:" && status >> field) {
      return std::stod(field) / 1024;
    }
  }
  return std::numeric_limits<double>::quiet_NaN();
}

Json measure(const Json& job) {
  const Problem problem = problem_from_json(job.at("problem").dump());
  const Options options = options_from_json(job.at("options").dump());
  const double cancel_at = job.value("cancelAt", std::numeric_limits<double>::infinity());
  cap_memory(options.memory_limit_mb);

  Json trace = Json::array();
  const Stopwatch stopwatch;
  const auto record = [&](const Result& progress) {
    const double seconds = stopwatch.seconds();
    trace.push_back(
        {{"seconds", seconds}, {"lower", progress.lower_bound}, {"upper", progress.upper_bound}});
    return seconds < cancel_at;
  };
  std::vector<PartReport> parts;
  const Result result = solve_on_threads(problem, options, job.at("threads"), record,
                                         job.value("without", std::vector<std::string>()), parts);
  record(result);

  Json answer = trace.back();
  answer["status"] = status_name(result.status);
  answer["megabytes"] = peak_megabytes();
  answer["fault"] = problem.has_shapes()
                        ? testing::shape_tour_fault(problem, result.tour, result.upper_bound)
                        : testing::tour_fault(problem, result);
  answer["trace"] = trace;
  return answer;
}

}  // namespace
}  // namespace dubins_bounds::bench

int main() {
  return dubins_bounds::bench::answer_job(dubins_bounds::bench::measure);
}
