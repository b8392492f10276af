#include "dubins_bounds/json.hpp"

#include <array>
#include <limits>

#include "dubins_bounds/certificate.hpp"
#include "formats/common/projection.hpp"
#include "formats/common/route.hpp"
#include "formats/common/rule_table.hpp"
#include "formats/common/summary.hpp"
#include "formats/json/problem_json.hpp"
#include "formats/json/proof_text.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// In the order of `Role`.
constexpr std::array<std::string_view, 3> kRoleNames = {"everything", "bound", "tour"};

void write_leg_end(JsonWriter& json, Point end) {
  json.begin_object().key("x").number(end.x).key("y").number(end.y).end_object();
}

void write_leg_fields(JsonWriter& json, const Problem& problem, const Leg& leg) {
  json.key("from").number(leg.from).key("to").number(leg.to);
  write_leg_end(json.key("from_position"), leg_start(problem, leg));
  write_leg_end(json.key("to_position"), leg_end(problem, leg));
  json.key("departure").number(leg.path.departure).key("arrival").number(leg.path.arrival);
  json.key("segments").begin_array();
  for (const Segment& segment : leg.path.segments()) {
    const char type = static_cast<char>(segment.type);
    json.begin_object().key("type").string({&type, 1});
    json.key("length").number(segment.length).end_object();
  }
  json.end_array();
}

void write_leg_fields(JsonWriter& json, const Problem& problem, const RelaxedLeg& leg) {
  write_leg_fields(json, problem, static_cast<const Leg&>(leg));
  write_interval(json.key("departure_interval"), leg.departure_interval);
  write_interval(json.key("arrival_interval"), leg.arrival_interval);
}

template <typename AnyLeg>
void write_legs(JsonWriter& json, const Problem& problem, const std::vector<AnyLeg>& legs) {
  json.begin_array();
  for (const AnyLeg& leg : legs) {
    write_leg_fields(json.begin_object(), problem, leg);
    json.end_object();
  }
  json.end_array();
}

void write_tours(JsonWriter& json, const Problem& problem, const Result& result) {
  write_legs(json.key("tour"), problem, result.tour);
  if (result.relaxed_tour) {
    write_legs(json.key("relaxed_tour"), problem, *result.relaxed_tour);
  } else {
    json.key("relaxed_tour").null();
  }
  if (result.grade) {
    write_legs(json.key("given_tour"), problem, result.grade->given_tour);
  }
  json.key("euclidean_order").numbers(result.euclidean_order);
  json.key("alive_headings").begin_array();
  for (const auto& intervals : result.alive_headings) {
    json.begin_array();
    for (const HeadingInterval interval : intervals) {
      write_interval(json, interval);
    }
    json.end_array();
  }
  json.end_array();
}

/// JSON has no infinity, so it was written as null.
double number_or_infinity(const JsonValue& object, std::string_view key) {
  const auto member = object.find(key);
  return member ? member->number() : std::numeric_limits<double>::infinity();
}

Status read_status(const JsonValue& value) {
  const std::optional<Status> status = status_named(value.string());
  if (!status) {
    value.fail("is not a known status");
  }
  return *status;
}

Role read_role(const JsonValue& value) {
  for (std::size_t role = 0; role < kRoleNames.size(); ++role) {
    if (kRoleNames.at(role) == value.string()) {
      return static_cast<Role>(role);
    }
  }
  value.fail("is none of everything, bound and tour");
}

int read_index(const JsonValue& value, std::size_t target_count) {
  const int index = value.integer();
  if (index < 0 || static_cast<std::size_t>(index) >= target_count) {
    value.fail("is not the index of a target");
  }
  return index;
}

/// A result from before there were shapes has no ends on its legs: they are its targets.
Point read_leg_end(const std::optional<JsonValue>& end, const JsonValue& target) {
  const JsonValue& point = end ? *end : target;
  return {point.at("x").number(), point.at("y").number()};
}

Leg read_leg(const JsonValue& value, const std::vector<JsonValue>& targets) {
  Path path{.departure = value.at("departure").number(), .arrival = value.at("arrival").number()};
  for (const JsonValue& segment : value.at("segments").items()) {
    const std::string& type = segment.at("type").string();
    if (!is_one_of(type, "L S R") || path.part_count == path.parts.size()) {
      segment.fail("is not one of up to three segments of type L, S or R");
    }
    path.parts.at(path.part_count++) = {static_cast<Steer>(type[0]), segment.at("length").number()};
  }
  const int from = read_index(value.at("from"), targets.size());
  const int to = read_index(value.at("to"), targets.size());
  return {from, to, path, read_leg_end(value.find("from_position"), targets[from]),
          read_leg_end(value.find("to_position"), targets[to])};
}

std::vector<Leg> read_legs(const JsonValue& list, const std::vector<JsonValue>& targets) {
  std::vector<Leg> legs;
  for (const JsonValue& leg : list.items()) {
    legs.push_back(read_leg(leg, targets));
  }
  return legs;
}

void read_tours(const JsonValue& root, Result& result) {
  const std::vector<JsonValue> targets = root.at("targets").items();
  result.tour = read_legs(root.at("tour"), targets);
  if (const auto relaxed = root.find("relaxed_tour")) {
    auto& legs = result.relaxed_tour.emplace();
    for (const JsonValue& leg : relaxed->items()) {
      legs.push_back({read_leg(leg, targets), read_interval(leg.at("departure_interval")),
                      read_interval(leg.at("arrival_interval"))});
    }
  }
  if (const auto given = root.find("given_tour")) {
    result.grade = {number_or_infinity(root, "given_length"), read_legs(*given, targets),
                    number_or_infinity(root, "least_excess_percent"),
                    number_or_infinity(root, "most_excess_percent")};
  }
  for (const JsonValue& target : root.items_of("euclidean_order")) {
    result.euclidean_order.push_back(read_index(target, targets.size()));
  }
  for (const JsonValue& intervals : root.items_of("alive_headings")) {
    auto& alive = result.alive_headings.emplace_back();
    for (const JsonValue& interval : intervals.items()) {
      alive.push_back(read_interval(interval));
    }
  }
}

std::int64_t read_count(const JsonValue& root, std::string_view key) {
  const auto count = root.find(key);
  return count ? static_cast<std::int64_t>(count->unsigned_integer()) : 0;
}

/// Absent keeps the default; null is how an infinite limit was written.
void read_limit(const JsonValue& root, std::string_view key, double& limit) {
  if (root.has(key)) {
    limit = number_or_infinity(root, key);
  }
}

}  // namespace

std::string problem_to_json(const Problem& problem) {
  JsonWriter json;
  json.begin_object().key("format").number(format_version_of(problem));
  write_problem_fields(json, problem);
  return json.end_object().text();
}

Problem problem_from_json(std::string_view text) {
  const JsonDocument document(part_from_proof(text).rest);
  Input input = read_problem_fields(document.root());
  if (!input.has_radius) {
    throw InputError("the radius is missing, or not a finite number");
  }
  validate(input.problem);
  return std::move(input.problem);
}

std::string options_to_json(const Options& options) {
  JsonWriter json;
  json.begin_object().key("gap").number(options.gap_percent);
  json.key("time_limit").number(options.time_limit_seconds);
  json.key("memory_limit").number(options.memory_limit_mb);
  json.key("seed").whole_number(options.seed).key("intervals").number(options.intervals);
  json.key("cuts").begin_array();
  for (const auto& cuts : options.cuts) {
    json.numbers(cuts);
  }
  json.end_array().key("role").string(kRoleNames.at(static_cast<std::size_t>(options.role)));
  if (options.certify) {
    json.key("certify").boolean(true);
  }
  if (options.helps_bound) {
    json.key("helps_bound").boolean(true);
  }
  return json.end_object().text();
}

Options options_from_json(std::string_view text) {
  const JsonDocument document(text);
  const JsonValue root = document.root();
  Options options;
  if (root.has("gap")) {
    options.gap_percent = root.at("gap").number();
  }
  read_limit(root, "time_limit", options.time_limit_seconds);
  read_limit(root, "memory_limit", options.memory_limit_mb);
  if (const auto seed = root.find("seed")) {
    options.seed = seed->unsigned_integer();
  }
  if (const auto intervals = root.find("intervals")) {
    options.intervals = intervals->integer();
  }
  for (const JsonValue& list : root.items_of("cuts")) {
    auto& cuts = options.cuts.emplace_back();
    for (const JsonValue& cut : list.items()) {
      cuts.push_back(cut.number());
    }
  }
  if (const auto role = root.find("role")) {
    options.role = read_role(*role);
  }
  if (const auto certify = root.find("certify")) {
    options.certify = certify->boolean();
  }
  if (const auto helps = root.find("helps_bound")) {
    options.helps_bound = helps->boolean();
  }
  validate(options);
  return options;
}

void write_figures(JsonWriter& json, const Result& result) {
  json.key("status").string(status_name(result.status));
  json.key("lower_bound").number(result.lower_bound).key("upper_bound").number(result.upper_bound);
  json.key("gap_percent").number(result.gap_percent()).key("seconds").number(result.seconds);
  if (result.line_length > 0) {
    json.key("turn_length").number(result.turn_length());
    json.key("turn_gap_percent").number(result.turn_gap_percent());
  }
  if (result.euclidean_bound) {
    json.key("euclidean_bound").number(*result.euclidean_bound);
  }
  if (result.grade) {
    json.key("given_length").number(result.grade->given_length);
    json.key("least_excess_percent").number(result.grade->least_excess_percent);
    json.key("most_excess_percent").number(result.grade->most_excess_percent);
  }
}

std::string result_to_json(const Problem& problem, const Result& result) {
  JsonWriter json;
  json.begin_object().key("format").number(format_version_of(problem));
  write_figures(json, result);
  json.key("line_length").number(result.line_length);
  if (result.nodes > 0 || result.open_nodes > 0) {
    json.key("nodes").whole_number(static_cast<std::uint64_t>(result.nodes));
    json.key("open_nodes").whole_number(static_cast<std::uint64_t>(result.open_nodes));
  }
  if (problem.origin) {
    json.key("distortion_percent").number(distortion_percent(problem));
  }
  write_problem_fields(json, problem);
  json.key("order").numbers(visiting_order(problem, result.tour));
  write_tours(json, problem, result);
  if (!result.proof.empty()) {
    json.key("certificate").raw(certificate_to_json(problem, result));
  }
  json.key("notices").begin_array();
  for (const std::string& notice : result.notices) {
    json.string(notice);
  }
  json.end_array().key("notice_codes").begin_array();
  for (std::size_t index = 0; index < result.notices.size(); ++index) {
    json.string(notice_code_name(notice_code(result, index)));
  }
  return json.end_array().end_object().text();
}

Result result_from_json(std::string_view text) {
  PartedResult parts = part_from_proof(text);
  const JsonDocument document(parts.rest);
  const JsonValue root = document.root();
  check_format_version(root);
  Result result;
  result.status = read_status(root.at("status"));
  result.lower_bound = number_or_infinity(root, "lower_bound");
  result.upper_bound = number_or_infinity(root, "upper_bound");
  result.seconds = root.at("seconds").number();
  if (root.has("euclidean_bound")) {
    result.euclidean_bound = number_or_infinity(root, "euclidean_bound");
  }
  read_tours(root, result);
  for (const JsonValue& notice : root.items_of("notices")) {
    result.notices.push_back(notice.string());
  }
  for (const JsonValue& code : root.items_of("notice_codes")) {
    result.notice_codes.push_back(notice_code_named(code.string()));
  }
  if (const auto length = root.find("line_length")) {
    result.line_length = length->number();
  }
  result.nodes = read_count(root, "nodes");
  result.open_nodes = read_count(root, "open_nodes");
  result.proof = std::move(parts.proof);
  return result;
}

}  // namespace dubins_bounds
