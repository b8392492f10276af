#pragma once

#include <memory>

#include "view.hpp"

namespace dubins_bounds::ui {

/// The paper's study on fresh instances.
std::unique_ptr<View> make_experiments_view();

}  // namespace dubins_bounds::ui
