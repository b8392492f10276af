#include "dtsp/model/leg_model.hpp"

#include <algorithm>

#include "dubins_bounds/dubins_path.hpp"
#include "dubins_bounds/interval_path.hpp"
#include "geometry/dubins_words.hpp"
#include "geometry/pair_frame.hpp"

namespace dubins_bounds {

Path LegModel::path(Pose from, Pose to) const {
  return shortest_dubins_path(from, to, radius_);
}

Path LegModel::relaxed_path(Point from, HeadingInterval departure, Point to,
                            HeadingInterval arrival) const {
  return shortest_interval_path({from, departure, to, arrival, radius_});
}

double LegModel::bound(Point from, HeadingInterval departure, Point to,
                       HeadingInterval arrival) const {
  // What is taken off for rounding: a share of the path, and a multiple of its possible miss.
  constexpr double kRoundingShare = 1e-7;
  constexpr double kMissesTakenOff = 4;
  // Lenient, as every lower bound is: it accepts each path that a tour's tolerance accepts.
  const PairFrame frame = PairFrame(from, to, radius_).with_tolerance(kLeniency);
  double length = frame.distance;
  if (!frame.is_straight()) {
    length = departure.width == 0 && arrival.width == 0
                 ? radius_ * shortest_word_path(frame, frame.direction(departure.start),
                                                frame.direction(arrival.start))
                                 .length()
                 : relaxed_path(from, departure, to, arrival).length();
    length -= kMissesTakenOff * radius_ * frame.position_tolerance;
  }
  return std::max(length, 0.0) * (1 - kRoundingShare);
}

double LegModel::tolerance(Point from, Point to) const {
  const PairFrame frame(from, to, radius_);
  return frame.heading_tolerance * (radius_ + frame.distance);
}

}  // namespace dubins_bounds
