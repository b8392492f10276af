#include "problem_flags.hpp"

#include "formats/projection.hpp"
#include "formats/rules_text.hpp"
#include "terminal.hpp"

namespace dubins_bounds::cli {

std::optional<double> radius_of(const ProblemFlags& flags) {
  if (flags.speed && flags.bank_angle) {
    return turning_radius(*flags.speed, *flags.bank_angle);
  }
  return flags.radius;
}

void apply(const ProblemFlags& flags, Input& input) {
  Problem& problem = input.problem;
  if (const auto radius = radius_of(flags)) {
    problem.radius = *radius;
  } else if (!input.has_radius) {
    throw InputError("the file gives no turning radius: add --radius, or --speed and --bank-angle");
  }
  if (flags.home) {
    about("--home", [&] { add_home_and_landing(problem, input.home, input.landing); });
  }
  const auto target = [&problem](const char* flag, const std::string& text) {
    return about(flag, [&] { return parse_target(problem, text, Prefer::kName); });
  };
  if (flags.start) {
    problem.start = target("--start", *flags.start);
  }
  if (flags.end) {
    problem.end = target("--end", *flags.end);
  }
  for (const std::string& rule : flags.precedences) {
    about("--before", [&] { add_precedences(problem, rule, Prefer::kName); });
  }
  for (const std::string& window : flags.windows) {
    about("--window", [&] { add_window(problem, window, Prefer::kName); });
  }
  problem.keep_order |= flags.keep_order;
  problem.grade |= flags.grade;
  validate(problem);
}

}  // namespace dubins_bounds::cli
