file(GLOB format_sources CONFIGURE_DEPENDS formats/*.cpp)
add_library(dubins_bounds_formats OBJECT ${format_sources})
dubins_bounds_unity(dubins_bounds_formats)
target_include_directories(dubins_bounds_formats PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(dubins_bounds_formats SYSTEM PRIVATE ${pugixml_SOURCE_DIR}/src)
target_link_libraries(dubins_bounds_formats PRIVATE
  dubins_bounds_json dubins_bounds_fast_float dubins_bounds_utf8)
if(EMSCRIPTEN)
  # Reading and writing are a small part of the page's time and a large part of its download.
  target_compile_options(dubins_bounds_formats PRIVATE $<$<CONFIG:Release>:-Oz>)
endif()

file(GLOB_RECURSE solver_sources CONFIGURE_DEPENDS geometry/*.cpp gtsp/*.cpp dtsp/*.cpp)
add_library(dubins_bounds_engine STATIC ${solver_sources})
add_library(DubinsBounds::engine ALIAS dubins_bounds_engine)
dubins_bounds_unity(dubins_bounds_engine)
target_sources(dubins_bounds_engine PRIVATE $<TARGET_OBJECTS:dubins_bounds_formats>)
set_target_properties(dubins_bounds_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(dubins_bounds_engine PUBLIC cxx_std_20)
target_include_directories(dubins_bounds_engine PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)

if(NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
  target_link_libraries(dubins_bounds_engine PUBLIC Threads::Threads)
endif()
