#include <dtsp/solver.hpp>
#include <formats/input.hpp>
#include <formats/json.hpp>
#include <iostream>

int main() {
  dubins_bounds::Problem problem = dubins_bounds::read_input("x,y\n0,0\n500,0\n").problem;
  problem.radius = 100;
  std::cout << dubins_bounds::result_to_json(problem, dubins_bounds::solve(problem)) << '\n';
}
