#pragma once

#include <vector>

#include "dtsp/fixed_order/heading_polish.hpp"
#include "dtsp/shapes/tours/route.hpp"
#include "support/random.hpp"
#include "support/task.hpp"

namespace dubins_bounds::shapes {

/// Per visit of a route, poses that enter its stop.
using PoseChoices = std::vector<std::vector<Pose>>;

/// Gives each visit the choice that makes the route shortest, the earlier of equals. On a loop, the
/// visit at `anchor` takes its first choice.
Task choose_poses(const Instance& instance, Route& route, const PoseChoices& choices,
                  std::size_t anchor);

/// The same with any anchor, which is freed in a second pass. A visit may also take a neighbour's
/// choice that lies in its disc.
Task choose_among(const Instance& instance, Route& route, PoseChoices choices, Random& random);

/// Tries headings all round at every visit, on both sides of a disc. The route never grows.
Task try_all_round(const Instance& instance, Route& route, Random& random);

/// Moves the poses by ever smaller steps, to a local optimum. The route never grows.
Task polish_poses(const Instance& instance, Route& route, Random& random,
                  Finish finish = Finish::kFine);

}  // namespace dubins_bounds::shapes
