# The engine is built in layers. A layer's only include folder holds links to its own headers and to
# those of the layers that it uses, so an include of any other does not compile.

# dubins_bounds_layer(FOLDER [USES FOLDER...] [HEADERS NAME...] [LIBRARIES TARGET...]
#                     [ALONE FILE...] [SMALL | HOT PATTERN])
#   FOLDER     under engine/src, with its subfolders
#   USES       layers declared before. Whatever they use may be included too
#   HEADERS    the public headers that this layer brings
#   LIBRARIES  third-party code that only this layer sees
#   SMALL      optimise for size: it is little of the time, and much of the page's download
#   HOT        how the names begin, joined by |, of the sources that take the time. In WebAssembly
#              the others give up speed for size
# Sources named *_avx2.cpp, *_avx512.cpp or *_library.cpp, and those after ALONE, set macros or
# pragmas, and are compiled by themselves.
function(dubins_bounds_layer folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg "SMALL" "HOT" "USES;HEADERS;LIBRARIES;ALONE")
  set(engine ${PROJECT_SOURCE_DIR}/engine)
  string(REPLACE "/" "_" name ${folder})
  set(target dubins_bounds_layer_${name})

  list(TRANSFORM arg_HEADERS REPLACE ".+" "dubins_bounds/\\0.hpp" OUTPUT_VARIABLE visible)
  list(APPEND visible ${folder})
  foreach(used ${arg_USES})
    string(REPLACE "/" "_" used ${used})
    get_target_property(inherited dubins_bounds_layer_${used} DUBINS_BOUNDS_VISIBLE)
    list(APPEND visible ${inherited})
  endforeach()
  list(REMOVE_DUPLICATES visible)

  set(view ${PROJECT_BINARY_DIR}/engine/layers/${name})
  file(REMOVE_RECURSE ${view})
  foreach(entry ${visible})
    set(original ${engine}/src/${entry})
    if(entry MATCHES "^dubins_bounds/")
      set(original ${engine}/include/${entry})
    endif()
    cmake_path(GET entry PARENT_PATH parent)
    file(MAKE_DIRECTORY ${view}/${parent})
    file(CREATE_LINK ${original} ${view}/${entry} SYMBOLIC)
  endforeach()

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${engine}/src/${folder}/*.cpp)
  if(NOT sources)
    add_library(${target} INTERFACE)
    set_target_properties(${target} PROPERTIES DUBINS_BOUNDS_VISIBLE "${visible}")
    return()
  endif()
  set(targets ${target})
  if(EMSCRIPTEN AND arg_HOT)
    set(hot ${sources})
    list(FILTER hot INCLUDE REGEX "/${folder}/([a-z]+/)*(${arg_HOT})[^/]*$")
    string(REPLACE "|" ";" beginnings "${arg_HOT}")
    foreach(beginning ${beginnings})
      if(NOT hot MATCHES "/${folder}/([a-z]+/)*${beginning}")
        message(FATAL_ERROR "No source of ${folder} begins with the HOT name ${beginning}")
      endif()
    endforeach()
    list(REMOVE_ITEM sources ${hot})
    add_library(${target}_hot OBJECT ${hot})
    target_compile_options(${target}_hot PRIVATE $<$<CONFIG:Release>:-O2>)
    list(APPEND targets ${target}_hot)
  endif()
  add_library(${target} OBJECT ${sources})
  set_target_properties(${target} PROPERTIES DUBINS_BOUNDS_VISIBLE "${visible}")
  if(arg_SMALL)
    target_compile_options(${target} PRIVATE
      $<$<CONFIG:Release>:$<IF:$<BOOL:${EMSCRIPTEN}>,-Oz,-O1>>)
  elseif(EMSCRIPTEN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Os>)
  endif()

  list(FILTER sources INCLUDE REGEX "_(avx2|avx512|library)\\.cpp$")
  list(TRANSFORM sources REPLACE ".*/" "")
  foreach(each ${targets})
    target_include_directories(${each} PRIVATE ${view})
    target_link_libraries(${each} PRIVATE ${arg_LIBRARIES})
    dubins_bounds_unity(${each} ${sources} ${arg_ALONE})
    set_property(GLOBAL APPEND PROPERTY DUBINS_BOUNDS_OBJECTS $<TARGET_OBJECTS:${each}>)
  endforeach()
endfunction()
