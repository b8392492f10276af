#pragma once

#include <optional>
#include <string>

#include "ladder/ladder_model.hpp"

namespace dubins_bounds::ui {

/// "At K = 8 the sampled tour is 5,320.1 long, and no tour is shorter than 4,100.0: a gap of 30%."
std::string step_sentence(const LadderStep& step);

/// What an edited step's cuts do to the bound. It claims a gain only between two exact solves.
std::string gain_sentence(const LadderStep& step);

/// What the Euclidean tour is. Heading windows, or a lone target's lap, lift K = 1 above it.
std::string euclidean_sentence(const LadderStep& first_step, std::optional<double> euclidean);

}  // namespace dubins_bounds::ui
