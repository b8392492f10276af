#pragma once

#include <vector>

#include "dtsp/bounds/branching/balancing/balance.hpp"

namespace dubins_bounds::branching {

/// For each vertex and group, about how much the bound loses because a tour may change its heading
/// within an interval: the flow, times the step to the neighbouring potentials.
using Losses = std::vector<std::vector<float>>;
Losses estimate_losses(const PairGraph& graph, const Duals& duals, const Balance& balance);

/// A cut colours whole groups. So this makes the loss endless in each group that is too wide for
/// its flow.
void mark_wide_groups(const PairGraph& graph, const Duals& duals, const Balance& balance,
                      Losses& losses);

/// Halves each group that loses more than `tolerated`. Returns the sum of their losses.
double split_groups(Duals& duals, const Losses& losses, double tolerated);

/// Joins two halves again where both lose far less, if that brings no heading back to life, and
/// no cut has a border between them.
void join_groups(Duals& duals, const Losses& losses, double tolerated);

}  // namespace dubins_bounds::branching
