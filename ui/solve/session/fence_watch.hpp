#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/mission/fence.hpp"
#include "map/map_painter.hpp"
#include "solve/session/solve_session.hpp"

namespace dubins_bounds::ui {

/// An imported mission's fence, and where the present tour crosses it.
class FenceWatch {
 public:
  void follow(const Problem& problem, const SolveSession& session);
  /// The zones, and the legs that cross them.
  void paint(const Palette& palette, double radius, MapPainter& painter) const;

  [[nodiscard]] const std::vector<FenceZone>& zones() const { return check_.zones(); }
  /// Names those legs.
  [[nodiscard]] const std::optional<std::string>& warning() const { return warning_; }

 private:
  std::uint64_t version_ = 0;
  FenceCheck check_;
  std::vector<Leg> crossings_;
  std::optional<std::string> warning_;
};

}  // namespace dubins_bounds::ui
