# Builds one static library from a list of files, for the build rules that have `files`.
cmake_minimum_required(VERSION 3.16)
project(library C CXX)

function(expand list)
  set(paths)
  foreach(pattern ${${list}})
    file(GLOB found ${SOURCE}/${pattern})
    if(NOT found)
      message(FATAL_ERROR "${NAME} has no ${pattern}")
    endif()
    list(APPEND paths ${found})
  endforeach()
  set(${list} ${paths} PARENT_SCOPE)
endfunction()

expand(FILES)
expand(INCLUDES)

add_library(${NAME} STATIC ${FILES})
target_include_directories(${NAME} PRIVATE ${SOURCE} ${INCLUDES})
target_compile_options(${NAME} PRIVATE ${FLAGS})
install(TARGETS ${NAME} DESTINATION lib)
