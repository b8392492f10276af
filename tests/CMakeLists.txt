# The tests' own code compiles in half the time like this. The engine keeps its optimisation.
set(test_optimisation $<$<CONFIG:Release>:-O1>)

add_library(test_main STATIC test_main.cpp)
target_compile_options(test_main PRIVATE -O0 INTERFACE ${test_optimisation})
target_link_libraries(test_main PUBLIC dubins_bounds_catch2 dubins_bounds_json)
target_include_directories(test_main INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test_main INTERFACE
  TEST_DATA_DIR="${CMAKE_CURRENT_SOURCE_DIR}/data"
  SAMPLES_DIR="${PROJECT_SOURCE_DIR}/../shared/samples")
if(EMSCRIPTEN)
  target_link_options(test_main INTERFACE ${test_optimisation} -sEXIT_RUNTIME=1 -sNODERAWFS=1)
endif()

# Over half of the native tests' time, the slowest first. CTest starts with them, so that no core
# idles at the end, and `./run test quick` leaves them out.
set(slow_tests
  dtsp/no_cliffs dtsp/paper_method dtsp/solver dtsp/large_bound dtsp/search
  dtsp/shape_bounds dtsp/tour_search)

# Each test file is a test of its own to CTest, named FOLDER/FILE, so that all cores have work.
function(add_test_file part file)
  cmake_path(GET file STEM stem)
  string(REGEX REPLACE "_test$" "" name ${part}/${stem})
  if(file MATCHES "\\.js$")
    string(APPEND name .js)
    add_test(NAME ${name} COMMAND node --test --test-reporter=spec ${file})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT DUBINS_BOUNDS=$<TARGET_FILE:dubins-bounds>)
  elseif(NOT TEST ${name})
    # Catch2 knows a file by its name alone, so two of one name in a folder's program run as one.
    add_test(NAME ${name} COMMAND ${part}_tests --filenames-as-tags "[#${stem}]~[.]")
  endif()
  list(FIND slow_tests ${name} place)
  if(place GREATER_EQUAL 0)
    math(EXPR cost "10000 - ${place}")
    set_tests_properties(${name} PROPERTIES LABELS slow COST ${cost})
  endif()
endfunction()

# One Catch2 program for each folder.
function(add_test_program part library)
  file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS ${part}/*.cpp)
  if(NOT test_sources)
    return()
  endif()
  add_executable(${part}_tests ${test_sources})
  dubins_bounds_unity(${part}_tests)
  target_link_libraries(${part}_tests PRIVATE ${library} test_main)
  set(in_no_source "~[.]")
  foreach(source ${test_sources})
    add_test_file(${part} ${source})
    cmake_path(GET source STEM stem)
    string(APPEND in_no_source "~[#${stem}]")
  endforeach()
  # So that a test case in a header is not lost.
  add_test(NAME ${part}/elsewhere COMMAND ${part}_tests --filenames-as-tags ${in_no_source})
endfunction()

foreach(part support geometry gtsp dtsp study formats promises)
  add_test_program(${part} dubins_bounds_internal)
endforeach()
if(TARGET dubins-bounds)
  add_test_program(checker dubins_bounds_internal)
  target_link_libraries(checker_tests PRIVATE dubins_bounds_checker)
  # These folders also have scripts that run the programs.
  add_custom_target(cli_tests)
  foreach(part checker cli promises)
    add_dependencies(${part}_tests dubins-bounds)
    file(GLOB scripts CONFIGURE_DEPENDS ${part}/*.test.js)
    foreach(script ${scripts})
      add_test_file(${part} ${script})
    endforeach()
  endforeach()
endif()
if(DUBINS_BOUNDS_APP AND NOT EMSCRIPTEN)
  add_test_program(ui dubins_bounds_ui)
endif()

if(DUBINS_BOUNDS_SANITIZE_THREADS)
  add_executable(threads_tests dtsp/solve/data_race_test.cpp)
  set_target_properties(threads_tests PROPERTIES UNITY_BUILD OFF)
  target_link_libraries(threads_tests PRIVATE dubins_bounds_internal test_main)
endif()

add_subdirectory(bench)
