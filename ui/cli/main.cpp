#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>
#include <new>
#include <thread>

#include "commands.hpp"
#include "dubins_bounds/output.hpp"
#include "flags.hpp"
#include "formats/mission/items/mavlink.hpp"
#include "formats/text/number_text.hpp"
#include "problem_flags.hpp"
#include "terminal.hpp"

namespace dubins_bounds::cli {
namespace {

constexpr int kMostThreads = 256;

int core_count() {
  return std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, kMostThreads);
}

void add_problem_flags(Flags& flags, ProblemFlags& problem) {
  flags.heading("Vehicle");
  auto* radius = flags.value("--radius", "R", problem.radius, require_number,
                             "Least turning radius, in the file's units (metres on the globe)");
  auto* speed = flags.value("--speed", "M/S", problem.speed, require_number,
                            "Gives the radius in metres, with the bank angle");
  auto* bank_angle = flags.value("--bank-angle", "DEGREES", problem.bank_angle, require_number,
                                 "The steepest bank in a level turn");
  speed->needs(bank_angle)->excludes(radius);
  bank_angle->needs(speed);

  flags.heading("Rules (a TARGET is a name, or an index from 0)");
  for (const Rule& rule : rule_table()) {
    if (!rule.flag.empty()) {
      flags.rule(rule, problem.rules[rule.flag]);
    }
  }
  flags.flag("--home", problem.home, "Start at the mission's home, and end where it lands")
      ->excludes("--start");
}

void add_reading_flags(Flags& flags, InputSettings& reading) {
  flags.heading("Reading");
  flags.value("--columns", "LIST", reading.columns, as_text,
              "Which column is which: name,-,lat,lon or lat=Nord,lon=3");
  flags.value("--reach", "R", reading.reach, require_number,
              "Passing this near visits a point that has no reach of its own");
  flags.flag("--lines", reading.lines,
             "Read a map's two-point lines, or a plan's transects, as lines");
  auto* fill = flags.value("--fill", "SPACING", reading.fill_spacing, parse_positive,
                           "Fill a map's polygons with lines this many metres apart");
  const auto radians = [](std::string_view text) { return to_radians(require_number(text)); };
  flags
      .value("--fill-angle", "DEGREES", reading.fill_angle, radians,
             "Counter-clockwise from east (default: along the longest edge)")
      ->needs(fill);
}

void add_mission_flags(Flags& flags, SolveArguments& arguments) {
  flags.heading("Missions (.plan and .waypoints)");
  flags.value("--altitude", "METRES[@FRAME]", arguments.problem.altitude, parse_altitude,
              "Of every target, above home, or @sea or @terrain. A frame\n"
              "alone, such as @sea, is that of the file's own altitudes");
  flags.value("--autopilot", "NAME", arguments.writing.autopilot, parse_autopilot,
              "ardupilot or px4: add waypoints that make it follow the turns");
  flags.value("--item-limit", "N", arguments.writing.item_limit, count_up_to(kMostMissionItems),
              "The most items that the autopilot holds (default 655 or 500)");
}

std::string input_list() {
  std::string text = "Input formats, told by their content:\n";
  for (const InputFormat& format : input_formats()) {
    std::string line = "  " + std::string(format.label) + ' ';
    line.resize(std::max<std::size_t>(line.size(), 29), ' ');
    text += line.append(format.extensions) + '\n';
  }
  return text;
}

std::string format_list() {
  std::string text = "Output formats (--format, extension):\n";
  for (const OutputFormat& format : output_formats()) {
    std::string line = "  " + std::string(format.name);
    line.resize(13, ' ');
    line.append(format.extension).resize(29, ' ');
    text += line.append(format.label) + (format.needs_intervals ? ", with --intervals\n" : "\n");
  }
  return text;
}

CLI::App& add_solve(CLI::App& app, SolveArguments& arguments) {
  CLI::App& command = *app.add_subcommand("solve", "Find a flyable tour and a proven lower bound");
  command.add_option("FILE", arguments.files, "- is standard input. Several files give a row each")
      ->required()
      ->type_name("");
  Flags flags(command);
  add_problem_flags(flags, arguments.problem);
  add_reading_flags(flags, arguments.reading);

  flags.heading("Effort");
  flags.gap(arguments.options.gap_percent);
  flags.limits(arguments.options);
  arguments.threads = core_count();
  flags.value("--threads", "N", arguments.threads, count_up_to(kMostThreads),
              "Default: one a core. One thread repeats exactly");
  flags.value("--intervals", "K", arguments.options.intervals, count_up_to(kMaxIntervals),
              "Solve exactly over K intervals and K headings, without refining");

  flags.heading("Output");
  flags.flag("--json", arguments.json, "Print the whole result as JSON");
  flags.flag("--verbose", arguments.verbose,
             "Show on standard error what each part of the solver did");
  flags.repeated("-o,--output", "FILE", arguments.outputs,
                 "Write a file, by its extension; {} stands for the input's name");
  flags.value("--format", "NAME", arguments.format, as_text,
              "Overrides the extension; without --output, prints that format");
  flags.value("--step", "LENGTH", arguments.writing.step, parse_positive,
              "Between samples of the path (default: an eighth of the radius)");
  flags.value("--certificate", "FILE", arguments.certificate, as_text,
              "Write a proof of the lower bound, for dubins-bounds-check");
  flags.flag("--rows", arguments.rows, "Print a batch's row even for one file");
  flags.flag("--no-header", arguments.no_header, "Leave out the rows' header");
  add_mission_flags(flags, arguments);
  command.callback([&arguments] { arguments.options.certify = arguments.certificate.has_value(); });
  command.footer(input_list() + '\n' + format_list() +
                 "\nExamples:\n"
                 "  dubins-bounds solve targets.csv --radius 100 --output tour.svg\n"
                 "  dubins-bounds solve farm.plan --speed 18 --bank-angle 30 -o best.plan\n"
                 "  dubins-bounds solve survey.plan --lines --radius 60 --grade -o best.plan\n"
                 "  dubins-bounds solve tours/*.csv --radius 100 --grade > grades.csv");
  return command;
}

CLI::App& add_interval(CLI::App& app, std::string& file) {
  CLI::App& command =
      *app.add_subcommand("interval", "Shortest paths between intervals of headings");
  command
      .add_option("FILE", file,
                  "CSV with x1,y1,start1,width1,x2,y2,start2,width2,radius.\n"
                  "An interval runs counter-clockwise, in radians")
      ->required()
      ->type_name("");
  return command;
}

CLI::App& add_gtsp(CLI::App& app, GtspArguments& arguments) {
  CLI::App& command = *app.add_subcommand("gtsp", "Solve a GTSPLIB or TSPLIB file exactly");
  command.add_option("FILE", arguments.file, "Solved under its own metric; - is standard input")
      ->required()
      ->type_name("");
  Flags flags(command);
  flags.limits(arguments.options);
  flags.flag("--json", arguments.json, "Print the result as JSON");
  return command;
}

CLI::App& add_experiment(CLI::App& app, ExperimentArguments& arguments) {
  CLI::App& command = *app.add_subcommand(
      "experiment", "Rerun the study of Manyam and Rathinam (2018) on random instances");
  Flags flags(command);
  Study& study = arguments.study;
  flags.value("--targets", "N,...", study.target_counts, list_of(require_integer),
              "Sizes (default 10,15,20)");
  flags.value("--radius", "R,...", study.radii, list_of(require_number),
              "Radii, in a 1000 x 1000 square (default 50,100,150,200)");
  flags.value("--intervals", "K,...", study.interval_counts, list_of(require_integer),
              "Intervals at each target (default 4,8,16,32)");
  flags.value("--instances", "M", study.instances, require_integer, "Of each size (default 25)");
  CLI::Option* gap = flags.gap(study.gap_percent);
  command.add_flag_callback(
      "--no-refine", [&study] { study.refine = false; }, "Leave out the refinement to the gap");
  flags.limits(study);
  arguments.threads = core_count();
  flags.value("--threads", "N", arguments.threads, count_up_to(kMostThreads),
              "Solves at a time (default: the cores)");
  flags.flag("--json", arguments.json, "Print every result as JSON; refines only with --gap");
  flags.value("--output", "FILE", arguments.output, as_text,
              "Also write .csv (each solve), .means.csv, .json, or else the tables");
  command.footer(
      "As in the paper, the radii are compared at one K (16, or else the largest), and the Ks at\n"
      "one radius (100, or else the first). Other combinations are not run.");
  command.callback(
      [&arguments, gap] { arguments.study.refine &= !arguments.json || gap->count() > 0; });
  return command;
}

/// The parser's own words for a flag with too many or too few values are hard to follow.
std::string plain_cause(const std::string& message) {
  const std::string flag = message.substr(0, message.find(':'));
  if (contains(message, ": At Most 1 required")) {
    return flag + " is given more than once";
  }
  return contains(message, ": 1 required") ? flag + " needs a value" : message;
}

int run(int count, char** words) {
  CLI::App app("Flyable tours with proven lower bounds, for a vehicle with a least turning radius.",
               "dubins-bounds");
  app.set_version_flag("--version", "dubins-bounds " DUBINS_BOUNDS_VERSION);
  app.require_subcommand(0, 1);
  app.get_formatter()->column_width(32);
  SolveArguments solve_arguments;
  std::string interval_file;
  GtspArguments gtsp_arguments;
  ExperimentArguments experiment_arguments;
  const CLI::App& solve = add_solve(app, solve_arguments);
  const CLI::App& interval = add_interval(app, interval_file);
  const CLI::App& gtsp = add_gtsp(app, gtsp_arguments);
  const CLI::App& experiment = add_experiment(app, experiment_arguments);
  app.footer("Each command has its own --help.");
  try {
    app.parse(count, words);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw InputError(plain_cause(error.what()) + " (see --help)");
  }

  if (solve.parsed()) {
    return run_solve(solve_arguments);
  }
  if (interval.parsed()) {
    return run_interval(interval_file);
  }
  if (gtsp.parsed()) {
    return run_gtsp(gtsp_arguments);
  }
  if (experiment.parsed()) {
    return run_study(experiment_arguments);
  }
  throw InputError("give a command: solve, interval, gtsp or experiment (see --help)");
}

}  // namespace
}  // namespace dubins_bounds::cli

int main(int count, char** words) {
  using namespace dubins_bounds;
  // A write beyond a quota then fails like any other, and its draft is removed.
  std::signal(SIGXFSZ, SIG_IGN);
  // So does one to a closed pipe, and the files are still written.
  std::signal(SIGPIPE, SIG_IGN);
  try {
    const int status = cli::run(count, words);
    cli::check_printed();
    return status;
  } catch (const InputError& error) {
    cli::complain(error.what());
    return cli::kExitBadInput;
  } catch (const std::bad_alloc&) {
    cli::complain("out of memory: lower --memory-limit");
  } catch (const std::exception& error) {
    cli::complain(error.what());
  }
  return cli::kExitFailure;
}
