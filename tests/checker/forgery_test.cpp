// A forger changes a proof at random, and keeps each change with which the checker grants no less.
// It must never be granted more than the length of a tour that brute force has found.
#include <algorithm>
#include <catch2/catch.hpp>
#include <limits>
#include <numeric>
#include <random>

#include "check.hpp"
#include "dubins_bounds/dubins_path.hpp"
#include "dubins_bounds/json.hpp"

namespace dubins_bounds {
namespace {

using dubins_check::Json;
using dubins_check::kSteps;

constexpr double kNoTour = std::numeric_limits<double>::infinity();
constexpr int kSampledHeadings = 24;
constexpr int kClimbSteps = 500;
constexpr std::size_t kMostLeaves = 4;

/// The shortest tour in any order, with sampled headings.
class BruteForce {
 public:
  explicit BruteForce(const Problem& problem) : problem_(problem) {
    for (const Target& target : problem.targets) {
      const HeadingInterval window = target.window.value_or(HeadingInterval{});
      for (int sample = 0; sample < kSampledHeadings; ++sample) {
        const double share = sample / (kSampledHeadings - 1.0);
        poses_.push_back({target.position, window.start + share * window.width});
      }
    }
    for (const Pose from : poses_) {
      for (const Pose to : poses_) {
        legs_.push_back(shortest_dubins_path(from, to, problem.radius).length());
      }
    }
  }

  [[nodiscard]] double shortest() const {
    std::vector<int> order(problem_.targets.size());
    if (order.size() == 1) return problem_.is_closed() ? kTwoPi * problem_.radius : 0;
    std::iota(order.begin(), order.end(), 0);
    const int start = problem_.is_closed() ? 0 : problem_.start.value_or(-1);
    const int end = problem_.is_closed() ? -1 : problem_.end.value_or(-1);
    double best = kNoTour;
    do {
      if ((start >= 0 && order.front() != start) || (end >= 0 && order.back() != end)) continue;
      for (int sample = 0; sample < kSampledHeadings; ++sample) {
        best = std::min(best, shortest_from(order[0] * kSampledHeadings + sample, order));
      }
    } while (std::next_permutation(order.begin(), order.end()));
    return best;
  }

 private:
  [[nodiscard]] double shortest_from(int first, const std::vector<int>& order) const {
    std::vector<std::pair<int, double>> reached{{first, 0}};
    const auto shortest_to = [&](int pose) {
      double best = kNoTour;
      for (const auto& [from, length] : reached) {
        best = std::min(best, length + legs_[from * poses_.size() + pose]);
      }
      return best;
    };
    double open = kNoTour;
    for (std::size_t place = 1; place < order.size(); ++place) {
      std::vector<std::pair<int, double>> next;
      for (int sample = 0; sample < kSampledHeadings; ++sample) {
        const int pose = order[place] * kSampledHeadings + sample;
        next.emplace_back(pose, shortest_to(pose));
        if (place + 1 == order.size()) open = std::min(open, next.back().second);
      }
      reached = next;
    }
    return problem_.is_closed() ? shortest_to(first) : open;
  }

  const Problem& problem_;
  std::vector<Pose> poses_;
  std::vector<double> legs_;
};

class Forger {
 public:
  explicit Forger(unsigned seed) : random_(seed) {}

  /// Some targets share a place, and some have a window, which may be a single heading.
  Problem invent_problem(int count, bool has_start, bool has_end) {
    Problem problem{.radius = below(6) == 0 ? 0 : 20 + 150 * share()};
    for (int index = 0; index < count; ++index) {
      Target target{.position = {1000 * share(), 1000 * share()}};
      if (index > 0 && below(8) == 0) target.position = problem.targets[0].position;
      if (below(2) == 0) target.window = HeadingInterval{6 * share(), below(3) * share()};
      problem.targets.push_back(target);
    }
    if (has_start) problem.start = below(count);
    if (has_end)
      problem.end = (problem.start.value_or(0) + 1 + below(std::max(1, count - 1))) % count;
    return problem;
  }

  /// The most that the checker grants for a proof over at least `least_stops` of the targets.
  double climb(const Problem& problem, int least_stops, bool is_directed) {
    std::vector<int> stops;
    for (int target = 0; target < std::ssize(problem.targets); ++target) {
      if (target == problem.start || target == problem.end) stops.push_back(target);
    }
    for (int target = 0; std::ssize(stops) < least_stops; ++target) {
      if (target != problem.start && target != problem.end) stops.push_back(target);
    }
    std::swap(stops[0], stops[below(stops.size())]);
    vertices_ = stops.size() + (problem.is_closed() ? 0 : 1);
    const Json headings{{"cuts", {0U, unsigned{kSteps}}}, {"potentials", {0.0}}};
    const Json dual{{"headings", std::vector(vertices_, headings)},
                    {"multipliers", std::vector(vertices_, 0.0)},
                    {"moats", Json::array()},
                    {"parities", Json::array()}};
    Json best = Json::parse(
        Json{{"format", 2},
             {"problem", Json::parse(problem_to_json(problem))},
             {"radius", problem.radius},
             {"lower_bound", -1e300},
             {"proof", {{"stops", stops}, {"directed", is_directed}, {"tree", {{"dual", dual}}}}}}
            .dump());
    double most = granted(best);
    for (int step = 0; step < kClimbSteps; ++step) {
      Json forged = best;
      // The first half of the steps goes to one dual, which all later leaves inherit.
      change_tree(forged["proof"]["tree"], 2 * step < kClimbSteps ? 1 : kMostLeaves);
      if (const double bound = granted(forged); bound >= most - 1e-6) {
        most = std::max(most, bound);
        best = std::move(forged);
      }
    }
    return most;
  }

 private:
  static double granted(const Json& certificate) {
    try {
      return dubins_check::check_certificate(certificate, 0).shown;
    } catch (const dubins_check::Refusal&) {
      return -kNoTour;
    }
  }

  static void list_leaves(Json& node, std::vector<Json*>& leaves) {
    if (node.contains("dual")) leaves.push_back(&node);
    for (const char* child : {"with", "without", "inside", "outside"}) {
      if (node.contains(child)) list_leaves(node[child], leaves);
    }
  }

  unsigned below(std::size_t end) { return random_() % end; }
  double share() { return below(1'000'000) / 1e6; }
  unsigned cut() { return below(9) * (kSteps / 8); }
  /// Mostly of a leg's size, and now and then far beyond.
  double amount() {
    return (share() - 0.35) * std::pow(10.0, below(12) == 0 ? 308 * share() : 2.3 + share());
  }

  void change_tree(Json& tree, std::size_t most_leaves) {
    std::vector<Json*> leaves;
    list_leaves(tree, leaves);
    if (leaves.empty()) return;
    Json& leaf = *leaves[below(leaves.size())];
    const unsigned kind = below(leaves.size() < most_leaves ? 20 : 18);
    if (kind == 19) {
      leaf = {{"edge", {below(vertices_), below(vertices_)}}, {"with", leaf}, {"without", leaf}};
    } else if (kind == 18) {
      leaf = {{"vertex", below(vertices_)},
              {"span", {cut(), cut()}},
              {"inside", leaf},
              {"outside", leaf}};
    } else if (kind < 2) {
      leaf = Json::object();
    } else {
      change_dual(leaf["dual"]);
    }
  }

  void change_dual(Json& dual) {
    const auto shift = [&](Json& value) {
      value = (value.is_null() ? 0 : value.get<double>()) + amount();
    };
    Json& headings = dual["headings"][below(vertices_)];
    Json& potentials = headings["potentials"];
    const int place = static_cast<int>(below(potentials.size()));
    const unsigned kind = below(20);
    if (kind < 7) {
      shift(dual["multipliers"][below(vertices_)]);
    } else if (kind < 12) {
      shift(potentials[place]);
    } else if (kind == 12) {
      potentials[place] = nullptr;
    } else if (kind == 13) {
      headings["cuts"].insert(headings["cuts"].begin() + place + 1, Json(cut()));
      potentials.insert(potentials.begin() + place, Json(potentials[place]));
    } else if (kind > 15) {
      change_parities(dual["parities"]);
    } else {
      Json members = Json::array();
      for (unsigned count = below(vertices_ + 2); count > 0; --count) {
        members.push_back(below(vertices_));
      }
      dual["moats"][below(std::min<std::size_t>(2, dual["moats"].size() + 1))] = {
          {"vertices", members}, {"width", amount()}};
    }
  }

  /// Half of the new cuts halve an even number of vertices, and many name a vertex twice.
  void change_parities(Json& parities) {
    Json& parity = parities[below(std::min<std::size_t>(3, parities.size() + 1))];
    if (parity.is_null() || below(2) == 0) {
      parity["colours"] = Json::array();
      for (unsigned count = 1 + below(vertices_); count > 0; --count) {
        const unsigned run = 0xffffffffU >> (4 * below(8));
        parity["colours"].push_back(
            {below(vertices_), std::array{0U, run, ~run, 0xffffffffU}[below(4)], below(2)});
      }
    }
    parity["width"] = parity.value("width", 0.0) + amount();
  }

  std::mt19937 random_;
  std::size_t vertices_ = 0;
};

TEST_CASE("no forged proof is granted more than the length of a real tour") {
  const int count = GENERATE(1, 2, 3, 4, 5);
  double shares = 0;
  int climbs = 0;
  for (int kind = 0; kind < 8; ++kind) {
    Forger forger(100 * count + kind);
    const Problem problem = forger.invent_problem(count, (kind & 1) != 0, (kind & 2) != 0);
    const double tour = BruteForce(problem).shortest();
    const bool is_directed = (kind & 4) != 0;
    INFO(problem_to_json(problem) << (is_directed ? ", directed" : ""));
    REQUIRE(forger.climb(problem, 1, is_directed) <= tour);
    const double granted = forger.climb(problem, count, is_directed);
    REQUIRE(granted <= tour);
    if (count > 1 && tour > 0) {
      shares += granted / tour;
      ++climbs;
    }
  }
  // A forger who got nowhere would show nothing.
  CHECK(shares >= 0.6 * climbs);
}

}  // namespace
}  // namespace dubins_bounds
