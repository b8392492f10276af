#include "instance.hpp"

#include <algorithm>

namespace dubins_check {
namespace {

/// This keeps squares far from overflow.
constexpr double kLargestLength = 1e100;

double length(const Json& object, const char* name) {
  const double value = number(field(object, name), name);
  require(std::abs(value) <= kLargestLength, name, " is too large");
  return value;
}

/// None if it allows every heading.
std::optional<Arc> window_of(const Json& target) {
  if (!has(target, "window")) return std::nullopt;
  const double start = number(field(target["window"], "start"), "a window's start");
  const double width = number(field(target["window"], "width"), "a window's width");
  require(width >= 0 && width <= kCircle, "a window is out of range");
  if (width == kCircle) return std::nullopt;
  // The sine and cosine take off whole turns without losing a digit, however many there are.
  return Arc{std::arg(std::polar(1.0, start)), width};
}

}  // namespace

Problem read_problem(const Json& problem) {
  require(field(problem, "format") == 1, "the problem is not of format 1");
  Problem read;
  read.radius = length(problem, "radius");
  require(read.radius >= 0, "the radius is negative");
  const Json& targets = list(problem, "targets");
  if (targets.size() > kMostTargets) {
    throw Refusal("there are more targets than the limit of " + std::to_string(kMostTargets));
  }
  for (const Json& target : targets) {
    require(!has(target, "to") && !has(target, "reach"), "a target is not a point");
    read.targets.push_back({{length(target, "x"), length(target, "y")}, window_of(target)});
  }
  if (has(problem, "start")) read.start = index(problem["start"], targets.size(), "start");
  if (has(problem, "end")) read.end = index(problem["end"], targets.size(), "end");
  if (read.start == read.end) read.start = read.end = std::nullopt;
  return read;
}

Instance read_instance(const Problem& problem, const Json& proof) {
  Instance instance;
  instance.radius = problem.radius;
  require(field(proof, "directed").is_boolean(), "directed is neither true nor false");
  instance.is_directed = proof["directed"].get<bool>();

  std::vector<int> stops;
  for (const Json& entry : list(proof, "stops")) {
    const int stop = index(entry, problem.targets.size(), "a stop");
    require(std::count(stops.begin(), stops.end(), stop) == 0, "a stop is listed twice");
    const Target& target = problem.targets[stop];
    instance.vertices.push_back({target.position, instance.is_directed
                                                      ? target.window.value_or(Arc{0, kCircle})
                                                      : Arc{0, kCircle / 2}});
    if (stop == problem.start) instance.first = static_cast<int>(stops.size());
    if (stop == problem.end) instance.last = static_cast<int>(stops.size());
    stops.push_back(stop);
  }
  require(!stops.empty(), "there are no stops");
  require(instance.first || !problem.start, "start is not among the stops");
  require(instance.last || !problem.end, "end is not among the stops");
  // A lone stop would have both of its edges at the depot. The side that is fixed for one of them
  // would then hold for both, and its potential would be earned twice.
  require(stops.size() >= 2 || !has(proof, "tree"), "a tree needs two stops");
  if (!problem.is_closed()) instance.vertices.push_back({{}, {}, true});
  return instance;
}

}  // namespace dubins_check
