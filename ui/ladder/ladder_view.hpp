#pragma once

#include <memory>

#include "view.hpp"

namespace dubins_bounds::ui {

/// The current problem at K = 1, 2, 4 and so on.
std::unique_ptr<View> make_ladder_view();

}  // namespace dubins_bounds::ui
