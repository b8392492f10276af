include(GNUInstallDirs)

file(GLOB cli_sources CONFIGURE_DEPENDS *.cpp)
add_executable(dubins-bounds ${cli_sources})
target_link_libraries(dubins-bounds PRIVATE dubins_bounds_internal dubins_bounds_cli11)
target_compile_definitions(dubins-bounds PRIVATE DUBINS_BOUNDS_VERSION="${PROJECT_VERSION}")
set_target_properties(dubins-bounds PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The argument parser is long to optimise, and runs once.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
install(TARGETS dubins-bounds)
