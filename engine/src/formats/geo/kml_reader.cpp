#include <algorithm>
#include <utility>

#include "formats/common/map_features.hpp"
#include "formats/common/projection.hpp"
#include "formats/geo/kml.hpp"
#include "formats/geo/wpml.hpp"
#include "formats/text/number_text.hpp"
#include "formats/titles/properties.hpp"

namespace dubins_bounds {
namespace {

/// Both the untyped `Data` and a schema's `SimpleData`.
Properties extended_data(const XmlElement& placemark) {
  Properties properties;
  for (const XmlElement& data : placemark.descendants("Data")) {
    properties.emplace_back(data.attribute("name"), data.text_of("value"));
  }
  for (const XmlElement& data : placemark.descendants("SimpleData")) {
    properties.emplace_back(data.attribute("name"), data.text());
  }
  return properties;
}

/// Spaces separate the tuples. Those next to a comma are not allowed, but common.
std::vector<std::string> tuples_in(std::string_view text, std::size_t most) {
  std::vector<std::string> tuples;
  std::string tuple;
  text = trimmed(text);
  for (auto word = take_word(text); !word.empty() && tuples.size() < most; word = take_word(text)) {
    tuple += word;
    if (trimmed(text).empty() || !(tuple.ends_with(',') || trimmed(text).starts_with(','))) {
      tuples.push_back(std::exchange(tuple, ""));
    }
  }
  return tuples;
}

class KmlReader {
 public:
  void read(const XmlElement& root) {
    for (const XmlElement& placemark : root.descendants("Placemark")) {
      const std::size_t before = geometry_count_;
      name_ = placemark.text_of("name");
      data_ = extended_data(placemark);
      read_geometries(placemark, "");
      if (geometry_count_ == before) {
        features_.add_empty();
      }
    }
    link_count_ += root.descendants("NetworkLink").size();
  }

  Input finish(std::string format, const InputSettings& settings) {
    Input input = features_.to_input(std::move(format), "line", settings);
    note_skipped(input, link_count_, "network link", "nothing is fetched");
    const auto& targets = input.problem.targets;
    if (has_clamped_heights_ &&
        std::any_of(targets.begin(), targets.end(),
                    [](const Target& target) { return !target.altitude; })) {
      add_notice(input, NoticeCode::kAltitude,
                 "Heights were dropped: KML puts a point on the ground unless its altitudeMode is "
                 "absolute or relativeToGround.");
    }
    properties_.add_notices(input);
    review_zero_altitudes(input, properties_.saw_altitudes());
    return input;
  }

 private:
  Place read_tuple(std::string_view tuple, const std::string& mode) {
    const auto parts = split(tuple, ',');
    if (parts.size() < 2 || parts.size() > 3) {
      throw InputError(in_quotes(tuple) + " is not longitude, latitude and perhaps altitude");
    }
    Place place{.position = {require_number(parts[1]), require_number(parts[0])}};
    validate(place.position);
    if (parts.size() == 2) {
      return place;
    }
    const double altitude = require_number(parts[2]);
    if (is_one_of(mode, "absolute relativetoground relativetoseafloor")) {
      place.target.altitude = altitude;
      place.target.altitude_frame =
          mode == "absolute" ? AltitudeFrame::kSeaLevel : AltitudeFrame::kTerrain;
    } else {
      has_clamped_heights_ |= altitude != 0;
    }
    return place;
  }

  MapFeatures::Corners read_corners(const XmlElement& geometry, const std::string& mode) {
    const std::size_t most = features_.room(geometry.name() == "LinearRing");
    std::vector<std::string> tuples = tuples_in(geometry.text_of("coordinates"), most);
    for (const XmlElement& coordinate : geometry.children("coord")) {
      // An empty one is a moment without a fix.
      if (const std::string text = coordinate.text(); !text.empty() && tuples.size() < most) {
        tuples.push_back(joined(tuples_in(text, most), ","));
      }
    }
    MapFeatures::Corners corners;
    for (const std::string& tuple : tuples) {
      corners.push_back(geometry.blaming([&] { return read_tuple(tuple, mode); }));
    }
    return corners;
  }

  Target described(const XmlElement& geometry, Target target) {
    target.name = name_;
    geometry.blaming([&] { properties_.read(data_, target); });
    return target;
  }

  void read_point(const XmlElement& point, const std::string& mode) {
    MapFeatures::Corners places = read_corners(point, mode);
    if (places.empty()) {
      return features_.add_empty();
    }
    if (places.size() > 1) {
      point.blaming([] { throw InputError("a point must have exactly one position"); });
    }
    places[0].target = described(point, places[0].target);
    features_.add_target(std::move(places[0]));
  }

  void read_line(const XmlElement& line, const std::string& mode) {
    MapFeatures::Corners corners = read_corners(line, mode);
    Target about = described(line, corners.empty() ? Target{} : corners[0].target);
    const bool is_marked =
        std::count(data_.begin(), data_.end(), Properties::value_type("shape", "line")) > 0;
    if (is_marked && corners.size() == 2) {
      features_.add_target(line_between(corners[0], corners[1], std::move(about)));
    } else {
      features_.add_path(std::move(corners), std::move(about));
    }
  }

  /// The placemark's data may give the corners their altitude.
  MapFeatures::Corners read_ring(const XmlElement& ring, const std::string& mode) {
    MapFeatures::Corners corners = read_corners(ring, mode);
    const Properties heights = properties_.heights_in(data_);
    for (Place& corner : corners) {
      ring.blaming([&] { properties_.read(heights, corner.target); });
    }
    return corners;
  }

  void read_polygon(const XmlElement& polygon, const std::string& mode) {
    std::vector<MapFeatures::Corners> rings;
    for (const std::string_view side : {"outerBoundaryIs", "innerBoundaryIs"}) {
      for (const XmlElement& boundary : polygon.children(side)) {
        for (const XmlElement& ring : boundary.children("LinearRing")) {
          rings.push_back(read_ring(ring, mode_of(ring, mode)));
        }
      }
    }
    features_.add_polygon(std::move(rings), name_.empty() ? properties_.name_in(data_) : name_);
  }

  /// KML 2.2 lets only some containers have a mode, but its meaning is plain on any.
  static std::string mode_of(const XmlElement& element, const std::string& inherited) {
    const std::string own = lower_case(element.text_of("altitudeMode"));
    return own.empty() ? inherited : own;
  }

  void read_geometries(const XmlElement& parent, const std::string& inherited) {
    const std::string outer = mode_of(parent, inherited);
    for (const XmlElement& element : parent.children()) {
      const std::string_view kind = element.name();
      if (kind == "Point") {
        read_point(element, mode_of(element, outer));
      } else if (kind == "LineString" || kind == "Track") {
        read_line(element, mode_of(element, outer));
      } else if (kind == "LinearRing") {
        features_.add_polygon({read_ring(element, mode_of(element, outer))}, name_);
      } else if (kind == "Polygon") {
        read_polygon(element, mode_of(element, outer));
      } else {
        if (kind.starts_with("Multi") || kind == "GeometryCollection") {
          read_geometries(element, outer);
        }
        continue;
      }
      ++geometry_count_;
    }
  }

  MapFeatures features_;
  PropertyReader properties_;
  /// Of the placemark being read.
  std::string name_;
  Properties data_;
  std::size_t geometry_count_ = 0;
  std::size_t link_count_ = 0;
  bool has_clamped_heights_ = false;
};

}  // namespace

Input read_kml(const XmlElement& root, const InputSettings& settings) {
  KmlReader reader;
  reader.read(root);
  return reader.finish("KML", settings);
}

bool looks_like_kmz(const ZipArchive& archive) {
  return !archive.names_ending(".kml").empty() || !archive.names_ending(".wpml").empty();
}

Input read_kmz(const ZipArchive& archive, const InputSettings& settings) {
  // DJI's archive has each waypoint twice, and the .wpml file is what the aircraft flies.
  const auto waylines = archive.names_ending(".wpml");
  KmlReader reader;
  // The first file may only link to the others, so all are read.
  for (const std::string& name : waylines.empty() ? archive.names_ending(".kml") : waylines) {
    const std::string text = archive.text_of(name);
    try {
      const XmlDocument document(text);
      if (looks_like_wpml(document.root())) {
        return read_wpml(document.root());
      }
      reader.read(document.root());
    } catch (const InputError& error) {
      throw InputError("in " + in_quotes(name) + ", " + error.what());
    }
  }
  return reader.finish("KMZ", settings);
}

}  // namespace dubins_bounds
