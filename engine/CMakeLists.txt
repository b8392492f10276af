file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS *.cpp)
add_library(dubins_bounds_engine STATIC ${engine_sources})
add_library(DubinsBounds::engine ALIAS dubins_bounds_engine)
dubins_bounds_unity(dubins_bounds_engine)
set_target_properties(dubins_bounds_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(dubins_bounds_engine PUBLIC cxx_std_20)
target_include_directories(dubins_bounds_engine PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_include_directories(dubins_bounds_engine SYSTEM PRIVATE ${pugixml_SOURCE_DIR}/src)
target_link_libraries(dubins_bounds_engine PRIVATE
  "$<BUILD_INTERFACE:dubins_bounds_json;dubins_bounds_fast_float;dubins_bounds_utf8>")

if(NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
  target_link_libraries(dubins_bounds_engine PUBLIC Threads::Threads)
endif()
