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

# One Catch2 program for each folder.
function(add_test_program part library)
  file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS ${part}/*.cpp)
  if(test_sources)
    add_executable(${part}_tests ${test_sources})
    dubins_bounds_unity(${part}_tests)
    target_link_libraries(${part}_tests PRIVATE ${library} test_main)
    add_test(NAME ${part} COMMAND ${part}_tests)
  endif()
endfunction()

foreach(part support geometry gtsp dtsp study formats promises)
  add_test_program(${part} dubins_bounds_internal)
endforeach()
if(TARGET dubins-bounds-check)
  add_test_program(checker dubins_bounds_internal)
  target_link_libraries(checker_tests PRIVATE dubins_bounds_checker)
  file(GLOB certificate_tests CONFIGURE_DEPENDS checker/*.test.js)
  add_test(NAME certificates COMMAND node --test --test-reporter=spec ${certificate_tests})
  set_tests_properties(certificates PROPERTIES ENVIRONMENT DUBINS_BOUNDS=$<TARGET_FILE:dubins-bounds>)
  add_custom_target(certificates_tests DEPENDS dubins-bounds)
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
