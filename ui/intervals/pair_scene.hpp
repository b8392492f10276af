#pragma once

#include <optional>
#include <span>

#include "intervals/pair_model.hpp"
#include "map/map.hpp"

namespace dubins_bounds::ui {

/// The map of the Intervals view, on which points and sectors are dragged.
class PairScene {
 public:
  /// `probes` are the paths behind whatever the pointer is on elsewhere.
  void draw(Context& context, Rect area, PairModel& model, std::span<const Path> probes);
  /// Frames both sectors and the shortest path.
  void fit(PairModel& model);
  Map& map() { return map_; }
  [[nodiscard]] const Map& map() const { return map_; }

 private:
  enum class Part { kPoint, kEnd, kStart, kBody };

  struct Grip {
    Sector PairSetup::*sector = nullptr;
    Part part = Part::kPoint;
    double offset = 0;  ///< For the body: from the pointer's direction to the middle, in degrees.
  };

  [[nodiscard]] float reach() const;
  [[nodiscard]] ImVec2 place_of(const Sector& sector, Part part) const;
  [[nodiscard]] std::optional<Grip> grip_at(const PairSetup& setup,
                                            const MapPointer& pointer) const;
  void drag(PairSetup& setup, const Grip& grip, const MapPointer& pointer) const;
  void draw_handles(Context& context, const PairSetup& setup, std::optional<Grip> active) const;
  void keep_path_in_view(PairModel& model);

  Map map_;
  std::optional<Grip> held_;
};

}  // namespace dubins_bounds::ui
