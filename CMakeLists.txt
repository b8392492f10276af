cmake_minimum_required(VERSION 3.20)
project(DubinsBounds VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_options(-Wall -Wextra -Wshadow -Werror -ffp-contract=off)
add_subdirectory(engine)
enable_testing()
add_subdirectory(tests)
