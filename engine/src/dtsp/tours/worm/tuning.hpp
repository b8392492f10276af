#pragma once

// The worm's constants. Lengths are in turning radii. They were tuned on uniform, clustered and
// strip-like instances of 100 to 5,000 stops, with 0.05 to 500 stops per square radius.

namespace dubins_bounds::worm {

// ---- Headings

/// Headings on the circle where the usual leg is `kUsualLeg` long. Half as many lengthen a dense
/// tour by 2%, and a sparse one too, for its few close pairs. Shorter legs get more in proportion.
inline constexpr double kHeadings = 256;
inline constexpr double kUsualLeg = 0.57;
inline constexpr double kMostHeadings = 2048;
/// A heading that costs this many units more than a stop's best is given up.
inline constexpr int kHopelessUnits = 64;
/// A label forgets a change within some five legs. This ends the rare one that swings for ever.
inline constexpr int kFarthestSpread = 12;
/// From this many live departures on, eight of them are tried instead of four.
inline constexpr int kManyDepartures = 40;

// ---- Candidates, as multiples of the crowding (see `Scale`)

inline constexpr double kNeighboursPerCrowding = 11;
inline constexpr double kMostNeighbours = 300;
/// The nearest few, whose legs may take in a stop or give one up for it.
inline constexpr double kHostsPerCrowding = 1.4;
inline constexpr int kMostHosts = 40;
/// Beyond this many usual legs, a leg is worth cutting even for a head that is far away.
inline constexpr double kLongLeg = 4;
inline constexpr int kLongLegsTried = 6;

// ---- Moves

/// Undoing the last move is this many temperatures dearer. It halves the steps lost in wavering.
inline constexpr double kBacktrackPenalty = 2;
/// Staying put costs this many units of heat. Without it a head in a dead end takes any way out.
inline constexpr double kStayPenalty = 1;
/// Steps for each move of an absent stop, each try to leave one out, and each change of ends.
inline constexpr int kStepsPerVacancyMove = 2;
inline constexpr int kStepsPerOmission = 5;
inline constexpr int kStepsPerTurn = 64;
/// What a visit adds to a stop's toll, and an absence to its penalty, in temperatures. More than
/// this stirs the tour like heat, and less leaves the head and the absences in the corners.
inline constexpr double kTollRate = 0.01;
inline constexpr double kPenaltyRate = 0.003;

// ---- One annealing run

/// In units of heat. The tour's plan melts at the first, and nothing moves below the second.
inline constexpr double kHottest = 0.45;
inline constexpr double kColdest = 0.08;
/// Heat is a radius where legs are about as long, and this share of a leg where they are longer.
inline constexpr double kHeatPerLeg = 0.7;
/// Where legs are shorter than usual, heat falls with this power of their length.
inline constexpr double kHeatPower = 0.5;
/// The share of stops left out at first. It falls to none at `kAllPresentFrom` of the run.
inline constexpr double kAbsentShare = 0.01;
inline constexpr double kAllPresentFrom = 0.9;
/// The penalty that all absences share starts at this many legs, and can move by
/// `kPenaltyRange` units of heat in a run.
inline constexpr double kFirstPenalty = 1.7;
inline constexpr double kPenaltyRange = 3;
/// Windows forbid most reversals, which costs a tour 4%. So a few are held to their direction only
/// from here on, and more of them sooner: from the start where this share of stops has one.
inline constexpr double kOneWayFrom = 0.45;
inline constexpr double kOneWayShare = 0.3;
/// From here on the two ends attract each other with this force, so that they meet.
inline constexpr double kClosingFrom = 0.95;
inline constexpr double kClosingPull = 0.3;
/// Tours are kept from here on, when they gain this share: each is a copy of all labels.
inline constexpr double kKeepingFrom = 0.6;
inline constexpr double kLeastGain = 5e-5;

// ---- The series of runs

/// Below this size the regional search has the best tour before the worm has its tables.
inline constexpr int kFewestStops = 36;
/// Below this size a run is short anyway, and a solve on one thread must repeat exactly.
inline constexpr int kFewestStopsForPlanning = 80;
/// Steps per stop. Short runs give a tour early, and each is longer than the last by `kRunGrowth`.
inline constexpr double kFirstRunSteps = 30;
inline constexpr double kRunGrowth = 6;
inline constexpr double kLongestRunSteps = 20000;
/// A run takes all the work that is left if that is less than this many times its own.
inline constexpr double kLastRunStretch = 10;
/// The last run ends this share of all work early, since the work left is only a guess.
inline constexpr double kSpareShare = 0.03;
/// Exact headings gain up to this factor on the grid's. They take about so much work a stop, which
/// is spent only where the run itself took several times that.
inline constexpr double kPolishGain = 1.02;
inline constexpr double kPolishWorkPerStop = 1e5;
inline constexpr double kRunsPerPolish = 5;
/// That work is set aside too, up to this share. A short run needs it to close its tour.
inline constexpr double kMostFinishShare = 0.1;

}  // namespace dubins_bounds::worm
