#include "formats/geo/geojson.hpp"

#include <algorithm>

#include "formats/common/map_features.hpp"
#include "formats/common/reference_system.hpp"
#include "formats/text/text.hpp"
#include "formats/titles/properties.hpp"

namespace dubins_bounds {
namespace {

class GeoJsonReader {
 public:
  Input read(const JsonValue& root, const InputSettings& settings) {
    read_object(root, {});
    Input input = features_.to_input("GeoJSON", "line", settings);
    properties_.add_notices(input);
    review_zero_altitudes(input, properties_.saw_altitudes());
    return input;
  }

 private:
  /// What an object passes on to its parts.
  struct Context {
    ReferenceSystem system{};
    Properties properties{};
  };

  /// Before RFC 7946, any object could name other coordinates, and GIS programs still write them.
  static ReferenceSystem read_system(const JsonValue& crs) {
    std::string name = crs.is_string() ? crs.string() : "";
    for (const std::string_view key : {"name", "code", "href"}) {
      name = name.empty() ? crs.at("properties").text_of(key) : name;
    }
    return crs.blaming([&name] { return reference_system_named(name); });
  }

  static Place read_position(const JsonValue& value, const Context& context) {
    const auto numbers = value.items();
    if (numbers.size() < 2) {
      value.fail("is not [longitude, latitude]");
    }
    const Point point = {numbers[0].number(), numbers[1].number()};
    Place place;
    try {
      place.position = context.system.to_globe(point);
    } catch (const InputError& error) {
      value.fail(std::string("is not [longitude, latitude]: ") + error.what());
    }
    if (numbers.size() > 2 && !numbers[2].is_null()) {
      place.target.altitude = numbers[2].number();
      place.target.altitude_frame = AltitudeFrame::kSeaLevel;
    }
    return place;
  }

  void describe(const JsonValue& value, const Context& context, Target& target) {
    value.blaming([&] { properties_.read(context.properties, target); });
  }

  void read_point(const JsonValue& coordinates, const Context& context) {
    if (coordinates.items().empty()) {
      return features_.add_empty();
    }
    Place place = read_position(coordinates, context);
    describe(coordinates, context, place.target);
    features_.add_target(std::move(place));
  }

  MapFeatures::Corners read_corners(const JsonValue& list, const Context& context,
                                    std::size_t most) {
    const Properties heights = properties_.heights_in(context.properties);
    MapFeatures::Corners corners;
    for (const JsonValue& position : list.items()) {
      if (corners.size() == most) break;
      Place& corner = corners.emplace_back(read_position(position, context));
      position.blaming([&] { properties_.read(heights, corner.target); });
    }
    return corners;
  }

  void read_line(const JsonValue& list, const Context& context) {
    MapFeatures::Corners corners = read_corners(list, context, features_.room(false));
    Target about = corners.empty() ? Target{} : corners[0].target;
    describe(list, context, about);
    const Properties& properties = context.properties;
    const bool is_marked = std::count(properties.begin(), properties.end(),
                                      Properties::value_type("shape", "line")) > 0;
    if (is_marked && corners.size() == 2) {
      features_.add_target(line_between(corners[0], corners[1], std::move(about)));
    } else {
      features_.add_path(std::move(corners), std::move(about));
    }
  }

  void read_polygon(const JsonValue& list, const Context& context) {
    std::vector<MapFeatures::Corners> rings;
    for (const JsonValue& ring : list.items()) {
      rings.push_back(read_corners(ring, context, features_.room(true)));
    }
    features_.add_polygon(std::move(rings), properties_.name_in(context.properties));
  }

  void read_geometry(const JsonValue& object, std::string_view type, const Context& context) {
    const bool is_multiple = type.starts_with("multi");
    type.remove_prefix(is_multiple ? 5 : 0);
    if (!is_one_of(type, "point linestring polygon")) {
      object.at("type").fail("is not a GeoJSON type");
    }
    const auto coordinates = object.has("coordinates") ? object.find("coordinates")
                                                       : std::optional(object.at("coordinates"));
    if (!coordinates) {
      return features_.add_empty();
    }
    for (const JsonValue& part : is_multiple ? coordinates->items() : std::vector{*coordinates}) {
      type == "point"        ? read_point(part, context)
      : type == "linestring" ? read_line(part, context)
                             : read_polygon(part, context);
    }
  }

  void read_object(const JsonValue& object, Context context) {
    if (const auto crs = object.find("crs")) {
      context.system = read_system(*crs);
    }
    const std::string type = lower_case(object.at("type").string());
    if (type == "featurecollection" || type == "geometrycollection") {
      for (const JsonValue& part : object.at(type[0] == 'f' ? "features" : "geometries").items()) {
        read_object(part, context);
      }
    } else if (type != "feature") {
      read_geometry(object, type, context);
    } else if (const auto geometry = object.find("geometry")) {
      const auto values = object.find("properties");
      context.properties = values && values->is_object() ? properties_of(*values) : Properties();
      read_object(*geometry, std::move(context));
    } else {
      features_.add_empty();
    }
  }

  MapFeatures features_;
  PropertyReader properties_;
};

}  // namespace

Input read_geojson(const JsonValue& root, const InputSettings& settings) {
  return GeoJsonReader().read(root, settings);
}

}  // namespace dubins_bounds
