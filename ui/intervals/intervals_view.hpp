#pragma once

#include <memory>

#include "view.hpp"

namespace dubins_bounds::ui {

/// The Dubins interval problem by hand.
std::unique_ptr<View> make_intervals_view();

}  // namespace dubins_bounds::ui
