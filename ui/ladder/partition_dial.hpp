#pragma once

#include <cstddef>
#include <optional>

#include "ladder/partitions.hpp"
#include "shell/context.hpp"

namespace dubins_bounds::ui {

/// One target's circle of headings. A tap inside adds a cut; a cut's knob is dragged to move it,
/// and tapped to remove it.
class PartitionDial {
 public:
  /// Draws at the cursor, `size` wide and high. Returns the new cuts once a gesture has ended.
  std::optional<Cuts> draw(Context& context, float size, const Cuts& cuts,
                           const std::optional<Kink>& kink);

 private:
  std::optional<std::size_t> held_;
  bool dragged_ = false;
};

}  // namespace dubins_bounds::ui
