#pragma once

#include <cstddef>

#include "support/task.hpp"

// The branching search's settings. None of them can make a bound wrong. A "mean leg" is the best
// tour's length over its vertices. A node's "precision" is its distance from that tour over the
// vertices.

namespace dubins_bounds::branching {

// Which cells count.

/// Cells within this many temperatures of being worth flying have a flow.
inline constexpr double kBand = 12;
/// The same for a bound's last pricing, after which only vertices and moats are tuned.
inline constexpr double kProofBand = 5;
/// Pricing lists this share of the band more, so that its floors outlast some rounds.
inline constexpr double kPricingMargin = 0.7;

// Scaling.

/// Steps beyond the balance converge faster, up to 2.
inline constexpr double kOverRelaxation = 1.6;
inline constexpr double kMultiplierOverRelaxation = 1.3;
/// The most that one step multiplies odds by.
inline constexpr double kMostScaling = 50;
/// Each port's share of its vertex's leak.
inline constexpr float kPortLeak = 0.02F;
/// A vertex rests until this much flow has moved around it.
inline constexpr float kCalm = 0.01F;
/// A little under 2, which smoothed flows reach only with infinite moats.
inline constexpr double kMoatCrossings = 1.98;
/// A set gets a moat if it is crossed less than this.
inline constexpr double kNewMoatCrossings = 1.8;
/// A smaller change of a moat, in temperatures, is not worth making.
inline constexpr double kLeastMoatScaling = 1e-3;
inline constexpr int kMoatPeriod = 1;

// Solving a node.

/// The root starts at this many mean legs, or more if clusters lie far apart, and cools slowly.
inline constexpr double kFirstTemperature = 0.2;
inline constexpr double kRootCooling = 1.4;
inline constexpr int kRootSweeps = 20;
/// A node further than this many mean legs from the best tour is solved no more coarsely.
inline constexpr double kWidestRoom = 2;
/// A child settles at the lower of these temperatures: in mean legs, and in precisions.
inline constexpr double kWarmTemperature = 0.008;
inline constexpr double kWarmOverPrecision = 1;
inline constexpr int kWarmSweeps = 8;
inline constexpr int kLeastWarmRounds = 2;
inline constexpr int kMostWarmRounds = 6;
/// It has settled once a round gains less than this share of its distance from the best tour.
inline constexpr double kSettledGain = 0.02;
/// Then it cools by this factor a round, down to this many precisions.
inline constexpr double kCooling = 2.5;
inline constexpr double kColdOverPrecision = 0.08;
inline constexpr int kColdSweeps = 8;
/// Before each such round the multipliers rise by this many times the expected loss of odds.
inline constexpr double kCoolingShift = 1.4;
/// Then the vertices and moats cool further on their own.
inline constexpr int kRetunings = 3;
inline constexpr double kRetuneCooling = 3;
inline constexpr int kRetuneSweeps = 10;
/// A node with nothing to branch on is solved again twice as finely, this often.
inline constexpr int kMostRetries = 10;

// Parity cuts.

/// A little under 1, as for moats.
inline constexpr double kCutCrossings = 0.995;
/// A cut is added if it is crossed less than this.
inline constexpr double kNewCutCrossings = 0.9;
/// The most that one balance multiplies or divides a cut's odds by.
inline constexpr double kMostCutFactor = 20;
/// The search for cuts ignores tiles with less flow.
inline constexpr float kLeastCheckFlow = 0.002F;
/// A border between two headings with flow counts as this much flow over their angle.
inline constexpr double kBorderWeight = 0.02;
/// Two cuts are taken for one if they differ only in checks that weigh less.
inline constexpr double kDistinctCheckWeight = 0.05;
/// Each attempt after the first lowers the checks' weights at random, by up to this share.
inline constexpr double kCheckShake = 0.8;
/// At the root a group is halved if its flow times its angle is more, so that cuts can divide it.
inline constexpr double kMostPatchSize = 0.15;
/// The root looks for cuts while it cools from the first of these to the second, in warm
/// temperatures. It takes about one round for every `kCutCooling` vertices.
inline constexpr double kFirstCutHeat = 2.5;
inline constexpr double kLastCutHeat = 0.8;
inline constexpr double kCutCooling = 4;
/// It proves its bound once in this many rounds.
inline constexpr int kProofPeriod = 8;
/// The attempts of one search, and the most cuts that it adds for each vertex.
inline constexpr int kRootAttempts = 4;
inline constexpr double kRootCutsPerVertex = 0.3;
inline constexpr int kNodeAttempts = 1;
inline constexpr double kNodeCutsPerVertex = 0.1;

// Intervals.

/// A group is halved if it loses more than this many precisions.
inline constexpr double kToleratedLoss = 1.4;
/// Two are joined if they lose less than this share of that.
inline constexpr double kJoinShare = 0.1;
/// Even level potentials lose about this many radii for each radian of an interval.
inline constexpr double kLeastSlope = 0.2;
inline constexpr std::size_t kMostGroups = 48;

// Strong branching.

/// How many decisions are tried, and how many times more near the root, where they matter most.
inline constexpr std::size_t kTrials = 8;
inline constexpr std::size_t kShallowTrialFactor = 3;
inline constexpr int kShallowDepth = 6;
/// Trials are warmer by this factor, so that a few sweeps see further.
inline constexpr double kTrialHeat = 2;
inline constexpr int kOpeningSweeps = 6;
inline constexpr int kTrialSweeps = 8;
inline constexpr float kTrialCalm = 0.06F;
inline constexpr int kTrialMoatPeriod = 2;
/// In temperatures. A gain below the first counts as that, and a decision never tried promises
/// the second, so each is tried once.
inline constexpr double kLeastTrialGain = 0.01;
inline constexpr double kUnknownPseudoCost = 100;
/// A pseudo-cost follows about this many of the latest trials.
inline constexpr int kPseudoCostMemory = 2;
/// Dividing headings shows its gain sooner than deciding a pair, so its trials count for less.
inline constexpr double kHeadingFavour = 0.5;
/// Halving any smooth spread of headings gains ln 2 temperatures. Only a larger gain is real.
inline constexpr double kLeastHeadingGain = 1.5;
/// Some gains show only after several divisions. So a node that is stuck this long takes any.
inline constexpr int kRetriesBeforeAnyDivision = 3;
/// A decision must divide the flow x at least this evenly, by x (1 − x).
inline constexpr double kLeastEvenness = 0.02;
/// Intervals with less flow have no say in where headings are divided.
inline constexpr double kLeastBeadFlow = 0.005;

// Tours.

/// Polishing the nodes' orders may take this share of the work. It may take more for a sure order,
/// from which less than this much flow strays.
inline constexpr double kPolishShare = 0.04;
inline constexpr double kSurePolishShare = 0.3;
inline constexpr double kSureStrayFlow = 1.5;

// Memory.

/// What exploring one node takes, with its tiles.
inline constexpr std::size_t kWorkingBytesPerStop = 300'000;
/// The leader keeps tiles in this part of the rest, and open nodes in the others.
inline constexpr std::size_t kCacheDivisor = 4;
/// A dive raises a bound by this many mean legs, which takes about half as long again as the last
/// one.
inline constexpr double kDiveStep = 0.15;

// Helpers.

inline constexpr Work kWorkPerExplorerStep = 400'000;
/// A helper holds nodes for this much work, so that a message may take three frames of a page.
inline constexpr Work kWorkOnLoan = 50'000'000;
inline constexpr Work kLeastLoans = 2;
inline constexpr Work kMostLoans = 16;
/// It reports this often, and counts as lost after this much of the leader's work without a word.
inline constexpr Work kWorkBetweenReports = 50'000'000;
inline constexpr Work kLongestSilence = 1'000'000'000;

}  // namespace dubins_bounds::branching
