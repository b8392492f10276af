#include "dtsp/bounds/certificate/proof_text.hpp"

#include <cmath>
#include <utility>

#include "support/check.hpp"

namespace dubins_bounds {
namespace {

/// Multipliers are rounded to this many digits below a mean leg's first. That moves a bound by far
/// less than the checker's costs lie above ours, and any multipliers give a valid one.
constexpr int kMultiplierDecimals = 8;

/// An object that is still open.
std::string proof_heading(const Instance& instance, bool is_directed) {
  std::string text = R"({"directed":)" + std::string(is_directed ? "true" : "false");
  text += R"(,"stops":)";
  char separator = '[';
  for (const Stop& stop : instance.stops) {
    text += std::exchange(separator, ',') + std::to_string(stop.targets.front());
  }
  return text + ']';
}

class TreeWriter {
 public:
  TreeWriter(const branching::PairGraph& graph, const branching::Proof& proof, double lower_bound,
             std::string& text)
      : graph_(graph),
        proof_(proof),
        lower_bound_(lower_bound),
        exponent_(static_cast<int>(std::floor(std::log10(lower_bound / graph.size()))) -
                  kMultiplierDecimals),
        digits_per_unit_(graph.unit / std::pow(10.0, exponent_)),
        text_(text) {}

  void write_node(int index) {
    using Kind = branching::Decision::Kind;
    const branching::Proof::Entry& node = proof_.nodes[index];
    const branching::Decision& decision = node.decision;
    text_ += '{';
    if (node.bound * graph_.unit >= lower_bound_) {
      if (node.duals) write_dual(*node.duals);
    } else if (decision.kind == Kind::kPair) {
      const branching::Pair& pair = graph_.pairs[decision.subject];
      text_ += R"("edge":)" + two(pair.first, pair.second);
      write_children(node, "without", "with");
    } else {
      check_that(decision.kind == Kind::kHeadings, "the recorded tree shows the bound");
      text_ += R"("vertex":)" + std::to_string(decision.subject);
      text_ += R"(,"span":)" + two(decision.range.begin, decision.range.end);
      write_children(node, "outside", "inside");
    }
    text_ += '}';
  }

 private:
  static std::string two(std::int64_t one, std::int64_t other) {
    return '[' + std::to_string(one) + ',' + std::to_string(other) + ']';
  }

  /// Whole digits and a power of ten, which read the same under every locale.
  [[nodiscard]] std::string number(double value) const {
    return std::to_string(std::llround(value * digits_per_unit_)) + 'e' + std::to_string(exponent_);
  }

  /// Ends a list whose items each have a comma after them.
  void close_list() {
    if (text_.back() == ',') text_.pop_back();
    text_ += ']';
  }

  void write_children(const branching::Proof::Entry& node, const char* first, const char* second) {
    for (const int child : {0, 1}) {
      text_.append(",\"").append(child == 0 ? first : second).append("\":");
      write_node(node.children[child]);
    }
  }

  void write_headings(const std::vector<branching::Group>& groups) {
    std::string potentials;
    std::uint32_t reached = 0;
    const auto add = [&](std::uint32_t end, const std::string& potential) {
      if (end == reached) return;
      text_ += ',' + std::to_string(reached = end);
      potentials += potential + ',';
    };
    text_ += R"({"cuts":[0)";
    for (const branching::Group& group : groups) {
      for (int lane = 0; lane < std::ssize(group.potentials); ++lane) {
        if (!group.is_live(lane)) continue;
        const branching::Range range = branching::range_of(group.sector_of(lane));
        add(range.begin, "null");
        add(range.end, number(group.potentials[lane]));
      }
    }
    add(branching::kPositions, "null");
    text_ += R"(],"potentials":[)" + potentials;
    close_list();
    text_ += "},";
  }

  void write_parity_cut(const branching::ParityCut& cut) {
    text_ += R"({"width":)" + number(cut.width) + R"(,"colours":[)";
    for (const branching::Colouring& colouring : *cut.colourings) {
      text_ += '[' + std::to_string(colouring.vertex) + ',' + std::to_string(colouring.slices) +
               ',' + std::to_string(colouring.is_halved) + "],";
    }
    close_list();
    text_ += "},";
  }

  void write_dual(const branching::Duals& duals) {
    text_ += R"("dual":{"headings":[)";
    for (const std::vector<branching::Group>& groups : duals.groups) write_headings(groups);
    close_list();
    text_ += R"(,"multipliers":[)";
    for (const double multiplier : duals.multipliers) text_ += number(multiplier) + ',';
    close_list();
    text_ += R"(,"moats":[)";
    for (const branching::Moat& moat : duals.moats) {
      text_ += R"({"width":)" + number(moat.width) + R"(,"vertices":[)";
      for (int vertex = 0; vertex < graph_.size(); ++vertex) {
        if (moat.inside[vertex]) text_ += std::to_string(vertex) + ',';
      }
      close_list();
      text_ += "},";
    }
    close_list();
    if (!duals.cuts.empty()) {
      text_ += R"(,"parities":[)";
      for (const branching::ParityCut& cut : duals.cuts) {
        if (cut.width > 0) write_parity_cut(cut);
      }
      close_list();
    }
    text_ += '}';
  }

  const branching::PairGraph& graph_;
  const branching::Proof& proof_;
  double lower_bound_;
  int exponent_;
  double digits_per_unit_;
  std::string& text_;
};

}  // namespace

std::string proof_text(const Instance& instance) {
  return proof_heading(instance, false) + '}';
}

std::string proof_text(const branching::PairGraph& graph, const branching::Proof& proof,
                       double lower_bound) {
  std::string text = proof_heading(graph.instance, graph.is_directed) + R"(,"tree":)";
  TreeWriter(graph, proof, lower_bound, text).write_node(0);
  text += '}';
  return text;
}

}  // namespace dubins_bounds
