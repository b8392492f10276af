#include "solve/solve_view.hpp"
#include "view.hpp"

namespace dubins_bounds::ui {

std::vector<std::unique_ptr<View>> make_views() {
  std::vector<std::unique_ptr<View>> views;
  views.push_back(make_solve_view());
  return views;
}

}  // namespace dubins_bounds::ui
