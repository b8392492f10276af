#include "dtsp/bounds/branching/search/search.hpp"

#include <algorithm>

#include "dtsp/bounds/branching/search/messages.hpp"
#include "dtsp/bounds/branching/tuning.hpp"

namespace dubins_bounds::branching {
namespace {

constexpr std::size_t kBytesPerOpenNode = 100;

}  // namespace

bool Search::can_bound(const Instance& instance, std::size_t bytes) {
  return instance.size() < kMostVertices && bytes >= kWorkingBytesPerStop * instance.stops.size();
}

Search::Search(Incumbent& incumbent, std::size_t bytes, Proof* proof)
    : explorer_(incumbent, spare_bytes(incumbent.instance(), bytes) / kCacheDivisor, proof),
      has_proof_(proof != nullptr),
      most_open_bytes_(spare_bytes(incumbent.instance(), bytes) / kCacheDivisor *
                       (kCacheDivisor - 1)) {
  add(pack(root_of(graph())));
}

double Search::least_open() const {
  double least = own_bound_.value_or(std::numeric_limits<double>::infinity());
  if (!open_.empty()) least = std::min(least, open_.begin()->first);
  for (const auto& [id, lent] : loans_) least = std::min(least, lent.node.bound);
  return least;
}

double Search::lower_bound() const {
  return proven_ * graph().unit;
}

void Search::describe(Findings& findings) const {
  findings.nodes += solved_count_;
  findings.is_short_of_memory |= has_dived_;
  if (!done()) findings.open_nodes += std::ssize(open_) + std::ssize(loans_) + (own_bound_ ? 1 : 0);
}

bool Search::has_node_to_give() const {
  return !open_.empty() && open_.begin()->first < floor();
}

bool Search::must_dive() {
  while (!open_.empty() && open_.rbegin()->first >= floor()) {
    open_bytes_ -= open_.rbegin()->second.size() + kBytesPerOpenNode;
    open_.erase(std::prev(open_.end()));
  }
  const bool is_full = open_bytes_ >= most_open_bytes_;
  has_dived_ = has_dived_ || is_full;
  return is_full;
}

void Search::add(PackedNode node) {
  open_bytes_ += node.bytes.size() + kBytesPerOpenNode;
  open_.emplace(node.bound, std::move(node.bytes));
}

PackedNode Search::take_best() {
  PackedNode node{open_.begin()->first, std::move(open_.begin()->second)};
  open_.erase(open_.begin());
  open_bytes_ -= node.bytes.size() + kBytesPerOpenNode;
  return node;
}

void Search::take_in(Outcome outcome) {
  floor_ = std::min(floor_, outcome.floor);
  solved_count_ += outcome.solved_count;
  for (PackedNode& child : outcome.children) add(std::move(child));
}

void Search::step() {
  if (least_open() < floor()) explore();
  proven_ = std::max(proven_, std::min(std::max(least_open(), explorer_.root_bound()), floor()));
}

bool Search::done() const {
  return proven_ >= floor();
}

void Search::explore() {
  if (!own_bound_) {
    if (!has_node_to_give()) {
      // Rather than wait, it races a helper for the node that was lent last.
      const auto latest = std::find_if(loans_.rbegin(), loans_.rend(), [this](const auto& loan) {
        return loan.second.node.bound < floor();
      });
      add(std::move(latest->second.node));
      loans_.erase(latest->first);
    }
    const bool dives = must_dive();
    const PackedNode node = take_best();
    own_bound_ = node.bound;
    explorer_.begin(node, dives);
  }
  lend();
  explorer_.step();
  if (explorer_.is_busy()) return;
  take_in(explorer_.take_outcome());
  own_bound_.reset();
  ++explored_count_;
}

void Search::recall_loans(int helper) {
  for (auto& [id, lent] : loans_) {
    if (lent.helper == helper) add(std::move(lent.node));
  }
  std::erase_if(loans_, [helper](const auto& loan) { return loan.second.helper == helper; });
}

void Search::lend() {
  std::erase_if(last_heard_, [this](const auto& entry) {
    const bool is_lost = work() - entry.second > kLongestSilence;
    if (is_lost) recall_loans(entry.first);
    return is_lost;
  });
  const Work work_per_node = work() / (explored_count_ + 1) + 1;
  const Work most = std::clamp<Work>(kWorkOnLoan / work_per_node, kLeastLoans, kMostLoans);
  for (const auto& entry : last_heard_) {
    const int helper = entry.first;
    const auto held = std::count_if(loans_.begin(), loans_.end(), [helper](const auto& loan) {
      return loan.second.helper == helper;
    });
    // No helper hoards more nodes than are left for the others.
    if (held >= most || held >= static_cast<Work>(open_.size()) || !has_node_to_give()) continue;
    Loan loan{++loan_count_, must_dive(), take_best()};
    outbox_.push_back({helper, loan.bytes()});
    loans_.emplace(loan.id, Lent{helper, std::move(loan.node)});
  }
}

void Search::receive(const Message& message) {
  if (has_proof_) return;
  Report report = Report::read(message.bytes);
  last_heard_[message.peer] = work();
  if (report.loan == Report::kHello) recall_loans(message.peer);
  // A loan that was recalled is explored by another, so its report is dropped.
  if (loans_.erase(report.loan) > 0) take_in(std::move(report.outcome));
}

}  // namespace dubins_bounds::branching
