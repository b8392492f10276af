#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dubins_bounds/input.hpp"
#include "dubins_bounds/options.hpp"
#include "dubins_bounds/output.hpp"
#include "study/experiment.hpp"

// Each command returns the program's exit status, or throws `InputError`.

namespace dubins_bounds::cli {

inline constexpr int kExitFailure = 1;
inline constexpr int kExitBadInput = 2;

struct Altitude {
  std::optional<double> metres;
  AltitudeFrame frame = AltitudeFrame::kHome;
};

/// What the flags add to, or change in, a file's problem.
struct ProblemFlags {
  std::optional<double> radius;
  std::optional<double> speed;
  std::optional<double> bank_angle;
  /// The values of each flag of `rule_table`.
  std::map<std::string_view, std::vector<std::string>> rules;
  bool home = false;
  std::optional<Altitude> altitude;
};

struct SolveArguments {
  std::vector<std::string> files;
  InputSettings reading;
  ProblemFlags problem;
  Options options;
  int threads = 1;
  bool json = false;
  bool verbose = false;
  bool rows = false;
  bool no_header = false;
  std::vector<std::string> outputs;
  std::optional<std::string> format;
  std::optional<std::string> certificate;
  /// Its intervals and speed are those of `options` and `problem`.
  OutputSettings writing;
};

struct GtspArguments {
  std::string file;
  Options options;
  bool json = false;
};

struct ExperimentArguments {
  Study study;
  int threads = 1;
  bool json = false;
  std::optional<std::string> output;
};

int run_solve(const SolveArguments& arguments);
int run_interval(const std::string& file);
int run_gtsp(const GtspArguments& arguments);
int run_study(const ExperimentArguments& arguments);

}  // namespace dubins_bounds::cli
