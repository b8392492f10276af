#include <algorithm>
#include <filesystem>
#include <iostream>

#include "commands.hpp"
#include "dubins_bounds/json.hpp"
#include "dubins_bounds/threaded_solve.hpp"
#include "formats/common/projection.hpp"
#include "formats/mission/fence.hpp"
#include "formats/mission/items/imported_mission.hpp"
#include "formats/text/files.hpp"
#include "memory_needs.hpp"
#include "problem_flags.hpp"
#include "solve_outputs.hpp"
#include "solve_report.hpp"
#include "terminal.hpp"

namespace dubins_bounds::cli {
namespace {

bool is_batch(const SolveArguments& arguments) {
  return arguments.rows || arguments.files.size() > 1;
}

/// Everything that would fail for every file alike is found before the first solve.
std::vector<SolveOutputs> plan_outputs(const SolveArguments& arguments) {
  std::set<std::string> taken;
  for (const std::string& file : arguments.files) {
    // Standard input may be redirected from a file.
    std::error_code ignored;
    const bool is_redirected =
        file == "-" && std::filesystem::is_regular_file("/dev/stdin", ignored);
    taken.insert(identity_of(is_redirected ? "/dev/stdin" : file));
  }
  taken.erase("-");
  std::vector<SolveOutputs> outputs;
  for (const std::string& file : arguments.files) {
    if (outputs.emplace_back(arguments, file, taken).takes_standard_output() &&
        (arguments.json || is_batch(arguments))) {
      throw InputError("standard output is taken by --json or the rows: give --output a file");
    }
  }
  return outputs;
}

Input load(const std::string& file, const SolveArguments& arguments) {
  Input input = read_input(read_file(file), arguments.reading);
  apply(arguments.problem, input);
  return input;
}

Result solve_with_progress(const Input& input, const SolveArguments& arguments) {
  const double limit_mb = arguments.options.memory_limit_mb;
  const int threads = threads_that_fit(input.problem, arguments.threads, limit_mb);
  check_memory(solve_megabytes(input.problem, threads), limit_mb);
  // Read beforehand, so that little is left to do after Ctrl-C or the time limit.
  FenceCheck fence;
  fence.follow(input.problem);
  catch_interrupts();
  std::optional<ProgressLine> progress(std::in_place);
  std::vector<PartReport> parts;
  Result result = solve_on_threads(
      input.problem, arguments.options, threads,
      [&progress](const Result& so_far) {
        progress->show_bounds(so_far.lower_bound, so_far.upper_bound, so_far.seconds);
        return !is_interrupted();
      },
      {}, parts);
  progress.reset();
  if (arguments.verbose) std::cerr << parts_report(parts);
  if (result.status == Status::kInfeasible) {
    return result;
  }
  prepend_notices(result, input);
  if (const auto notice = projection_notice(input.problem, result.gap_percent())) {
    add_notice(result, NoticeCode::kProjection, *notice);
  }
  fence.add_notice_to(result, input.problem);
  return result;
}

void report(const std::string& file, const Problem& problem, const Result& result,
            const SolveArguments& arguments) {
  if (is_batch(arguments)) {
    print(batch_row(file, problem, result, arguments.json));
  } else if (arguments.json) {
    print(result_to_json(problem, result) + '\n');
  } else {
    const auto speed = arguments.problem.speed ? arguments.problem.speed : mission_speed(problem);
    print(text_report(problem, arguments.options, result, speed));
  }
}

/// Returns whether all went well. The result is printed before any file is written, so that a
/// failed write does not lose it.
bool solve_file(const std::string& file, const SolveOutputs& outputs,
                const SolveArguments& arguments) {
  bool has_row = false;
  try {
    const Input input = about(file, [&] { return load(file, arguments); });
    outputs.write_problem(input.problem);
    if (outputs.takes_standard_output() && !outputs.needs_result()) {
      std::for_each(input.notices.begin(), input.notices.end(), complain);
      return true;
    }
    const Result result = about(file, [&] { return solve_with_progress(input, arguments); });
    has_row = true;
    if (outputs.takes_standard_output()) {
      std::for_each(result.notices.begin(), result.notices.end(), complain);
    } else {
      report(file, input.problem, without_proof(result), arguments);
    }
    outputs.write_result(input.problem, result);
    return true;
  } catch (const InputError& error) {
    complain(error.what());
    if (is_batch(arguments) && !has_row) {
      print(batch_error_row(file, error.what(), arguments.json));
    }
    return false;
  }
}

}  // namespace

int run_solve(const SolveArguments& arguments) {
  validate(arguments.options);
  validate(Problem{.targets = {Target{}}, .radius = radius_of(arguments.problem).value_or(0)});
  const std::vector<SolveOutputs> outputs = plan_outputs(arguments);
  if (is_batch(arguments) && !arguments.json && !arguments.no_header) {
    print(batch_header());
  }
  bool all_went_well = true;
  for (std::size_t index = 0; index < outputs.size() && !is_interrupted(); ++index) {
    // With no reader and no file, a result has nowhere to go.
    if (!can_print() && !outputs[index].writes_files()) {
      break;
    }
    all_went_well &= solve_file(arguments.files[index], outputs[index], arguments);
  }
  complain_of_memory_overrun(arguments.options.memory_limit_mb);
  return all_went_well || is_interrupted() ? finished_status() : kExitBadInput;
}

}  // namespace dubins_bounds::cli
