#include "experiments/experiments_view.hpp"
#include "intervals/intervals_view.hpp"
#include "ladder/ladder_view.hpp"
#include "solve/solve_view.hpp"
#include "view.hpp"

namespace dubins_bounds::ui {

std::vector<std::unique_ptr<View>> make_views() {
  std::vector<std::unique_ptr<View>> views;
  views.push_back(make_solve_view());
  views.push_back(make_intervals_view());
  views.push_back(make_ladder_view());
  views.push_back(make_experiments_view());
  return views;
}

}  // namespace dubins_bounds::ui
