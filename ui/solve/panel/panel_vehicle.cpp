// The radius, and the speed that gives it or the flight time.
#include <algorithm>

#include "formats/common/projection.hpp"
#include "map/route.hpp"
#include "solve/panel/solve_panel.hpp"
#include "state/numbers.hpp"

namespace dubins_bounds::ui {
namespace {

constexpr double kFirstBankDegrees = 30;

/// Past half the targets' extent, every tour is a tangle of circles.
double largest_slider_radius(const Problem& problem) {
  const Extent extent = Extent::of(outline_of(problem));
  const double side = std::max(extent.width(), extent.height());
  return side > 0 ? round_step(side / 4) : 500;
}

}  // namespace

void SolvePanel::draw_vehicle(Context& context) {
  const Problem& problem = context.document.problem();
  const char* label = problem.origin ? "Turning radius (m)" : "Turning radius";
  double radius = problem.radius;
  number_field(context, "radius", label, radius, {0, kLargestTyped});
  const double largest = largest_slider_radius(problem);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 4);
  slider(context, "radius-slider", label, radius, {0, largest}, round_step(largest / 500));

  double speed = state_.speed(problem);
  bool flown = false;
  bool by_bank = state_.bank.has_value();
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 4);
  if (context.controls.shows(Control::kSolver) &&
      checkbox(context, "by-bank", "Radius from speed and bank", by_bank)) {
    state_.bank = by_bank ? std::optional(kFirstBankDegrees) : std::nullopt;
    // A speed that shows stays as it is, and the radius follows it.
    flown = problem.origin.has_value();
    if (!flown) speed = state_.speed(problem);
  }
  if (state_.bank || problem.origin)
    flown |= number_field(context, "speed", "Speed (m/s)", speed, kSpeedRange);
  if (state_.bank)
    flown |= number_field(context, "bank", "Bank angle (°)", *state_.bank, kBankRange);
  if (flown) {
    state_.typed_speed = state_.bank
                             ? std::nullopt
                             : std::optional(std::clamp(speed, kSpeedRange.low, kSpeedRange.high));
    attempt(context, [&] {
      if (state_.bank) radius = turning_radius(speed, *state_.bank);
    });
  }
  if (radius == problem.radius) return;
  Problem turned = problem;
  turned.radius = radius;
  state_.may_refit = true;
  state_.edit(context, std::move(turned));
}

}  // namespace dubins_bounds::ui
