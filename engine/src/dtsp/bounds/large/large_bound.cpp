#include "dtsp/bounds/large/large_bound.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "dtsp/bounds/large/large_rounds.hpp"
#include "gtsp/one_tree/one_tree.hpp"

namespace dubins_bounds {
namespace {

using large::Layout;

/// Taken off every bound, for the rounding of distances and of their sums.
constexpr double kMargin = 1e-9;
/// Closer than this to a known tour, a bound has nothing left to gain.
constexpr double kClosedGap = 1e-7;
/// As shares of the stops' extent. Below the first, turns cost nothing worth finding. Above the
/// second, the tables' margins would outweigh the distances.
constexpr double kLeastRadius = 1e-7;
constexpr double kMostRadius = 1e4;
/// Bytes per stop that the Euclidean bound may come to.
constexpr std::size_t kEuclideanBytes = 800;

/// In units of `unit`.
Layout layout_of(const Instance& instance, double unit) {
  Layout layout{{}, instance.radius / unit, instance.closed, {}};
  for (const Stop& stop : instance.stops) {
    layout.points.push_back({stop.position.x / unit, stop.position.y / unit});
  }
  if (instance.closed) return layout;
  if (instance.first) layout.ends.push_back(*instance.first);
  if (instance.last && instance.last != instance.first) layout.ends.push_back(*instance.last);
  return layout;
}

/// Half of each stop's distances to its two nearest others. An open path's ends have one leg only.
double neighbour_bound(const Layout& layout, bool is_tall) {
  std::vector<Point> points = layout.points;
  if (points.size() < 3) return 0;
  if (is_tall) {
    for (Point& point : points) std::swap(point.x, point.y);
  }
  std::sort(points.begin(), points.end(), [](Point left, Point right) { return left.x < right.x; });
  double total = 0;
  double longest = 0;
  for (int from = 0; from < layout.size(); ++from) {
    double nearest = std::numeric_limits<double>::infinity();
    double second = nearest;
    for (const int way : {-1, 1}) {
      for (int to = from + way; to >= 0 && to < layout.size(); to += way) {
        const double across = points[to].x - points[from].x;
        const double up = points[to].y - points[from].y;
        if (across * across >= second) break;
        const double squared = across * across + up * up;
        if (squared >= second) continue;
        second = std::max(nearest, squared);
        nearest = std::min(nearest, squared);
      }
    }
    total += (std::sqrt(nearest) + std::sqrt(second)) / 2;
    longest = std::max(longest, std::sqrt(second));
  }
  return layout.closed ? total : total - longest;
}

gtsp::TourCosts euclidean_costs(const Layout& layout) {
  return large::tour_costs(
      layout,
      [&points = layout.points](int from, std::span<double> row) {
        for (std::size_t to = 0; to < points.size(); ++to) {
          row[to] = std::sqrt(large::squared_distance(points[from], points[to]));
        }
      },
      [](int /*stop*/) { return 0.0; });
}

}  // namespace

class LargeBound::Stages {
 public:
  Stages(const Instance& instance, std::size_t memory_bytes) {
    const Point extent = box_around(instance).size;
    const double span = std::max(extent.x, extent.y);
    // A power of two divides exactly, and keeps squares and single precision within range.
    if (span > 0) unit_ = std::ldexp(1.0, std::ilogb(span));
    layout_ = layout_of(instance, unit_);
    euclidean_bound_ = std::max((instance.closed ? 2 : 1) * span / unit_,
                                neighbour_bound(layout_, extent.y > extent.x));
    // A closed curve turns through a full circle, unless it may have no length at all.
    if (instance.closed && (span * kMostRadius > instance.radius || instance.size() == 1)) {
      circle_ = instance.legs().least_loop();
    }
    const std::size_t euclidean_bytes = kEuclideanBytes * layout_.points.size();
    if (instance.size() >= 3 && span > 0 && euclidean_bytes <= memory_bytes) {
      euclidean_.emplace(euclidean_costs(layout_));
      if (layout_.radius > kLeastRadius && layout_.radius < kMostRadius) {
        headings_.emplace(layout_, memory_bytes - euclidean_bytes);
      }
      task_ = run();
    }
  }

  void step(double upper_bound) {
    gap_closed_ = lower_bound() >= upper_bound * (1 - kClosedGap);
    if (!done()) work_ += task_.step();
  }

  [[nodiscard]] bool done() const { return gap_closed_ || task_.done(); }
  [[nodiscard]] double euclidean_bound() const { return euclidean_bound_ * unit_ * (1 - kMargin); }
  [[nodiscard]] double lower_bound() const {
    const double turning = std::max(circle_, headings_ ? headings_->lower_bound() * unit_ : 0);
    return std::max(euclidean_bound(), turning * (1 - kMargin));
  }

  [[nodiscard]] std::uint64_t work() const { return work_; }
  [[nodiscard]] std::size_t bytes() const {
    return layout_.points.size() * sizeof(Point) + (euclidean_ ? euclidean_->bytes() : 0) +
           (headings_ ? headings_->bytes() : 0);
  }

 private:
  Task run() {
    while (!euclidean_->done()) {
      const Work work = euclidean_->step();
      euclidean_bound_ = std::max(euclidean_bound_, euclidean_->lower_bound());
      co_yield work;
    }
    if (headings_) co_yield headings_->run(*euclidean_);
  }

  double unit_ = 1;
  Layout layout_;
  double circle_ = 0;
  double euclidean_bound_ = 0;
  std::optional<gtsp::OneTreeBound> euclidean_;
  std::optional<large::HeadingRounds> headings_;
  bool gap_closed_ = false;
  Work work_ = 0;
  Task task_;
};

LargeBound::LargeBound(const Instance& instance, std::size_t memory_bytes)
    : stages_(std::make_unique<Stages>(instance, memory_bytes)) {}
LargeBound::LargeBound(LargeBound&&) noexcept = default;
LargeBound& LargeBound::operator=(LargeBound&&) noexcept = default;
LargeBound::~LargeBound() = default;

void LargeBound::step(double upper_bound) {
  stages_->step(upper_bound);
}

bool LargeBound::done() const {
  return stages_->done();
}

double LargeBound::lower_bound() const {
  return stages_->lower_bound();
}

double LargeBound::euclidean_bound() const {
  return stages_->euclidean_bound();
}

std::uint64_t LargeBound::work() const {
  return stages_->work();
}

std::size_t LargeBound::bytes() const {
  return stages_->bytes();
}

}  // namespace dubins_bounds
