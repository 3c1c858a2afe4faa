# The development build, run by cmake-js. Sources and flags come from native/build.json.
cmake_minimum_required(VERSION 3.16)
project(tsgame CXX)

function(read_plan list)
  execute_process(COMMAND node scripts/plan.mjs ${list} WORKING_DIRECTORY ${CMAKE_SOURCE_DIR}
                  OUTPUT_VARIABLE lines OUTPUT_STRIP_TRAILING_WHITESPACE)
  string(REPLACE "\n" ";" items "${lines}")
  set(${list} ${items} PARENT_SCOPE)
endfunction()

read_plan(sources)
read_plan(compile_flags)
read_plan(link_flags)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS native/build.json scripts/lib/plan.mjs)

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_library(tsgame SHARED ${sources} ${CMAKE_JS_SRC})
set_target_properties(tsgame PROPERTIES PREFIX "" SUFFIX ".node")
target_include_directories(tsgame PRIVATE native)
target_include_directories(tsgame SYSTEM PRIVATE ${CMAKE_JS_INC})
target_compile_definitions(tsgame PRIVATE NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS)
# A variant of the build, such as one for coverage, passes its flags in EXTRA_FLAGS.
target_compile_options(tsgame PRIVATE ${compile_flags} ${EXTRA_FLAGS})
target_link_options(tsgame PRIVATE ${EXTRA_FLAGS})
target_link_libraries(tsgame PRIVATE ${link_flags} ${CMAKE_JS_LIB})
