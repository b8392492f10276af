add_library(test_main STATIC test_main.cpp)

# One program per engine folder.
foreach(part geometry gtsp dtsp formats)
  file(GLOB test_sources CONFIGURE_DEPENDS ${part}/*.cpp)
  if(test_sources)
    add_executable(${part}_tests ${test_sources})
    target_link_libraries(${part}_tests PRIVATE dubins_bounds_engine test_main)
    target_include_directories(${part}_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_compile_definitions(${part}_tests PRIVATE
      TEST_DATA_DIR="${CMAKE_CURRENT_SOURCE_DIR}/data"
      SAMPLES_DIR="${PROJECT_SOURCE_DIR}/../shared/samples")
    add_test(NAME ${part} COMMAND ${part}_tests)
  endif()
endforeach()
