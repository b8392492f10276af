# The layers, from the bottom up. docs/architecture.md has the picture.
dubins_bounds_layer(support)
dubins_bounds_layer(geometry HOT "table_kernel_baseline|pair_|dubins_|free_heading"
  USES support HEADERS pose path dubins_path interval_path
  ALONE table_kernel_baseline.cpp)

dubins_bounds_layer(gtsp/graph HOT "min_plus|block|graph|order_graph" USES support ALONE min_plus.cpp)
dubins_bounds_layer(gtsp/one_tree USES support)
dubins_bounds_layer(gtsp/relaxation HOT "walk_|restricted_|volume_|multipliers" USES gtsp/graph)
dubins_bounds_layer(gtsp/labelling HOT "extender|frontier|labelling" USES gtsp/relaxation)
dubins_bounds_layer(gtsp/prover USES gtsp/labelling)
dubins_bounds_layer(gtsp/matrix USES gtsp/prover gtsp/one_tree HEADERS matrix_problem matrix_solver)

dubins_bounds_layer(dtsp/model USES geometry HEADERS message problem options result notice certificate parts)
dubins_bounds_layer(dtsp/fixed_order USES dtsp/model gtsp/graph)
dubins_bounds_layer(dtsp/tours HOT "worm.cpp|worm_head|worm_absences|labelled_|ruin_"
  USES dtsp/fixed_order)
dubins_bounds_layer(dtsp/bounds HOT "balance|pricing|cut_|parity_|pair_flows|node_solver|tile_|port_|dual_|refinement|subtours|interval_"
  USES dtsp/tours gtsp/prover gtsp/one_tree)
dubins_bounds_layer(dtsp/lines USES dtsp/fixed_order)
dubins_bounds_layer(dtsp/shapes USES dtsp/bounds)
dubins_bounds_layer(dtsp/methods SMALL USES dtsp/lines dtsp/shapes)
dubins_bounds_layer(dtsp/solve SMALL USES dtsp/methods HEADERS solver threaded_solve)
dubins_bounds_layer(study SMALL USES dtsp/solve)

add_subdirectory(src/formats)

# What users link: the public headers, and the forwarders under their first names.
get_property(objects GLOBAL PROPERTY DUBINS_BOUNDS_OBJECTS)
add_library(dubins_bounds_engine STATIC ${objects})
add_library(DubinsBounds::engine ALIAS dubins_bounds_engine)
set_target_properties(dubins_bounds_engine PROPERTIES EXPORT_NAME engine LINKER_LANGUAGE CXX)
target_compile_features(dubins_bounds_engine PUBLIC cxx_std_20)
target_include_directories(dubins_bounds_engine PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/compat>)

# What our own programs and tests link: every header, and no forwarder.
add_library(dubins_bounds_internal INTERFACE)
target_link_libraries(dubins_bounds_internal INTERFACE $<LINK_ONLY:dubins_bounds_engine>)
target_include_directories(dubins_bounds_internal INTERFACE include src)

if(NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
  target_link_libraries(dubins_bounds_engine PUBLIC Threads::Threads)
endif()
