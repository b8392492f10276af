#include "dubins_bounds/certificate.hpp"

#include "dubins_bounds/json.hpp"

namespace dubins_bounds {
namespace {

void write_visit(JsonWriter& json, int target, Heading heading, std::span<const Segment> onwards) {
  json.begin_object().key("target").number(target).key("heading").number(heading);
  json.key("segments").begin_array();
  for (const Segment& segment : onwards) {
    const char type = static_cast<char>(segment.type);
    json.begin_object().key("type").string({&type, 1});
    json.key("length").number(segment.length).end_object();
  }
  json.end_array().end_object();
}

void write_visits(JsonWriter& json, const Problem& problem, const std::vector<Leg>& legs) {
  json.begin_array();
  for (const Leg& leg : legs) write_visit(json, leg.from, leg.path.departure, leg.path.segments());
  if (!problem.is_closed() && !legs.empty()) {
    write_visit(json, legs.back().to, legs.back().path.arrival, {});
  } else if (!problem.is_closed()) {
    // All targets share the visit of the path's one end, whose window lies within theirs.
    const int end = problem.start.value_or(problem.end.value_or(0));
    write_visit(json, end, problem.targets[end].window.value_or(HeadingInterval{}).start, {});
  }
  json.end_array();
}

}  // namespace

std::string certificate_to_json(const Problem& problem, const Result& result) {
  if (result.proof.empty()) throw InputError("the result holds no proof");
  JsonWriter json;
  // The lowest format that holds it, so that earlier checkers read all that they can.
  const bool has_parity_cuts = result.proof.find(R"("parities")") != std::string::npos;
  json.begin_object().key("format").whole_number(has_parity_cuts ? 2 : 1);
  json.key("problem").raw(problem_to_json(problem));
  // Said twice, so that a proof is never taken for that of another radius.
  json.key("radius").number(problem.radius);
  json.key("lower_bound").number(result.lower_bound);
  // A caller that clears the tour gets the lower bound's proof alone.
  if (!result.tour.empty() || (!problem.is_closed() && result.upper_bound == 0)) {
    write_visits(json.key("tour"), problem, result.tour);
  }
  return json.key("proof").raw(result.proof).end_object().text();
}

}  // namespace dubins_bounds
