# The checker of certificates. It links nothing of the engine, and sees none of its headers.
include(GNUInstallDirs)

# All but `main`, for the tests to call too.
add_library(dubins_bounds_checker OBJECT
  branch.cpp check.cpp document.cpp dual_bound.cpp instance.cpp interval_cost.cpp parity.cpp
  tour.cpp)
target_include_directories(dubins_bounds_checker INTERFACE .)
target_link_libraries(dubins_bounds_checker PUBLIC dubins_bounds_json)
target_compile_options(dubins_bounds_checker PRIVATE $<$<CONFIG:Release>:-O2>)
dubins_bounds_unity(dubins_bounds_checker)

add_executable(dubins-bounds-check main.cpp)
target_link_libraries(dubins-bounds-check PRIVATE dubins_bounds_checker)
target_compile_options(dubins-bounds-check PRIVATE $<$<CONFIG:Release>:-O1>)
set_target_properties(dubins-bounds-check PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
install(TARGETS dubins-bounds-check)
# Whoever builds the command line can check what it writes.
add_dependencies(dubins-bounds dubins-bounds-check)
