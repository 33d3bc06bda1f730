# Builds the addon as binding.gyp describes it. node-gyp would download Node's headers, where cmake-js has a package.
cmake_minimum_required(VERSION 3.22)

# Trying the compiler out would take longer than the build.
set(CMAKE_C_COMPILER_FORCED TRUE)
project(addon C)

add_library(index MODULE weaveffi_addon.c)
set_target_properties(index PROPERTIES PREFIX "" SUFFIX .node LIBRARY_OUTPUT_DIRECTORY "${CMAKE_SOURCE_DIR}" SKIP_BUILD_RPATH TRUE)

# A variable that the addon never sets then has the same wrong value in every run.
target_compile_options(index PRIVATE -O0 -w -ftrivial-auto-var-init=pattern)
target_include_directories(index PRIVATE ${CMAKE_JS_INC} "$ENV{LANE}/c")
target_link_directories(index PRIVATE "$ENV{LANE}/lib")
target_link_libraries(index probe)
