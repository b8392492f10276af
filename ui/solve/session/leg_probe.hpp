#pragma once

#include <optional>
#include <span>
#include <string>

#include "dubins_bounds/problem.hpp"
#include "dubins_bounds/result.hpp"

// Finding and describing places on a tour.
namespace dubins_bounds::ui {

double distance_to_chord(Point place, Point from, Point to);

/// Whether `leg` passes within `reach` of `place`. If so, `reach` becomes that distance, so that
/// the last leg to pass is the nearest.
bool passes_nearer(const Problem& problem, const Leg& leg, Point place, double& reach);

/// Its ends, word and length, and then each segment on a line of its own.
std::string leg_text(const Problem& problem, const Leg& leg);

/// Where the vehicle is after `share` (0 to 1) of the tour's length. Nothing without legs.
std::optional<Pose> pose_on_tour(const Problem& problem, std::span<const Leg> legs, double share);

double total_length(std::span<const Leg> legs);

}  // namespace dubins_bounds::ui
