#pragma once

#include <memory>

#include "view.hpp"

namespace dubins_bounds::ui {

/// Edit a problem on a map, and watch its tour and its bound close in.
std::unique_ptr<View> make_solve_view();

}  // namespace dubins_bounds::ui
