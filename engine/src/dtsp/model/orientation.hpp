#pragma once

#include "dtsp/model/instance.hpp"
#include "dubins_bounds/options.hpp"
#include "dubins_bounds/result.hpp"

namespace dubins_bounds {

/// Where tours may be flown backwards, the proof follows either direction, whichever way the tour
/// runs. This turns the relaxed tour and the alive headings the tour's way, so that a drawing's
/// sectors point along it. No length changes.
void face_the_tour(const Instance& instance, const Options& options, Result& result);

}  // namespace dubins_bounds
