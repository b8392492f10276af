#include "problem_flags.hpp"

#include "formats/common/projection.hpp"
#include "formats/common/rule_table.hpp"
#include "formats/mission/items/autopilots.hpp"
#include "formats/mission/items/heights.hpp"
#include "formats/text/number_text.hpp"
#include "terminal.hpp"

namespace dubins_bounds::cli {
namespace {

const Rule::Values& values_of(const ProblemFlags& flags, std::string_view flag) {
  static const Rule::Values kNone;
  const auto found = flags.rules.find(flag);
  return found == flags.rules.end() ? kNone : found->second;
}

void apply_home(const ProblemFlags& flags, Input& input) {
  if (remove_notices(input, NoticeCode::kHomeUnused) && !flags.home) {
    add_notice(input, NoticeCode::kHomeUnused,
               "The mission's home is not a target: --home starts there.");
  }
  if (!flags.home) {
    return;
  }
  // Were another target the end, the landing would become a waypoint on the way.
  const Rule::Values& end = values_of(flags, "--end");
  if (input.home && input.landing && !end.empty() && end.back() != input.landing->name) {
    input.landing.reset();
  }
  about("--home", [&] { add_home_and_landing(input.problem, input.home, input.landing); });
}

void apply_altitude(const Altitude& altitude, Input& input) {
  const std::vector<Target> before = input.problem.targets;
  set_heights(input.problem, altitude.metres, altitude.frame);
  std::size_t changed = 0;
  for (std::size_t index = 0; index < before.size(); ++index) {
    changed += before[index].altitude && before[index] != input.problem.targets[index] ? 1 : 0;
  }
  if (altitude.metres) {
    remove_notices(input, NoticeCode::kAltitude);
  }
  if (altitude.metres && changed > 0) {
    add_notice(input, NoticeCode::kAltitude,
               "--altitude replaces " + counted(changed, "altitude") + " of the file.");
  } else if (!altitude.metres && changed == 0) {
    add_notice(input, NoticeCode::kAltitude,
               "--altitude changes nothing: the file has no altitude without a frame.");
  }
}

}  // namespace

Altitude parse_altitude(std::string_view text) {
  const std::size_t at = text.find('@');
  Altitude altitude;
  if (at != 0) {
    altitude.metres = require_number(text.substr(0, at));
  }
  if (at != std::string_view::npos) {
    altitude.frame = parse_altitude_frame(text.substr(at + 1));
  }
  if (altitude.frame == AltitudeFrame::kUnstated) {
    throw InputError("@ must be followed by home, sea or terrain");
  }
  return altitude;
}

Autopilot parse_autopilot(std::string_view text) {
  for (const AutopilotKind& kind : kAutopilots) {
    if (kind.name == lower_case(text)) {
      return kind.autopilot;
    }
  }
  throw InputError(in_quotes(text) + " is neither ardupilot nor px4");
}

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
  if (flags.speed && !problem.origin) {
    add_notice(input, NoticeCode::kAssumed,
               "The speed gives a radius in metres, so x and y must be metres.");
  }
  if (input.offers_lines && !problem.has_lines()) {
    add_notice(input, NoticeCode::kAssumed, "--lines reads the file's survey lines as lines.");
  }
  apply_home(flags, input);
  if (flags.altitude) {
    apply_altitude(*flags.altitude, input);
  }
  for (const Rule& rule : rule_table()) {
    if (const Rule::Values& values = values_of(flags, rule.flag); !values.empty()) {
      about(std::string(rule.flag), [&] { rule.parse(problem, values, Prefer::kName); });
    }
  }
  validate(problem);
}

}  // namespace dubins_bounds::cli
