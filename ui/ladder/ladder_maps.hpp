#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "ladder/ladder_model.hpp"
#include "map/map.hpp"

namespace dubins_bounds::ui {

/// The chosen step's sampled tour beside its relaxed tour, on two maps that move together. A click
/// on a target picks it for editing.
class LadderMaps {
 public:
  /// Frames the problem anew after a change. A moved camera stays, unless it is another problem.
  void follow(const Document& document);
  void draw(Context& context, Rect area, LadderModel& model);

  /// Throws `InputError`.
  void read_link(const LinkParameters& parameters);
  void write_link(LinkParameters& parameters) const;

 private:
  enum class Side { kSampled, kRelaxed };

  void make_room_for(const Problem& problem, const LadderSolve& solve);
  void draw_side(Context& context, Side side, Rect area, LadderModel& model);

  std::array<Map, 2> maps_;
  /// What the maps are fitted to. It only grows, so that steps can be compared in one frame.
  Extent frame_;
  double framed_length_ = 0;  ///< Of the last tour that it made room for.
  std::uint64_t revision_ = 0;
  std::optional<std::uint64_t> generation_;  ///< None while the camera comes from a link.
};

}  // namespace dubins_bounds::ui
