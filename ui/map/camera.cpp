#include "map/camera.hpp"

#include <algorithm>

#include "state/numbers.hpp"

namespace dubins_bounds::ui {
namespace {

/// Far outside any screen, yet small enough that squares of it fit a float.
constexpr double kFarthestPixel = 1e9;
/// A smaller span, relative to the centre's coordinates, would show the steps between doubles.
constexpr double kFinestRelativeSpan = 1e-10;
constexpr double kLeastSpan = 1e-12;
constexpr double kLargestSpan = 1e18;
/// What a map of a single point shows.
constexpr double kSpanOfAPoint = 1000;

float to_pixels(double offset) {
  return static_cast<float>(std::clamp(offset, -kFarthestPixel, kFarthestPixel));
}

double shorter_side(Rect area) {
  return std::max(1.F, std::min(area.width, area.height));
}

}  // namespace

Extent Extent::of(std::span<const Point> points, double margin) {
  Extent box = points.empty() ? Extent{} : Extent{points.front(), points.front()};
  for (const Point point : points) {
    box.low = {std::min(box.low.x, point.x), std::min(box.low.y, point.y)};
    box.high = {std::max(box.high.x, point.x), std::max(box.high.y, point.y)};
  }
  return {{box.low.x - margin, box.low.y - margin}, {box.high.x + margin, box.high.y + margin}};
}

std::vector<Point> points_along(Point start, const Path& path, double radius, int count) {
  const std::vector<Pose> poses = sample_path(start, path, radius, path.length() / count);
  std::vector<Point> points;
  points.reserve(poses.size());
  for (const Pose& pose : poses) points.push_back(pose.position);
  return points;
}

double Camera::scale() const {
  return shorter_side(viewport_) / span_;
}

ImVec2 Camera::to_screen(Point point) const {
  const double pixels = scale();
  return viewport_.centre() + ImVec2{to_pixels((point.x - centre_.x) * pixels),
                                     to_pixels((centre_.y - point.y) * pixels)};
}

Point Camera::to_world(ImVec2 place) const {
  const ImVec2 offset = place - viewport_.centre();
  return {centre_.x + offset.x / scale(), centre_.y - offset.y / scale()};
}

Point Camera::rounded_point(ImVec2 place) const {
  const double step = std::pow(10.0, std::floor(std::log10(1 / scale())));
  const Point point = to_world(place);
  return {snapped(point.x, step), snapped(point.y, step)};
}

void Camera::look_at(Point centre, double span) {
  centre_ = {std::clamp(centre.x, -kLargestSpan, kLargestSpan),
             std::clamp(centre.y, -kLargestSpan, kLargestSpan)};
  const double finest = std::max(std::abs(centre_.x), std::abs(centre_.y)) * kFinestRelativeSpan;
  span_ = std::clamp(span, std::max(finest, kLeastSpan), kLargestSpan);
}

void Camera::pan(ImVec2 pixels) {
  look_at(to_world(viewport_.centre() - pixels), span_);
}

void Camera::zoom(ImVec2 place, double factor) {
  const Point held = to_world(place);
  look_at(centre_, span_ / factor);
  const Point drifted = to_world(place);
  look_at({centre_.x + held.x - drifted.x, centre_.y + held.y - drifted.y}, span_);
}

void Camera::fit(Extent extent, float padding) {
  const Rect room =
      viewport_.inset(std::min(padding, static_cast<float>(shorter_side(viewport_)) / 8));
  const double per_pixel = std::max(extent.width() / std::max(room.width, 1.F),
                                    extent.height() / std::max(room.height, 1.F));
  look_at(extent.centre(), per_pixel > 0 ? per_pixel * shorter_side(viewport_) : kSpanOfAPoint);
}

}  // namespace dubins_bounds::ui
