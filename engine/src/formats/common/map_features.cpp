#include "formats/common/map_features.hpp"

#include <algorithm>

#include "formats/common/area/fill_polygons.hpp"
#include "formats/common/projection.hpp"
#include "formats/text/text.hpp"

namespace dubins_bounds {
namespace {

/// Of all polygons together. A field that was walked with a receiver has a few thousand.
constexpr std::size_t kMostRingCorners = 50'000;

constexpr std::size_t kMostNamedFeatures = 5;

/// The paths, or the polygons, that are not a file's targets as they stand.
class Leftovers {
 public:
  explicit Leftovers(std::string_view noun) : noun_(noun) {}

  void add(const std::string& name) {
    ++count_;
    // What may be a place to stay out of is named first.
    if (says_keep_out(name)) {
      names_.insert(names_.begin(), in_quotes(name));
    } else if (!name.empty()) {
      names_.push_back(in_quotes(name));
    }
    names_.resize(std::min(names_.size(), kMostNamedFeatures));
  }

  [[nodiscard]] bool empty() const { return count_ == 0; }
  /// 2 polygons ("Pond", "Mast").
  [[nodiscard]] std::string text() const {
    const char* end = names_.size() < count_ ? ", ...)" : ")";
    return counted(count_, noun_) + (names_.empty() ? "" : " (" + joined(names_, ", ") + end);
  }

  void note_as_skipped(Input& input, const std::string& reason) const {
    if (empty()) return;
    add_notice(input, NoticeCode::kSkipped,
               "Skipped " + text() + ": " + reason +
                   ". The tour avoids no zone or fence that a map shows, and may cross it.");
  }

 private:
  std::string_view noun_;
  std::size_t count_ = 0;
  std::vector<std::string> names_;
};

bool is_level(const MapFeatures::Corners& ring) {
  const Target& first = ring.front().target;
  return std::all_of(ring.begin(), ring.end(), [&first](const Place& corner) {
    return corner.target.altitude == first.altitude &&
           corner.target.altitude_frame == first.altitude_frame;
  });
}

}  // namespace

Place line_between(const Place& from, const Place& to, Target about) {
  if (!about.altitude) {
    about.altitude = from.target.altitude;
    about.altitude_frame = from.target.altitude_frame;
  }
  about.reach = 0;
  return {from.position, std::move(about), to.position};
}

bool MapFeatures::Feature::is_two_point_path() const {
  return kind == Kind::kPath && rings[0].size() == 2 &&
         rings[0][0].position != rings[0][1].position;
}

std::size_t MapFeatures::room(bool for_ring) const {
  // Three corners show that a path is no survey line. Twice the limit allows for closed loops.
  const std::size_t most = for_ring ? kMostRingCorners + 1 : 2 * kMaxTargets + 2;
  return std::max<std::size_t>(most - std::min(for_ring ? ring_corners_ : path_corners_, most), 3);
}

void MapFeatures::add_target(Place place) {
  check_target_count(target_count_++);  // A route may still repeat its first point.
  place.target.one_way &= place.to.has_value();
  features_.push_back({Kind::kTarget, {{std::move(place)}}});
}

void MapFeatures::add_path(Corners corners, Target about) {
  if (corners.empty()) {
    return add_empty();
  }
  path_corners_ += corners.size();
  Feature& feature = features_.emplace_back(Feature{Kind::kPath, {}, std::move(about)});
  feature.rings.push_back(std::move(corners));
}

void MapFeatures::add_polygon(std::vector<Corners> rings, std::string name) {
  std::erase_if(rings, [](const Corners& ring) { return ring.empty(); });
  if (rings.empty()) {
    return add_empty();
  }
  for (const Corners& ring : rings) {
    ring_corners_ += ring.size();
  }
  Target about{.name = std::move(name)};
  if (is_level(rings[0])) {
    about.altitude = rings[0][0].target.altitude;
    about.altitude_frame = rings[0][0].target.altitude_frame;
  }
  features_.push_back({Kind::kPolygon, std::move(rings), std::move(about)});
}

void MapFeatures::refuse_too_many_corners() {
  throw InputError("the polygons have more than " + counted(kMostRingCorners, "corner"));
}

std::vector<Place> MapFeatures::corners() const {
  std::vector<Place> places;
  for (const Feature& feature : features_) {
    for (const Corners& ring : feature.rings) {
      add_route(places, ring);
    }
  }
  return places;
}

void MapFeatures::add_polygons(Input& input) const {
  if (ring_corners_ > kMostRingCorners) {
    refuse_too_many_corners();
  }
  const Projection projection(input.problem.origin.value());
  for (const Feature& feature : features_) {
    if (feature.kind != Kind::kPolygon) {
      continue;
    }
    // A 0 only fills the place, and no survey is flown there.
    input.polygon_details.push_back(feature.about.altitude == 0 ? Target{.name = feature.about.name}
                                                                : feature.about);
    auto& rings = input.polygons.emplace_back();
    for (const Corners& ring : feature.rings) {
      auto& points = rings.emplace_back();
      for (const Place& corner : ring) {
        points.push_back(projection.to_plane(corner.position));
      }
    }
  }
}

void MapFeatures::add_filling(const InputSettings& settings, Input& input) const {
  Filling filling = fill_polygons(polygons_of(input), settings.fill_spacing, settings.fill_angle,
                                  input.problem.origin);
  for (std::string& notice : filling.notices) {
    add_notice(input, NoticeCode::kAssumed, std::move(notice));
  }
  bool has_heights = false;
  for (Target& line : filling.lines) {
    // The heading lets grading measure the back-and-forth pattern as it would be flown.
    line.given_heading = normalized(bearing(line.position, line.to.value_or(Point{})));
    has_heights |= line.altitude.has_value();
    input.problem.targets.push_back(std::move(line));
  }
  check_target_count(input.problem.targets.size());

  if (has_heights) {
    add_notice(input, NoticeCode::kAltitude,
               "The lines have their polygon's altitude: check that it is the height to fly at, "
               "and not the ground's.");
  }
  Leftovers sloping("polygon");
  for (const Feature& feature : features_) {
    if (feature.kind == Kind::kPolygon && !is_level(feature.rings[0])) {
      sloping.add(feature.about.name);
    }
  }
  if (!sloping.empty()) {
    add_notice(input, NoticeCode::kAltitude,
               "The corners of " + sloping.text() +
                   " differ in altitude, as the ground does. No line is given such an altitude.");
  }
}

Input MapFeatures::to_input(std::string format, std::string_view path_noun,
                            const InputSettings& settings) const {
  Input input{.format = std::move(format)};
  const bool fills = settings.fill_spacing > 0;
  std::vector<Place> places;
  std::vector<GeoPosition> outlines;
  Leftovers paths(path_noun);
  Leftovers polygons("polygon");
  std::size_t sloping = 0;
  for (const Feature& feature : features_) {
    const Corners& first = feature.rings[0];
    input.offers_lines |= feature.is_two_point_path();
    if (feature.kind == Kind::kTarget) {
      add_place(places, first[0]);
    } else if (settings.lines && feature.is_two_point_path()) {
      add_place(places, line_between(first[0], first[1], feature.about));
      sloping += first[0].target.altitude != first[1].target.altitude ? 1 : 0;
    } else if (fills && feature.kind == Kind::kPolygon) {
      for (const Place& corner : first) {
        outlines.push_back(corner.position);
      }
    } else {
      (feature.kind == Kind::kPolygon ? polygons : paths).add(feature.about.name);
    }
  }

  if (fills && outlines.empty()) {
    throw InputError("the file has no polygon to fill");
  }
  if (places.empty() && !fills) {
    places = corners();
    const std::string sources = paths.empty()      ? polygons.text()
                                : polygons.empty() ? paths.text()
                                                   : paths.text() + " and " + polygons.text();
    add_notice(
        input, NoticeCode::kAssumed,
        "The targets are the corners of " + sources + "." +
            (input.offers_lines ? " Those with two points can be read as survey lines." : ""));
  } else {
    const std::string reason = fills            ? "the polygons are filled"
                               : settings.lines ? "a survey line has two points"
                                                : "the file has other targets";
    paths.note_as_skipped(input, reason);
    polygons.note_as_skipped(input, reason);
  }
  note_skipped(input, empty_count_, "empty feature", "there is no position");
  if (sloping > 0) {
    add_notice(
        input, NoticeCode::kAltitude,
        "The ends of " + counted(sloping, "line") + " differ in altitude: the first is kept.");
  }

  if (fills) {
    const GeoPosition origin = central_position(outlines);
    input.problem = places.empty() ? Problem{.origin = origin} : problem_of_places(places, origin);
    add_polygons(input);
    add_filling(settings, input);
    return input;
  }
  input.problem = problem_of_places(places);
  try {
    add_polygons(input);
  } catch (const InputError&) {
    // A country, or one on the far side of the globe, is no field.
    input.polygons.clear();
    input.polygon_details.clear();
  }
  return input;
}

}  // namespace dubins_bounds
