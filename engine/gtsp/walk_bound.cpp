#include "gtsp/walk_bound.hpp"

#include <algorithm>

namespace dubins_bounds::gtsp {

Task WalkBound::prepare(const WalkMemory& memory, WalkStates::Scope scope) {
  release();
  co_yield states_.build(graph_, ordering_, memory, scope);
}

std::size_t WalkBound::bytes() const {
  return states_.bytes() + completions_.size() * states_.layer_size() * sizeof(Cost);
}

Work WalkBound::finish_from(int position, int set) {
  const MinPlusKernels& kernels = min_plus();
  const WalkStates::SetStates& states = states_.of(set);
  const int width = graph_.width(set);
  Cost* here = completions_[position].data();
  const Cost* next = completions_[position + 1].data();
  // Without memory there is one state, and nothing to share out afterwards.
  const bool is_direct = states.end - states.begin == width;
  if (!is_direct) bundle_labels_.assign(states.bundles.size() * width, kInfinity);

  Work work = 10;
  for (const WalkStates::Step& step : states.steps) {
    const Arc& arc = graph_.arcs()[step.arc];
    if (!ordering_.allows_position(arc.to, position + 1)) continue;
    Cost* out = is_direct ? here + states.begin
                          : bundle_labels_.data() + std::ptrdiff_t{step.bundle} * width;
    work += arc.backward.relax(kernels, next + step.state, charges_.arcs[step.arc], out);
  }
  if (is_direct) return work;
  const Cost* labels = bundle_labels_.data();
  for (const WalkStates::Bundle& bundle : states.bundles) {
    for (const int state : bundle.states) kernels.lower(labels, width, here + state);
    labels += width;
    work += std::ssize(bundle.states) * (2 + width / 16);
  }
  return work;
}

Task WalkBound::fill_layers() {
  const int legs = graph_.set_count();
  completions_.resize(legs + 1);
  completions_[legs].assign(states_.layer_size(), kInfinity);
  for (int node = 0; node < graph_.size(0); ++node) {
    completions_[legs][node] = -charges_.starts[node];
  }
  Meter meter;
  for (int position = legs - 1; position >= 0; --position) {
    completions_[position].assign(states_.layer_size(), kInfinity);
    meter.add(states_.layer_size() / 8);
    for (int set = 0; set < legs; ++set) {
      if (!ordering_.allows_position(set, position)) continue;
      if (meter.add(finish_from(position, set))) co_yield meter.take();
    }
    const Cost twice_least =
        min_plus().least_sum(layer(position), layer(position), states_.layer_size());
    is_in_range_ = twice_least >= -2 * kPriceRange;
    if (!is_in_range_) break;
  }
  co_yield meter.take();
}

Task WalkBound::solve(const Prices& prices) {
  // Wild prices could overflow a label. Smaller ones are as valid, and none at all always fit.
  is_in_range_ = false;
  for (double scale = 1; !is_in_range_; scale /= 2) {
    charges_ = Charges(graph_, prices, scale);
    co_yield fill_layers();
  }
  const int start = best_start();
  bound_ = start < 0 ? Through::kNoTour
                     : charges_.owed + charges_.starts[start] + completions_[0][start];
  co_yield Work{20} * graph_.arc_count();
}

int WalkBound::best_start() const {
  int best = -1;
  Cost least = kInfinity;
  for (int node = 0; node < graph_.size(0); ++node) {
    const Cost completion = completions_[0][node];
    if (completion < kUnreachable && completion + charges_.starts[node] < least) {
      least = completion + charges_.starts[node];
      best = node;
    }
  }
  return best;
}

Walk WalkBound::best_walk() const {
  const MinPlusKernels& kernels = min_plus();
  Walk walk{{0, best_start()}};
  WalkStates::Recall recall = 0;
  for (int position = 0; position < graph_.set_count(); ++position) {
    const Visit here = walk.back();
    const Cost wanted = completions(position, here.set, recall)[here.node];
    for (const int index : graph_.arcs_from(here.set)) {
      if (!states_.allows(index, recall)) continue;
      const Arc& arc = graph_.arcs()[index];
      const Cost* cells = arc.forward.row(here.node);
      const Cost* rest = completions(position + 1, arc.to, states_.after(index, recall));
      const Cost unpriced = wanted - charges_.arcs[index];
      if (kernels.least_sum(cells, rest, arc.forward.width()) > unpriced) continue;
      int node = 0;
      while (cells[node] + rest[node] > unpriced) ++node;
      walk.push_back({arc.to, node});
      recall = states_.after(index, recall);
      break;
    }
  }
  return walk;
}

}  // namespace dubins_bounds::gtsp
