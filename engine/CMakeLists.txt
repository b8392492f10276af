file(GLOB engine_sources CONFIGURE_DEPENDS geometry/*.cpp gtsp/*.cpp dtsp/*.cpp formats/*.cpp)
add_library(dubins_bounds_engine STATIC ${engine_sources})
target_include_directories(dubins_bounds_engine PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
