#include "plot/heat_image.hpp"

#include <imgui.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace dubins_bounds::ui {

std::uint32_t heat_colour(double fraction) {
  constexpr std::array<std::array<double, 3>, 9> kStops{{{68, 1, 84},
                                                         {71, 45, 123},
                                                         {59, 82, 139},
                                                         {44, 114, 142},
                                                         {33, 145, 140},
                                                         {40, 174, 128},
                                                         {94, 201, 98},
                                                         {173, 220, 48},
                                                         {253, 231, 37}}};
  const double place = std::clamp(fraction, 0.0, 1.0) * (kStops.size() - 1);
  const std::size_t stop = std::min(static_cast<std::size_t>(place), kStops.size() - 2);
  const auto channel = [&](std::size_t index) {
    return std::lround(
        std::lerp(kStops[stop][index], kStops[stop + 1][index], place - static_cast<double>(stop)));
  };
  return IM_COL32(channel(0), channel(1), channel(2), 255);
}

HeatImage::HeatImage(std::span<const float> values, int side, double jump) {
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  least_ = *least;
  most_ = *most;
  const auto value = [&](int x, int y) { return values[static_cast<std::size_t>(x) * side + y]; };
  const auto corner = [&](int x, int y) { return Point{1.0 * x / side, 1.0 * y / side}; };
  for (int x = 0; x < side; ++x) {
    for (int y = 0; y < side; ++y) {
      const int band = band_of(value(x, y));
      if (y > 0 && band == patches_.back().band) {
        patches_.back().high = corner(x + 1, y + 1);
      } else {
        patches_.push_back({corner(x, y), corner(x + 1, y + 1), band});
      }
      if (x > 0 && std::abs(value(x, y) - value(x - 1, y)) > jump) {
        jumps_.push_back({corner(x, y), corner(x, y + 1)});
      }
      if (y > 0 && std::abs(value(x, y) - value(x, y - 1)) > jump) {
        jumps_.push_back({corner(x, y), corner(x + 1, y)});
      }
    }
  }
}

int HeatImage::band_of(float value) const {
  const double fraction = (value - least_) / (most_ - least_);
  return fraction > 0 ? std::min(static_cast<int>(fraction * kBands), kBands - 1) : 0;
}

}  // namespace dubins_bounds::ui
