#include "dtsp/bounds/branching/search/explorer.hpp"

#include <algorithm>

#include "dtsp/bounds/branching/tuning.hpp"
#include "dtsp/tours/order_trial.hpp"

namespace dubins_bounds::branching {

std::size_t spare_bytes(const Instance& instance, std::size_t bytes) {
  return bytes - std::min(bytes, kWorkingBytesPerStop * instance.stops.size());
}

Explorer::Explorer(Incumbent& incumbent, std::size_t cache_bytes, Proof* proof)
    : graph_(incumbent.instance()),
      incumbent_(incumbent),
      rounding_(graph_),
      solver_(graph_, goal_, rounding_, cache_bytes, proof) {}

Goal Explorer::goal_now() const {
  return {incumbent_.length() / graph_.unit, incumbent_.cutoff() / graph_.unit};
}

void Explorer::begin(const PackedNode& node, bool dives) {
  task_ = explore(unpack(graph_, node), dives);
}

void Explorer::step() {
  goal_ = goal_now();
  const Work until = work_ + kWorkPerExplorerStep;
  while (!task_.done() && work_ < until) work_ += task_.step() + 1;
  for (std::vector<int>& order : rounding_.take_latest_orders())
    incumbent_.suggest(std::move(order));
}

Task Explorer::suggest_tours() {
  if (const std::optional<Tour> tour = rounding_.take_tour()) incumbent_.offer(*tour);
  const double share = rounding_.has_sure_order() ? kSurePolishShare : kPolishShare;
  if (static_cast<double>(polishing_work_) <= share * static_cast<double>(work_)) {
    for (const std::vector<int>& order : rounding_.take_orders()) {
      const Work before = work_;
      co_yield polish_order(incumbent_, order);
      polishing_work_ += work_ - before;
    }
  }
  goal_ = goal_now();
}

Task Explorer::expand(Node node, double ceiling, std::vector<Node>& children) {
  std::vector<Node> made;
  co_yield solver_.expand(std::move(node), ceiling, made);
  co_yield suggest_tours();
  for (Node& child : made) {
    if (child.bound >= goal_.cutoff) continue;
    if (child.retries < kMostRetries) {
      children.push_back(std::move(child));
    } else {
      outcome_.floor = std::min(outcome_.floor, child.bound);
    }
  }
}

Task Explorer::dive(Node node) {
  const double ceiling = node.bound + kDiveStep * goal_.upper / graph_.size();
  std::vector<Node> stack{node};
  while (!stack.empty()) {
    Node next = std::move(stack.back());
    stack.pop_back();
    if (next.bound < goal_.cutoff) co_yield expand(std::move(next), ceiling, stack);
  }
  node.bound = ceiling;
  if (ceiling < goal_.cutoff) outcome_.children.push_back(pack(node));
}

Task Explorer::explore(Node node, bool dives) {
  const std::int64_t solved_before = solver_.solved_count();
  if (dives && node.depth > 0) {
    co_yield dive(std::move(node));
  } else {
    std::vector<Node> children;
    co_yield expand(std::move(node), std::numeric_limits<double>::infinity(), children);
    for (const Node& child : children) outcome_.children.push_back(pack(child));
  }
  // The cutoff only falls, so nothing was dropped below the present one.
  outcome_.floor = std::min(outcome_.floor, goal_.cutoff);
  outcome_.solved_count = solver_.solved_count() - solved_before;
}

}  // namespace dubins_bounds::branching
