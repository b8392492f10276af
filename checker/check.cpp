#include "check.hpp"

#include <algorithm>

#include "dual_bound.hpp"

namespace dubins_check {
namespace {

/// Two sums of the same lengths differ by less than this share.
constexpr double kSumRounding = 1e-12;

/// Walks the tree, depth first. One branch is narrowed on the way down, and restored on the way up.
class TreeCheck {
 public:
  TreeCheck(const Instance& instance, std::size_t spare_bytes, Verdict& verdict)
      : branch_(instance), dual_bound_(instance, spare_bytes), verdict_(verdict) {}

  void check_root(const Json& root) {
    try {
      check_node(root);
    } catch (const Refusal& refusal) {
      throw Refusal("at " + path_ + ": " + refusal.what());
    }
  }

 private:
  void check_node(const Json& node) {
    if (!branch_.propagate()) {
      ++verdict_.leaves;
    } else if (has(node, "dual")) {
      const double bound = dual_bound_.of(branch_, node["dual"]);
      if (!(std::isfinite(bound) && bound >= verdict_.lower_bound)) {
        throw Refusal("its dual shows only " + Json(bound).dump());
      }
      verdict_.shown = std::min(verdict_.shown, bound);
      ++verdict_.leaves;
    } else if (has(node, "edge")) {
      divide_by_edge(node);
    } else {
      require(has(node, "vertex"), "it may hold tours, and has neither a dual nor children");
      divide_by_heading(node);
    }
  }

  void check_child(const Json& node, const char* name) {
    const Json& child = field(node, name);
    path_.append(".").append(name);
    check_node(child);
    path_.erase(path_.rfind('.'));
  }

  void divide_by_edge(const Json& node) {
    const int one = index(list(node, "edge", 2)[0], branch_.spans.size(), "an edge's vertex");
    const int other = index(list(node, "edge", 2)[1], branch_.spans.size(), "an edge's vertex");
    require(one != other, "an edge joins a vertex to itself");
    const int place = Branch::place_of(one, other);
    const Use before = branch_.edges[place].use;
    const std::size_t decided = branch_.decided.size();
    for (const Use use : {Use::kForced, Use::kBanned}) {
      // Where the edge is decided already, one child has no tours, and the other has all.
      if (before != Use::kFree && before != use) continue;
      if (before == Use::kFree) branch_.decide(place, use);
      check_child(node, use == Use::kForced ? "with" : "without");
      branch_.undo_after(decided);
    }
  }

  void divide_by_heading(const Json& node) {
    const int vertex = index(node["vertex"], branch_.spans.size(), "a vertex");
    const Span span{index(list(node, "span", 2)[0], kSteps, "a span's end"),
                    index(list(node, "span", 2)[1], kSteps + 1, "a span's end")};
    require(span.low < span.high, "a span is empty");
    const std::vector<Span> before = branch_.spans[vertex];
    const std::size_t decided = branch_.decided.size();
    for (const bool within : {true, false}) {
      branch_.keep_headings(vertex, span, within);
      check_child(node, within ? "inside" : "outside");
      branch_.undo_after(decided);
      branch_.spans[vertex] = before;
    }
  }

  Branch branch_;
  DualBound dual_bound_;
  Verdict& verdict_;
  std::string path_ = "tree";  ///< How to find the present node in the file.
};

/// The lower bound holds without these rules, but a tour might break them.
bool has_rules_of_order(const Json& problem) {
  return (has(problem, "precedences") && problem["precedences"] != Json::array()) ||
         (has(problem, "keep_order") && problem["keep_order"] != Json(false));
}

}  // namespace

Verdict check_certificate(const Json& certificate, std::size_t spare_bytes) {
  // Format 2 adds parity cuts, and changes nothing else.
  const Json& format = field(certificate, "format");
  require(format == Json(1) || format == Json(2), "the certificate is not of format 1 or 2");
  Verdict verdict;
  verdict.lower_bound = number(field(certificate, "lower_bound"), "lower_bound");
  verdict.problem = read_problem(field(certificate, "problem"));
  const Problem& problem = verdict.problem;
  require(field(certificate, "radius") == problem.radius, "the proof is for another radius");

  const Json& proof = field(certificate, "proof");
  const Instance instance = read_instance(problem, proof);
  if (has(proof, "tree")) {
    TreeCheck(instance, spare_bytes, verdict).check_root(proof["tree"]);
  } else {
    // A closed curve turns through a full circle (Fenchel's theorem).
    verdict.shown = problem.is_closed() ? kCircle * problem.radius : 0;
    require(verdict.lower_bound <= verdict.shown, "so high a bound needs a tree");
  }

  if (has(certificate, "tour")) {
    require(!has_rules_of_order(certificate["problem"]),
            "a tour cannot be checked against precedences or a kept order");
    verdict.tour = drive_tour(problem, list(certificate, "tour"));
    require(verdict.tour->length >= verdict.lower_bound * (1 - kSumRounding),
            "the tour is shorter than the bound");
  }
  return verdict;
}

}  // namespace dubins_check
