cmake_minimum_required(VERSION 3.21)
project(Racetrack LANGUAGES CXX)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(DubinsBounds GIT_REPOSITORY ${REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(DubinsBounds)
else()
  find_package(DubinsBounds 0.1 REQUIRED)
endif()

add_executable(racetrack racetrack.cpp)
target_link_libraries(racetrack PRIVATE DubinsBounds::engine)

add_executable(released released.cpp)
target_link_libraries(released PRIVATE DubinsBounds::engine)

add_executable(released_shapes released_shapes.cpp)
target_link_libraries(released_shapes PRIVATE DubinsBounds::engine)
