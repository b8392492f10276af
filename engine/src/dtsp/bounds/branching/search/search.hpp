#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <vector>

#include "dtsp/bounds/branching/search/explorer.hpp"
#include "dtsp/model/part.hpp"
#include "dubins_bounds/message.hpp"

namespace dubins_bounds::branching {

/// The branch and bound on pairs and headings (docs/branching.md). It keeps the open nodes,
/// explores the one with the least bound, and lends the next ones to the helpers that report to it.
/// It reads no clock, so without helpers the same calls give the same bounds.
class Search : public Part {
 public:
  /// Whether it can bound an instance of this size within `bytes`.
  static bool can_bound(const Instance& instance, std::size_t bytes);

  /// It ends once its bound reaches the incumbent's cutoff. It records its steps in a `proof`,
  /// which outlives it, does not count towards `bytes`, and rules out helpers.
  Search(Incumbent& incumbent, std::size_t bytes, Proof* proof = nullptr);

  void step() override;
  [[nodiscard]] Work work() const override { return explorer_.work(); }
  /// The gap is reached, or a node was met whose bound cannot be raised.
  [[nodiscard]] bool done() const override;
  /// It never falls.
  [[nodiscard]] double lower_bound() const override;
  void describe(Findings& findings) const override;

  void receive(const Message& message) override;
  std::vector<Message> take_messages(Work /*now*/) override { return std::exchange(outbox_, {}); }

  [[nodiscard]] const PairGraph& graph() const { return explorer_.graph(); }
  [[nodiscard]] std::int64_t solved_count() const { return solved_count_; }

 private:
  struct Lent {
    int helper = 0;
    PackedNode node;
  };

  [[nodiscard]] double floor() const { return std::min(floor_, explorer_.cutoff()); }
  [[nodiscard]] double least_open() const;
  [[nodiscard]] bool has_node_to_give() const;
  /// Whether a node that is explored now must leave no more nodes behind than itself.
  bool must_dive();
  void explore();
  void add(PackedNode node);
  PackedNode take_best();
  void take_in(Outcome outcome);
  void lend();
  void recall_loans(int helper);

  Explorer explorer_;
  bool has_proof_;
  std::size_t most_open_bytes_;
  std::multimap<double, std::string> open_;
  std::size_t open_bytes_ = 0;
  std::optional<double> own_bound_;  ///< Of the node that the explorer has.
  double floor_ = std::numeric_limits<double>::infinity();
  double proven_ = 0;
  std::int64_t solved_count_ = 0;
  std::int64_t explored_count_ = 0;
  bool has_dived_ = false;

  std::map<int, Work> last_heard_;  ///< For each helper, our own work at its last report.
  std::map<std::int64_t, Lent> loans_;
  std::int64_t loan_count_ = 0;
  std::vector<Message> outbox_;
};

}  // namespace dubins_bounds::branching
