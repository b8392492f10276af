#include "dtsp/bounds/branching/balancing/balance.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {
namespace {

/// These keep every product within the normal numbers of single precision.
constexpr float kLeastWeight = 1e-30F;
constexpr double kLeastShare = 1e-14;
constexpr double kMostShare = 1e20;

constexpr Work kWorkPerWeighedFace = 15;
constexpr Work kWorkPerSweptFace = 6;
constexpr Work kWorkPerLiftedFace = 2;
constexpr Work kWorkPerSweptVertex = 100;

/// The natural logarithm to within 1e-3, and 0 for 0. Unlike `std::log`, it runs in vectors.
float rough_logarithm(float value) {
  constexpr std::int32_t kRootOfHalf = 0x3f3504f3;
  std::int32_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  bits = bits == 0 ? 0x3f800000 : bits;
  const std::int32_t exponent = (bits - kRootOfHalf) >> 23;
  bits -= exponent * (1 << 23);
  float near_one = 0;
  std::memcpy(&near_one, &bits, sizeof bits);
  const float ratio = (near_one - 1) / (near_one + 1);
  return static_cast<float>(exponent) * std::numbers::ln2_v<float> +
         ratio * (2 + ratio * ratio * (2.0F / 3));
}

}  // namespace

/// Lists the faces of each vertex side by side, with their weights.
class Balance::Weighing {
 public:
  Weighing(Balance& balance, const Pricing& pricing) : balance_(balance), pricing_(pricing) {}

  template <typename Vector>
  [[gnu::always_inline]] void run() {
    const std::vector<PairFlows::Link>& links = balance_.pairs_.links();
    count_faces();
    const auto rate = static_cast<float>(std::numbers::log2e / balance_.pairs_.temperature());
    std::array<std::uint16_t, kMostVertices> link_counts{};
    const CutCredits& cuts = pricing_.cut_credits();
    int tile = 0;
    for (std::size_t index = 0; index < links.size(); ++index) {
      const PricedPair& pair = pricing_.pairs()[links[index].priced];
      for (const PricedTile& priced : pricing_.tiles_of(pair)) {
        if (priced.least > limits_[index]) continue;
        const int at_first = balance_.first_faces_[pair.first + 1]++;
        const int at_second = balance_.first_faces_[pair.second + 1]++;
        balance_.faces_[at_first] = {2 * balance_.first_groups_[pair.second] + priced.columns,
                                     priced.rows, link_counts[pair.first], tile};
        balance_.faces_[at_second] = {2 * balance_.first_groups_[pair.first] + priced.rows,
                                      priced.columns, link_counts[pair.second], tile++};
        const Octet& rows = pricing_.ports(pair.first).potentials(priced.rows);
        const Vector columns =
            Vector::load(pricing_.ports(pair.second).potentials(priced.columns)) +
            static_cast<float>(pair.least + priced.credit);
        Square& weights = balance_.weights_[at_second];
        Vector total = Vector::all(0);
#pragma GCC unroll 8  // A browser builds the constants anew in each round of a loop.
        for (int row = 0; row < kLanes; ++row) {
          const Vector saving = columns - (Vector::load(priced.tile->costs[row]) - rows[row]);
          const Vector weight = (saving * rate).min(Vector::all(1)).power_of_two();
          weight.store(weights[row]);
          total = total + weight;
        }
        transpose(weights, balance_.weights_[at_first]);
        balance_.pairs_.state.odds[index].weight += total.sum();
        if (cuts.empty()) continue;
        balance_.cuts_.add_tile(static_cast<int>(index), total.sum(), cuts,
                                cuts.ports_at(pair.first, priced.rows),
                                cuts.ports_at(pair.second, priced.columns));
      }
      ++link_counts[pair.first];
      ++link_counts[pair.second];
    }
  }

 private:
  /// Leaves in `first_faces_[v + 1]` where the faces of v begin, so that listing them mends it.
  void count_faces() {
    std::vector<int>& firsts = balance_.first_faces_;
    firsts.assign(balance_.first_groups_.size() + 1, 0);
    const double temperature = balance_.pairs_.temperature();
    auto near = pricing_.near_pairs().begin();
    for (const PairFlows::Link& link : balance_.pairs_.links()) {
      while (near->index != link.priced) ++near;
      const PricedPair& pair = pricing_.pairs()[link.priced];
      const double spent = link.is_forced ? 0 : std::max(near->reduced, 0.0);
      limits_.push_back(static_cast<float>(pair.least + kBand * temperature - spent));
      int count = 0;
      for (const PricedTile& priced : pricing_.tiles_of(pair)) {
        count += priced.least <= limits_.back() ? 1 : 0;
      }
      firsts[link.first + 2] += count;
      firsts[link.second + 2] += count;
    }
    for (PairFlows::Odds& odds : balance_.pairs_.state.odds) odds.weight = kLeastWeight;
    int most = 0;
    for (std::size_t vertex = 2; vertex < firsts.size(); ++vertex) {
      const int groups = balance_.first_groups_[vertex - 1] - balance_.first_groups_[vertex - 2];
      most = std::max(most, firsts[vertex] + 2 * groups);
      firsts[vertex] += firsts[vertex - 1];
    }
    const auto grow = [](auto& list, std::size_t size) {
      if (list.size() < size) list.resize(size);
    };
    grow(balance_.scratch_, most + kMostVertices);
    grow(balance_.faces_, firsts.back());
    grow(balance_.weights_, firsts.back());
    balance_.work_ += kWorkPerWeighedFace * firsts.back();
  }

  Balance& balance_;
  const Pricing& pricing_;
  std::vector<float> limits_;  ///< The highest net cost that counts, for each link.
};

/// Gives each restless vertex its turn.
class Balance::Sweep {
 public:
  Sweep(Balance& balance, float calm) : balance_(balance), calm_(calm) {}

  template <typename Vector>
  [[gnu::always_inline]] void run() {
    for (int vertex = 0; vertex < static_cast<int>(balance_.unrest_.size()); ++vertex) {
      if (balance_.unrest_[vertex] <= calm_) continue;
      if (balance_.cuts_.empty()) {
        turn<Vector, false>(vertex);
      } else {
        turn<Vector, true>(vertex);
      }
    }
  }

  [[nodiscard]] double imbalance() const { return imbalance_; }

 private:
  template <typename Vector, bool kHasCuts>
  [[gnu::always_inline]] void turn(int vertex) {
    PairFlows& pairs = balance_.pairs_;
    const std::span<const int> links = pairs.links_at(vertex);
    const int first_face = balance_.first_faces_[vertex];
    const int face_count = balance_.first_faces_[vertex + 1] - first_face;
    const int first_group = balance_.first_groups_[vertex];
    const int group_count = balance_.first_groups_[vertex + 1] - first_group;
    const Face* faces = balance_.faces_.data() + first_face;
    const Square* weights = balance_.weights_.data() + first_face;
    const Octet* all_scales = balance_.scales_.data();
    Octet* scales = balance_.scales_.data() + 2 * first_group;
    Octet* sums = balance_.scratch_.data();  // For each link.
    Octet* messages = sums + links.size();   // For each face: its weights times the far scales.
    Octet* pulls = messages + face_count;    // For each port: its flow over its scale.
    PairFlows::Odds* odds = pairs.state.odds.data();

    for (std::size_t link = 0; link < links.size(); ++link) Vector::all(0).store(sums[link]);
    for (int index = 0; index < face_count; ++index) {
      const Face face = faces[index];
      Vector message = Vector::combine(weights[index], all_scales[face.far], messages[index]);
      if constexpr (kHasCuts) {
        message = message * balance_.cuts_.state.lifts[face.tile];
        message.store(messages[index]);
      }
      (Vector::load(sums[face.link]) + message * Vector::load(scales[face.near]))
          .store(sums[face.link]);
    }

    double total = 0;
    double squares = 0;
    for (std::size_t link = 0; link < links.size(); ++link) {
      const double weight = Vector::load(sums[link]).sum() + kLeastWeight;
      const double lift = odds[links[link]].lift;
      const double share = lift / (1 + lift * weight);
      const double flow = share * weight;
      total += flow;
      squares += flow * flow;
      link_flows_[link] = static_cast<float>(std::max(flow, kLeastShare));
      shares_[link] = static_cast<float>(std::clamp(share, kLeastShare, kMostShare));
      Vector::all(0).store(sums[link]);
    }

    const Vector leak =
        Vector::all(static_cast<float>(pairs.leak(vertex)) * kPortLeak + port_leak_);
    for (int port = 0; port < 2 * group_count; ++port) leak.store(pulls[port]);
    for (int index = 0; index < face_count; ++index) {
      const Face face = faces[index];
      (Vector::load(pulls[face.near]) + Vector::load(messages[index]) * shares_[face.link])
          .store(pulls[face.near]);
    }
    Vector uneven = Vector::all(0);
    for (int group = 0; group < group_count; ++group) {
      const Vector forth_scale = Vector::load(scales[2 * group]);
      const Vector back_scale = Vector::load(scales[2 * group + 1]);
      const Vector forth = Vector::load(pulls[2 * group]) * forth_scale;
      const Vector back = Vector::load(pulls[2 * group + 1]) * back_scale;
      // Near 1, (sum + step) / (sum − step) is (back / forth) to the power of the relaxation / 2.
      const Vector sum = forth + back + kLeastWeight;
      const Vector step = (back - forth) * static_cast<float>(kOverRelaxation / 2);
      const Vector factor = (sum + step) / (sum - step);
      (forth_scale * factor).store(scales[2 * group]);
      (back_scale / factor).store(scales[2 * group + 1]);
      uneven = uneven + (back - forth).abs();
      if (!balance_.is_trying_) (sum * 0.5F).store(balance_.flows_[first_group + group]);
    }

    for (int index = 0; index < face_count; ++index) {
      const Face face = faces[index];
      const Vector weight = Vector::load(messages[index]) * Vector::load(scales[face.near]);
      (Vector::load(sums[face.link]) + weight).store(sums[face.link]);
      if constexpr (kHasCuts) balance_.cuts_.state.weights[face.tile] = weight.sum();
    }
    const auto moved =
        static_cast<float>(uneven.sum() + pairs.balance_vertex(vertex, total, total - squares));
    for (std::size_t link = 0; link < links.size(); ++link) {
      odds[links[link]].weight = Vector::load(sums[link]).sum() + kLeastWeight;
      const PairFlows::Link& ends = pairs.links()[links[link]];
      balance_.unrest_[ends.first + ends.second - vertex] += 0.5F * moved * link_flows_[link];
    }
    balance_.unrest_[vertex] = 0.5F * moved;
    imbalance_ += moved;
    balance_.work_ += kWorkPerSweptVertex +
                      (kWorkPerSweptFace + (kHasCuts ? kWorkPerLiftedFace : 0)) * face_count;
  }

  Balance& balance_;
  float calm_;
  float port_leak_ = kPortLeak * static_cast<float>(std::exp(-kBand));
  double imbalance_ = 0;
  std::array<float, kMostVertices> shares_;  ///< Each link's flow over its weight.
  std::array<float, kMostVertices> link_flows_;
};

void Balance::open(const Node& node, const Pricing& pricing, double temperature) {
  pairs_.open(pricing, node.duals.multipliers, node.duals.moats, temperature);
  cuts_.open(pricing.cut_credits(), temperature);
  first_groups_.assign(1, 0);
  scales_.clear();
  for (const std::vector<Group>& groups : node.duals.groups) {
    first_groups_.push_back(first_groups_.back() + static_cast<int>(groups.size()));
    for (const Group& group : groups) {
      Octet scale;
      for (int lane = 0; lane < kLanes; ++lane) scale[lane] = group.is_live(lane) ? 1 : 0;
      scales_.push_back(scale);
      scales_.push_back(scale);
    }
  }
  flows_.resize(first_groups_.back());
  unrest_.assign(node.duals.groups.size(), 1);
  is_trying_ = false;
  run_kernel(width_, Weighing(*this, pricing));
}

double Balance::sweep(float calm, bool with_moats) {
  if (with_moats) {
    pairs_.balance_moats(unrest_);
    cuts_.balance(pairs_, unrest_);
  }
  Sweep turns(*this, calm);
  run_kernel(width_, turns);
  return turns.imbalance();
}

void Balance::close(Duals& duals) const {
  pairs_.close(duals.multipliers, duals.moats);
  cuts_.close(duals.cuts);
  const auto temperature = static_cast<float>(pairs_.temperature());
  const Octet* scales = scales_.data();
  for (std::vector<Group>& groups : duals.groups) {
    for (Group& group : groups) {
      for (int lane = 0; lane < kLanes; ++lane) {
        group.potentials[lane] += temperature * rough_logarithm((*scales)[lane]);
      }
      scales += 2;
    }
  }
}

void Balance::remember() {
  saved_pairs_ = pairs_.state;
  saved_cuts_ = cuts_.state;
}

double Balance::gain() const {
  return pairs_.gain_over(saved_pairs_) + cuts_.gain_over(saved_cuts_.factors);
}

std::vector<Balance::TileFlow> Balance::tile_flows(float least) {
  using Vector = Eight<4>;
  std::vector<TileFlow> flows;
  for (int vertex = 0; vertex < std::ssize(unrest_); ++vertex) {
    for (int index = first_faces_[vertex]; index < first_faces_[vertex + 1]; ++index) {
      const Face face = faces_[index];
      const int link = pairs_.links_at(vertex)[face.link];
      const int other = pairs_.links()[link].second;
      if (other == vertex || pairs_.flow(link) < least) continue;
      Octet message;
      const float weight = (Vector::combine(weights_[index], scales_[face.far], message) *
                            Vector::load(scales_[2 * first_groups_[vertex] + face.near]))
                               .sum();
      const double lift = cuts_.empty() ? 1 : cuts_.state.lifts[face.tile];
      const auto flow =
          static_cast<float>(pairs_.flow(link) * lift * weight / pairs_.state.odds[link].weight);
      if (flow >= least)
        flows.push_back({{vertex, other}, {face.near, face.far - 2 * first_groups_[other]}, flow});
    }
  }
  work_ += kWorkPerSweptFace * first_faces_[unrest_.size()];
  return flows;
}

void Balance::begin_trials() {
  is_trying_ = true;
  remember();
  saved_scales_ = scales_;
  std::fill(unrest_.begin(), unrest_.end(), 0);
}

double Balance::finish_trial() {
  for (int count = 0; count < kTrialSweeps; ++count) {
    sweep(kTrialCalm, count % kTrialMoatPeriod == kTrialMoatPeriod - 1);
  }
  const double gained = gain();
  pairs_.state = saved_pairs_;
  cuts_.state = saved_cuts_;
  scales_ = saved_scales_;
  std::fill(unrest_.begin(), unrest_.end(), 0);
  work_ += static_cast<Work>(2 * scales_.size() + 3 * pairs_.links().size());
  return gained;
}

double Balance::try_pair(int link, int child) {
  if (child == 1) {
    pairs_.force(link);
  } else {
    pairs_.ban(link);
  }
  unrest_[pairs_.links()[link].first] = unrest_[pairs_.links()[link].second] = 1;
  return finish_trial();
}

double Balance::try_headings(const Node& node, int vertex, Range range, int child) {
  Octet* scales = &scales_[2 * first_groups_[vertex]];
  for (const Group& group : node.duals.groups[vertex]) {
    for (int lane = 0; lane < kLanes; ++lane) {
      if (range.holds(range_of(group.sector_of(lane)).begin) == (child == 1)) continue;
      scales[0][lane] = scales[1][lane] = 0;
    }
    scales += 2;
  }
  unrest_[vertex] = 1;
  return finish_trial();
}

}  // namespace dubins_bounds::branching
