#pragma once

#include "ladder/ladder_model.hpp"
#include "ladder/partition_dial.hpp"

namespace dubins_bounds::ui {

/// Edits the picked target's cuts at the chosen step, and says what they gain. The problem must
/// have targets.
void draw_partition_editor(Context& context, LadderModel& model, PartitionDial& dial);

}  // namespace dubins_bounds::ui
