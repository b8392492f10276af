#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "dubins_bounds/output.hpp"
#include "map/map.hpp"
#include "shell/widgets.hpp"
#include "solve/session/certificate_job.hpp"
#include "solve/session/fence_watch.hpp"
#include "solve/session/solve_session.hpp"

namespace dubins_bounds::ui {

enum class Layer { kTour, kRelaxed, kEuclidean, kHeadings, kCircle, kNames };
/// For the link parameter `layers`, in the order of `Layer`.
inline constexpr std::array<std::string_view, 6> kLayerNames{"tour",     "relaxed", "euclidean",
                                                             "headings", "circle",  "names"};

constexpr unsigned layer_bit(Layer layer) {
  return 1U << static_cast<unsigned>(layer);
}
inline constexpr unsigned kDefaultLayers = layer_bit(Layer::kTour) | layer_bit(Layer::kRelaxed) |
                                           layer_bit(Layer::kHeadings) | layer_bit(Layer::kCircle) |
                                           layer_bit(Layer::kNames);

inline constexpr Range kBankRange{1, 89};
inline constexpr Range kSpeedRange{0.01, 10'000};
/// A disc that is dragged smaller than this is a point.
inline constexpr double kLeastRimPixels = 5;
/// The engine's limit on a length or a coordinate.
inline constexpr double kLargestTyped = 1e15;

/// What a click on a target means.
enum class Tool {
  kSelect,
  kPickOrder,  ///< It comes next in the user's own tour.
  kPickLater,  ///< It must come after the selected target.
};

/// What the pointer draws on the empty map.
enum class Shape { kPoint, kLine, kArea, kDisc };

/// What the Solve view's panel and stage share.
struct SolveState {
  SolveSession session;
  FenceWatch fence;
  CertificateJob certificate;
  Map map;
  unsigned layers = kDefaultLayers;
  bool flying = false;
  /// In degrees, while the radius is given as speed and bank angle.
  std::optional<double> bank;
  /// In m/s, while it is not tied to the radius by `bank`.
  std::optional<double> typed_speed;
  Autopilot autopilot = Autopilot::kNone;
  /// The section that the panel should open and scroll to.
  std::string_view wanted_section;

  Tool tool = Tool::kSelect;
  Shape shape = Shape::kPoint;
  std::vector<Point> corners;  ///< Of the area being drawn.
  std::optional<AreaFill> area;
  std::optional<int> selected;
  std::vector<int> picked;  ///< The user's own tour so far.
  /// Whether the map may still move by itself to show a tour that leaves it.
  bool may_refit = true;

  [[nodiscard]] bool shows(Layer layer) const { return (layers & layer_bit(layer)) != 0; }
  /// In m/s: by the bank angle, as typed, the mission's own, or else a usual one.
  [[nodiscard]] double speed(const Problem& problem) const;

  /// Catches up with the document and the options. Call it after changing either, so that no
  /// result or target number of the old problem is drawn with the new one.
  void follow(Context& context);
  void edit(Context& context, Problem changed);
  void edit_target(Context& context, int target, Target changed);
  void add_target(Context& context, Target added);
  /// Adds and selects a target of the present shape, in the middle of the map.
  void add_in_view(Context& context);
  /// Makes the corners an area, and fills it.
  void fill_corners(Context& context);
  /// Replaces the area's lines. Returns whether it could.
  bool fill(Context& context, AreaFill changed);
  void delete_target(Context& context, int target);
  void add_precedence(Context& context, Precedence rule);
  void begin_picking_order(const Problem& problem);
  /// Every target, every point of the tour, and the fence.
  [[nodiscard]] Extent extent(const Problem& problem) const;

 private:
  std::size_t target_count_ = 0;
  std::uint64_t generation_ = 0;
  std::optional<double> mission_speed_;
};

/// Runs `action`, and shows the cause if it throws `InputError`.
void attempt(Context& context, const std::function<void()>& action);

}  // namespace dubins_bounds::ui
