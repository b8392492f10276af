# From the bottom up. Formats side by side do not see each other.
dubins_bounds_layer(formats/text SMALL USES dtsp/model HEADERS input json_writer
  LIBRARIES dubins_bounds_json dubins_bounds_fast_float dubins_bounds_utf8 dubins_bounds_pugixml
  ALONE json_value.cpp xml.cpp)
dubins_bounds_layer(formats/archive SMALL USES formats/text LIBRARIES dubins_bounds_unzip)
set_property(GLOBAL APPEND PROPERTY DUBINS_BOUNDS_OBJECTS $<TARGET_OBJECTS:dubins_bounds_unzip>)
dubins_bounds_layer(formats/common SMALL USES formats/text HEADERS output
  LIBRARIES dubins_bounds_geographic)
dubins_bounds_layer(formats/titles SMALL USES formats/common)
dubins_bounds_layer(formats/json SMALL USES formats/titles HEADERS json)
dubins_bounds_layer(formats/table SMALL USES formats/titles formats/archive)
dubins_bounds_layer(formats/geo SMALL USES formats/titles formats/archive)
dubins_bounds_layer(formats/mission SMALL USES formats/common HEADERS fence_notice)
dubins_bounds_layer(formats/link SMALL USES formats/common)
dubins_bounds_layer(formats/tsplib SMALL USES formats/common dtsp/bounds gtsp/matrix)
dubins_bounds_layer(formats/report SMALL USES formats/json study)
dubins_bounds_layer(formats/catalogue SMALL
  USES formats/table formats/geo formats/mission formats/link formats/tsplib formats/report)
