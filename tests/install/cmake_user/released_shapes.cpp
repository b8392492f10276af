// A program written against release eb4ed71, which uses what that added. Its structures are filled
// in by position, so a field can only be appended. Add to it, and never change what it has.
#include <cmath>
#include <dubins_bounds/certificate.hpp>
#include <dubins_bounds/dubins_path.hpp>
#include <dubins_bounds/input.hpp>
#include <dubins_bounds/interval_path.hpp>
#include <dubins_bounds/json.hpp>
#include <dubins_bounds/json_writer.hpp>
#include <dubins_bounds/matrix_problem.hpp>
#include <dubins_bounds/matrix_solver.hpp>
#include <dubins_bounds/message.hpp>
#include <dubins_bounds/notice.hpp>
#include <dubins_bounds/options.hpp>
#include <dubins_bounds/output.hpp>
#include <dubins_bounds/path.hpp>
#include <dubins_bounds/pose.hpp>
#include <dubins_bounds/problem.hpp>
#include <dubins_bounds/result.hpp>
#include <dubins_bounds/solver.hpp>
#include <dubins_bounds/threaded_solve.hpp>
#include <iostream>

namespace {

using namespace dubins_bounds;

void expect(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

template <typename Error, typename Call>
bool throws(const Call& call) {
  try {
    call();
  } catch (const Error&) {
    return true;
  }
  return false;
}

Problem triangle() {
  return {{{"A", {0, 0}}, {"B", {500, 0}}, {"C", {250, 400}}}, 100};
}

void use_shapes() {
  const Target line{"", {0, 0}, {}, {}, {}, AltitudeFrame::kUnstated, 0, Point{0, 400}, true, ""};
  expect(line.is_line() && line.one_way && line.line_length() == 400, "a line");
  const Problem lines{{line, {.position = {120, 0}, .to = Point{120, 400}}}, 60};
  expect(lines.has_lines() && !lines.has_discs() && lines.line_length() == 800, "two lines");
  const Result result = solve(lines);
  expect(result.line_length == 800 && std::abs(result.turn_length() - 120 * kPi) < 1e-6, "turns");
  expect(result.turn_gap_percent() < 1 && gap_percent_between(100, 150) == 50, "their gap");
  const Leg& first = result.tour[0];
  const Leg leg{first.from, first.to, first.path, first.from_position, first.to_position};
  expect(leg.from_position.y == 400 && leg.to_position.y == 400, "a leg's ends");
  expect(kShapesFormatVersion == 2 && problem_from_json(problem_to_json(lines)) == lines, "JSON");

  const Problem disc{{{}, {.position = {500, 0}, .reach = 100}}, 60, 0};
  expect(disc.targets[0].is_point() && disc.targets[1].is_disc() && disc.has_shapes(), "a disc");
  expect(solve(disc, {1}).upper_bound <= 404, "a path to its rim");
}

void use_certificates() {
  const Options options{1, 300, 512, 1, 0, {}, Role::kEverything, true, false};
  void (*const check)(const Problem&, const Options&) = check_certifiable;
  std::string (*const write)(const Problem&, const Result&) = certificate_to_json;
  check(triangle(), options);
  const Result result = solve(triangle(), options);
  expect(!result.proof.empty() && result.nodes >= 1 && result.open_nodes >= 0, "a proof");
  expect(write(triangle(), result).find("\"tree\"") != std::string::npos, "its certificate");
  expect(throws<InputError>([&] { write(triangle(), solve(triangle())); }), "none without a proof");
  expect(options_from_json(options_to_json(options)).certify, "the options' JSON");
}

void use_several_solvers() {
  std::vector<Solver> solvers;
  for (const Options& share : share_out(triangle(), {1, 300}, 2)) {
    solvers.emplace_back(triangle(), share);
  }
  Solver& leader = solvers[Message::kLeader];
  while (leader.advance(0.001)) {
    for (int sender = 0; sender < static_cast<int>(solvers.size()); ++sender) {
      solvers[sender].advance(0);
      leader.absorb(solvers[sender].result());
      for (const Message& message : solvers[sender].take_messages()) {
        solvers[message.peer].receive({sender, message.bytes});
      }
    }
  }
  expect(status_named("gap_reached") == leader.result().status, "solvers that share the work");
}

void use_readers() {
  Input (*const read)(std::string_view, const InputSettings&) = read_input;
  const char* table = "foo,bar\n0,0\n500,0\n";
  expect(throws<ColumnsError>([&] { read(table, {}); }), "unknown titles");
  const std::optional<TablePreview> preview = preview_table(table);
  expect(preview && preview->titles[1] == "bar" && preview->roles.size() == 2, "a preview");
  expect(!column_roles()[0].word.empty() && !input_formats()[0].extensions.empty(), "the lists");
  const Input discs = read(table, {"x,y", false, 25, 0, std::nullopt});
  expect(discs.problem.targets[1].reach == 25 && !discs.offers_lines, "columns and a reach");
  const char* field = R"({"type":"Polygon","coordinates":[[[8,47],[8.004,47],[8.004,47.001],
      [8,47.001],[8,47]]]})";
  const Input filled = read(field, {"", false, 0, 100, kPi / 2});
  expect(filled.problem.targets.size() == 4 && filled.problem.has_lines(), "a filled polygon");
  expect(read(field, {}).polygons.size() == 1, "its outline");
  expect(throws<InputError>([] { check_target_count(kMaxTargets + 1); }), "too many targets");
  expect(kMaxFileBytes >= 20'000'000 && kMaxNesting >= 64, "the limits");
}

void use_missions() {
  Input input = read_input(
      "QGC WPL 110\n0 1 0 16 0 0 0 0 47.38 8.53 400 1\n1 0 3 16 0 0 0 0 47.39 8.54 50 1\n"
      "2 0 3 16 0 0 0 0 47.394 8.547 50 1\n3 0 3 203 0 0 0 0 1 0 0 1\n");
  Problem& problem = input.problem;
  problem.radius = 60;
  expect(!problem.mission.empty() && !problem.targets[1].mission.empty(), "a mission's texts");
  Result result = solve(problem);
  const OutputFormat& format = output_format_named("waypoints");
  const OutputSettings settings{0, 0, Autopilot::kPx4, 18, 100};
  const std::string written = write_output(format, problem, result, settings);
  expect(format.is_mission && written.find("\t203\t") != std::string::npos, "its photo");
  expect(!output_warnings(format, problem, result, settings).empty(), "its warnings");

  prepend_notices(result, input);
  expect(remove_notices(result, NoticeCode::kHomeUnused), "a notice by its code");
  add_notice(result, notice_code_named("fence"), "Mind the fence.");
  expect(notice_code_name(notice_code(result, result.notices.size() - 1)) == "fence", "its name");
  expect(static_cast<int>(NoticeCode::kPrecision) == 13, "the codes' numbers");
}

}  // namespace

int main() {
  use_shapes();
  use_certificates();
  use_several_solvers();
  use_readers();
  use_missions();
  std::cout << "all as released\n";
}
